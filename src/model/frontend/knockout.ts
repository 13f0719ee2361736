import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { parseSyntax } from '../../facts/script/syntax';
import { HOLE } from '../code/strings';
import { markupAttribute, tagsOf } from '../view/markup';

interface Fault {
  at: Span;
  message: string;
}

const VIRTUAL_ELEMENT = /<!--\s*(?:ko(?:\s[^]*?)?|(\/ko)\s*)-->|<!--[^]*?-->/g;
/** What is filled in or decoded before Knockout sees it. */
const NOT_FINAL = new RegExp(`${HOLE}|<%|\\$\\{|\\{\\{|&#?\\w+;`);
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`/g;

export function knockoutFaults(file: ProjectFile): Fault[] {
  const isTemplate = file.kind === 'html' && /(^|\/)web\//.test(file.path);
  const hasBindings = (isTemplate || file.facts.php !== undefined) && file.source.text.includes('data-bind');
  return [
    ...(isTemplate ? [...unbalanced(file), ...unparsableComments(file)] : []),
    ...(hasBindings ? unparsable(file) : []),
  ];
}

function unparsable(file: ProjectFile): Fault[] {
  return tagsOf(file).flatMap((tag) => {
    const at = markupAttribute(tag, 'data-bind');
    return at ? brokenBinding(at, at.value) : [];
  });
}

function unparsableComments({ source }: ProjectFile): Fault[] {
  return [...source.text.matchAll(VIRTUAL_ELEMENT)].flatMap(({ 0: comment, index }) => {
    const bindings = /^<!--\s*ko\s([^]*)-->$/.exec(comment)?.[1];
    return bindings ? brokenBinding({ start: index, end: index + comment.length }, bindings) : [];
  });
}

function brokenBinding(at: Span, bindings: string): Fault[] {
  const broken = (NOT_FINAL.test(bindings) ? [] : bindingsIn(bindings)).find(
    ({ value }) => 'message' in parseSyntax(`(function () { return ${value}\n})`),
  );
  const effect = 'so Knockout throws and stops rendering. Check its commas, quotes and brackets.';
  return broken ? [{ at, message: `The value of the binding \`${broken.key}\` does not parse, ${effect}` }] : [];
}

/** Knockout splits at the outermost commas, and compiles each value as what a function returns. */
function bindingsIn(written: string): { key: string; value: string }[] {
  const text = written.trim().replace(/^\{([^]*)\}$/, '$1');
  const code = text.replace(STRING, (string) => '_'.repeat(string.length));
  // A comment or a regular expression can hide commas and quotes.
  if (code.includes('/')) return [];
  const cuts = [-1];
  let depth = 0;
  for (const { 0: sign, index } of code.matchAll(/[,()[\]{}]/g)) {
    if (sign !== ',') depth += '([{'.includes(sign) ? 1 : -1;
    else if (depth <= 0) cuts.push(index);
  }
  return cuts.flatMap((cut, position) => {
    const end = cuts[position + 1] ?? text.length;
    const colon = code.indexOf(':', cut + 1);
    return colon < 0 || colon > end
      ? []
      : { key: text.slice(cut + 1, colon).trim(), value: text.slice(colon + 1, end).trim() };
  });
}

/** Knockout throws on a `<!-- ko -->` that is never closed, and on a `<!-- /ko -->` that closes nothing. */
function unbalanced(file: ProjectFile): Fault[] {
  const open: Span[] = [];
  for (const { 0: comment, 1: closing, index } of file.source.text.matchAll(VIRTUAL_ELEMENT)) {
    const at = { start: index, end: index + comment.length };
    if (!closing && /^<!--\s*ko(\s|-->)/.test(comment)) open.push(at);
    else if (closing && !open.pop())
      return [
        {
          at,
          message:
            'This `<!-- /ko -->` closes nothing, so Knockout throws and the template stops rendering. Remove it.',
        },
      ];
  }
  const message =
    'This `<!-- ko -->`, or one inside it, is never closed, so Knockout throws and the template stops rendering. Add `<!-- /ko -->`.';
  return open.slice(-1).map((at) => ({ at, message }));
}

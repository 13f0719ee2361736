import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { parseSyntax } from '../../facts/script/syntax';
import { HOLE } from '../code/strings';
import { isBeforeLine } from '../packages/version';
import { markupAttribute, tagsOf } from '../view/markup';

interface Fault {
  at: Span;
  message: string;
  level?: 'note';
}

interface Pair {
  opening: Span;
  closing: Span;
}

const VIRTUAL_ELEMENT = /<!--\s*(?:ko(?:\s[^]*?)?|(\/ko)\s*)-->|<!--[^]*?-->/g;
const COMMENT_OR_TAG = /<!--[^]*?-->|<(\/?)([a-z][\w:-]*)(?:"[^"]*"|'[^']*'|[^'"<>])*>/gi;
/** What is filled in or decoded before Knockout sees it. */
const NOT_FINAL = new RegExp(`${HOLE}|<%|\\$\\{|\\{\\{|&#?\\w+;`);
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`/g;

export function knockoutFaults(file: ProjectFile, version: string): Fault[] {
  const isTemplate = file.kind === 'html' && /(^|\/)web\//.test(file.path);
  const hasBindings = (isTemplate || file.facts.php !== undefined) && file.source.text.includes('data-bind');
  return [
    ...(isTemplate ? [...unbalanced(file, version), ...unparsableComments(file)] : []),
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
function unbalanced(file: ProjectFile, version: string): Fault[] {
  const pairs: Pair[] = [];
  const open: Span[] = [];
  for (const { 0: comment, 1: closing, index } of file.source.text.matchAll(VIRTUAL_ELEMENT)) {
    const at = { start: index, end: index + comment.length };
    if (!closing && /^<!--\s*ko(\s|-->)/.test(comment)) open.push(at);
    else if (closing) {
      const opening = open.pop();
      if (!opening) return [strayClosing(firstMisplaced(pairs, file) ?? at, version)];
      pairs.push({ opening, closing: at });
    }
  }
  const message =
    'This `<!-- ko -->`, or one inside it, is never closed, so Knockout throws and the template stops rendering. Add `<!-- /ko -->`.';
  return open.slice(-1).map((at) => ({ at, message }));
}

/** Knockout 3.5, which came with Magento 2.4.3, is the first to mind. */
function strayClosing(at: Span, version: string): Fault {
  const isIgnored = isBeforeLine(version, '2.4.3');
  const effect = `${isIgnored ? 'from Magento 2.4.3 on ' : ''}Knockout throws and the template stops rendering`;
  return {
    at,
    level: isIgnored ? 'note' : undefined,
    message: `This \`<!-- /ko -->\` closes nothing, so ${effect}. Remove it.`,
  };
}

/** Knockout pairs comments among siblings, so one cannot close what was opened outside its element. */
function firstMisplaced(pairs: readonly Pair[], { source }: ProjectFile): Span | undefined {
  const open: { name: string; start: number }[] = [];
  const elements: Span[] = [];
  for (const { 0: tag, 1: slash, 2: name, index } of source.text.matchAll(COMMENT_OR_TAG)) {
    if (!name || tag.endsWith('/>')) continue;
    if (!slash) open.push({ name, start: index });
    const position = slash ? open.findLastIndex((element) => element.name === name) : -1;
    const [closed] = position < 0 ? [] : open.splice(position);
    if (closed) elements.push({ start: closed.start, end: index });
  }
  return pairs.find(({ opening, closing }) =>
    elements.some(({ start, end }) => opening.start < start && start < closing.start && closing.start < end),
  )?.closing;
}

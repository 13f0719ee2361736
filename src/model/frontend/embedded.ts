import { memoizeWeakly } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { originsOf } from '../code/definitions';
import { codeOf } from '../code/routine';
import { HOLE, piecesBuiltWith } from '../code/strings';
import { markupAttribute, type MarkupTag, tagsOf } from '../view/markup';

/** Stands for what PHP prints. It is a letter, so it fits in a name, in a string and in the place of a value. */
export const PRINTED = '\u01C2';

/** JavaScript or JSON inside a template. It has the length of its source, so offsets carry over. */
export interface Embedded {
  language: 'script' | 'init-script' | 'init-attribute';
  start: number;
  /** With `PRINTED` where PHP prints, and spaces for other PHP. */
  text: string;
  /** The stretches of PHP, by offsets in `text`. A `branch` may leave out or repeat what follows it. */
  holes: (Span & { isBranch: boolean })[];
}

const SCRIPT_TYPE = /^\s*(module|(text|application)\/javascript)?\s*$/i;
const BRANCH = /\b(if|else|elseif|for|foreach|while|switch|case|default|end[a-z]+|include|require)\b|[{}]/i;
const HOLES = new RegExp(`(?:${HOLE}+(?:\\r?\\n)?|<%[^]*?%>)+`, 'g');

export const embeddedIn = memoizeWeakly((file: ProjectFile): Embedded[] => {
  const isWorthReading =
    (file.kind === 'html' || file.facts.php !== undefined) && /script|data-mage-init/i.test(file.source.text);
  return isWorthReading ? [...tagsOf(file).flatMap((tag) => inTag(file, tag)), ...inHeredocs(file)] : [];
});

/** Whether a parser that stops at an offset would stop there whatever PHP prints. */
export function isCertainFault(
  { text, holes }: Embedded,
  { start, end, message }: Span & { message?: string },
): boolean {
  // A string that cannot stand there is wrong whatever it holds.
  const isStrayString = message === 'Unexpected token' && /['"]/.test(text.charAt(start));
  return holes.every((hole) => {
    if (isStrayString && hole.start >= end) return true;
    if (hole.start > end) return text.slice(end, hole.start).trim() !== '';
    return !hole.isBranch && text.slice(hole.end, start).trim().length > 1;
  });
}

function inTag(file: ProjectFile, tag: MarkupTag): Embedded[] {
  const found: Embedded[] = [];
  const init = markupAttribute(tag, 'data-mage-init');
  // An entity would shift the offsets.
  if (init?.value && /['"]/.test(file.source.text.charAt(init.end - 1)) && !/&#?\w+;/.test(init.value))
    found.push(fill(file, 'init-attribute', init.end - 1 - init.value.length, init.value));
  const { name, content, attributes } = tag;
  if (name !== 'script' || !content || attributes.some((each) => each.name === 'src' || each.name.includes(HOLE)))
    return found;
  const type = markupAttribute(tag, 'type')?.value ?? '';
  // A script that another template closes is not whole.
  const isWhole = content.end < file.source.text.length;
  const language =
    type === 'text/x-magento-init' ? 'init-script' : SCRIPT_TYPE.test(type) && file.kind === 'phtml' && 'script';
  return language && isWhole ? [...found, fill(file, language, content.start, content.text)] : found;
}

function fill(file: ProjectFile, language: Embedded['language'], start: number, markup: string): Embedded {
  const holes: Embedded['holes'] = [];
  const text = markup.replace(HOLES, (hole: string, offset: number) => {
    const code = file.source.text.slice(start + offset, start + offset + hole.length);
    const isBranch = BRANCH.test(code.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, ''));
    holes.push({ start: offset, end: offset + hole.length, isBranch });
    return (/<[?%]=|<%-|\b(echo|print|printf)\b/.test(code) ? PRINTED : ' ').repeat(hole.length);
  });
  return { language, start, text, holes };
}

/** Scripts that are written as one heredoc and handed to `$secureRenderer->renderTag('script', [], …)`. */
function inHeredocs(file: ProjectFile): Embedded[] {
  if (file.kind !== 'phtml') return [];
  return codeOf(file)
    .nodes('methodCall')
    .flatMap(({ name, args: [tag, attributes, content] }) => {
      const isScript = name === 'renderTag' && tag?.kind === 'string' && tag.value === 'script';
      if (!isScript || attributes?.kind !== 'array' || attributes.items.length > 0 || !content) return [];
      const [origin, ...others] = originsOf(content);
      const isWhole = origin && others.length === 0 && piecesBuiltWith(origin).length === 1;
      return (isWhole && readHeredoc(file.source.slice(origin), origin.start)) || [];
    });
}

function readHeredoc(source: string, start: number): Embedded | undefined {
  const [, opening = '', quote, , body] = /^(<<<\s*(['"]?)(\w+)\2\r?\n)([^]*)\n\s*\3\s*$/.exec(source) ?? [];
  if (body === undefined || body.includes('<<<')) return undefined;
  const holes: Embedded['holes'] = [];
  const interpolate = (written: string, offset: number): string => {
    if (written === '\\$') return ' $';
    const isEscape = written.startsWith('\\');
    holes.push({ start: offset, end: offset + written.length, isBranch: isEscape });
    return isEscape ? written : PRINTED.repeat(written.length);
  };
  const text =
    quote === "'" ? body : body.replace(/\\[$\\nt]|\{\$[^}]*\}|\$\{\w+\}|\$[a-z_]\w*(?:->\w+|\[\w+\])?/gi, interpolate);
  return { language: 'script', start: start + opening.length, text, holes };
}

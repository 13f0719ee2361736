import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { MethodFacts } from '../../../php/facts';
import type { Edit } from '../../edits';
import { indentAt, insert, lineStartOf, matchAt, replace, spansIn } from './text';

const REST_OF_LINE = String.raw`(?:(?!\*/).)*`;
/** A description goes on until the next tag, a blank line or the end. */
const FURTHER_LINES = String.raw`(?:\r?\n[ \t]*\*(?!/)[ \t]*[^\s@]${REST_OF_LINE})*`;

/** The tags of a docblock that open a line, each from its star to the end of its description. */
export function tagsIn(file: ProjectFile, doc: Span | undefined, tag: string): Span[] {
  return spansIn(file, doc, new RegExp(String.raw`^[ \t]*(\*[ \t]*${tag}${REST_OF_LINE}${FURTHER_LINES})$`, 'dgm'));
}

export function parameterTagOf(file: ProjectFile, method: MethodFacts, name: string): Span | undefined {
  return tagsIn(file, method.doc, String.raw`@param\b[^$\r\n]*\$${name}\b`)[0];
}

/** The type in the `@param` tag of a parameter. */
export function documentedTypeOf(file: ProjectFile, method: MethodFacts, name: string): Span[] {
  return spansIn(file, method.doc, new RegExp(String.raw`@param[ \t]+([\w\\]+)(?:\|null)?[ \t]+\$${name}\b`, 'dg'));
}

export function addTagsAfter(file: ProjectFile, tag: Span, tags: readonly string[]): Edit {
  return insert(file, tag.end, tags.map((text) => `\n${indentAt(file, tag.start)}* ${text}`).join(''));
}

export function addTagsBefore(file: ProjectFile, tag: Span, tags: readonly string[]): Edit {
  return insert(file, tag.start, tags.map((text) => `* ${text}\n${indentAt(file, tag.start)}`).join(''));
}

export function removeTag(file: ProjectFile, tag: Span): Edit {
  const end = tag.end + (matchAt(file, tag.end, /\r?\n/y)[0]?.length ?? 0);
  return replace(file, { start: lineStartOf(file, tag.start), end }, '');
}

/** The docblock of a property, on one line or three as the file has them. */
export function propertyDoc(file: ProjectFile, type: string): string[] {
  return /^[ \t]*\* @var\b/m.test(file.source.text) ? ['/**', ` * @var ${type}`, ' */'] : [`/** @var ${type} */`];
}

/** Documents a variable in a template that documents its block, in the same form. */
export function documentVariable(file: ProjectFile, name: string, type: string): Edit[] {
  const hints = file.facts.php?.hints ?? [];
  const hint =
    hints.find(({ variable }) => variable === 'block' || variable === 'this') ??
    hints.find(({ start }) => isInHeader(file, start));
  const comment = hint && file.source.slice(hint);
  if (!hint || !comment?.startsWith('/*') || hints.some(({ variable }) => variable === name)) return [];
  const text = /@var\s+\$/.test(comment) ? `@var $${name} \\${type}` : `@var \\${type} $${name}`;
  const tag = tagsIn(file, hint, '@var\\b').at(-1);
  if (tag) return [addTagsAfter(file, tag, [text])];
  const lead = file.source.slice({ start: lineStartOf(file, hint.start), end: hint.start });
  const [closing] = matchAt(file, hint.end, /[ \t]*\?>\r?\n/y);
  // The new closing tag swallows its own line end, so the output stays as it was.
  if (closing && /^<\?php\s+$/.test(lead))
    return [insert(file, hint.end + closing.length, `<?php /** ${text} */ ?>\n`)];
  return [insert(file, hint.end, `\n${indentAt(file, hint.start)}/** ${text} */`)];
}

/** Before any markup or statement. */
function isInHeader({ facts }: ProjectFile, offset: number): boolean {
  return facts.php?.script?.statements.every(({ start }) => start > offset) ?? true;
}

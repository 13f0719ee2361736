import type { ProjectFile } from '../../../facts/project-file';
import type { MethodFacts, ParameterFacts } from '../../../php/facts';
import type { Edit } from '../../edits';
import { addTagsAfter, addTagsBefore, parameterTagOf, removeTag, tagsIn } from './docblocks';
import { afterComment, indentAt, insert, lineStartOf, matchAt, opensLine, replace } from './text';

export const COMMENT = String.raw`/\*(?:(?!\*/)[^])*\*/|(?://|#(?!\[)).*(?!.)`;
const UP_TO_PARENTHESIS = new RegExp(String.raw`(?:${COMMENT}|[^)])*?\)`, 'y');
const UP_TO_COMMA = new RegExp(String.raw`(?:${COMMENT}|\s)*,`, 'y');

export interface NewParameter {
  name: string;
  /** As it is written. */
  type: string;
  /** Those that promote it, each followed by a blank. */
  modifiers: string;
}

export function closingParenthesisOf(file: ProjectFile, method: MethodFacts): number {
  const from = method.parameters.at(-1)?.end ?? method.nameAt.end;
  return from + (matchAt(file, from, UP_TO_PARENTHESIS)[0]?.length ?? 1) - 1;
}

/** Adds required parameters, which have to stand before the optional ones, and their tags where the others have some. */
export function addParameters(file: ProjectFile, method: MethodFacts, added: readonly NewParameter[]): Edit[] {
  const previous = method.parameters.findLast(({ optional, variadic }) => !optional && !variadic);
  const declarations = added.map(({ name, type, modifiers }) => `${modifiers}${type} $${name}`);
  const tags = added.map(({ name, type }) => `@param ${type} $${name}`);
  const tag = previous && parameterTagOf(file, method, previous.name);
  const allTags = tagsIn(file, method.doc, '@param\\b');
  const anchor = tag ?? (previous ? allTags.at(-1) : allTags[0]);
  return [
    ...declare(file, method, previous, declarations),
    ...(anchor ? [(previous ? addTagsAfter : addTagsBefore)(file, anchor, tags)] : []),
  ];
}

/** Removes a parameter other than the first, with its tag. A comment on another parameter stays with that one. */
export function removeParameter(file: ProjectFile, method: MethodFacts, parameter: ParameterFacts): Edit[] {
  const previous = method.parameters[method.parameters.indexOf(parameter) - 1] ?? parameter;
  const tag = parameterTagOf(file, method, parameter.name);
  const comma = commaAfter(file, parameter);
  const edits = tag ? [removeTag(file, tag)] : [];
  const end = afterComment(file, comma ?? parameter.end);
  const lineEnd = matchAt(file, end, /[ \t]*\r?\n/y)[0]?.length;
  if (opensLine(file, parameter.start) && lineEnd) {
    const own = replace(file, { start: lineStartOf(file, parameter.start), end: end + lineEnd }, '');
    const dangling = comma === undefined ? commaAfter(file, previous) : undefined;
    return [...edits, own, ...(dangling ? [replace(file, { start: dangling - 1, end: dangling }, '')] : [])];
  }
  return [...edits, replace(file, { start: previous.end, end: parameter.end }, '')];
}

function declare(
  file: ProjectFile,
  method: MethodFacts,
  previous: ParameterFacts | undefined,
  added: string[],
): Edit[] {
  const [first] = method.parameters;
  if (!first) return [insert(file, closingParenthesisOf(file, method), added.join(', '))];
  const opening = file.source.text.indexOf('(', method.nameAt.end) + 1;
  const neighbour = previous ?? first;
  const isOnOwnLine = lineStartOf(file, neighbour.start) > opening;
  const gap = isOnOwnLine ? `\n${indentAt(file, neighbour.start)}` : ' ';
  if (!previous) {
    const text = added.map((each) => (isOnOwnLine ? `${gap}${each},` : `${each}, `)).join('');
    return [insert(file, isOnOwnLine ? afterComment(file, opening) : opening, text)];
  }
  const comma = commaAfter(file, previous);
  const list = added.map((each) => gap + each).join(',');
  const at = isOnOwnLine ? afterComment(file, comma ?? previous.end) : (comma ?? previous.end);
  return comma === undefined
    ? [insert(file, previous.end, ','), insert(file, at, list)]
    : [insert(file, at, `${list},`)];
}

/** The offset just past it. */
function commaAfter(file: ProjectFile, { end }: ParameterFacts): number | undefined {
  const [text] = matchAt(file, end, UP_TO_COMMA);
  return text === undefined ? undefined : end + text.length;
}

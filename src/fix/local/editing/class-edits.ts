import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { ClassFacts, MethodFacts, ParameterFacts } from '../../../php/facts';
import type { Edit } from '../../edits';
import { indentAt, indentUnitOf, insert, lineStartOf, matchAt, opensLine, spansIn } from './text';

const COMMENT = String.raw`/\*[^]*?\*/|(?://|#(?!\[)).*`;
const UP_TO_BRACE = new RegExp(String.raw`(?:${COMMENT}|[^{])*?\{`, 'y');
const UP_TO_PARENTHESIS = new RegExp(String.raw`(?:${COMMENT}|[^)])*?\)`, 'y');
/** What may follow an opening brace on its line and should stay there. */
const REST_OF_LINE = /[ \t]*(?:\/\/|#(?!\[))[^\r\n]*/y;

/** Declares members at the top of a class. Each is given as its lines. */
export function addMembers(file: ProjectFile, owner: ClassFacts, members: readonly (readonly string[])[]): Edit {
  const indent = indentAt(file, owner.nameAt.start) + indentUnitOf(file);
  const text = members.map((lines) => `${lines.map((line) => `\n${line && indent + line}`).join('')}\n`).join('');
  const opened = owner.nameAt.end + (matchAt(file, owner.nameAt.end, UP_TO_BRACE)[0]?.length ?? 0);
  const at = afterComment(file, opened);
  const isSetOff = matchAt(file, at, /[ \t]*\r?\n[ \t]*(\r?\n|\})/y).length > 0;
  return insert(file, at, isSetOff ? text.slice(0, -1) : text);
}

/** Puts statements first in a method. */
export function addStatements(file: ProjectFile, method: MethodFacts, statements: readonly string[]): Edit {
  const outer = indentAt(file, method.nameAt.start);
  const close = closingParenthesisOf(file, method);
  const at = afterComment(file, close + (matchAt(file, close, UP_TO_BRACE)[0]?.length ?? 0));
  const text = statements.map((statement) => `\n${outer}${indentUnitOf(file)}${statement}`).join('');
  return insert(file, at, matchAt(file, at, /[ \t]*\}/y).length > 0 ? `${text}\n${outer}` : text);
}

/** Adds required parameters, which have to stand before the optional ones. */
export function addParameters(file: ProjectFile, method: MethodFacts, added: readonly string[]): Edit {
  const { parameters } = method;
  const lastRequired = parameters.findLast(({ optional }) => !optional);
  const [first] = parameters;
  if (!first) return insert(file, closingParenthesisOf(file, method), added.join(', '));
  const opening = file.source.text.indexOf('(', method.nameAt.end) + 1;
  const isOnOwnLine = lineStartOf(file, first.start) > opening;
  const gap = isOnOwnLine ? `\n${indentAt(file, first.start)}` : ' ';
  if (lastRequired) return insert(file, lastRequired.end, added.map((parameter) => `,${gap}${parameter}`).join(''));
  return insert(file, opening, added.map((each) => (isOnOwnLine ? `${gap}${each},` : `${each}, `)).join(''));
}

export function closingParenthesisOf(file: ProjectFile, method: MethodFacts): number {
  const from = method.parameters.at(-1)?.end ?? method.nameAt.end;
  return from + (matchAt(file, from, UP_TO_PARENTHESIS)[0]?.length ?? 1) - 1;
}

/** Each `$name` in a range. */
export function variableSpans(file: ProjectFile, within: Span | undefined, name: string): Span[] {
  return spansIn(file, within, new RegExp(String.raw`(\$${name})(?![\w\u0080-\uffff])`, 'dg'));
}

/** The type in the `@param` tag of a parameter. */
export function documentedTypeOf(file: ProjectFile, method: MethodFacts, { name }: ParameterFacts): Span[] {
  return spansIn(file, method.doc, new RegExp(String.raw`@param[ \t]+([\w\\]+)[ \t]+\$${name}\b`, 'dg'));
}

/** The lines of a docblock that hold one tag and nothing else. */
export function tagLines(file: ProjectFile, doc: Span | undefined, tag: string): Span[] {
  const lines = spansIn(file, doc, new RegExp(String.raw`^[ \t]*(\*[ \t]*${tag}(?:(?!\*/)[^\r\n])*)\r?$`, 'dgm'));
  return lines.filter(({ start }) => opensLine(file, start));
}

function afterComment(file: ProjectFile, offset: number): number {
  return offset + (matchAt(file, offset, REST_OF_LINE)[0]?.length ?? 0);
}

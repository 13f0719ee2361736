import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { ClassFacts, MethodFacts } from '../../../php/facts';
import { contains } from '../../../php/node';
import type { Edit } from '../../edits';
import { closingParenthesisOf, COMMENT } from './parameters';
import { afterComment, indentAt, indentUnitOf, insert, matchAt, spansIn, wholeStatement } from './text';

const UP_TO_BRACE = new RegExp(String.raw`(?:${COMMENT}|[^{])*?\{`, 'y');

/** Declares members after the traits, constants and properties that open a class. Each is given as its lines. */
export function addMembers(file: ProjectFile, owner: ClassFacts, members: readonly (readonly string[])[]): Edit {
  const indent = indentAt(file, owner.nameAt.start) + indentUnitOf(file);
  const text = members.map((lines) => `${lines.map((line) => `\n${line && indent + line}`).join('')}\n`).join('');
  const declared = endOfDeclarations(file, owner);
  if (declared) return insert(file, afterComment(file, declared), `\n${text.slice(0, -1)}`);
  const at = afterComment(file, owner.nameAt.end + (matchAt(file, owner.nameAt.end, UP_TO_BRACE)[0]?.length ?? 0));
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

/** Each `$name` in a range. */
export function variableSpans(file: ProjectFile, within: Span | undefined, name: string): Span[] {
  return spansIn(file, within, new RegExp(String.raw`(\$${name})(?![\w\u0080-\uffff])`, 'dg'));
}

/** Past the semicolon of the last declaration before the first method. */
function endOfDeclarations(file: ProjectFile, owner: ClassFacts): number | undefined {
  const head = { start: owner.start, end: owner.methods[0]?.start ?? owner.end };
  const traits = (file.facts.php?.references ?? []).filter(({ use }) => use === 'trait');
  const ends = [...traits, ...owner.constants, ...owner.properties]
    .filter((span) => contains(head, span))
    .map((span) => wholeStatement(file, span).end);
  const end = Math.max(0, ...ends);
  return file.source.text[end - 1] === ';' ? end : undefined;
}

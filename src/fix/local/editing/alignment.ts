import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { MethodFacts } from '../../../php/facts';
import { contains } from '../../../php/node';
import { applyEdits, type Edit, editBetween } from '../../edits';
import { closingParenthesisOf } from './parameters';
import { lineStartOf } from './text';

/** Each gives what stands left of the column, and the blanks up to it. */
const PARAMETER_ROW = /^([ \t]*[\w\\?(][^$\r\n]*?)( +)(?=&?(?:\.\.\.)?\$)/gm;
const TAG_ROW = /^([ \t]*\*[ \t]*@param +[^\s$]+)( +)(?=&?(?:\.\.\.)?\$)/gm;
const ASSIGNMENT_ROW = /^([ \t]*\$this->\w+)( +)(?== )/gm;

/** The same edits, but where a method's parameters, their tags or its assignments stood in a column, they still do. */
export function keepAligned(file: ProjectFile, method: MethodFacts, edits: readonly Edit[]): Edit[] {
  const list = { start: file.source.text.indexOf('(', method.nameAt.end), end: closingParenthesisOf(file, method) };
  const tables: [Span | undefined, RegExp][] = [
    [list, PARAMETER_ROW],
    [method.doc, TAG_ROW],
    [method.body && { start: lineStartOf(file, method.body.start), end: method.end }, ASSIGNMENT_ROW],
  ];
  return tables.reduce((result, [span, row]) => (span ? realign(file, span, row, result) : result), [...edits]);
}

function realign(file: ProjectFile, span: Span, row: RegExp, edits: Edit[]): Edit[] {
  const own = edits.filter((edit) => edit.file === file.path && contains(span, edit));
  const before = file.source.slice(span);
  const column = own.length > 0 ? columnOf(before, row) : undefined;
  if (column === undefined) return edits;
  const shift = (edit: Edit, by: number): Edit => ({ ...edit, start: edit.start + by, end: edit.end + by });
  const edited = applyEdits(
    before,
    own.map((edit) => shift(edit, -span.start)),
  );
  const width = Math.max(column, ...[...edited.matchAll(row)].map(([, left = '']) => left.length + 1));
  const after = edited
    .replace(row, (_, left: string) => left.padEnd(width))
    // The further lines of a tag's description move with it.
    .replace(/^[ \t]*\* +(?=\S)/gm, (lead) => (lead.length >= column ? lead + ' '.repeat(width - column) : lead));
  return [...edits.filter((edit) => !own.includes(edit)), shift(editBetween(file.path, before, after), span.start)];
}

/** Rows that merely happen to be equally long are not aligned. */
function columnOf(text: string, row: RegExp): number | undefined {
  const rows = [...text.matchAll(row)];
  const [column, ...others] = new Set(rows.map(([whole]) => whole.length));
  return rows.length > 1 && others.length === 0 && rows.some(([, , gap]) => gap !== ' ') ? column : undefined;
}

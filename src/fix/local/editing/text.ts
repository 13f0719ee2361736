import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { Edit } from '../../edits';

/** `text` has LF line ends, which become those of the file. */
export function replace(file: ProjectFile, { start, end }: Span, text: string): Edit {
  return { file: file.path, start, end, text: text.replace(/\r\n?|\n/g, lineEndOf(file)) };
}

export function insert(file: ProjectFile, at: number, text: string): Edit {
  return replace(file, { start: at, end: at }, text);
}

export function lineEndOf({ source }: ProjectFile): string {
  return /\r?\n/.exec(source.text)?.[0] ?? (source.text.includes('\r') ? '\r' : '\n');
}

export function lineStartOf({ source }: ProjectFile, offset: number): number {
  return offset === 0 ? 0 : source.asEdited.text.lastIndexOf('\n', offset - 1) + 1;
}

/** The indentation of the line that holds an offset. */
export function indentAt(file: ProjectFile, offset: number): string {
  return /^[ \t]*/.exec(file.source.slice({ start: lineStartOf(file, offset), end: offset }))?.[0] ?? '';
}

export function opensLine(file: ProjectFile, offset: number): boolean {
  return lineStartOf(file, offset) + indentAt(file, offset).length === offset;
}

/** One level of the file's indentation. Docblock lines, indented by one more, do not count. */
export function indentUnitOf({ source }: ProjectFile): string {
  return /^(\t| {2,})(?=[^\s*])/m.exec(source.text)?.[1] ?? '    ';
}

/** Removes a range, with its line if nothing else stands on that, and with a blank line that would be one too many. */
export function remove(file: ProjectFile, span: Span): Edit {
  const [rest = '', lineEnd, blank = ''] = matchAt(file, span.end, /[ \t]*(?:(\r?\n)([ \t]*\r?\n)?)?/y);
  if (!opensLine(file, span.start)) return replace(file, span, '');
  if (!lineEnd) return replace(file, { start: span.start, end: span.end + rest.length }, '');
  const start = lineStartOf(file, span.start);
  const followsGap = /(^|\{)\s*$/.test(
    file.source.slice({ start: lineStartOf(file, Math.max(0, start - 1)), end: start }),
  );
  return replace(file, { start, end: span.end + rest.length - (followsGap ? 0 : blank.length) }, '');
}

/** Leaves no empty pair of PHP tags behind. */
export function removeStatement(file: ProjectFile, statement: Span): Edit {
  const span = wholeStatement(file, statement);
  const opening = /(\?>)?<\?php\s+$/.exec(file.source.slice({ start: Math.max(0, span.start - 200), end: span.start }));
  const [closing = '', lineEnd = ''] = matchAt(file, span.end, /\s*(?:\?>(\r?\n)?|$)/y);
  const isLast = span.end + closing.length === file.source.text.length;
  if (!opening || !(closing || isLast)) return remove(file, span);
  // A closing tag swallows one line end, so one right before must not come to swallow another.
  const kept = opening[1] ? `?>${lineEnd}` : '';
  return replace(file, { start: span.start - opening[0].length, end: span.end + closing.length }, kept);
}

/** A statement's node leaves out its semicolon, and parentheses around the whole of it. */
export function wholeStatement(file: ProjectFile, { start, end }: Span): Span {
  const [before = ''] = /\([(\s]*$/.exec(file.source.slice({ start: Math.max(0, start - 20), end: start })) ?? [];
  const [after = ''] = file.source.text[end - 1] === ';' ? [] : matchAt(file, end, /[\s)]*;/y);
  return { start: start - before.length, end: end + after.length };
}

/** Past a comment that ends the line at an offset. */
export function afterComment(file: ProjectFile, offset: number): number {
  const comment = /[ \t]*(?:(?:\/\/|#(?!\[))(?:(?!\?>).)*|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*\r?\n))/y;
  return offset + (matchAt(file, offset, comment)[0]?.length ?? 0);
}

/** `pattern` must be sticky. Empty when it does not match there. */
export function matchAt({ source }: ProjectFile, offset: number, pattern: RegExp): readonly (string | undefined)[] {
  pattern.lastIndex = offset;
  return pattern.exec(source.asEdited.text) ?? [];
}

/** The first group of each match within a range. `pattern` needs the flags `d` and `g`. */
export function spansIn({ source }: ProjectFile, within: Span | undefined, pattern: RegExp): Span[] {
  if (!within) return [];
  return [...source.asEdited.slice(within).matchAll(pattern)].map((match) => {
    const [start, end] = match.indices?.[1] ?? [0, 0];
    return { start: within.start + start, end: within.start + end };
  });
}

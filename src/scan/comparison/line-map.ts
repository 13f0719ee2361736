import { diffArrays } from 'diff';
import type { SourceText } from '../../core/source-text';

/** Beyond this many changed lines a file counts as rewritten, which bounds the time that a diff takes. */
const MAX_EDITS = 2000;

export function bareLines(source: SourceText): string[] {
  return source.text.split('\n').map((line) => line.replace(/\s+/g, ''));
}

/** Line in `before` → line in `after`, for the lines that stayed, blanks aside. */
export function keptLines(before: SourceText, after: SourceText): Map<number, number> {
  const kept = new Map<number, number>();
  let from = 1;
  let to = 1;
  for (const { added, removed, count } of diffArrays(bareLines(before), bareLines(after), {
    maxEditLength: MAX_EDITS,
  }) ?? []) {
    if (!added && !removed) for (let n = 0; n < count; n++) kept.set(from + n, to + n);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return kept;
}

import { append } from '../core/collections';
import type { Span } from '../core/source-text';

/** Replaces a range of a file's decoded text. A file that does not exist yet has the empty text. */
export interface Edit extends Span {
  file: string;
  text: string;
}

/** The edits must be of one file and must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Omit<Edit, 'file'>[]): string {
  let result = '';
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at) throw new RangeError('Edits overlap.');
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** How many characters of a file share a list in `TakenRanges`. */
const STRETCH = 1024;

/** Edits by the stretches of text that they touch, so that a new one is compared with its neighbours only. */
export class TakenRanges {
  private readonly stretches = new Map<string, Edit[]>();

  add(edit: Edit): void {
    for (const stretch of stretchesOf(edit)) append(this.stretches, stretch, edit);
  }

  overlaps(edit: Edit): boolean {
    return stretchesOf(edit).some((stretch) => this.stretches.get(stretch)?.some((other) => overlap(edit, other)));
  }
}

function stretchesOf({ file, start, end }: Edit): string[] {
  const first = Math.floor(start / STRETCH);
  return Array.from({ length: Math.floor(end / STRETCH) - first + 1 }, (_, n) => `${first + n} ${file}`);
}

/** The one edit that turns `before` into `after`, without what they begin and end with in common. */
export function editBetween(file: string, before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { file, start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

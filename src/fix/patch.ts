import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { PatchFormat } from './fixer';

/** The search for the shortest patch takes time by the square of the lines added and removed. */
const MOST_CHANGED_LINES = 1000;

export interface TextChange {
  path: string;
  /** `null` for a new file. */
  before: string | null;
  after: string;
  /** How many lines of the file come before the texts. */
  skippedLines?: number;
}

/** A patch for `git apply` or `patch -p1`. It holds the files' own bytes, whatever their encoding. */
export function formatPatch(
  files: Iterable<[string, { before: Uint8Array | null; after: Uint8Array }]>,
  format: PatchFormat = 'git',
): Buffer {
  const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
  const diffs = [...files].map(([path, { before, after }]) =>
    unifiedDiff({ path, before: before && text(before), after: text(after) }, format),
  );
  return Buffer.from(diffs.join(''), 'latin1');
}

export function unifiedDiff({ path, before, after, skippedLines = 0 }: TextChange, format: PatchFormat): string {
  const hunks = hunksBetween(before ?? '', after);
  if (hunks.length === 0) return '';
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  // An empty range is named by the line before it.
  const range = (start: number, count: number): string => `${skippedLines + start - Number(count === 0)},${count}`;
  const lines = [
    ...(format === 'git' ? [`diff --git ${from} ${to}`] : []),
    ...(format === 'git' && before === null ? ['new file mode 100644'] : []),
    `--- ${before === null ? '/dev/null' : from}`,
    `+++ ${to}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
  ];
  return `${lines.join('\n')}\n`;
}

/** A file with very many changes is replaced whole. */
function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const shortest = structuredPatch('', '', before, after, undefined, undefined, options);
  if (shortest) return shortest.hunks;
  const [removed] = structuredPatch('', '', before, '').hunks;
  const [added] = structuredPatch('', '', '', after).hunks;
  const lines = [...(removed?.lines ?? []), ...(added?.lines ?? [])];
  return [{ oldStart: 1, oldLines: removed?.oldLines ?? 0, newStart: 1, newLines: added?.newLines ?? 0, lines }];
}

/** As git writes a name that is not plain ASCII. */
function quoted(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  const bytes = Buffer.from(name).toString('latin1');
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

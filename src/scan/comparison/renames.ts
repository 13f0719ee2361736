import { append } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { bareLines } from './line-map';

/** As in git. */
const MIN_SIMILARITY = 0.5;
/** A line that more files than this share says nothing about any of them. */
const MAX_SHARERS = 50;

/**
 * Pairs removed files with added ones that have mostly the same lines, the most alike first.
 * Git does not see the rename of a file that is not staged yet, and GitHub gives up on large changes.
 */
export function guessRenames(removed: readonly ProjectFile[], added: readonly ProjectFile[]): Map<string, string> {
  const renames = new Map<string, string>();
  if (removed.length === 0 || added.length === 0) return renames;
  const candidates = added.map(withLines);
  const holders = new Map<string, typeof candidates>();
  for (const candidate of candidates) for (const line of candidate.lines) append(holders, line, candidate);

  const pairs = removed.map(withLines).flatMap(({ path, lines }) => {
    const sharers = [...lines].map((line) => holders.get(line) ?? []).filter(({ length }) => length <= MAX_SHARERS);
    return [...new Set(sharers.flat())].map((other) => {
      const shared = [...lines].filter((line) => other.lines.has(line)).length;
      return { from: path, to: other.path, similarity: shared / Math.max(lines.size, other.lines.size) };
    });
  });
  const taken = new Set<string>();
  for (const { from, to, similarity } of pairs.sort((a, b) => b.similarity - a.similarity)) {
    if (similarity < MIN_SIMILARITY || renames.has(from) || taken.has(to)) continue;
    renames.set(from, to);
    taken.add(to);
  }
  return renames;
}

function withLines({ path, source }: ProjectFile): { path: string; lines: Set<string> } {
  return { path, lines: new Set(bareLines(source).filter((line) => /\w/.test(line))) };
}

import { compareText } from '../core/collections';
import type { FileChange, FixPlan } from './plan';

/** The changed files in groups that apply on their own: the files of one fix stay together. */
export function independentGroups({ fixes, files }: FixPlan): [string, FileChange][][] {
  const groupOf = new Map([...files.keys()].map((path) => [path, new Set([path])]));
  for (const { edits } of fixes) {
    const joined = new Set(edits.flatMap(({ file }) => [...(groupOf.get(file) ?? [])]));
    for (const path of joined) groupOf.set(path, joined);
  }
  return [...new Set(groupOf.values())].map((group) =>
    [...group].sort(compareText).flatMap((path): [string, FileChange][] => {
      const change = files.get(path);
      return change ? [[path, change]] : [];
    }),
  );
}

import { unique } from '../../core/collections';
import type { Overlay } from '../../facts/project-file';
import type { Job } from '../job';
import { isContentOf } from '../revisions/revisions';

/**
 * Turns what was scanned into the head commit, so that a fix carries nothing over from the base branch.
 * `files` are also checked against what an earlier step, or git's line-end conversion, did to them.
 */
export async function headOverlay(job: Job, files: readonly string[]): Promise<Overlay> {
  const { revisions, target } = job;
  const tree = await revisions.tree(target.head);
  const altered = unique(files).filter((path) => !isContentOf(tree.get(path), job.read(path)));
  const merged = await revisions.differences(target.commit, target.head);
  return revisions.contents(target.head, unique([...merged, ...altered]));
}

/** The files that the pull request changed. */
export async function changedPaths(job: Job): Promise<Set<string>> {
  const { files, isComplete } = await job.changedFiles();
  if (!isComplete)
    job.runner.tell('note', `Only the first ${files.length} changed files are fixed: GitHub lists no more.`);
  return new Set(files.map(({ filename }) => filename));
}

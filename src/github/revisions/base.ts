import { groupBy } from '../../core/collections';
import { kindOf } from '../../scan/files/scope';
import type { BaseRevision, ChangedLines } from '../../scan/options';
import { compare, hunksOf, type ChangedFile } from './changed-files';
import { headLineMaps } from './head-lines';
import type { Job } from '../job';
import type { LineMap } from './line-map';
import { askGit } from './local-git';
import { leftOutOfCheckout } from './sparse';
import type { Target } from '../target';

/** What tells new findings from old: the base itself, else the changed lines, else nothing. */
export async function loadBase(job: Job): Promise<{ commit?: string; base?: BaseRevision | ChangedLines }> {
  const { base, pull } = job.target;
  if (!base) return {};

  const commit = await job.failures.attempt({ what: 'find the base commit', permission: 'contents: read' }, () =>
    resolveBase(job, base),
  );
  const revision =
    commit &&
    (await job.failures.attempt({ what: 'read the base commit', permission: 'contents: read' }, () =>
      readRevision(job, commit),
    ));
  if (revision) return { commit, base: revision };

  const task = { what: 'list the changed lines', permission: pull ? 'pull-requests: read' : 'contents: read' };
  const lines = await job.failures.attempt(task, () => changedLines(job, commit));
  job.runner.tell(
    'warning',
    lines
      ? 'The base could not be scanned, so findings on changed lines count as new. Breakage elsewhere is missed.'
      : 'Neither the base nor the changed lines could be had, so every finding counts as new.',
  );
  return { commit, base: lines && { label: commit ?? 'the base', lines } };
}

async function resolveBase({ api, checkout: { root } }: Job, base: NonNullable<Target['base']>): Promise<string> {
  if ('commit' in base) return base.commit;
  if ('firstParentOf' in base) {
    const { data } = await api.rest.git.getCommit({ ...api.repo, commit_sha: base.firstParentOf });
    return data.parents[0]?.sha ?? data.sha;
  }
  // With part of the history, git can name a common ancestor that is not the last.
  const hasHistory = (await askGit(root, 'rev-parse', '--is-shallow-repository')) === 'false';
  const name = (await askGit(root, 'rev-parse', '--verify', `refs/remotes/origin/${base.forkOf}`)) ?? base.forkOf;
  const local = hasHistory ? await askGit(root, 'merge-base', '--', name, base.of) : undefined;
  return local ?? (await compare(api, base.forkOf, base.of)).mergeBase;
}

async function readRevision(job: Job, commit: string): Promise<BaseRevision> {
  const { revisions, target } = job;
  const changed = await revisions.differences(target.commit, commit);
  const isLeftOut = changed.length > 0 && leftOutOfCheckout(job, await revisions.tree(target.commit));
  const paths = isLeftOut ? changed.filter((path) => !isLeftOut(path)) : [];
  return {
    label: commit,
    files: await revisions.contents(commit, paths),
    renames: await renamesOf(job, commit, paths),
  };
}

/** Files that moved with no edit. The scan pairs the others by their likeness. */
async function renamesOf(job: Job, commit: string, paths: readonly string[]): Promise<Map<string, string>> {
  const renames = new Map<string, string>();
  if (paths.length === 0) return renames;
  const [before, after] = [await job.revisions.tree(commit), await job.revisions.tree(job.target.commit)];
  const added = paths.filter((path) => !before.has(path));
  const addedByContent = groupBy(added, (path) => after.get(path)?.sha);
  for (const path of paths.filter((path) => !after.has(path))) {
    const twin = addedByContent.get(before.get(path)?.sha)?.shift();
    if (twin) renames.set(path, twin);
  }
  return renames;
}

async function changedLines(job: Job, base: string | undefined): Promise<ChangedLines['lines']> {
  const { files, isComplete } = await job.changedFiles();
  const kept = files.filter(({ status, filename }) => status !== 'removed' && kindOf(filename));
  const maps = await headLineMaps(
    job,
    kept.flatMap(({ patch, filename }) => (patch ? filename : [])),
  );
  const lines = new Map(kept.map((file) => [file.filename, linesOf(file, maps.get(file.filename))]));
  if (isComplete) return lines;

  const changed = base ? await job.revisions.differences(job.target.commit, base).catch(() => undefined) : undefined;
  const listed = new Set(files.map(({ filename }) => filename));
  for (const path of changed ?? []) if (!listed.has(path)) lines.set(path, 'all');
  const rest = changed ? 'Every finding in the others counts as new.' : 'Findings in the others count as old.';
  job.runner.tell('warning', `GitHub lists only the first ${files.length} changed files. ${rest}`);
  return lines;
}

/** A patch counts the head's lines, and a finding those of the checkout. */
function linesOf(file: ChangedFile, toHead: LineMap | null | undefined): ReadonlySet<number> | 'all' {
  if (file.patch === undefined) return file.status === 'renamed' && file.changes === 0 ? new Set() : 'all';
  const added = new Set(hunksOf(file.patch).flatMap((hunk) => hunk.added));
  if (!toHead) return added;
  return new Set([...toHead.kept].flatMap(([line, inHead]) => (added.has(inHead) ? line : [])));
}

import { createHash } from 'node:crypto';
import { groupBy } from '../../core/collections';
import type { FixPlan } from '../../fix/plan';
import { inlineCode, markdownTable } from '../../report/markdown-text';
import type { Job } from '../job';
import { createCommit, createTree, fixTitle, isOwnCommit, moveBranch, readCommit, requireTip, tipOf } from './commit';

export const FIX_BRANCH_PREFIX = 'easyaudit/fix-';

export interface FixPull {
  number: number;
  html_url: string;
  state: string;
}

/** One branch for each base branch and category. The hash keeps apart names that the slug makes alike. */
function fixBranchOf(base: string, category: string): string {
  const slug = base.replace(/[^\w-]+/g, '-').slice(0, 60);
  return `${FIX_BRANCH_PREFIX}${slug}-${createHash('sha256').update(`${base}\n${category}`).digest('hex').slice(0, 8)}`;
}

/** Brings the fix branch up to date. `commit` is absent when it already holds these fixes. */
export async function pushFixBranch(
  job: Job,
  base: string,
  plan: FixPlan,
): Promise<{ branch: string; commit?: string }> {
  const { api, target } = job;
  const branch = fixBranchOf(base, job.category);
  await requireTip(job, base, target.head);
  const tip = await tipOf(job, branch);
  const tree = await createTree(job, await readCommit(job, target.head), plan);

  if (tip === undefined) {
    const commit = await createCommit(job, plan, tree, [target.head]);
    await api.writeOnce(
      async (once) =>
        (await api.rest.git.createRef({ ...once, ref: `refs/heads/${branch}`, sha: commit })).data.object.sha,
      async () => ((await tipOf(job, branch)) === commit ? commit : undefined),
    );
    return { branch, commit };
  }

  const request = { ...api.repo, basehead: `${target.head}...${tip}` };
  const { commits, merge_base_commit } = (await api.rest.repos.compareCommitsWithBasehead(request)).data;
  const last = commits.at(-1)?.commit;
  if (last && !isOwnCommit(last)) {
    throw new Error(`someone has committed to ${branch}. Merge or delete that branch to get new fixes`);
  }
  if (last?.tree.sha === tree) return { branch };

  // With the old tip as a parent the update is a fast-forward, which cannot drop a commit that arrives meanwhile.
  // Only a base that was rewritten needs force: merging the old tip would bring its dropped commits back.
  const isRewritten = !commits.every(({ commit }) => isOwnCommit(commit));
  const parents =
    !last || isRewritten ? [target.head] : merge_base_commit.sha === target.head ? [tip] : [tip, target.head];
  const commit = await createCommit(job, plan, tree, parents);
  if (isRewritten) await requireTip(job, branch, tip);
  await moveBranch(job, branch, commit, isRewritten);
  return { branch, commit };
}

/** Opens or updates the pull request. None is opened for fixes that a person has already declined. */
export async function keepFixPull(
  { api }: Job,
  plan: FixPlan,
  { base, branch, hasChanged }: { base: string; branch: string; hasChanged: boolean },
): Promise<FixPull | undefined> {
  const list = (): Promise<FixPull[]> => listPulls(api, branch, base);
  const text = { title: fixTitle(plan), body: describe(plan) };

  const earlier = await list();
  const open = earlier.find(isOpen);
  if (open && hasChanged) await api.rest.pulls.update({ ...api.repo, pull_number: open.number, ...text });
  if (open || (earlier.length > 0 && !hasChanged)) return open;
  return api.writeOnce<FixPull>(
    async (once) => (await api.rest.pulls.create({ ...once, head: branch, base, ...text })).data,
    async () => (await list()).find(isOpen),
  );
}

/** Closes the open one, unless someone has worked on it or the base has moved on. Returns its number. */
export async function closeFixPull(job: Job, base: string): Promise<number | undefined> {
  const { api } = job;
  const branch = fixBranchOf(base, job.category);
  const tip = await tipOf(job, branch);
  const open = tip && (await listPulls(api, branch, base)).find(isOpen);
  if (!open || !isOwnCommit(await readCommit(job, tip)) || (await tipOf(job, base)) !== job.target.head)
    return undefined;
  const body = 'The findings that this fixed are gone.';
  await api.rest.pulls.update({ ...api.repo, pull_number: open.number, state: 'closed', body });
  return open.number;
}

async function listPulls(api: Job['api'], branch: string, base: string): Promise<FixPull[]> {
  return (await api.rest.pulls.list({ ...api.repo, head: `${api.repo.owner}:${branch}`, base, state: 'all' })).data;
}

function isOpen({ state }: FixPull): boolean {
  return state === 'open';
}

function describe({ fixes }: FixPlan): string {
  const byRule = groupBy(
    fixes.flatMap(({ findings }) => findings),
    ({ ruleId }) => ruleId,
  );
  const rows = [...byRule].map(([rule, findings]) => [inlineCode(rule), findings.length]);
  const upkeep = 'Later runs keep this branch up to date, until someone else commits to it.';
  return `${markdownTable(['Rule', 'Findings fixed'], rows)}\n\n${upkeep}`;
}

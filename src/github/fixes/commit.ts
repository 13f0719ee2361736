import { isUtf8 } from 'node:buffer';
import { unique } from '../../core/collections';
import { TOOL_NAME } from '../../core/package';
import type { FixPlan } from '../../fix/plan';
import { oneLine } from '../../report/markdown-text';
import { counted } from '../../report/summary';
import { statusOf } from '../api';
import type { Job } from '../job';
import { isContentOf } from '../revisions/revisions';

/** Names the commit's own tree, so that a commit which a person amended no longer counts as ours. */
const TRAILER = `${TOOL_NAME}-Fix`;
/** Text goes inside the request for a tree, which saves a request for each file. GitHub times out on large ones. */
const FILES_PER_TREE = 200;

export interface Commit {
  message: string;
  tree: { sha: string };
}

export function isOwnCommit({ message, tree }: Commit): boolean {
  return message.split('\n').includes(`${TRAILER}: ${tree.sha}`);
}

export async function readCommit({ api }: Job, sha: string): Promise<Commit> {
  return (await api.rest.git.getCommit({ ...api.repo, commit_sha: sha })).data;
}

export async function tipOf({ api }: Job, branch: string): Promise<string | undefined> {
  try {
    return (await api.rest.git.getRef({ ...api.repo, ref: `heads/${branch}` })).data.object.sha;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

export function fixTitle({ fixes }: FixPlan): string {
  return `Fix ${counted(fixes.flatMap(({ findings }) => findings).length, `${TOOL_NAME} finding`)}`;
}

/** The head's tree with the fixes in it. */
export async function createTree(job: Job, head: Commit, { files }: FixPlan): Promise<string> {
  const { api } = job;
  const existing = await job.revisions.tree(job.target.head);
  const stale = [...files].find(([path, { before }]) => !isContentOf(existing.get(path), before));
  if (stale) throw new Error(`${stale[0]} differs between the checkout and the commit`);

  const entries = [];
  for (const [path, { after }] of files) {
    const bytes = Buffer.from(after);
    const mode = existing.get(path)?.mode === '100755' ? '100755' : '100644';
    const content = isUtf8(bytes) ? { content: bytes.toString() } : { sha: await createBlob(job, bytes) };
    entries.push({ path, mode, type: 'blob', ...content } as const);
  }
  let tree = head.tree.sha;
  while (entries.length > 0) {
    const request = { ...api.repo, base_tree: tree, tree: entries.splice(0, FILES_PER_TREE) };
    tree = (await api.rest.git.createTree(request)).data.sha;
  }
  return tree;
}

async function createBlob({ api }: Job, bytes: Buffer): Promise<string> {
  return (await api.rest.git.createBlob({ ...api.repo, content: bytes.toString('base64'), encoding: 'base64' })).data
    .sha;
}

/** With no author given, GitHub signs it. */
export async function createCommit({ api }: Job, plan: FixPlan, tree: string, parents: string[]): Promise<string> {
  const rules = unique(plan.fixes.flatMap(({ findings }) => findings.map(({ ruleId }) => `- ${oneLine(ruleId)}`)));
  const message = [fixTitle(plan), rules.sort().join('\n'), `${TRAILER}: ${tree}`].join('\n\n');
  return (await api.rest.git.createCommit({ ...api.repo, message, tree, parents })).data.sha;
}

/** Unless forced, GitHub refuses to drop a commit that arrived meanwhile. Repeating the request does no harm. */
export async function moveBranch({ api }: Job, branch: string, sha: string, force = false): Promise<void> {
  await api.rest.git.updateRef({ ...api.repo, ref: `heads/${branch}`, sha, force }).catch((error: unknown) => {
    throw statusOf(error) === 422 && /fast.forward/.test(String(error)) ? moved(branch) : error;
  });
}

export async function requireTip(job: Job, branch: string, sha: string | undefined): Promise<void> {
  if ((await tipOf(job, branch)) !== sha) throw moved(branch);
}

function moved(branch: string): Error {
  return new Error(`the branch ${branch} has moved since this run began`);
}

/** One commit on top of the head. Returns its id. */
export async function commitFixes(job: Job, branch: string, plan: FixPlan): Promise<string> {
  const { head } = job.target;
  await requireTip(job, branch, head);
  const tree = await createTree(job, await readCommit(job, head), plan);
  const commit = await createCommit(job, plan, tree, [head]);
  await moveBranch(job, branch, commit);
  return commit;
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../../core/finding';
import type { ExternalFixer } from '../../fix/external';
import { formatPatch } from '../../fix/patch';
import { emptyPlan, type FixPlan, identityOf, planFixes } from '../../fix/plan';
import { counted } from '../../report/summary';
import { markdownLink } from '../../report/markdown-text';
import type { Scanner } from '../../scan/analysis';
import type { Job } from '../job';
import type { Verdict } from '../publish/verdict';
import { commitFixes, isOwnCommit, readCommit } from './commit';
import { changedPaths, headOverlay } from './head-content';
import { closeFixPull, FIX_BRANCH_PREFIX, keepFixPull, pushFixBranch } from './pull-request';
import { suggest } from './review';
import { suggestionsOf } from './suggestions';

const PATCH_NAME = 'easyaudit.patch';
const APPLY_BY_HAND =
  'The fixes are in the file that the output `patch-file` names. Keep it with actions/upload-artifact, ' +
  `download it and run \`git apply ${PATCH_NAME}\`.`;
const NO_PULL = 'This run has no pull request.';

export interface FixRequest {
  mode: 'suggest' | 'commit' | 'pull-request';
  scanner: Scanner;
  /** All findings of the scan, and those that count. */
  findings: readonly Finding[];
  verdict: Verdict;
  isWanted: (finding: Finding) => boolean;
  external: ExternalFixer | undefined;
  /** Where the patch file goes. */
  folder: string;
}

/** Makes the safe fixes and delivers them. Returns Markdown on what was done. No failure here fails the step. */
export async function deliverFixes(job: Job, request: FixRequest): Promise<string | undefined> {
  const { runner, failures } = job;
  const plan = await failures.attempt({ what: 'work out fixes', permission: 'contents: read' }, () =>
    planFor(job, request),
  );
  for (const { file, message } of plan?.notices ?? []) runner.log(`Fix: ${file ? `${file}: ` : ''}${message}`);
  const warnings = plan?.notices.filter(({ level }) => level === 'warning').length ?? 0;
  if (warnings > 0) runner.tell('warning', `Fixing gave ${counted(warnings, 'warning')}: see the log.`);
  if (plan?.files.size === 0 && warnings === 0 && request.mode === 'pull-request') await retireFixPull(job);
  if (!plan || plan.files.size === 0) return undefined;

  const patchFile = join(request.folder, PATCH_NAME);
  writeFileSync(patchFile, formatPatch(plan.files));
  runner.setOutputs({ 'patch-file': patchFile });
  return (await DELIVERIES[request.mode](job, plan)) ?? byHand(job);
}

function byHand({ runner }: Job, reason?: string): string {
  const note = reason ? `${reason} ${APPLY_BY_HAND}` : APPLY_BY_HAND;
  runner.tell('note', note);
  return note;
}

function noBranch(job: Job): string {
  return byHand(job, job.target.pull ? "A fork's branch cannot be written to." : 'This run has no branch to fix.');
}

async function retireFixPull(job: Job): Promise<void> {
  const base = branchOf(job);
  const task = { what: 'close a fix pull request that is no longer needed', permission: 'pull-requests: write' };
  const closed = base && (await job.failures.attempt(task, () => closeFixPull(job, base)));
  if (closed) job.runner.log(`Nothing is left to fix, so pull request ${closed} was closed.`);
}

async function planFor(job: Job, request: FixRequest): Promise<FixPlan | undefined> {
  const { mode, scanner, isWanted, external } = request;
  const { runner, target } = job;
  const isOwnWork =
    branchOf(job)?.startsWith(FIX_BRANCH_PREFIX) === true || isOwnCommit(await readCommit(job, target.head));
  if (mode !== 'suggest' && isOwnWork) {
    runner.log('This commit holds fixes itself, so it is not fixed again.');
    return undefined;
  }
  const fresh = new Set(request.verdict.findings.map(identityOf));
  const changed = mode !== 'suggest' && target.pull ? await changedPaths(job) : undefined;
  const isFresh = (finding: Finding): boolean => finding.isNew !== false && fresh.has(identityOf(finding));
  const select = (finding: Finding): boolean =>
    isWanted(finding) && (mode === 'suggest' ? isFresh(finding) : (changed?.has(finding.file) ?? true));
  const files = request.findings.filter(select).map(({ file }) => file);
  if (files.length === 0) return emptyPlan();
  // A fix may also write to the configuration of a module.
  const shared = (await scanner.analyze()).files
    .map(({ path }) => path)
    .filter((path) => /etc\/(di\.xml|db_schema_whitelist\.json)$/.test(path));
  const tree = await job.revisions.tree(target.head);
  const overlay = await headOverlay(job, [...files, ...shared.filter((path) => tree.has(path))]);
  return planFixes(scanner, { select, overlay, external });
}

/** The branch of this repository whose tip was scanned. */
function branchOf({ target: { pull, ref }, event }: Job): string | undefined {
  if (pull) return pull.fromFork ? undefined : pull.branch;
  return event.name === 'merge_group' ? undefined : /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
}

/** Each returns what it did, or nothing after a failure, which is told of on its own. */
const DELIVERIES: Record<FixRequest['mode'], (job: Job, plan: FixPlan) => Promise<string | undefined>> = {
  async suggest(job, plan) {
    const { pull } = job.target;
    if (!pull) return byHand(job, NO_PULL);
    return job.failures.attempt({ what: 'suggest changes', permission: 'pull-requests: write' }, async () => {
      const made = await suggest(job, pull.number, suggestionsOf(plan, (await job.changedFiles()).files));
      if (made === 0) return byHand(job, 'No fix can be suggested inside the diff.');
      return `The review has ${counted(made, 'suggested change')}.`;
    });
  },

  async commit(job, plan) {
    if (!job.target.pull) return byHand(job, NO_PULL);
    const branch = branchOf(job);
    if (!branch) return noBranch(job);
    return job.failures.attempt({ what: 'commit the fixes', permission: 'contents: write' }, async () => {
      const commit = await commitFixes(job, branch, plan);
      job.runner.setOutputs({ 'fix-commit': commit });
      return `Fixes were pushed as ${markdownLink(commit.slice(0, 7), `${job.event.repositoryUrl}/commit/${commit}`)}.`;
    });
  },

  async 'pull-request'(job, plan) {
    const base = branchOf(job);
    if (!base) return noBranch(job);
    const pushing = { what: 'push the fix branch', permission: 'contents: write' };
    const pushed = await job.failures.attempt(pushing, () => pushFixBranch(job, base, plan));
    if (!pushed) return undefined;
    job.runner.setOutputs({ 'fix-commit': pushed.commit });
    const opening = { what: `open a pull request from ${pushed.branch}`, permission: 'pull-requests: write' };
    const request = { base, branch: pushed.branch, hasChanged: pushed.commit !== undefined };
    const pull = await job.failures.attempt(opening, () => keepFixPull(job, plan, request));
    job.runner.setOutputs({ 'fix-pull-request': pull?.number });
    return pull && `Fixes are in ${markdownLink(`#${pull.number}`, pull.html_url)}.`;
  },
};

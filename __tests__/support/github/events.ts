import type { FakeGitHub } from './fake-github';

export interface WorkflowEvent {
  name: string;
  sha: string;
  ref: string;
  payload: Record<string, unknown>;
  actor?: string;
}

const repository = { full_name: 'acme/shop', default_branch: 'main' };

/** Opens a pull request from `branch` into main, or brings the open one up to date. */
export function pullRequest(github: FakeGitHub, { branch = 'feature', fork = false, target = false } = {}) {
  const { origin } = github;
  const { number } = github.pulls.find(({ head }) => head.ref === branch) ?? github.addPull(branch, 'main');
  if (fork) github.pulls[number - 1].head.repository = 'outsider/shop';
  const [main, head] = [origin.resolve('main')!, origin.resolve(branch)!];
  origin.git('update-ref', `refs/pull/${number}/head`, head);
  const merge = origin.merge(main, head, `refs/pull/${number}/merge`);
  const pull_request = {
    number,
    state: 'open',
    head: { sha: head, ref: branch, repo: fork ? { full_name: 'outsider/shop' } : repository },
    // The payload keeps the base as it was, while the merge commit follows the branch.
    base: { sha: origin.git('merge-base', main, head), ref: 'main', repo: repository },
  };
  const where = target
    ? { name: 'pull_request_target', sha: main, ref: 'refs/heads/main' }
    : { name: 'pull_request', sha: merge, ref: `refs/pull/${number}/merge` };
  return { ...where, head, payload: { number, pull_request, repository } };
}

/** The push that made the branch's tip. Without `before`, it created the branch. */
export function push(github: FakeGitHub, branch: string, before = '0'.repeat(40)): WorkflowEvent {
  const sha = github.origin.resolve(branch)!;
  const forced = /[^0]/.test(before) && !github.origin.isAncestor(before, sha);
  return { name: 'push', sha, ref: `refs/heads/${branch}`, payload: { before, after: sha, forced, repository } };
}

export function mergeGroup({ origin }: FakeGitHub, branch = 'feature'): WorkflowEvent {
  const base_sha = origin.resolve('main')!;
  const ref = `refs/heads/gh-readonly-queue/main/pr-1-${base_sha}`;
  const sha = origin.merge(base_sha, branch, ref);
  const merge_group = { base_sha, base_ref: 'refs/heads/main', head_sha: sha, head_ref: ref };
  return { name: 'merge_group', sha, ref, payload: { merge_group, repository } };
}

export function manualRun({ origin }: FakeGitHub): WorkflowEvent {
  return { name: 'workflow_dispatch', sha: origin.resolve('main')!, ref: 'refs/heads/main', payload: { repository } };
}

/** A workflow that starts when another has run for a pull request, or for a push. It runs on the default branch. */
export function workflowRun(github: FakeGitHub, first: WorkflowEvent): WorkflowEvent {
  const pull = first.payload.pull_request;
  const isOurs = !pull || pull.head.repo === repository;
  const workflow_run = {
    event: first.name,
    head_sha: pull?.head.sha ?? first.sha,
    head_branch: pull?.head.ref ?? first.ref.replace('refs/heads/', ''),
    head_repository: pull?.head.repo ?? repository,
    // GitHub lists no pull request that comes from a fork.
    pull_requests: pull && isOurs ? [{ number: pull.number }] : [],
  };
  return { ...manualRun(github), name: 'workflow_run', payload: { workflow_run, repository } };
}

export function issueComment(github: FakeGitHub, number: number, { onPull = true } = {}): WorkflowEvent {
  const issue = {
    number,
    ...(onPull && { pull_request: { url: `${github.apiUrl}/repos/acme/shop/pulls/${number}` } }),
  };
  return { ...manualRun(github), name: 'issue_comment', payload: { issue, comment: { body: '/audit' }, repository } };
}

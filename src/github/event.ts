import { context } from '@actions/github';
import * as z from 'zod/mini';
import { UserError } from '../core/errors';
import { packagePath } from '../core/package';
import { encodePath } from '../report/markdown-text';
import { pathWithin } from '../scan/files/project-folders';

// Commit ids go on git's command line.
const sha = z.string().check(z.regex(/^[0-9a-f]+$/));
const side = z.object({ sha, ref: z.string(), repo: z.nullish(z.object({ full_name: z.optional(z.string()) })) });

const pullSchema = z.object({ number: z.number(), head: side, base: side });
const runSchema = z.object({
  event: z.string(),
  head_sha: sha,
  head_branch: z.nullish(z.string()),
  head_repository: z.nullish(z.object({ full_name: z.string() })),
  pull_requests: z.nullish(z.array(z.nullable(z.object({ number: z.number() })))),
});

/** These run with secrets and a token that can write, on behalf of anyone who opens a pull request. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment'];

const payloadSchema = z.object({
  pull_request: z.optional(pullSchema),
  workflow_run: z.optional(runSchema),
  issue: z.optional(z.object({ number: z.number(), pull_request: z.optional(z.unknown()) })),
  merge_group: z.optional(z.object({ base_sha: sha })),
  repository: z.optional(z.object({ default_branch: z.optional(z.string()) })),
  before: z.optional(sha),
});

export interface PullRequest {
  number: number;
  head: string;
  branch: string;
  /** The base branch's tip when the event was made. It may have moved since. */
  base: string;
  baseBranch: string;
  fromFork: boolean;
}

export type PullHint = { number: number } | { repository: string; branch: string; commit: string; numbers: number[] };

/** What started the workflow, and where. */
export interface WorkflowEvent {
  name: string;
  repo: { owner: string; repo: string };
  sha: string;
  ref: string;
  actor: string;
  repositoryUrl: string;
  runUrl: string;
  defaultBranch?: string;
  pull?: PullRequest;
  /** Set when the event is about a pull request that it does not describe. */
  pullHint?: PullHint;
  /** The branch of this repository, and its commit, on which the run that started this one ran. */
  upstream?: { ref: string; commit: string };
  isPrivileged: boolean;
  /** The files of the release of this action that runs. */
  actionUrl?: string;
  /** The commit that a merge group or a push was laid on. Absent for a new branch. */
  before?: string;
}

export function readEvent(): WorkflowEvent {
  if (!process.env.GITHUB_REPOSITORY || !context.sha || !context.ref) {
    throw new UserError('GITHUB_REPOSITORY, GITHUB_SHA and GITHUB_REF must be set. Outside a workflow, use the CLI.');
  }
  const parsed = payloadSchema.safeParse(context.payload);
  if (!parsed.success) {
    const fields = parsed.error.issues.map(({ path }) => path.join('.'));
    throw new UserError(`The ${context.eventName} event has no valid ${fields.join(', ')}.`);
  }
  const { pull_request: pull, merge_group: group, workflow_run: run, issue, repository, before } = parsed.data;
  const fullName = `${context.repo.owner}/${context.repo.repo}`;
  const repositoryUrl = `${context.serverUrl}/${fullName}`;
  return {
    name: context.eventName,
    repo: context.repo,
    sha: context.sha,
    ref: context.ref,
    actor: context.actor,
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions/runs/${context.runId}`,
    defaultBranch: repository?.default_branch,
    pull: pull && pullRequestOf(pull, context.repo),
    ...(run && hintsOfRun(run, fullName)),
    ...(context.eventName === 'issue_comment' && issue?.pull_request ? { pullHint: { number: issue.number } } : {}),
    isPrivileged: PRIVILEGED_EVENTS.includes(context.eventName),
    actionUrl: actionUrl(repositoryUrl),
    before: group?.base_sha ?? (context.eventName === 'push' && /[^0]/.test(before ?? '') ? before : undefined),
  };
}

export function pullRequestOf(
  { number, head, base }: z.infer<typeof pullSchema>,
  repo: WorkflowEvent['repo'],
): PullRequest {
  return {
    number,
    head: head.sha,
    branch: head.ref,
    base: base.sha,
    baseBranch: base.ref,
    // A deleted fork has no repository.
    fromFork: head.repo?.full_name?.toLowerCase() !== `${repo.owner}/${repo.repo}`.toLowerCase(),
  };
}

function hintsOfRun(run: z.infer<typeof runSchema>, fullName: string): Pick<WorkflowEvent, 'pullHint' | 'upstream'> {
  const [repository, branch, commit] = [run.head_repository?.full_name ?? '', run.head_branch ?? '', run.head_sha];
  const isOurs = repository.toLowerCase() === fullName.toLowerCase();
  if (isOurs && !run.event.startsWith('pull_request')) {
    return branch ? { upstream: { ref: `refs/heads/${branch}`, commit } } : {};
  }
  const numbers = (run.pull_requests ?? []).flatMap((pull) => pull?.number ?? []);
  return { pullHint: { repository, branch, commit, numbers } };
}

/** The runner names the action's repository, except for one that is used by its path in the workflow's own. */
function actionUrl(repositoryUrl: string): string | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_WORKSPACE: workspace } = process.env;
  if (repository && ref) return `${context.serverUrl}/${repository}/blob/${encodePath(ref)}`;
  const folder = workspace ? pathWithin(workspace, packagePath()) : undefined;
  return folder === undefined ? undefined : `${repositoryUrl}/blob/${context.sha}${folder && `/${encodePath(folder)}`}`;
}

/** The branch that a ref names, if it names one. */
export function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
}

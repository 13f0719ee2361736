import { context } from '@actions/github';
import * as z from 'zod/mini';
import { UserError } from '../core/errors';

// Commit ids go on git's command line.
const sha = z.string().check(z.regex(/^[0-9a-f]+$/));
const side = z.object({ sha, ref: z.string(), repo: z.nullish(z.object({ full_name: z.optional(z.string()) })) });

const payloadSchema = z.object({
  pull_request: z.optional(z.object({ number: z.number(), head: side, base: side })),
  merge_group: z.optional(z.object({ base_sha: sha })),
  repository: z.optional(z.object({ default_branch: z.optional(z.string()) })),
  before: z.optional(sha),
  forced: z.optional(z.boolean()),
});

export interface PullRequest {
  number: number;
  head: string;
  branch: string;
  /** The base branch's tip when the event was made. It may have moved since. */
  base: string;
  fromFork: boolean;
}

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
  /** The commit that a merge group or a push was laid on. Absent for a new branch. */
  before?: string;
  forced: boolean;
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
  const { pull_request: pull, merge_group: group, repository, before, forced = false } = parsed.data;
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
    pull: pull && {
      number: pull.number,
      head: pull.head.sha,
      branch: pull.head.ref,
      base: pull.base.sha,
      // A deleted fork has no repository.
      fromFork: pull.head.repo?.full_name?.toLowerCase() !== fullName.toLowerCase(),
    },
    before: group?.base_sha ?? (context.eventName === 'push' && /[^0]/.test(before ?? '') ? before : undefined),
    forced,
  };
}

/** The branch that a ref names, if it names one. */
export function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
}

import type { Checkout } from './revisions/checkout';
import type { PullRequest, WorkflowEvent } from './event';

/** The commit that is scanned, and how it relates to the event. */
export interface Target {
  /** Differs from the checkout's only where that is the base, as under `pull_request_target`. */
  commit: string;
  /** The ref that holds `commit`, where one is known to. */
  ref?: string;
  pull?: PullRequest;
  /** The commit that people see: annotations use its line numbers, and fixes its content. */
  head: string;
  /** A change that is still to be merged: a pull request, a merge group or a side branch. */
  isProposal?: boolean;
  /** The commit to compare with, or the name of one whose last common ancestor with `of` is. */
  base?: { commit: string } | { forkOf: string; of: string } | { firstParentOf: string };
}

export function targetOf(event: WorkflowEvent, checkout: Checkout): Target {
  const { commit } = checkout;
  if (checkout.isForeign) return { commit, head: commit };
  if (event.pull) return { ...pullTarget(event, event.pull, checkout), isProposal: true };
  // A fork's branch can have the name of one of ours, so a name proves nothing here.
  if (event.pullHint && commit !== event.sha) return { commit, head: commit };
  if (commit === event.upstream?.commit) return { commit, head: commit, ref: event.upstream.ref };

  const isEventRef = commit === event.sha || checkout.ref === event.ref;
  if (!isEventRef) return { commit, head: commit, ref: checkout.ref };
  const base = baseOfPush(event);
  const isProposal = event.name === 'merge_group' || (base !== undefined && 'forkOf' in base);
  return { commit, head: commit, ref: event.ref, base, isProposal };
}

function pullTarget(event: WorkflowEvent, pull: PullRequest, { commit, parents }: Checkout): Target {
  const { head, number } = pull;
  const { isPrivileged } = event;
  const isMerge = commit !== head && (isPrivileged ? parents[1] === head : commit === event.sha || parents[1] === head);
  if (isMerge) {
    // The first parent is what was merged into. The event's base can be older, and would blame the pull request for
    // all that the base branch gained since.
    const ref = commit === event.sha && !isPrivileged ? event.ref : `refs/pull/${number}/merge`;
    return { commit, ref, pull, head, base: parents[0] ? { commit: parents[0] } : { firstParentOf: commit } };
  }
  // The head lacks what the base branch gained since they parted, so it is compared with the point where they did.
  const isBase = commit === pull.base || commit === event.sha;
  const scanned = isBase ? head : commit;
  return { commit: scanned, ref: `refs/pull/${number}/head`, pull, head, base: { forkOf: pull.base, of: scanned } };
}

function baseOfPush({ name, before, defaultBranch, ref, sha }: WorkflowEvent): Target['base'] {
  const isSideBranch = name === 'push' && defaultBranch !== undefined && ref !== `refs/heads/${defaultBranch}`;
  // After a merge or a rebase, the old tip would blame the push for what the default branch gained.
  if (isSideBranch) return { forkOf: defaultBranch, of: sha };
  return before ? { commit: before } : undefined;
}

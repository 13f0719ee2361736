import type { Api } from './api';
import { pullRequestOf, type WorkflowEvent } from './event';
import type { Failures } from './failures';

const TASK = { what: 'find the pull request', permission: 'pull-requests: read' };

/** `workflow_run` and `issue_comment` only hint at their pull request, so the API is asked for it. */
export async function withPullRequest(event: WorkflowEvent, api: Api, failures: Failures): Promise<WorkflowEvent> {
  const { pullHint: hint } = event;
  if (!hint) return event;
  const pull = await failures.attempt(TASK, async () => {
    if ('number' in hint) {
      const { data } = await api.rest.pulls.get({ ...api.repo, pull_number: hint.number });
      return pullRequestOf(data, event.repo);
    }
    // The event's own list is empty for a fork, and may name pull requests of other repositories.
    const [owner] = hint.repository.split('/');
    const request = { ...api.repo, state: 'open', head: `${owner}:${hint.branch}`, per_page: 100 } as const;
    const candidates = (await api.octokit.paginate(api.rest.pulls.list, request)).filter(
      ({ head }) => head.repo?.full_name.toLowerCase() === hint.repository.toLowerCase(),
    );
    const found = candidates.find(({ number }) => hint.numbers.includes(number)) ?? candidates[0];
    if (!found) throw new Error(`no open pull request comes from ${owner}:${hint.branch}`);
    // The branch may have moved on since the run that started this one.
    return { ...pullRequestOf(found, event.repo), head: hint.commit };
  });
  return { ...event, pull };
}

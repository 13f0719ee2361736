import { append } from '../core/collections';
import { messageOf } from '../core/errors';
import { statusOf } from './api';
import type { WorkflowEvent } from './event';
import type { Runner } from './runner';

const FORK_REMEDY =
  'a pull request from a fork gets a read-only token, whatever the workflow asks for. The job summary has the findings.';

export interface Task {
  /** Completes "Could not". */
  what: string;
  /** As written in a workflow, such as `checks: write`. */
  permission: string;
}

/** What GitHub refused. One cause is told once, however many things it stopped. */
export class Failures {
  private readonly tasksByRemedy = new Map<string, string[]>();

  constructor(private readonly event: WorkflowEvent) {}

  /** Runs a task whose failure must not stop the others. */
  async attempt<T>(task: Task, run: () => Promise<T>): Promise<T | undefined> {
    try {
      return await run();
    } catch (error) {
      this.add(task, error);
      return undefined;
    }
  }

  add({ what, permission }: Task, error: unknown): void {
    append(this.tasksByRemedy, this.remedy(error, permission), what);
  }

  tell(runner: Runner): void {
    for (const [remedy, tasks] of this.tasksByRemedy) {
      runner.tell(remedy === FORK_REMEDY ? 'note' : 'warning', `Could not ${tasks.join(' or ')}: ${remedy}`);
    }
    this.tasksByRemedy.clear();
  }

  private remedy(error: unknown, permission: string): string {
    const status = statusOf(error);
    const message = messageOf(error).replace(/\.?( - https?:\S+)?$/, '');
    if (status === undefined) return `${message}.`;
    if (status === 401) return 'GitHub did not accept the `token` input.';
    if (/rate limit/i.test(message)) return "the token's rate limit is used up. Run the job again later.";
    if (/(Code|Advanced) Security must be enabled|Code scanning is not enabled/i.test(message)) {
      return "this repository has no code scanning. Turn on Code Security in the repository's settings, or set `upload-sarif: false`.";
    }
    if (/not permitted to create or approve pull requests/i.test(message)) {
      return 'turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General.';
    }
    if (status === 403 && /not accessible by/i.test(message)) return this.permissionRemedy(permission);
    // GitHub hides from a token what it may not see.
    if (status === 404) return `GitHub answered 404 (${message}). Check that the token has \`${permission}\`.`;
    return status < 500 ? `GitHub answered ${status} (${message}).` : `GitHub is not available (${message}).`;
  }

  private permissionRemedy(permission: string): string {
    const { isPrivileged, pull, actor } = this.event;
    if (pull?.fromFork && !isPrivileged && permission.endsWith('write')) return FORK_REMEDY;
    const why =
      actor === 'dependabot[bot]' ? " Dependabot's token is read-only unless the workflow asks for more." : '';
    return `add \`${permission}\` to the job's \`permissions\`.${why}`;
  }
}

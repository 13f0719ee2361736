import { defaults } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { TOOL_VERSION } from '../core/package';
import type { WorkflowEvent } from './event';

const REQUEST_TIMEOUT_MS = 120_000;
/** For all rate limits of a run together. The hourly limit can take an hour to lift, and runner time is paid for. */
const MAX_WAIT_SECONDS = 300;
const WRITE_ATTEMPTS = 3;
const SETTLE_SECONDS = 3;
/** The plugin's own list, and 429: that must wait as long as GitHub says, which is the throttling plugin's job. */
const NEVER_RETRIED = [400, 401, 403, 404, 409, 410, 413, 422, 429, 451];

/** Errors are reported by their callers. Octokit's own log would print text from the repository unescaped. */
const ignore = (): void => undefined;
const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };

interface HttpError extends Error {
  status: number;
  response?: { headers: Record<string, string | undefined> };
}

/** GitHub's REST API for one repository. */
export class Api {
  readonly octokit: Octokit;
  /** Of the token's hourly allowance, by the last reply. */
  requestsLeft = Infinity;
  private secondsWaited = 0;

  constructor(
    readonly repo: WorkflowEvent['repo'],
    token: string,
    private readonly log: (line: string) => void,
  ) {
    const proxied = defaults.request?.fetch as typeof fetch;
    const timed: typeof fetch = (url, init) =>
      proxied(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
    this.octokit = new (Octokit.plugin(retry, nameSecondaryLimits, throttling))({
      auth: token,
      baseUrl: defaults.baseUrl,
      userAgent: `easyaudit-action/${TOOL_VERSION}`,
      log: SILENT,
      request: { fetch: timed, log: SILENT },
      retry: { doNotRetry: NEVER_RETRIED },
      throttle: {
        onRateLimit: (seconds, _options, _octokit, retries) => retries < WRITE_ATTEMPTS && this.mayWait(seconds),
        // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The plugin awaits it, whatever its types say.
        onSecondaryRateLimit: (seconds, _options, _octokit, retries) => this.backOff(seconds, retries),
      },
    });
    this.octokit.hook.after('request', ({ headers }) => {
      this.requestsLeft = Number(headers['x-ratelimit-remaining'] ?? Infinity);
    });
  }

  get rest(): Octokit['rest'] {
    return this.octokit.rest;
  }

  /**
   * For a request that would take effect twice if repeated. A 5xx reply or a lost connection leaves open whether it
   * did, so `find` looks for its result before each further attempt. `send` must pass `once` on to Octokit.
   */
  async writeOnce<T>(
    send: (once: WorkflowEvent['repo'] & { request: { retries: 0 } }) => Promise<T>,
    find: () => Promise<T | undefined>,
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send({ ...this.repo, request: { retries: 0 } });
      } catch (error) {
        if ((statusOf(error) ?? 0) < 500) throw error;
        await wait(SETTLE_SECONDS * attempt);
        const result = await find();
        if (result !== undefined) return result;
        if (attempt === WRITE_ATTEMPTS) throw error;
      }
    }
  }

  /** The plugin waits `seconds` every time, while GitHub asks for a wait that doubles. */
  private async backOff(seconds: number, retries: number): Promise<boolean> {
    const total = seconds * 2 ** retries;
    if (!this.mayWait(total)) return false;
    await wait(total - seconds);
    return true;
  }

  private mayWait(seconds: number): boolean {
    if (this.secondsWaited + seconds > MAX_WAIT_SECONDS) return false;
    this.secondsWaited += seconds;
    this.log(`GitHub's rate limit was reached. Waiting ${seconds} s.`);
    return true;
  }
}

/** The throttling plugin knows a secondary limit by its wording alone, and would give up on a bare 429. */
function nameSecondaryLimits(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.error('request', (error) => {
    const { status, response } = error as HttpError;
    const isLimit = status === 429 || (status === 403 && response?.headers['retry-after'] !== undefined);
    if (isLimit && response?.headers['x-ratelimit-remaining'] !== '0') error.message += ' (secondary rate limit)';
    throw error;
  });
}

/** The HTTP status of a failed request. Octokit gives 500 when there was no reply. */
export function statusOf(error: unknown): number | undefined {
  return (error as Partial<HttpError> | undefined)?.status;
}

export function wait(seconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, seconds * 1000));
}

import type { FakeGitHub } from './fake-github';

export type Scope = 'contents' | 'pull-requests' | 'checks' | 'security-events';

export interface Call {
  github: FakeGitHub;
  params: Record<string, string>;
  query: URLSearchParams;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- checked against the API description
  body: any;
}

/** `METHOD /path` below the repository → the permission it needs and its reply. A list is paginated. */
export type Routes = Record<string, [scope: Scope, reply: (call: Call) => unknown]>;

/** An error reply that a correct client can meet. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** An error reply that only a faulty client earns. It fails the test. */
export class Violation extends Refusal {}

export function demand(condition: unknown, message: string, status = 422): asserts condition {
  if (!condition) throw new Violation(status, message);
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}

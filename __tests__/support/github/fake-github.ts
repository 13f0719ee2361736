import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { tempFolder } from '../run-cli';
import { gitRoutes } from './git-routes';
import { apiDescription } from './openapi';
import { Origin } from './origin';
import { pullRoutes } from './pull-routes';
import { resultRoutes } from './result-routes';
import { demand, Refusal, Violation, type Routes, type Scope } from './route';

export const TOKEN = 'ghs_fakeTokenOfTheTests';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'developer', type: 'User' };

const ROUTES: Routes = { ...gitRoutes, ...pullRoutes, ...resultRoutes };
const WRITES_PER_MINUTE = 80;

export interface Fault {
  status?: number;
  message?: string;
  headers?: Record<string, string>;
  /** How many requests it hits, after letting `skip` pass. */
  times?: number;
  skip?: number;
  /** The request takes effect although the reply is an error. */
  applied?: boolean;
  /** Runs just before the request is handled. Without a status, that is the whole fault. */
  before?: () => void;
}

const servers: Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** GitHub's REST API for the repository acme/shop, on loopback, as strict as its documentation. */
export class FakeGitHub {
  apiUrl = '';
  permissions: Partial<Record<Scope, 'read' | 'write'>> = {
    contents: 'write',
    'pull-requests': 'write',
    checks: 'write',
    'security-events': 'write',
  };
  user = BOT;
  hasCodeScanning = true;
  actionsMayOpenPulls = true;
  processing: object = { processing_status: 'complete' };
  requestsLeft = 1000;
  treeLimit = 100_000;
  /** Files whose diff is too large to be listed. */
  withoutPatch: string[] = [];

  readonly pulls = [];
  readonly comments = [];
  readonly reviews = [];
  readonly reviewComments = [];
  readonly checkRuns = [];
  readonly uploads = [];
  /** The route of every request, in order. */
  readonly requests: string[] = [];
  /** What a correct client would not have sent. */
  readonly violations: string[] = [];
  /** Holds how far the Action's clock is ahead, in milliseconds: see skip-waits.cjs. */
  readonly clockFile = join(tempFolder({ clock: '0' }), 'clock');

  private readonly faults: [route: string, fault: Fault][] = [];
  private readonly writeTimes: number[] = [];
  private quietUntil = 0;

  private constructor(
    readonly origin: Origin,
    readonly enterprise: boolean,
  ) {}

  static async start({ origin = new Origin(), enterprise = false } = {}) {
    const github = new FakeGitHub(origin, enterprise);
    const server = createServer(async (request, response) => {
      const { status, headers, data } = github.answer(request, await text(request));
      const remaining = { 'x-ratelimit-remaining': String(github.requestsLeft) };
      response.writeHead(status, { 'content-type': 'application/json', ...remaining, ...headers });
      response.end(JSON.stringify(data));
    });
    servers.push(server);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    github.apiUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}${enterprise ? '/api/v3' : ''}`;
    return github;
  }

  get serverUrl() {
    return this.enterprise ? 'https://git.example.com' : 'https://github.com';
  }

  now() {
    return Date.now() + Number(readFileSync(this.clockFile, 'utf8'));
  }

  /** Makes a route, such as `POST /check-runs`, misbehave. */
  fail(route: string, fault: Fault) {
    if (!ROUTES[route]) throw new Error(`No route ${route}`);
    this.faults.push([route, { times: 1, skip: 0, ...fault }]);
  }

  count(route: string) {
    return this.requests.filter((request) => request === route).length;
  }

  addPull(branch: string, base: string) {
    const number = this.pulls.length + 1;
    const html_url = `${this.serverUrl}/acme/shop/pull/${number}`;
    const head = { ref: branch, source: `refs/heads/${branch}`, repository: 'acme/shop' };
    this.pulls.push({ number, html_url, state: 'open', merged_at: null, head, base: { ref: base } });
    return this.pulls.at(-1);
  }

  addComment(pull: number, body: string, user = PERSON) {
    this.comments.push({ id: this.comments.length + 1, pull, body, user });
    return this.comments.at(-1);
  }

  readonly withPatches = (files) =>
    files.map((file) => (this.withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file));

  private answer(request: IncomingMessage, body: string) {
    try {
      return this.dispatch(request, body);
    } catch (error) {
      if (error instanceof Violation || !(error instanceof Refusal)) {
        this.violations.push(`${request.method} ${request.url}: ${error.message}`);
      }
      return {
        status: error instanceof Refusal ? error.status : 422,
        headers: error.headers,
        data: { message: error.message },
      };
    }
  }

  private dispatch({ method, url: target, headers }: IncomingMessage, json: string) {
    const url = new URL(target!, this.apiUrl);
    demand(url.href.startsWith(`${this.apiUrl}/`), 'Outside the API', 404);
    if (headers.authorization !== `token ${TOKEN}`) throw new Refusal(401, 'Bad credentials');
    demand(headers['user-agent'], 'A User-Agent is required', 403);
    this.charge(method !== 'GET');

    const path = (url.origin + url.pathname).slice(this.apiUrl.length);
    if (path === '/user') {
      if (this.user.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
      return { status: 200, data: this.user };
    }

    const { route, params } = match(`${method} ${path}`);
    this.requests.push(route);
    const body = json ? JSON.parse(json) : undefined;
    const template = `/repos/{owner}/{repo}${route.split(' ')[1]}`;
    const description = apiDescription(this.enterprise ? 'ghes-3.17' : 'api.github.com');
    const faults = description.faults(method!, template, url.searchParams, body);
    demand(faults.length === 0, `Invalid request: ${faults.join('; ')}`);

    const [scope, reply] = ROUTES[route];
    if (method === 'GET' ? !this.permissions[scope] : this.permissions[scope] !== 'write') {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
    const data = this.despiteFaults(route, () => reply({ github: this, params, query: url.searchParams, body }));
    if (Array.isArray(data)) return paginate(data, url);
    return { status: method !== 'POST' ? 200 : route.endsWith('/sarifs') ? 202 : 201, data };
  }

  private charge(isWrite: boolean) {
    const now = this.now();
    demand(now >= this.quietUntil, 'Sent before the rate limit allowed it', 429);
    if (this.requestsLeft === 0) {
      throw new Refusal(403, 'API rate limit exceeded', { 'x-ratelimit-reset': String(Math.ceil(now / 1000) + 3000) });
    }
    this.requestsLeft--;
    if (isWrite) this.writeTimes.push(now);
    demand(this.writeTimes.filter((time) => time > now - 60_000).length <= WRITES_PER_MINUTE, 'Too many writes', 403);
  }

  private despiteFaults(route: string, reply: () => unknown) {
    const fault = this.faults.find(([name, { times }]) => name === route && times! > 0)?.[1];
    if (!fault || fault.skip!-- > 0) return reply();
    fault.times!--;
    fault.before?.();
    if (!fault.status) return reply();
    if (fault.applied) reply();

    const { status, message = 'Server Error', headers = {} } = fault;
    if (headers['retry-after']) this.quietUntil = this.now() + Number(headers['retry-after']) * 1000;
    else if (headers['x-ratelimit-reset']) this.quietUntil = Number(headers['x-ratelimit-reset']) * 1000;
    else if (status === 429 || /secondary rate/.test(message)) this.quietUntil = this.now() + 60_000;
    throw new Refusal(status, message, headers);
  }
}

function match(request: string) {
  for (const route of Object.keys(ROUTES)) {
    const pattern = route.replace(' ', ' /repos/acme/shop').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)');
    const found = new RegExp(`^${pattern}$`).exec(request);
    if (!found) continue;
    const params = Object.entries(found.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
    return { route, params: Object.fromEntries(params) };
  }
  throw new Violation(404, 'No such route');
}

function paginate(items: unknown[], url: URL) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  url.searchParams.set('page', String(page + 1));
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return { status: 200, headers, data: items.slice((page - 1) * size, page * size) };
}

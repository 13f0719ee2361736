import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { createTwoFilesPatch } from 'diff';

export const AUTH = 'key-of-the-tests:hash-of-the-tests';

type Answer = [status: number, body: object] | 'silence';

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

export const diffOf = (path: string, before: string, after: string) =>
  createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after);

/** A remote fixer on loopback that turns `$this` into `$block`, at two credits a file. */
export async function fakeFixer({ credits = 10, tls = undefined as object | undefined } = {}) {
  const fake = {
    url: '',
    requests: [] as { path: string; body; headers }[],
    /** Taken in order by the calls of a path, before the usual answer. */
    answers: {} as Record<string, Answer[]>,
    types: { thisToBlock: 2 } as object,
    rewrite: (path: string, content: string) => diffOf(path, content, content.replaceAll('$this', '$block')),
    paidCalls: () => fake.requests.filter(({ path }) => path === 'instant-pr').map(({ body }) => body),
  };
  const usual = (path: string, body): Answer => {
    if (path === 'allowed-types') return [200, { status: 'success', types: fake.types }];
    if (path === 'get-remaining-credit')
      return [200, { status: 'success', credits, project_id: `${body.project_id}-7` }];
    if (credits < 2) return [200, { status: 'partial', diffs: {}, credits_remaining: credits }];
    const diffs = Object.keys(body.files).map((file) => [file, fake.rewrite(file, body.files[file].content)]);
    return [200, { status: 'success', diffs: Object.fromEntries(diffs), credits_remaining: (credits -= 2) }];
  };
  const handle = async (request, response) => {
    const [path, body] = [request.url.replace('/api/', ''), await json(request)];
    fake.requests.push({ path, body, headers: request.headers });
    const isKnown = request.method === 'POST' && request.headers.authorization === `Bearer ${AUTH}`;
    const answer = isKnown ? (fake.answers[path]?.shift() ?? usual(path, body)) : [401, {}];
    if (answer !== 'silence') response.writeHead(answer[0]).end(JSON.stringify(answer[1]));
  };
  const server = tls ? createHttpsServer(tls, handle) : createHttpServer(handle);
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  fake.url = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return fake;
}

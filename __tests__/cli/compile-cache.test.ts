import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compileCacheDir } from '../../src/cli/compile-cache';
import { NODES, runCli, tempFolder } from '../support/run-cli';

function cacheIn(home) {
  jest.replaceProperty(process, 'env', { ...process.env, XDG_CACHE_HOME: home });
  return join(home, 'easyaudit/compiled');
}

afterEach(() => jest.restoreAllMocks());

test('compiled code goes to a folder that only the user can enter', () => {
  const folder = cacheIn(tempFolder());
  expect(compileCacheDir(['scan'])).toBe(folder);
  expect(statSync(folder).mode & 0o777).toBe(0o700);
  chmodSync(folder, 0o755);
  expect(compileCacheDir(['scan'])).toBeUndefined();
});

test.each(['--no-cache', '--cache-dir', '--cache-dir=x'])("%s leaves the user's cache folder alone", (flag) => {
  const folder = cacheIn(tempFolder());
  expect([compileCacheDir(['scan', flag]), existsSync(folder)]).toEqual([undefined, false]);
});

test('no compiled code is taken from a checkout, not even through a link', () => {
  const checkout = tempFolder({ '.git/HEAD': '' });
  mkdirSync(cacheIn(checkout), { recursive: true, mode: 0o700 });
  expect(compileCacheDir([])).toBeUndefined();
  const link = join(tempFolder(), 'link');
  symlinkSync(checkout, link);
  cacheIn(link);
  expect(compileCacheDir([])).toBeUndefined();
});

const [, node] = NODES;
(node ? test : test.skip)('a newer Node keeps the compiled program, and runs from it', async () => {
  const env = { XDG_CACHE_HOME: tempFolder() };
  const first = await runCli(['--version'], { node, env });
  expect(readdirSync(join(env.XDG_CACHE_HOME, 'easyaudit/compiled'), { recursive: true }).length).toBeGreaterThan(1);
  expect(await runCli(['--version'], { node, env })).toEqual(first);
});

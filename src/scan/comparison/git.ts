import { execFile } from 'node:child_process';
import { devNull } from 'node:os';
import { UserError } from '../../core/errors';

export interface GitOptions {
  input?: string | Uint8Array;
  /** Laid over the repository's configuration. */
  config?: Readonly<Record<string, string>>;
}

// A scanned repository's configuration can name programs. These keep git from starting them.
const SAFE_CONFIG = { 'core.fsmonitor': 'false', 'core.hooksPath': devNull };
const SAFE_ENVIRONMENT = { GIT_ALLOW_PROTOCOL: 'none', GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0' };

/** Runs a local git command, with no hooks and no network, and returns its output. Throws a `UserError` if it fails. */
export function runGit(cwd: string, args: readonly string[], { input, config }: GitOptions = {}): Promise<Buffer> {
  const env: NodeJS.ProcessEnv = { ...process.env, ...SAFE_ENVIRONMENT };
  // Unlike `-c`, the environment can carry a key that holds "=".
  let count = Number(env.GIT_CONFIG_COUNT) || 0;
  for (const [key, value] of Object.entries({ ...SAFE_CONFIG, ...config })) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  env.GIT_CONFIG_COUNT = String(count);

  return new Promise((resolve, reject) => {
    // With `cwd`, Windows would look for git in the scanned folder first.
    const child = execFile(
      'git',
      ['-C', cwd, ...args],
      { env, encoding: 'buffer', maxBuffer: Infinity },
      (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const cause =
          error.code === 'ENOENT' ? 'git is not installed' : stderr.toString().trim() || `exit code ${error.code}`;
        reject(new UserError(`git ${args[0]} failed in ${cwd}: ${cause}`));
      },
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** Switches off the repository's content filters, which git runs whenever it reads a file of the working tree. */
export async function withoutFilters(cwd: string): Promise<GitOptions> {
  const keys = nulSeparated(await runGit(cwd, ['config', '--list', '--name-only', '-z']));
  const filters = keys.filter((key) => key.startsWith('filter.'));
  return { config: Object.fromEntries(filters.map((key) => [key, key.endsWith('.required') ? 'false' : ''])) };
}

/** The contents of those blobs that the repository has, by id. */
export async function readBlobs(
  cwd: string,
  ids: readonly string[],
  options?: GitOptions,
): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await runGit(cwd, ['cat-file', '--batch'], { ...options, input: ids.map((id) => `${id}\n`).join('') });
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', at) + 1;
    const [, type, size] = output.toString('latin1', at, start).split(' ');
    at = size === undefined ? start : start + Number(size) + 1;
    if (type === 'blob') blobs.set(id, output.subarray(start, at - 1));
  }
  return blobs;
}

export function nulSeparated(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

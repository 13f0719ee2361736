import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const REPOSITORY = join(__dirname, '../..');
export const CLI = join(REPOSITORY, 'dist/cli.js');

/** The Node that runs the tests, and Node 24 where NODE24_BIN names it. */
export const NODES = [process.execPath, ...(process.env.NODE24_BIN ? [process.env.NODE24_BIN] : [])];

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder with these files, removed after the test file. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'easyaudit-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export interface RunOptions {
  /** A new empty folder when absent. */
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string;
  node?: string;
}

/** Runs a program with a cache and a config folder of its own. Asynchronous, so that a fake server can answer it. */
export function run(program: string, args: string[], { cwd = tempFolder(), env, input }: RunOptions = {}) {
  const own = tempFolder();
  const isolated = { EA_CONFIG: undefined, XDG_CACHE_HOME: join(own, 'cache'), XDG_CONFIG_HOME: join(own, 'config') };
  const child = spawn(program, args, { cwd, env: { ...process.env, ...isolated, ...env } });
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdin.on('error', () => {}).end(input);
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, stdout, stderr }));
  });
}

/** Runs the built `easyaudit`. */
export function runCli(args: string[], options: RunOptions = {}) {
  return run(options.node ?? process.execPath, [CLI, ...args], options);
}

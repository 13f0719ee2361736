import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder, writeFiles } from '../run-cli';

export type Files = Record<string, string | Uint8Array | null>;

const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Developer',
  GIT_AUTHOR_EMAIL: 'developer@example.com',
  GIT_COMMITTER_NAME: 'Developer',
  GIT_COMMITTER_EMAIL: 'developer@example.com',
};

export function gitBytes(cwd: string, args: string[], input?: string | Uint8Array, env = {}) {
  return execFileSync('git', args, { cwd, input, env: { ...GIT_ENV, ...env }, stdio: 'pipe', maxBuffer: 1 << 30 });
}

export const git = (cwd: string, ...args: string[]) => gitBytes(cwd, args).toString().trimEnd();

/** The repository that the fake GitHub hosts. */
export class Origin {
  constructor(readonly folder = tempFolder()) {
    this.git('init', '-q', '-b', 'unborn');
  }

  git(...args: string[]) {
    return git(this.folder, ...args);
  }

  /** The object that a name stands for, if any. */
  resolve(name: string) {
    try {
      return this.git('rev-parse', '-q', '--verify', `${name}^{object}`);
    } catch {
      return undefined;
    }
  }

  read(commit: string, path: string) {
    return gitBytes(this.folder, ['cat-file', 'blob', `${commit}:${path}`]);
  }

  isAncestor(ancestor: string, commit: string) {
    return this.git('rev-list', '-1', ancestor, `^${commit}`) === '';
  }

  /** Commits on `branch`, which starts from main when new. `null` deletes a file. */
  commit(branch: string, files: Files, { message = 'Change', executable = [] as string[] } = {}) {
    const parent = this.resolve(`refs/heads/${branch}`) ?? this.resolve('refs/heads/main');
    if (parent) this.git('checkout', '-qf', '--detach', parent);
    for (const [path, content] of Object.entries(files)) {
      if (content === null) rmSync(join(this.folder, path));
      else writeFiles(this.folder, { [path]: content });
    }
    for (const path of executable) chmodSync(join(this.folder, path), 0o755);
    this.git('add', '-A', '--force');
    this.git('commit', '-q', '--allow-empty', '-m', message);
    return this.keepHead(`refs/heads/${branch}`);
  }

  /** Merges two commits and stores the result as `ref`. */
  merge(first: string, second: string, ref: string) {
    this.git('checkout', '-qf', '--detach', first);
    this.git('merge', '-q', '--no-ff', '-m', 'Merge', second);
    return this.keepHead(ref);
  }

  /** What actions/checkout makes: one commit with no history, unless `depth` says otherwise. 0 fetches it all. */
  checkout(commit: string, { depth = 1, folder = tempFolder() } = {}) {
    const wanted = depth === 0 ? ['+refs/heads/*:refs/remotes/origin/*'] : [`--depth=${depth}`];
    git(folder, 'init', '-q');
    git(folder, 'remote', 'add', 'origin', pathToFileURL(this.folder).href);
    git(folder, 'fetch', '-q', 'origin', commit, ...wanted);
    git(folder, 'checkout', '-q', '--detach', commit);
    return folder;
  }

  /** The files of a comparison, as the REST API lists them. */
  changedFiles(from: string, to: string) {
    const fields = this.git('diff', '--name-status', '-z', '-M', from, to).split('\0').slice(0, -1);
    const patches = this.git('diff', '-M', from, to)
      .split(/^diff --git .*\n/m)
      .slice(1);
    return patches.map((text) => {
      const letter = fields.shift()![0];
      const previous_filename = letter === 'R' ? fields.shift() : undefined;
      const status = { A: 'added', D: 'removed', R: 'renamed' }[letter] ?? 'modified';
      const start = text.search(/^@@ /m);
      const patch = start < 0 ? undefined : text.slice(start).replace(/\n$/, '');
      const changes = patch?.match(/^[+-]/gm)?.length ?? 0;
      return { filename: fields.shift()!, previous_filename, status, patch, changes };
    });
  }

  private keepHead(ref: string) {
    const commit = this.git('rev-parse', 'HEAD');
    this.git('update-ref', ref, commit);
    return commit;
  }
}

import { createHash } from 'node:crypto';
import { memoize, unique } from '../../core/collections';
import type { Overlay } from '../../facts/project-file';
import { kindOf } from '../../scan/files/scope';
import { readBlobs } from '../../scan/comparison/git';
import type { Api } from '../api';
import { askGit, trusting } from './local-git';

// The workflow's token has 1,000 requests an hour, which every job of the repository shares.
const MAX_DOWNLOADS = 400;
const RESERVED_REQUESTS = 60;

export interface TreeFile {
  mode: string;
  sha: string;
}

/** A commit's regular files, by path. */
export type Tree = ReadonlyMap<string, TreeFile>;

/** The files of any commit: from git where it has them, else from the API. */
export class Revisions {
  readonly tree = memoize(async (commit: string): Promise<Tree> => {
    const files = await this.list(commit, '');
    return new Map(files.filter(([, { mode }]) => mode.startsWith('100')));
  });
  private readonly blobs = new Map<string, Uint8Array>();
  private downloads = 0;

  constructor(
    private readonly root: string,
    private readonly api: Api,
  ) {}

  /** Trees are compared because the API's lists of changed files stop at 300 or 3,000, and start from a common ancestor. */
  async changedPaths(from: string, to: string): Promise<string[]> {
    if (from === to) return [];
    const [before, after] = [await this.tree(from), await this.tree(to)];
    return unique([...before.keys(), ...after.keys()]).filter((path) =>
      isAsset(path) ? before.has(path) !== after.has(path) : before.get(path)?.sha !== after.get(path)?.sha,
    );
  }

  /** Those of them that are of a kind that a scan reads. */
  async differences(from: string, to: string): Promise<string[]> {
    return (await this.changedPaths(from, to)).filter((path) => kindOf(path));
  }

  /** What a commit holds at these paths. */
  async contents(commit: string, paths: readonly string[]): Promise<Overlay> {
    if (paths.length === 0) return new Map();
    const tree = await this.tree(commit);
    await this.load(unique(paths.flatMap((path) => (isAsset(path) ? [] : (tree.get(path)?.sha ?? [])))));
    const contentOf = (path: string): Uint8Array | undefined =>
      isAsset(path) && tree.has(path) ? new Uint8Array() : this.blobs.get(tree.get(path)?.sha ?? '');
    return new Map(paths.map((path) => [path, contentOf(path) ?? null]));
  }

  private async load(shas: readonly string[]): Promise<void> {
    const missing = (): string[] => shas.filter((sha) => !this.blobs.has(sha));
    const local = await readBlobs(this.root, missing(), trusting(this.root)).catch(() => []);
    for (const [sha, bytes] of local) this.blobs.set(sha, bytes);

    const wanted = missing();
    const allowed = Math.max(0, Math.min(MAX_DOWNLOADS - this.downloads, this.api.requestsLeft - RESERVED_REQUESTS));
    if (wanted.length > allowed) {
      throw new Error(
        `${wanted.length} files would have to be downloaded, and the API's rate limit leaves room for ${allowed}. ` +
          'Set `fetch-depth: 0` on actions/checkout',
      );
    }
    // One at a time, as GitHub asks: a refusal then stops the rest.
    for (const sha of wanted) {
      this.downloads++;
      const { data } = await this.api.rest.git.getBlob({ ...this.api.repo, file_sha: sha });
      this.blobs.set(sha, Buffer.from(data.content, 'base64'));
    }
  }

  private async list(sha: string, prefix: string): Promise<[string, TreeFile][]> {
    const local = await askGit(this.root, 'ls-tree', '-r', '-z', '--full-tree', sha);
    if (local !== undefined) {
      const entries = [...local.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g)];
      return entries.map(([, mode = '', blob = '', path]) => [prefix + path, { mode, sha: blob }]);
    }

    const request = { ...this.api.repo, tree_sha: sha };
    const { data } = await this.api.rest.git.getTree({ ...request, recursive: 'true' });
    if (!data.truncated) return data.tree.map((entry) => [prefix + entry.path, entry]);

    // Too large for one reply. Git has every folder that did not change.
    const parts: [string, TreeFile][][] = [];
    for (const entry of (await this.api.rest.git.getTree(request)).data.tree) {
      const path = prefix + entry.path;
      parts.push(entry.type === 'tree' ? await this.list(entry.sha, `${path}/`) : [[path, entry]]);
    }
    return parts.flat();
  }
}

/** Of an asset only that it exists matters, so it is never downloaded. */
function isAsset(path: string): boolean {
  return kindOf(path) === 'asset';
}

/** Whether git would store these bytes as that file. */
export function isContentOf(file: TreeFile | undefined, bytes: Uint8Array | null): boolean {
  if (!file || !bytes) return !file && !bytes;
  const hash = createHash(file.sha.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === file.sha;
}

import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../core/errors';
import { kindOf } from '../files/scope';
import { leftOutOf, withFolders } from '../files/tracked';
import { type GitOptions, nulSeparated, readBlobs, runGit, withoutFilters } from './git';
import type { BaseRevision } from '../options';

interface Change {
  /** Absent where the base has no regular file. */
  blob: string | undefined;
  basePath: string;
  path: string;
}

const RENAME_LIMIT = 5000;

/**
 * How the working tree, with its uncommitted and untracked files, differs from the commit where HEAD branched off
 * `ref`, so that later work on `ref` does not count.
 */
export async function gitBase(root: string, ref: string): Promise<BaseRevision> {
  const [commit, filters, untracked, leftOut] = await Promise.all([
    forkPoint(root, ref),
    withoutFilters(root),
    runGit(root, ['ls-files', '--others', '--exclude-standard', '-z']).then(nulSeparated),
    leftOutOfSparseCheckout(root),
  ]);
  const changes = (await changesSince(root, commit, filters)).filter(({ path }) => !leftOut(path));

  const files = new Map<string, Uint8Array | null>();
  for (const path of [...untracked, ...changes.map((change) => change.path)]) if (kindOf(path)) files.set(path, null);
  const inBase = changes.filter(({ blob, basePath }) => blob !== undefined && kindOf(basePath));
  const readable = inBase.filter(({ basePath }) => kindOf(basePath) !== 'asset');
  // Of an asset, only that it exists matters.
  for (const { basePath } of inBase) if (kindOf(basePath) === 'asset') files.set(basePath, new Uint8Array());
  const blobs = await readBlobs(
    root,
    readable.flatMap(({ blob }) => blob ?? []),
  );
  for (const { basePath, blob = '' } of readable) {
    const content = blobs.get(blob);
    if (!content) throw new UserError(`This clone lacks the base's version of ${basePath}.`);
    // Git also lists a file whose time stamp alone has changed.
    if (holds(join(root, basePath), content)) files.delete(basePath);
    else files.set(basePath, content);
  }
  const renamed = readable.filter(({ basePath, path }) => basePath !== path);
  return { label: ref, files, renames: new Map(renamed.map(({ basePath, path }) => [basePath, path])) };
}

async function forkPoint(root: string, ref: string): Promise<string> {
  try {
    return (await runGit(root, ['merge-base', '--', ref, 'HEAD'])).toString().trim();
  } catch {
    // Fails with git's own words if the folder is no repository at all.
    await runGit(root, ['rev-parse', '--git-dir']);
    const isCommit = await runGit(root, ['merge-base', '--', ref, ref]).then(Boolean, () => false);
    throw new UserError(
      isCommit
        ? `HEAD and "${ref}" have no commit in common. In a shallow clone, run "git fetch --unshallow".`
        : `The base "${ref}" is not a commit of the repository in ${root}. Check its name, or fetch it.`,
    );
  }
}

/** What a sparse checkout leaves out was not deleted, so its findings were not fixed. */
async function leftOutOfSparseCheckout(root: string): Promise<(path: string) => boolean> {
  const isSparse = await runGit(root, ['config', '--bool', 'core.sparseCheckout']).then(String, () => '');
  if (isSparse.trim() !== 'true') return () => false;
  const entries = nulSeparated(await runGit(root, ['ls-files', '-t', '-z']));
  const present = withFolders(entries.filter((entry) => !entry.startsWith('S ')).map((entry) => entry.slice(2)));
  return leftOutOf(
    entries.map((entry) => entry.slice(2)),
    (path) => present.has(path),
  );
}

async function changesSince(root: string, commit: string, filters: GitOptions): Promise<Change[]> {
  const format = ['--raw', '-z', '--no-abbrev', '--relative', '--find-renames', `-l${RENAME_LIMIT}`];
  const safety = ['--no-ext-diff', '--no-textconv', '--ignore-submodules=all'];
  const fields = nulSeparated(await runGit(root, ['diff-index', ...format, ...safety, commit, '--'], filters));
  const changes: Change[] = [];
  for (let at = 0; at < fields.length;) {
    const [mode = '', , blob, , status = ''] = (fields[at++] ?? '').split(' ');
    const basePath = fields[at++] ?? '';
    const path = status.startsWith('R') ? (fields[at++] ?? '') : basePath;
    const isRegular = mode.startsWith(':100');
    // Git stores a link's target, not its content, so a link stays as it is in the checkout.
    if (isRegular || status === 'A') changes.push({ blob: isRegular ? blob : undefined, basePath, path });
  }
  return changes;
}

function holds(file: string, content: Buffer): boolean {
  try {
    return lstatSync(file).isFile() && content.equals(readFileSync(file));
  } catch {
    return false;
  }
}

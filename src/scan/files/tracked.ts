import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { memoize } from '../../core/collections';
import { nulSeparated, runGit } from '../comparison/git';

/** The files that git tracks although a .gitignore names them. None outside a repository, or without git. */
export async function trackedDespiteIgnore(root: string): Promise<string[]> {
  if (!existsSync(join(root, '.git'))) return [];
  const args = ['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore'];
  return runGit(root, args).then(nulSeparated, () => []);
}

/** The paths with the folders that lead to them, each of those with a slash at its end. */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) {
    all.add(path);
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      all.add(path.slice(0, slash + 1));
    }
  }
  return all;
}

/** Tells what a sparse checkout leaves out. For a path that the commit lacks, the nearest folder that it has decides. */
export function leftOutOf(
  committed: Iterable<string>,
  isPresent: (path: string) => boolean,
): (path: string) => boolean {
  const known = withFolders(committed);
  const isLeftOut: (path: string) => boolean = memoize((path: string) =>
    known.has(path) ? !isPresent(path) : path !== './' && isLeftOut(`${posix.dirname(path)}/`),
  );
  return isLeftOut;
}

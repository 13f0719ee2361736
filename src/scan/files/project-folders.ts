import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../../core/errors';

/** Where a scan looks. `root` is absolute; the others are from it, with forward slashes, and empty for the root itself. */
export interface ProjectFolders {
  root: string;
  /** What the user named: a folder or a file. */
  path: string;
  /** The store, package or module around `path`, which is read as context. */
  project: string;
}

type Has = (path: string) => boolean;

export function isComponentFolder(has: Has): boolean {
  return has('etc/module.xml') || has('registration.php') || has('theme.xml');
}

export function isStoreFolder(has: Has): boolean {
  return ['app/etc', 'app/code', 'app/design', 'bin/magento'].some(has) && !has('etc/module.xml');
}

/** `path` from `root` with forward slashes, or undefined when it lies outside. */
export function pathWithin(root: string, path: string): string | undefined {
  const inner = relative(root, path);
  return inner === '..' || inner.startsWith(`..${sep}`) || isAbsolute(inner) ? undefined : inner.replaceAll(sep, '/');
}

export function findProjectFolders(namedPath: string, namedRoot: string | undefined): ProjectFolders {
  const target = realPath(namedPath);
  const start = statSync(target).isDirectory() ? target : dirname(target);
  const ceiling =
    namedRoot === undefined
      ? foldersUpFrom(start).find((folder) => existsSync(join(folder, '.git')))
      : realPath(namedRoot);
  if (ceiling && pathWithin(ceiling, target) === undefined)
    throw new UserError(`${namedPath} is not inside ${ceiling}.`);
  const project =
    projectAround(
      foldersUpFrom(start).filter((folder) => !ceiling || pathWithin(ceiling, folder) !== undefined),
      ceiling !== undefined,
    ) ?? start;
  const root = ceiling ?? project;
  return { root, path: pathWithin(root, target) ?? '', project: pathWithin(root, project) ?? '' };
}

function realPath(written: string): string {
  // A workflow written on Windows may run on Linux.
  const path = [written, written.replaceAll('\\', '/')]
    .map((candidate) => resolve(candidate))
    .find((candidate) => existsSync(candidate));
  if (!path) throw new UserError(`There is no file or folder at ${written}.`);
  return realpathSync(path);
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** `folders` go from the inside out. Outside a repository, a neighbouring folder may be anything, so it is left alone. */
function projectAround(folders: readonly string[], isRepository: boolean): string | undefined {
  const within =
    (folder: string): Has =>
    (path) =>
      existsSync(join(folder, path));
  const holdsPath = (folder: string, position: number): boolean =>
    position === 0 || isRepository || ['app', 'vendor'].some((name) => join(folder, name) === folders[position - 1]);
  const store = folders.find((folder, position) => isStoreFolder(within(folder)) && holdsPath(folder, position));
  if (store) return store;
  const component = folders.find((folder) => isComponentFolder(within(folder)));
  const above = folders.slice(component ? folders.indexOf(component) : 0);
  const packaged = (isRepository ? above : above.slice(0, 3)).findLast(isMagentoPackage);
  const parent = isRepository && component ? above[1] : undefined;
  const hasSiblings =
    parent !== undefined &&
    readdirSync(parent).some(
      (name) => join(parent, name) !== component && existsSync(join(parent, name, 'etc/module.xml')),
    );
  return above.findLast((folder) => folder === component || folder === packaged || (hasSiblings && folder === parent));
}

function isMagentoPackage(folder: string): boolean {
  const manifest = join(folder, 'composer.json');
  return (
    statSync(manifest, { throwIfNoEntry: false })?.isFile() === true &&
    /"(magento2-|(magento|mage-os)\\?\/)/.test(readFileSync(manifest, 'utf8'))
  );
}

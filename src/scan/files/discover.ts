import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync, type Path } from 'glob';
import type { Notice } from '../../core/report';
import type { FileRole } from '../../facts/project-file';
import type { ScanOptions } from '../options';
import { pathWithin, type ProjectFolders } from './project-folders';
import { kindOf, Scope } from './scope';

export interface Listing {
  /** By path from the root. */
  roles: Map<string, FileRole>;
  /** Places inside the root that the scanned path links to. */
  linked: string[];
  notices: Notice[];
}

/** Lists the files that a scan reads. A link is never walked: its target is, once, if that is inside the root. */
export function discover(folders: ProjectFolders, options: ScanOptions): Listing {
  const listing: Listing = { roles: new Map(), linked: [], notices: [] };
  const starts = [folders.project];
  for (const start of starts) {
    const scope = new Scope(folders, options, undefined, listing.linked);
    for (const { path, entry } of walk(folders.root, start, scope)) {
      if (entry.isFile()) {
        const role = kindOf(path) && scope.fileRole(path);
        if (role) listing.roles.set(path, role);
      } else if (entry.isSymbolicLink()) {
        const target =
          scope.fileRole(path) === 'project' && scope.folderRole(path) === 'project'
            ? followLink(folders, path, listing.notices)
            : undefined;
        if (target === undefined || [folders.path, ...listing.linked].some((named) => overlaps(named, target)))
          continue;
        listing.linked.push(target);
        starts.push(target);
      } else if (
        entry.isDirectory() &&
        entry.readdirCached().length === 0 &&
        scope.folderRole(path) === 'project' &&
        !isReadable(entry)
      ) {
        listing.notices.push({ level: 'warning', file: path, message: 'Not scanned: the folder cannot be read.' });
      }
    }
  }
  listing.notices.sort((a, b) => ((a.file ?? '') < (b.file ?? '') ? -1 : 1));
  return listing;
}

function walk(root: string, start: string, scope: Scope): { path: string; entry: Path }[] {
  const isFolder = statSync(join(root, start)).isDirectory();
  const cwd = isFolder ? join(root, start) : join(root, start, '..');
  const prefixLength = join(root, '/').length;
  const pathOf = (entry: Path): string =>
    (process.platform === 'win32' ? entry.fullpath().replaceAll('\\', '/') : entry.fullpath()).slice(prefixLength);
  const childrenIgnored = (entry: Path): boolean =>
    entry.isSymbolicLink() || scope.folderRole(pathOf(entry)) === undefined;
  const entries = globSync(isFolder ? '**' : '*', {
    cwd,
    dot: true,
    withFileTypes: true,
    ignore: { childrenIgnored: isFolder ? childrenIgnored : undefined },
  });
  return entries.map((entry) => ({ path: pathOf(entry), entry })).filter(({ path }) => isFolder || path === start);
}

function followLink({ root }: ProjectFolders, path: string, notices: Notice[]): string | undefined {
  try {
    const real = realpathSync(join(root, path));
    const target = pathWithin(root, real);
    if ((kindOf(path) ?? 'asset') === 'asset' && !statSync(real).isDirectory()) return undefined;
    if (target === undefined)
      notices.push({
        level: 'warning',
        file: path,
        message: 'Not scanned: it is a link that leads out of the checkout.',
      });
    return target;
  } catch {
    notices.push({
      level: 'note',
      file: path,
      message: 'Not scanned: it is a link that leads nowhere, or in a circle.',
    });
    return undefined;
  }
}

function overlaps(a: string, b: string): boolean {
  return a === '' || b === '' || `${a}/`.startsWith(`${b}/`) || `${b}/`.startsWith(`${a}/`);
}

function isReadable(folder: Path): boolean {
  try {
    accessSync(folder.fullpath(), constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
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
    for (const { path, entry } of walk(folders.root, start, scope, listing.notices)) {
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
      }
    }
  }
  listing.notices.sort((a, b) => ((a.file ?? '') < (b.file ?? '') ? -1 : 1));
  return listing;
}

interface Entry {
  path: string;
  entry: Dirent;
}

/** All that lies below a folder, or a file by itself. Unlike a glob, this keeps no record of a store's many paths. */
function* walk(root: string, start: string, scope: Scope, notices: Notice[]): Generator<Entry> {
  const entriesIn = (folder: string): Entry[] => {
    try {
      const prefix = folder && `${folder}/`;
      return readdirSync(`${root}/${folder}`, { withFileTypes: true }).map((entry) => ({
        path: prefix + entry.name,
        entry,
      }));
    } catch {
      if (scope.folderRole(folder) === 'project')
        notices.push({ level: 'warning', file: folder, message: 'Not scanned: the folder cannot be read.' });
      return [];
    }
  };
  if (!statSync(join(root, start)).isDirectory()) {
    yield* entriesIn(start.slice(0, Math.max(0, start.lastIndexOf('/')))).filter(({ path }) => path === start);
    return;
  }
  const folders = [start];
  for (const folder of folders) {
    for (const found of scope.folderRole(folder) ? entriesIn(folder) : []) {
      if (found.entry.isDirectory()) folders.push(found.path);
      else yield found;
    }
  }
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

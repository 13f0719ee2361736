import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** Whether an existing, absolute path lies in `folder` or leads through it by any of its symbolic links. */
export function passesThrough(path: string, folder: string): boolean {
  const parent = dirname(path);
  if (parent === path) return false;
  if (passesThrough(parent, folder)) return true;

  const realParent = realpathSync.native(parent);
  if (join(realParent, sep).startsWith(join(realpathSync.native(folder), sep))) return true;
  const entry = join(realParent, basename(path));
  if (!lstatSync(entry).isSymbolicLink()) return false;

  // Not normalised: `link/..` is the parent of the link's target.
  const target = readlinkSync(entry);
  return passesThrough(isAbsolute(target) ? target : `${realParent}${sep}${target}`, folder);
}

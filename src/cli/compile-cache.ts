import { existsSync, lstatSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { userCacheDir } from './user-cache';

/**
 * Where Node may keep the compiled program. What lies there is run, so it must be a folder that only this user can
 * write to and that no checkout can have brought along.
 */
export function compileCacheDir(args: readonly string[]): string | undefined {
  if (args.some((argument) => /^--(no-cache|cache-dir)(=|$)/.test(argument))) return undefined;
  const folder = join(userCacheDir(), 'compiled');
  try {
    if (mayBeInCheckout(folder)) return undefined;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = lstatSync(folder);
    const isPrivate = uid === process.getuid?.() && (mode & 0o077) === 0;
    return isPrivate && !mayBeInCheckout(realpathSync(folder)) ? folder : undefined;
  } catch {
    return undefined;
  }
}

function mayBeInCheckout(path: string): boolean {
  const parent = dirname(path);
  return path === process.cwd() || existsSync(join(path, '.git')) || (parent !== path && mayBeInCheckout(parent));
}

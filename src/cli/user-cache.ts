import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where this platform keeps a user's caches. */
export function userCacheDir(env = process.env, platform = process.platform): string {
  // The XDG specification says to ignore a relative path.
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, 'easyaudit');
  if (platform === 'win32') return join(env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'easyaudit');
  return join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache', 'easyaudit');
}

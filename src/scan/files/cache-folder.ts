import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { packagePath, TOOL_VERSION } from '../../core/package';
import type { ScanOptions } from '../options';
import { pathWithin, type ProjectFolders } from './project-folders';

const CACHE_FILE = /^(facts|ledger|report)-[0-9a-f]{32}\.pack(\.\d+)?$/;
const KEEP_UNUSED_MS = 30 * 24 * 60 * 60 * 1000;

/** The file of one kind for a project and this build of the tool. Undefined without a cache; throws for an untrusted one. */
export function cacheFileOf(
  kind: 'facts' | 'ledger' | 'report',
  { root, path }: Pick<ProjectFolders, 'root' | 'path'>,
  { cacheDir, trustCache }: ScanOptions,
): string | undefined {
  if (cacheDir === undefined) return undefined;
  // A pull request could commit a cache that hides its own findings.
  const places = [resolve(cacheDir), resolveLinks(resolve(cacheDir))];
  if (!trustCache && places.some((folder) => pathWithin(root, folder) !== undefined)) {
    throw new Error('it is inside the scanned checkout, where it cannot be trusted');
  }
  const name = createHash('sha256').update(
    [TOOL_VERSION, buildOf(kind === 'facts' ? kind : 'report'), join(root, path)].join('\n'),
  );
  return join(cacheDir, `${kind}-${name.digest('hex').slice(0, 32)}.pack`);
}

export function removeOldCacheFiles(folder: string): void {
  for (const name of readdirSync(folder).filter((candidate) => CACHE_FILE.test(candidate))) {
    const age = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (age > KEEP_UNUSED_MS) rmSync(join(folder, name), { force: true });
  }
}

/** A hash of the code and data behind each kind, which tells builds of one version apart. */
function buildOf(kind: 'facts' | 'report'): string {
  const file = packagePath('dist/build.json');
  return existsSync(file) ? ((JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>)[kind] ?? '') : '';
}

function resolveLinks(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(resolveLinks(dirname(path)), basename(path));
}

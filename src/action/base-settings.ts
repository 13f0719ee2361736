import { join, posix } from 'node:path';
import { SETTINGS_FILE, settingsOfRevision, withProjectSettings } from '../config/settings';
import type { Settings } from '../config/settings-types';
import { messageOf, UserError } from '../core/errors';
import type { Job } from '../github/job';
import { pathWithin } from '../scan/files/project-folders';
import { BASELINE_FILE } from '../scan/hiding/baseline';
import type { ScanOptions } from '../scan/options';

export interface BaseSettings {
  /** The settings, baselines and indexes of this scan that the change edits, from the root. */
  edited: string[];
  /** The scan as the base would set it up, or why it cannot. */
  options: ScanOptions | UserError;
}

/** `given` holds the step's inputs, and `configured` the settings of its `config` file. */
export async function loadBaseSettings(
  job: Job,
  base: string,
  given: ScanOptions,
  configured: Settings | undefined,
): Promise<BaseSettings> {
  const { revisions, checkout, target } = job;
  const fromRoot = (file: string | undefined): string[] => [(file && pathWithin(checkout.root, file)) || []].flat();
  const scanned = `${pathWithin(checkout.root, checkout.path)}/`;
  const isInForce = (path: string): boolean =>
    [SETTINGS_FILE, BASELINE_FILE].includes(posix.basename(path)) &&
    (!path.includes('/') || scanned.startsWith(`${posix.dirname(path)}/`));

  const differing = await revisions.changedPaths(checkout.commit, base);
  const baseContents = async (isWanted: (path: string) => boolean): Promise<Map<string, Uint8Array | null>> => {
    const contents = await revisions.contents(base, differing.filter(isWanted));
    return new Map([...contents].map(([path, bytes]) => [join(checkout.root, path), bytes]));
  };
  const files = await baseContents((path) => isInForce(path) || fromRoot(configured?.file).includes(path));
  const options = attempt(() => withProjectSettings(given, settingsOfRevision(configured, files), files));
  const own = attempt(() => withProjectSettings(given, configured));
  const usable = [options, own].filter((each): each is ScanOptions => !(each instanceof UserError));

  const named = [configured?.file, ...usable.flatMap(({ baseline, indexes = [] }) => [baseline, ...indexes])];
  const isNamed = (path: string): boolean => named.flatMap(fromRoot).some((name) => `${path}/`.startsWith(`${name}/`));
  const edited = (await revisions.changedPaths(target.commit, base)).filter((path) => isInForce(path) || isNamed(path));
  if (options instanceof UserError) return { edited, options };

  const [baselineContent] = (await baseContents((path) => fromRoot(options.baseline).includes(path))).values();
  return { edited, options: { ...options, baselineContent } };
}

function attempt(resolve: () => ScanOptions): ScanOptions | UserError {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof UserError) return new UserError(`In the base: ${messageOf(error)}`);
    throw error;
  }
}

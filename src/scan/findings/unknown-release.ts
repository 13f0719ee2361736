// What holds only on some releases is not an error in a store that does not name its own.
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { isOnUnknownRelease, variesByRelease } from '../../model/packages/unknown-release';
import type { Premise } from '../../model/processor';

/** Every indexed release runs on this PHP or a later one. */
const OLDEST_PHP = '7.4';

export function restsOnGuessedRelease({ php, release }: Premise, file: ProjectFile, model: Model): boolean {
  if (!isOnUnknownRelease(file, model)) return false;
  if (php && php > OLDEST_PHP) return true;
  if (!release || model.magento.index === 'installed') return false;
  return release === true || variesByRelease(release.class, release.member, model);
}

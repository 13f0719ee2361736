import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { isFullGrown } from './full-grown';
import { isInWholeStore } from './store-files';

/** Such code has survived its faults, so one that throws on use is mostly in a part that nothing uses. */
export function isEstablished(file: ProjectFile, model: Model): boolean {
  return isInWholeStore(file, model) || isFullGrown(model.moduleOf(file));
}

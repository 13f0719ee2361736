import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { isStoreCode } from './component';

/** Part of a library that an extension in a store brings along, often trimmed to the little that it uses. */
export function isBundledInStore(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  return (
    module !== undefined &&
    isStoreCode(module) &&
    /^([Ll]ibs?|[Ll]ibrar(y|ies)|vendor)\//.test(file.path.slice(module.folder.length))
  );
}

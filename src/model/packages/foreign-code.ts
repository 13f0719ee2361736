import type { ProjectFile } from '../../facts/project-file';
import { isForeignScript } from '../classes/autoloading';
import type { Model } from '../model';

const LIBRARY_FOLDER = /(^|\/)(lib(s|rary|raries)?|vendor|(third|3rd)[-_]?party|([\w.-]+[-_])?sdk([-_][\w.-]+)?)\//i;
const NAMED_LIBRARY = /[a-z](Lib|Sdk|SDK)\//;

/** PHP in a module that was not written for Magento: a bundled library, or a part of another application. */
export function isForeignCode(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (file.kind !== 'php' || module?.kind !== 'module' || file.source.text.includes('Magento\\')) return false;
  const path = file.path.slice(module.folder.length);
  return LIBRARY_FOLDER.test(path) || NAMED_LIBRARY.test(path) || isForeignScript(file, model);
}

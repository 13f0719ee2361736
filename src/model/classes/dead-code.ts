import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { graphOf } from '../code/engine/graph';
import type { Model } from '../model';
import { type Component, isStoreCode } from '../packages/component';
import { isIncludedByHand } from './autoloading';

const BACKUP_SUFFIX =
  /[-_. ]+(old|back|backup|bak|bkp?|copy|orig|original|\d[\d_-]{5,})[\d_-]*(?=\.(xml|phtml|html|js)$)/i;

/** A backup or a variant in a module, whose classes the autoloader takes from other files. */
export function isSpareCopy(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (module && isBackup(file, module, model)) return true;
  if (module?.kind === 'theme') return isInRenamedFolder(file, module, model);
  if (module?.kind !== 'module') return false;
  if (/^patches\/.+\/(view|etc)\/|(^|\/)app\/design\//.test(file.path.slice(module.folder.length))) return true;
  const names = file.kind === 'php' ? classNamesIn(file) : [];
  const isLoadedFromOther = (name: string): boolean => {
    const [vendor, own, ...rest] = name.split('\\');
    const inAppCode = module.name === `${vendor}_${own}` ? module.files.get(`${rest.join('/')}.php`) : undefined;
    const tried = [...model.classes.filesFor(name), ...(inAppCode && isStoreCode(module) ? [inAppCode] : [])];
    return !tried.includes(file) && tried.some(({ facts }) => facts.php?.classes.some((twin) => twin.name === name));
  };
  const isInSubfolder = (): boolean => names.every((name) => file.path.endsWith(`/${name.replace(/.*\\/, '')}.php`));
  return names.length > 0 && names.every(isLoadedFromOther) && (isInSubfolder() || !isIncludedByHand(file.path, model));
}

/** As in `Magento_Catalog_live`. Magento reads a theme's folder only for the module of that very name. */
function isInRenamedFolder({ path }: ProjectFile, { folder }: Component, { modules }: Model): boolean {
  const [, written = '', original = ''] =
    /^(([A-Za-z\d]+_[A-Za-z\d]+)[-_. =][^/]*)\//.exec(path.slice(folder.length)) ?? [];
  return modules.get(original) !== undefined && !modules.get(written) && !modules.switches().has(written);
}

/** Also of a file that does not parse, as the compiler finds them. */
function classNamesIn({ facts, source }: ProjectFile): string[] {
  if (facts.php) return facts.php.classes.flatMap(({ name }) => name || []);
  const namespace = /^(?:<\?php)?\s*namespace\s+([\w\\]+)/m.exec(source.text)?.[1];
  const short = /^(?:abstract |final )?(?:class|interface|trait)\s+(\w+)/m.exec(source.text)?.[1];
  return namespace && short ? [`${namespace}\\${short}`] : [];
}

/** Named like a backup of the file beside it, and named nowhere. */
function isBackup({ path }: ProjectFile, { folder, files, resources }: Component, model: Model): boolean {
  const own = path.slice(folder.length);
  const original = own.replace(BACKUP_SUFFIX, '');
  if (original === own || !(files.has(original) || resources.has(original))) return false;
  const stem = own.replace(/.*\/|\.\w+$/g, '');
  // A layout file is named by its route, which no text need spell.
  return (
    !/(^|\/)layout\/.*_back\.xml$/.test(own) && !model.words.some(stem, ({ source }) => source.text.includes(stem))
  );
}

/** Whether a place is in a statement that follows one which always exits. */
export function isAfterExit(file: ProjectFile, offset: number, model: Model): boolean {
  const holdsIt = ({ start, end }: Node): boolean => start <= offset && offset < end;
  return model.code(file).routines.some((routine) => {
    const { body, method } = routine;
    const graph = !method || holdsIt(body) ? graphOf(routine) : undefined;
    return graph?.hasGoto === false && [...graph.unreachable].some(holdsIt);
  });
}

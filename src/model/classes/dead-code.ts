import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { graphOf } from '../code/engine/graph';
import type { Model } from '../model';
import { type Component, isStoreCode } from '../packages/component';
import { isIncludedByHand } from './autoloading';

/** Magento calls these by convention. */
const CALLED_BY_MAGENTO = /^(_|(before|after|around)[A-Z_]|(execute|toOptionArray|getIdentities)$)/;

const BACKUP_SUFFIX =
  /[-_. ]+(old|back|backup|bak|bkp?|copy|orig|original|\d[\d_-]{5,})[\d_-]*(?=\.(xml|phtml|html|js)$)/i;

/** A backup or a variant in a module, whose classes the autoloader takes from other files. */
export function isSpareCopy(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (module && isBackup(file, module, model)) return true;
  if (module?.kind !== 'module') return false;
  if (/^patches\/.+\/(view|etc)\//.test(file.path.slice(module.folder.length))) return true;
  const names = file.kind === 'php' ? (file.facts.php?.classes ?? []).flatMap(({ name }) => name || []) : [];
  const isLoadedFromOther = (name: string): boolean => {
    const tried = model.classes.filesFor(name);
    return !tried.includes(file) && tried.some(({ facts }) => facts.php?.classes.some((twin) => twin.name === name));
  };
  const isInSubfolder = (): boolean => names.every((name) => file.path.endsWith(`/${name.replace(/.*\\/, '')}.php`));
  return names.length > 0 && names.every(isLoadedFromOther) && (isInSubfolder() || !isIncludedByHand(file.path, model));
}

/** A UI component of a module's own that no layout, and no other file of a whole store, names. */
export function isUnloadedComponent(file: ProjectFile, model: Model): boolean {
  const name = /(?:^|\/)view\/\w+\/ui_component\/(\w+)\.xml$/.exec(file.path)?.[1];
  const [vendor = ''] = model.moduleOf(file)?.name.toLowerCase().split('_') ?? [];
  if (!name || !model.modules.isWholeStore() || vendor === 'magento' || !name.startsWith(`${vendor}_`)) return false;
  return !model.files.some((other) => other !== file && other.role !== 'vendor' && other.source.text.includes(name));
}

/** Named like a backup of the file beside it, and named nowhere. */
function isBackup({ path }: ProjectFile, { folder, files, resources }: Component, model: Model): boolean {
  const own = path.slice(folder.length);
  const original = own.replace(BACKUP_SUFFIX, '');
  if (original === own || !(files.has(original) || resources.has(original))) return false;
  const stem = own.replace(/.*\/|\.\w+$/g, '');
  // A layout file is named by its route, which no text need spell.
  return (
    !/(^|\/)layout\/.*_back\.xml$/.test(own) &&
    !model.files.some((other) => other.role !== 'vendor' && other.source.text.includes(stem))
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

/** The method around a line, if nothing in a whole store names it and it overrides nothing. */
export function uncalledMethodAt(file: ProjectFile, line: number, model: Model): string | undefined {
  const { classes, members, modules } = model;
  if (!modules.isWholeStore() || !isStoreCode(model.moduleOf(file))) return undefined;
  for (const info of classes.in(file)) {
    const method = info.facts?.methods.find(({ body }) => {
      const region = body && file.source.region(body);
      return region && region.startLine <= line && line <= region.endLine;
    });
    if (!method || CALLED_BY_MAGENTO.test(method.name)) continue;
    const { known, lineage, interfaces } = classes.ancestry(info);
    const overrides = [...lineage.slice(1), ...interfaces].some((other) => members.method(other, method.name));
    if (known && !overrides && !isWordUsed(method.name, model)) return method.name;
  }
  return undefined;
}

/** In code, configuration or a template, apart from where a method is declared. */
function isWordUsed(word: string, { words }: Model): boolean {
  const use = new RegExp(`(?<!function\\s+|\\w)${word}(?!\\w)`, 'i');
  return words.some(word, ({ source }) => use.test(source.text));
}

import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isIncludedByHand } from '../classes/autoloading';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { isFullGrown } from '../packages/full-grown';
import { isInWholeStore } from '../packages/store-files';
import { perModel } from '../per-model';
import { filesNamingClass, isFoundUnnamed, readsOnlyConstants, resourceAbove } from './class-users';
import { filesNamingLayout } from './layout-users';
import { filesNamingTemplate } from './template-users';
import { filesNamingWebFile } from './web-users';

/** A theme's folder such as `Acme_Shop-bkp` or `Acme_Shop.old`, which no module can be named like. */
const SET_ASIDE = /^\w+_\w+[^\w/][^/]*\/templates\//;

/** Whether a class, template, script, layout file or UI component is named by nothing, or only by others of which the same holds. */
export function isUnused(file: ProjectFile, model: Model): boolean {
  return verdicts(model)(file);
}

/** In a store's theme, or in a module of which something is in use, unlike one that is still being written. */
export function isInFinishedModule(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  return (
    module !== undefined && isInWholeStore(file, model) && (module.kind === 'theme' || usesOwnClass(model)(module))
  );
}

/** CMS content may name a block or a template. */
export function mayBeNamedByContent(file: ProjectFile): boolean {
  return file.kind === 'phtml' || /\/Block\/(?!Adminhtml\/)/.test(file.path);
}

const usesOwnClass = perModel((model) =>
  memoize(({ files }: Component): boolean =>
    [...files.values()].some(
      (file) => file.kind === 'php' && model.classes.in(file).some((info) => filesNamingClass(info, model).length > 0),
    ),
  ),
);

const verdicts = perModel((model) => {
  const usersOf = memoize((file: ProjectFile) => filesUsing(file, model));
  return memoize((file: ProjectFile): boolean => {
    const reached = new Set([file]);
    for (const each of reached) {
      const users = usersOf(each);
      if (!users) return false;
      for (const user of users) if (each === file || !isIdleUse(user, each, file, model)) reached.add(user);
    }
    return true;
  });
});

/** To read the constants of a class runs none of its code, and loads only what it extends or takes constants from. */
function isIdleUse(user: ProjectFile, used: ProjectFile, start: ProjectFile, model: Model): boolean {
  const { classes } = model;
  const [info, other] = used.kind === 'php' ? classes.in(used) : [];
  if (!info?.declaration.constants.length || other) return false;
  const mayBeLoadedAlong = (it: ClassInfo): boolean =>
    it.declaration.kind !== 'class' || it.declaration.constants.length > 0 || classes.descendantsOf(it).length > 0;
  return readsOnlyConstants(user, info.name, model) && !classes.in(start).some(mayBeLoadedAlong);
}

/** Undefined when the file may be used in a way that the checkout does not show. */
function filesUsing(file: ProjectFile, model: Model): ProjectFile[] | undefined {
  const module = model.moduleOf(file);
  if (!module || isCore(module)) return undefined;
  if (file.kind === 'xml') return filesNamingLayout(file, module, model);
  const isClosed = isInWholeStore(file, model);
  if (file.kind === 'js' || file.kind === 'html')
    return isClosed || isFullGrown(module) ? filesNamingWebFile(file, module, model) : undefined;
  if (module.kind === 'theme' && file.kind === 'phtml' && SET_ASIDE.test(file.path.slice(module.folder.length)))
    return [];
  if (file.kind === 'phtml') return isClosed ? filesNamingTemplate(file, model) : undefined;
  const classes = file.kind === 'php' && module.kind === 'module' ? model.classes.in(file) : [];
  const isOpen = (info: ClassInfo): boolean =>
    !(isClosed || needsOwnEntry(info, module, model) || (isFullGrown(module) && !file.source.text.includes('@api'))) ||
    isFoundUnnamed(info, module, model);
  if (classes.length === 0 || classes.some(isOpen)) return undefined;
  const users = classes.flatMap((info) =>
    filesNamingClass(info, model).concat(resourceAbove(info.name, model)?.file ?? []),
  );
  return users.length === 0 && isIncludedByHand(file.path, model) ? undefined : users;
}

/** Others may use any class of a package, but they do not register its plugins and observers. */
function needsOwnEntry(info: ClassInfo, { files }: Component, { classes }: Model): boolean {
  if (info.declaration.abstract) return false;
  const registers = (name: string): boolean => [...files.keys()].some((path) => path.endsWith(`/${name}`));
  const hasHooks = info.facts?.methods.some(({ name }) => /^(before|after|around)[A-Z]/.test(name)) ?? false;
  return info.name.includes('\\Plugin\\')
    ? hasHooks && registers('di.xml')
    : classes.is(info, 'Magento\\Framework\\Event\\ObserverInterface') && registers('events.xml');
}

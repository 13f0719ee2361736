import { unrecorded } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isCore, isStoreCode } from './component';
import { requiredRelease } from './required-release';

/** A module whose code does not run in the store. */
export interface IdleModule {
  name: string;
  /** `absent`: config.php does not list it, and only a theme has files for it. */
  state: 'disabled' | 'absent';
}

/** What Magento's Composer plugin writes into a store at each install, beside the folders that no scan reads. */
const COPIED =
  /(^|\/)app\/((autoload|bootstrap|functions)\.php|etc\/((enterprise\/)?di\.xml|db_schema\.xml|(NonComposerComponentRegistration|registration_globlist|vendor_path)\.php))$/;
const MODULE_FOLDER = /^[A-Z][A-Za-z\d]*_[A-Z][A-Za-z\d]*(?=\/)/;

/** Composer overwrites such a file, so a store can do nothing about it. In Magento's own repository it is source. */
export function isCopiedFromMagento(file: ProjectFile, model: Model): boolean {
  return COPIED.test(file.path) && !model.moduleOf(file) && model.modules.get('Magento_Store')?.role !== 'project';
}

/** Whether a file is a store's own and the store is in the checkout, so that all code that may use it is there too. */
export function isInWholeStore(file: ProjectFile, model: Model): boolean {
  return isStoreCode(model.moduleOf(file)) && holdsStore(model);
}

/** Many stores do not commit config.php. */
export const holdsStore = perModel(
  ({ modules, release, filesLike }) =>
    modules.isWholeStore() ||
    release !== undefined ||
    requiredRelease(filesLike(/composer\.json$/)) !== undefined ||
    filesLike(/(^|\/)app\/bootstrap\.php$/).length > 0,
);

/** The module of a file that does not run before `setup:upgrade` has enabled it. */
export function unlistedModuleOf(file: ProjectFile, model: Model): string | undefined {
  const module = model.moduleOf(file);
  if (module?.kind !== 'module' || !model.modules.isWholeStore() || model.modules.switches().has(module.name))
    return undefined;
  return /^((Setup|Console)\/|etc\/module\.xml$|[^/]+$)/.test(file.path.slice(module.folder.length))
    ? undefined
    : module.name;
}

/** The reported files of disabled modules, and those that a theme has for a module which is disabled or absent. */
export const idleFilesOf = perModel((model): ReadonlyMap<ProjectFile, IdleModule> => {
  const idle = new Map<ProjectFile, IdleModule>();
  if (model.modules.switches().size === 0) return idle;
  for (const { kind, name, role, files, resources } of model.modules.components) {
    if (role === 'vendor' || (kind !== 'module' && kind !== 'theme')) continue;
    // A file's state follows from its path, so one that comes or goes changes no other's.
    for (const [path, file] of unrecorded(() => [...files, ...resources])) {
      const module = kind === 'module' ? name : MODULE_FOLDER.exec(path)?.[0];
      const state = module && file.role === 'project' ? stateOf(module, model) : undefined;
      if (module && state) idle.set(file, { name: module, state });
    }
  }
  return idle;
});

function stateOf(name: string, { modules }: Model): IdleModule['state'] | undefined {
  const entry = modules.switches().get(name);
  if (entry) return entry.enabled ? undefined : 'disabled';
  const module = modules.get(name);
  // The next `setup:upgrade` adds a module that has come since.
  return modules.isWholeStore() && (!module || (module.role === 'index' && !isCore(module))) ? 'absent' : undefined;
}

import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isCore } from './component';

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

/** The reported files of disabled modules, and those that a theme has for a module which is disabled or absent. */
export const idleFilesOf = perModel((model): ReadonlyMap<ProjectFile, IdleModule> => {
  const idle = new Map<ProjectFile, IdleModule>();
  if (model.modules.switches().size === 0) return idle;
  for (const { kind, name, role, files, resources } of model.modules.components) {
    if (role === 'vendor' || (kind !== 'module' && kind !== 'theme')) continue;
    for (const [path, file] of [...files, ...resources]) {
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

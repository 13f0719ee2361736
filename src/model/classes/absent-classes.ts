import { distance } from 'fastest-levenshtein';
import type { ProjectFile } from '../../facts/project-file';
import { type Component, isStoreCode } from '../packages/component';
import {
  isCommerceModule,
  isSeparateModule,
  magentoModuleName,
  moduleNameOfPackage,
  requiresCommerce,
} from '../packages/editions';
import { generatorSource } from './generated-classes';
import type { Model } from '../model';

/**
 * - `nowhere`: neither the project nor any indexed Magento has it.
 * - `otherVersion`: another Magento release has it.
 * - `commerce`: it is in a module of Adobe Commerce, which the code does not require.
 * - `strangeModule`: it is in the Magento namespace, but in no module that is known by name.
 */
export interface Absence {
  kind: 'nowhere' | 'otherVersion' | 'commerce' | 'strangeModule';
  /** Completes a sentence that begins with the class's name. It is the same for every Magento version. */
  reason: string;
}

const ZEND_FRAMEWORK_PACKAGE = /zendframework1|zf1|^magento\/zend-/;
const NEAR_MISS = 2;

/** Why a class cannot be loaded from a file. Undefined when it can be, or may be. */
export function absenceOf(name: string, file: ProjectFile, model: Model): Absence | undefined {
  const { classes, modules } = model;
  const exists = classes.exists(name);
  if (exists === 'yes') return undefined;
  const user = modules.componentOf(file);
  if (!classes.ownerOf(name) && user && mayBringIn(user, name, model)) return undefined;
  if (exists === 'unknown') return classes.ownerOf(name) ? undefined : absentModule(name, user, model);

  const versions = [name, generatorSource(name) ?? name].map((candidate) => classes.magentoVersionsWith(candidate));
  const lines = versions.find((list) => list.length > 0)?.map((version) => version.replace(/-.*/, ''));
  return lines && classes.ownerOf(name)?.role !== 'project'
    ? { kind: 'otherVersion', reason: `is in Magento ${lines.join(', ')}, but not in the version checked` }
    : { kind: 'nowhere', reason: 'does not exist' };
}

/** The component asks for a package or module that is not at hand, and that may hold the class. */
function mayBringIn(user: Component, name: string, { modules }: Model): boolean {
  const absent = [...modules.requiredPackages(user)].filter((required) => modules.inPackage(required).length === 0);
  if (name.startsWith('Zend_')) return absent.some((required) => ZEND_FRAMEWORK_PACKAGE.test(required));
  const module = magentoModuleName(name);
  return [...user.sequence, ...absent.map(moduleNameOfPackage)].some((required) => required === module);
}

function absentModule(name: string, user: Component | undefined, model: Model): Absence | undefined {
  const module = magentoModuleName(name);
  if (!module || !user || module === 'Magento_Framework' || /\\Tests?\\/.test(name)) return undefined;
  if (model.classes.filesFor(name).length > 0) return undefined;
  if (isCommerceModule(module)) {
    return isStoreCode(user) || model.release?.package.includes('enterprise') || requiresCommerce(user, model.modules)
      ? undefined
      : { kind: 'commerce', reason: 'is only in Adobe Commerce, which this package does not require' };
  }
  const known = ['Magento_Framework', ...model.modules.components.map((component) => component.name)];
  // Optional packages add modules named after those they extend, such as `Magento_CatalogDataExporter`.
  const extendsKnown = known.some((other) => module.startsWith(other) && /^[A-Z\d]/.test(module.slice(other.length)));
  if (extendsKnown || isSeparateModule(module) || model.modules.get('magento/framework')?.approximate) return undefined;
  const isTypo = known.some((other) => distance(other, module) <= NEAR_MISS);
  return { kind: isTypo ? 'nowhere' : 'strangeModule', reason: `does not exist: Magento has no module \`${module}\`` };
}

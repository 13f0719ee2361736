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
import { namespaceOf, shortName } from '../../php/names';
import { isOwnCode } from '../packages/ownership';
import { isBeforeLine } from '../packages/version';
import { generatorSource } from './generated-classes';
import { meantClass, meantInLibrary, nearClass, unimportedPart } from './meant-class';
import type { Model } from '../model';
import { absentRequirementsOf, isInNestedPackage } from './shared-namespaces';

/**
 * - `nowhere`: neither the project nor any indexed Magento has it.
 * - `otherVersion`: another Magento release has it.
 * - `commerce`: it is in a module of Adobe Commerce, which the code does not require.
 * - `magento1`: it is one of Magento 1.
 * - `strangeModule`: it is in the Magento namespace, but in no module that is known by name, or in that of Zend Framework.
 */
export interface Absence {
  kind: 'nowhere' | 'otherVersion' | 'commerce' | 'strangeModule' | 'magento1';
  /** Completes a sentence that begins with the class's name. It is the same for every Magento version. */
  reason: string;
}

const ZEND_FRAMEWORK_PACKAGE = /zendframework1|zf1|^magento\/zend-/;
const ZEND_BRIDGE = 'laminas/laminas-zendframework-bridge';
const WITHOUT_ZEND_BRIDGE = '2.4.8';
const NEAR_MISS = 2;
const MAGENTO_1 = /^(Mage|(Mage|Varien)_[A-Z]\w+)$/;
/** Global classes of extensions that are not part of PHP, which have namesakes in Magento. */
const OF_EXTENSION = /^(Redis|Memcache|Imagick|Gmagick|Event|Pool|Thread|Worker)/i;
/** Development tools keep their libraries under such prefixes, from which editors offer imports. */
const INSIDE_TOOL = /^(_PHPStan_\w+|(Rector|ECS)Prefix\d+|_HumbugBox\w+|PHPUnitPHAR)\\/;

const NOWHERE: Absence = { kind: 'nowhere', reason: 'does not exist' };

/** Why a class cannot be loaded from a file. Undefined when it can be, or may be. */
export function absenceOf(name: string, file: ProjectFile, model: Model): Absence | undefined {
  const { classes, modules } = model;
  const exists = classes.exists(name);
  if (exists === 'yes') return undefined;
  const user = modules.componentOf(file);
  const slip = exists === 'unknown' || MAGENTO_1.test(shortName(name)) ? evidentSlip(name, file, model) : undefined;
  if (slip) return slip;
  if (!classes.ownerOf(name) && user && mayBringIn(user, name, model)) return undefined;
  if (exists === 'unknown') return classes.ownerOf(name) ? undefined : absentModule(name, user, model);

  const versions = [name, generatorSource(name) ?? name].map((candidate) => classes.magentoVersionsWith(candidate));
  const having = versions.find((list) => list.length > 0);
  return having && !isOwnCode(classes.ownerOf(name))
    ? { kind: 'otherVersion', reason: historyOf(having, classes.magentoVersions) }
    : NOWHERE;
}

function historyOf(having: readonly string[], all: readonly string[]): string {
  const line = (version: string): string => version.replace(/-.*/, '');
  const [first, last] = [all.indexOf(having[0] ?? ''), all.indexOf(having.at(-1) ?? '')];
  const [added, removed] = [first > 0 ? all[first] : undefined, all[last + 1]];
  const isUnbroken = last - first + 1 === having.length;
  if (isUnbroken && removed && !added) return `was removed in Magento ${line(removed)}`;
  if (isUnbroken && added && !removed) return `was added in Magento ${line(added)}`;
  return `is in Magento ${having.map(line).join(', ')}, but not in the version checked`;
}

/** A name that something out of sight could have, were it not plainly a mistake. */
function evidentSlip(name: string, file: ProjectFile, model: Model): Absence | undefined {
  const { classes } = model;
  const user = model.moduleOf(file);
  if (!user || classes.filesFor(name).length > 0 || classes.mayBeAlias(name) || classes.isInLockedPackage(name))
    return undefined;
  const written = unimportedPart(name, file);
  if (MAGENTO_1.test(written ?? name)) return { kind: 'magento1', reason: 'belongs to Magento 1' };
  if (INSIDE_TOOL.test(name) && !classes.ownerOf(name))
    return { kind: 'nowhere', reason: 'exists only inside a development tool' };
  if (!namespaceOf(name)) {
    if (OF_EXTENSION.test(name)) return undefined;
    const isTypo = name.length > 7 && nearClass(name, model) !== undefined;
    return isTypo || (file.kind === 'phtml' && meantClass(name, file, model)?.lacks) ? NOWHERE : undefined;
  }
  if (classes.ownerOf(name) === user) {
    // Code in a package's namespace names that package's classes without an import.
    if (!classes.get(written) && isInNestedPackage(name, absentRequirementsOf(user, model.modules))) return undefined;
    const isKnownElsewhere =
      written && (classes.get(written) ?? classes.withShortName(written)[0] ?? meantClass(name, file, model)?.lacks);
    return isKnownElsewhere || hasSwappedFolders(name, model) ? NOWHERE : undefined;
  }
  return !classes.ownerOf(name) && meantInLibrary(name, model) ? NOWHERE : undefined;
}

/** `Api\Client\X` for the module's `Client\Api\X`. */
function hasSwappedFolders(name: string, { classes }: Model): boolean {
  const segmentsOf = (each: string): string => each.split('\\').sort().join();
  return classes.withShortName(shortName(name)).some((other) => segmentsOf(other) === segmentsOf(name));
}

/** Laminas answered to the names of Zend Framework through a package that Magento no longer needs. */
function lacksZendBridge(user: Component | undefined, { magento, modules }: Model): boolean {
  if (!user?.package || isStoreCode(user) || isBeforeLine(magento.version, WITHOUT_ZEND_BRIDGE)) return false;
  return (
    ![...modules.requiredPackages(user)].some((required) => required.includes('zend')) &&
    modules.inPackage(ZEND_BRIDGE).length === 0
  );
}

/** The component asks for a package or module that is not at hand, and that may hold the class. */
function mayBringIn(user: Component, name: string, { modules }: Model): boolean {
  const absent = [...modules.requiredPackages(user)].filter((required) => modules.inPackage(required).length === 0);
  if (name.startsWith('Zend_')) return absent.some((required) => ZEND_FRAMEWORK_PACKAGE.test(required));
  const module = magentoModuleName(name);
  return [...user.sequence, ...absent.map(moduleNameOfPackage)].some((required) => required === module);
}

function absentModule(name: string, user: Component | undefined, model: Model): Absence | undefined {
  if (name.startsWith('Zend\\') && lacksZendBridge(user, model) && !model.classes.isInLockedPackage(name))
    return {
      kind: 'strangeModule',
      reason: `is now in \`Laminas\`, and Magento ${WITHOUT_ZEND_BRIDGE} has no alias for it`,
    };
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

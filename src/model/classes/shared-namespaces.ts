import type { Component } from '../packages/component';
import type { Modules } from '../packages/modules';

/** No SDK has these folders, so what a name puts below them is the module's own. */
const MAGENTO_FOLDER =
  /^(Block|Controller|Cron|CustomerData|Observer|Plugin|Setup|Ui|ViewModel|Model\/(ResourceModel|Config|Resolver))\//;
const MODULE_PACKAGE = /magento|(^|[/-])(module|m2)(-|$)/;

/**
 * Whether a package that is required but absent may declare a class in a module's namespace, as an SDK named
 * `acme/search-client` may in that of `Acme_Search`.
 */
export function mayBeInAbsentPackage(name: string, module: Component, absent: readonly string[]): boolean {
  if (isInNestedPackage(name, absent)) return true;
  const prefix = module.namespaces.find((candidate) => name.toLowerCase().startsWith(candidate.toLowerCase()));
  if (!prefix) return false;
  const path = name.slice(prefix.length).replaceAll('\\', '/');
  const folders = path.split('/').slice(0, -1);
  const hasFolder = (depth: number): boolean => {
    const folder = `${folders.slice(0, depth).join('/')}/`;
    return folders.length >= depth && [...module.files.keys()].some((file) => file.startsWith(folder));
  };
  // As `acme/integration-core` is to `Acme\Core`.
  const [vendor = '', own = ''] = prefix.split('\\').map(letters);
  const namesakes = absent.filter(
    (required) =>
      letters(required).includes(letters(prefix)) ||
      (letters(required).startsWith(vendor) && required.split(/[/-]/).includes(own) && !MODULE_PACKAGE.test(required)),
  );
  if (namesakes.length === 0 || MAGENTO_FOLDER.test(path)) return false;
  if (folders.length > 0 && !hasFolder(1)) return true;
  // Another module has a namespace of its own.
  const isSdk = (required: string): boolean =>
    letters(required).startsWith(letters(prefix)) && !MODULE_PACKAGE.test(required);
  return namesakes.some(isSdk) && !hasFolder(2);
}

/** An absent package is named after the namespace, as `partner/shop-sdk` is after `Acme\Shop\Sdk`. */
export function isInNestedPackage(name: string, absent: readonly string[]): boolean {
  const [vendor, module, part] = name.split('\\').slice(0, -1).map(letters);
  const spellings = part ? [`${module}${part}`, `${vendor}${module}${part}`] : [];
  return absent.some((required) => spellings.includes(letters(required.replace(/^.*\//, ''))));
}

export function absentRequirementsOf(component: Component, modules: Modules): string[] {
  return component.role === 'index' ? [] : component.requires.filter((name) => modules.inPackage(name).length === 0);
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^a-z0-9]/g, '');
}

import type { ProjectFile } from '../../facts/project-file';
import { asObject, asText, readJsonObject } from './composer';
import { magentoBaseOfMageOs } from './releases';
import { lineOf } from './version';

/** The Magento or Mage-OS release that composer.lock pins. */
export interface LockedRelease {
  file: ProjectFile;
  package: string;
  version: string;
  /** For Mage-OS, the Magento release that it is based on. */
  magentoVersion: string | undefined;
}

export const PRODUCTS = [
  'magento/product-enterprise-edition',
  'magento/product-community-edition',
  'mage-os/product-community-edition',
  'magento/magento2-base',
  'mage-os/magento2-base',
];

export function lockedRelease(files: readonly ProjectFile[]): LockedRelease | undefined {
  const locks = files.filter(({ path, role }) => role !== 'vendor' && /(^|\/)composer\.lock$/.test(path));
  for (const file of locks.sort((a, b) => a.path.length - b.path.length)) {
    const { packages } = readJsonObject(file);
    const locked = (Array.isArray(packages) ? packages : []).map(asObject);
    const [product] = PRODUCTS.flatMap((name) => locked.filter((entry) => entry.name === name));
    const name = asText(product?.name);
    const version = asText(product?.version)?.replace(/^v/, '');
    if (!name || !version) continue;
    const base = name.startsWith('mage-os/')
      ? (asText(asObject(product?.extra).magento_version) ?? magentoBaseOfMageOs(version))
      : version;
    return { file, package: name, version, magentoVersion: base && lineOf(base) !== undefined ? base : undefined };
  }
  return undefined;
}

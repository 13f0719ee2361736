import { UserError } from '../../core/errors';
import type { ProjectFile } from '../../facts/project-file';
import { asObject, asText, readJsonObject } from './composer';
import { magentoBaseOfMageOs } from './releases';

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
const RELEASE = /^v?(\d+)\.(\d+)\.(\d+)(-[\w.]+)?$/;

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
    return { file, package: name, version, magentoVersion: base && RELEASE.test(base) ? base : undefined };
  }
  return undefined;
}

/** A number that orders release lines: 2.4.8 and 2.4.8-p3 share one. */
export function lineOf(version: string): number | undefined {
  const [, major, minor, patch] = RELEASE.exec(version) ?? [];
  return major === undefined ? undefined : (Number(major) * 1000 + Number(minor)) * 1000 + Number(patch);
}

export function checkVersion(version: string): void {
  if (lineOf(version) === undefined)
    throw new UserError(`"${version}" is not a Magento version. Write it like 2.4.8 or 2.4.7-p6.`);
}

/** The indexed version nearest to the wanted one, or the newest. */
export function nearestVersion(available: readonly string[], wanted: string | undefined): string {
  const target = lineOf(wanted ?? '') ?? Number.MAX_SAFE_INTEGER;
  const distance = (version: string): number => (version === wanted ? -1 : Math.abs((lineOf(version) ?? 0) - target));
  return available.reduce(
    (best, version) => (distance(version) <= distance(best) ? version : best),
    available[0] ?? '',
  );
}

/** Whether a version is of an earlier release line than another. */
export function isBeforeLine(version: string, other: string): boolean {
  return (lineOf(version) ?? Infinity) < (lineOf(other) ?? 0);
}

import { mageOs } from '../../data/releases.json';

/** The Magento release that a Mage-OS release is based on. A release newer than the data is taken to be like the last. */
export function magentoBaseOfMageOs(version: string): string | undefined {
  return mageOs.findLast((release) => release.version.localeCompare(version, 'en', { numeric: true }) <= 0)?.base;
}

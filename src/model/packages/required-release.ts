import satisfies from 'semver/functions/satisfies';
import type { ProjectFile } from '../../facts/project-file';
import { isComposerFile, readManifest } from './composer';
import { semverRange, withPatchLevels } from './constraints';
import { CORE_RELEASES } from './core-releases';
import { magentoBaseOfMageOs } from './releases';
import { PRODUCTS } from './locked-release';

const PINNED = /^[=v\s]*(\d+\.\d+\.\d+(-p\d+)?)\s*$/;

/** The Magento release that a store's composer.json pins, or the newest in its range. Undefined for an open range. */
export function requiredRelease(files: readonly ProjectFile[]): string | undefined {
  const manifests = files.filter(
    (file) => isComposerFile(file) && !/\.lock$|(^|\/)app\/(code|design)\//.test(file.path),
  );
  for (const file of manifests.sort((a, b) => a.path.length - b.path.length)) {
    const { type = 'project', require } = readManifest(file);
    const product = [...PRODUCTS, 'magento/magento-cloud-metapackage'].find((name) => require[name]);
    if (type === 'project' && product) return releaseAllowedBy(product, require[product] ?? '');
  }
  return undefined;
}

function releaseAllowedBy(product: string, constraint: string): string | undefined {
  const pinned = PINNED.exec(constraint)?.[1];
  if (product.startsWith('mage-os/')) return pinned && magentoBaseOfMageOs(pinned);
  if (pinned) return pinned;
  const range = semverRange(withPatchLevels(constraint));
  const newest = range ? CORE_RELEASES.findLast(({ magento }) => satisfies(magento, range)) : undefined;
  return range && newest && !satisfies('2.4.99', range) ? newest.magento : undefined;
}

import intersects from 'semver/ranges/intersects';
import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { allowedVersionsOf, governingManifestOf, PHP_VERSIONS, phpVersionsAllowedBy } from './allowed-versions';
import { readManifest } from './composer';
import { semverRange } from './constraints';
import { lockedPackages } from './libraries';
import { coreReleaseOf } from './core-releases';

/** The PHP versions that a file may have to run on. */
export interface PhpSupport {
  /** The `php` constraint of the composer.json that governs the file. */
  constraint: string | undefined;
  /** The oldest PHP that Composer would install it on. Undefined without a constraint. */
  lowest: string | undefined;
  /** Whether the constraints on PHP allow this version or a later one. Those on Magento do not count: an upgrade lifts them. */
  reaches(version: string): boolean;
}

export function phpSupportOf(file: ProjectFile, model: Model): PhpSupport {
  const manifest = governingManifestOf(file, model);
  const { constraint, versions, isBounded } = constraintsIn(model)(manifest);
  const allowed = isBounded ? allowedVersionsOf(file, model) : 'unstated';
  // An upgrade check asks about the PHP that the store will move to.
  const platform = model.magento.source === 'option' ? undefined : (platformOf(manifest) ?? lockedCeilingOf(model));
  return {
    constraint,
    lowest: typeof allowed === 'object' ? allowed.php.lowest : undefined,
    reaches: (version) => versions.some((candidate) => candidate >= version) && (!platform || platform >= version),
  };
}

/** Whether the file is known to run on a PHP version or a later one, rather than merely not kept from it. */
export function targetsPhp(version: string, file: ProjectFile, model: Model): boolean {
  const { constraint = '', lowest } = phpSupportOf(file, model);
  const named = constraint.match(/(?<![<\d.]\s*)\d\.\d/g) ?? [];
  const stated = [...named, lowest, platformOf(governingManifestOf(file, model))];
  return model.magento.source === 'option' || stated.some((each) => each !== undefined && each >= version);
}

function platformOf(manifest: ProjectFile | undefined): string | undefined {
  return manifest && /^\d\.\d/.exec(readManifest(manifest).platformPhp ?? '')?.[0];
}

/** The newest PHP on which Composer would install a store's locked packages, where that is older than Magento's. */
const lockedCeilingOf = perModel((model): string | undefined => {
  const constraints = unique([...lockedPackages(model.files).values()].flatMap(({ php }) => php ?? []));
  const ranges = constraints.flatMap((constraint) => semverRange(constraint) ?? []);
  const { php } = coreReleaseOf(model.magento.version);
  const ceiling = php.findLast((version) => ranges.every((range) => intersects(range, `${version}.x`)));
  return ceiling === php.at(-1) ? undefined : ceiling;
});

/** The newest PHP that the checked Magento release runs on. A release newer than the table runs on at least this. */
export function highestPhpOf({ magento }: Model): string {
  const { php } = coreReleaseOf(magento.version);
  return php.at(-1) ?? php[0];
}

const constraintsIn = perModel(() =>
  memoize((file: ProjectFile | undefined) => {
    const manifest = file && readManifest(file);
    const constraint = manifest?.require.php ?? manifest?.require['php-64bit'];
    const versions = manifest ? phpVersionsAllowedBy(manifest) : PHP_VERSIONS;
    return { constraint, versions, isBounded: versions.length > 0 && (semverRange(constraint) ?? '*') !== '*' };
  }),
);

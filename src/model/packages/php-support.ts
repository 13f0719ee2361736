import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { allowedVersionsOf, governingManifestOf, PHP_VERSIONS, phpVersionsAllowedBy } from './allowed-versions';
import { readManifest } from './composer';
import { semverRange } from './constraints';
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
  return {
    constraint,
    lowest: typeof allowed === 'object' ? allowed.php.lowest : undefined,
    reaches: (version) => versions.some((candidate) => candidate >= version),
  };
}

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

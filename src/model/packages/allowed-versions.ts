import intersects from 'semver/ranges/intersects';
import subset from 'semver/ranges/subset';
import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { type Component, isStoreCode } from './component';
import { type ComposerManifest, jsonFaultOf, readManifest } from './composer';
import { semverRange, withPatchLevels } from './constraints';
import { CORE_RELEASES, type CoreRelease, isCorePackage, versionsIn } from './core-releases';

/** Minor versions, oldest first. They order as text, as the release lines of Magento do. */
export const PHP_VERSIONS = ['7.0', '7.1', '7.2', '7.3', '7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];

export interface Bounds {
  lowest: string;
  /** The newest that is known here, where the constraints leave the end open. */
  highest: string;
}

/** What Composer would install a package on. Each bounds the other: PHP 8 rules out Magento 2.3, and the reverse. */
export interface AllowedVersions {
  php: Bounds;
  /** Release lines. `2.2.0` stands for all before 2.3. */
  magento: Bounds;
}

/**
 * By `require`, `conflict` and a store's `config.platform`, on PHP and on any package of core. `'unstated'` where
 * composer.json is absent or names neither, `'unreadable'` where it does not parse.
 */
export function allowedVersionsOf(file: ProjectFile, model: Model): AllowedVersions | 'unstated' | 'unreadable' {
  const manifest = governingManifestOf(file, model);
  if (!manifest) return 'unstated';
  return jsonFaultOf(manifest) ? 'unreadable' : (allowedBy(model)(readManifest(manifest)) ?? 'unstated');
}

/** Composer never reads the manifest of a module in app/code: that of the store counts. */
export function governingManifestOf(file: ProjectFile, model: Model): ProjectFile | undefined {
  const component = model.modules.componentOf(file);
  if (!component) return undefined;
  return isStoreCode(component) ? storeManifestOf(model)(component) : packageManifestOf(model)(component);
}

/** A module whose own manifest states no version is bound by the package above that registers it. */
const packageManifestOf = perModel((model) =>
  memoize(({ manifest, folder }: Component): ProjectFile | undefined => {
    if (!manifest || manifest.role === 'vendor' || jsonFaultOf(manifest) || allowedBy(model)(readManifest(manifest)))
      return manifest;
    const registers = (above: ProjectFile): boolean => {
      const base = above.path.slice(0, -'composer.json'.length);
      if (!folder.startsWith(base) || !above.source.text.includes(`"${folder.slice(base.length)}registration.php"`))
        return false;
      return !jsonFaultOf(above) && allowedBy(model)(readManifest(above)) !== undefined;
    };
    return model.filesLike(/composer\.json$/).find(registers) ?? manifest;
  }),
);

/** The minor versions that the constraints on PHP itself let in. */
export function phpVersionsAllowedBy({ require, conflict }: ComposerManifest): string[] {
  const required = [require.php, require['php-64bit']].flatMap((constraint) => semverRange(constraint) ?? []);
  const refused = semverRange(conflict.php);
  return PHP_VERSIONS.filter(
    (version) =>
      required.every((range) => intersects(range, `${version}.x`)) && !(refused && subset(`${version}.x`, refused)),
  );
}

const storeManifestOf = perModel((model) => {
  const manifests = new Map(model.filesLike(/composer\.json$/).map((file) => [file.path, file]));
  return ({ folder }: Component): ProjectFile | undefined =>
    manifests.get(folder.replace(/(^|\/)app\/(code|design)\/.*/, '$1composer.json'));
});

const allowedBy = perModel(() =>
  memoize((manifest: ComposerManifest): AllowedVersions | undefined => {
    const { require, conflict, platformPhp } = manifest;
    const isStated = (name: string): boolean => /^php(-64bit)?$/.test(name) || isCorePackage(name);
    if (!platformPhp && !Object.keys({ ...require, ...conflict }).some(isStated)) return undefined;

    const php = narrowed(narrowed(PHP_VERSIONS, isIn(phpVersionsAllowedBy(manifest))), (version) =>
      `${platformPhp}.`.startsWith(`${version}.`),
    );
    const tests = [
      ...Object.entries(require).map(([name, constraint]) => meets(name, constraint)),
      ...Object.entries(conflict).map(([name, constraint]) => avoids(name, constraint)),
      (release: CoreRelease): boolean => php.some((version) => runsOn(release, version)),
    ];
    const releases = tests.reduce<readonly CoreRelease[]>(narrowed, CORE_RELEASES);
    return {
      php: boundsOf(narrowed(php, (version) => releases.some((release) => runsOn(release, version)))),
      magento: boundsOf(releases.map(({ magento }) => magento)),
    };
  }),
);

function meets(name: string, constraint: string): (release: CoreRelease) => boolean {
  if (!isCorePackage(name)) return () => true;
  const range = semverRange(withPatchLevels(constraint)) ?? '*';
  return (release) => {
    const versions = versionsIn(release, name);
    return versions !== undefined && intersects(range, versions);
  };
}

function avoids(name: string, constraint: string): (release: CoreRelease) => boolean {
  const range = isCorePackage(name) ? semverRange(constraint) : undefined;
  return (release) => {
    const versions = range && versionsIn(release, name);
    return !range || !versions || !subset(versions, range);
  };
}

/** A version between two that a release runs on counts too, since a package's own tests may use it. */
function runsOn(release: CoreRelease, version: string): boolean {
  return version >= release.php[0] && (release === CORE_RELEASES.at(-1) || release.php.some((own) => own >= version));
}

/** A constraint that nothing known meets is about something else, and says nothing here. */
function narrowed<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  const left = items.filter(test);
  return left.length > 0 ? left : items;
}

function isIn(versions: readonly string[]): (version: string) => boolean {
  return (version) => versions.includes(version);
}

function boundsOf(versions: readonly string[]): Bounds {
  return { lowest: versions[0] ?? '', highest: versions.at(-1) ?? '' };
}

import coerce from 'semver/functions/coerce';
import intersects from 'semver/ranges/intersects';
import { memoizeWeakly } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type Component, isCore, type Topic } from './component';
import { asObject, asText, readJsonObject, readManifest } from './composer';
import { semverRange } from './constraints';

/** A package that a store's composer.lock pins. */
export interface LockedPackage {
  version: string | undefined;
  /** What the names of its classes begin with, by PSR-4 and PSR-0. */
  prefixes: string[];
  /** Its constraint on PHP. */
  php: string | undefined;
}

/** Written with `libraryVersionOf()`, since a package's own files seldom say. */
export const LIBRARY_VERSION: Topic<string> = { table: 'library-versions', extract: () => undefined };

export const lockedPackages = memoizeWeakly(
  (files: readonly ProjectFile[]): ReadonlyMap<string, LockedPackage> => new Map(storeLocks(files).flatMap(entriesOf)),
);

/** The lock of a package says only what its own tests ran with. */
function storeLocks(files: readonly ProjectFile[]): ProjectFile[] {
  return files.filter(({ path, role }) => {
    if (role === 'vendor' || !/(^|\/)composer\.lock$/.test(path)) return false;
    const folder = path.slice(0, -'composer.lock'.length);
    return files.some((file) => file.path.startsWith(`${folder}app/`));
  });
}

function entriesOf(lock: ProjectFile): [string, LockedPackage][] {
  const { packages } = readJsonObject(lock);
  return (Array.isArray(packages) ? packages : []).map(asObject).map(({ name, version, autoload, require }) => {
    const prefixes = ['psr-4', 'psr-0'].flatMap((scheme) => Object.keys(asObject(asObject(autoload)[scheme])));
    return [
      asText(name)?.toLowerCase() ?? '',
      { version: asText(version), prefixes: prefixes.filter(Boolean), php: asText(asObject(require).php) },
    ];
  });
}

/** A library that is not Magento's own, whose version therefore does not follow from the release alone. */
export function isForeignLibrary(component: Component): boolean {
  return component.kind === 'library' && !isCore(component);
}

export function libraryVersionOf(component: Component, files: readonly ProjectFile[]): string | undefined {
  if (!isForeignLibrary(component) || !component.manifest) return undefined;
  return coerce(lockedPackages(files).get(component.name)?.version ?? readManifest(component.manifest).version)
    ?.version;
}

/**
 * Marks an indexed library as approximate where the checkout runs with another version of it: another major version,
 * whose signatures may differ, or a later minor one, which may have more. `lockFiles` is empty for an upgrade check.
 */
export function withLibraryVersions(components: readonly Component[], lockFiles: readonly ProjectFile[]): Component[] {
  const requirements = components.flatMap(({ role, manifest }) =>
    manifest && role !== 'vendor' ? [readManifest(manifest).require] : [],
  );
  const differs = (library: Component): boolean => {
    const indexed = coerce(library.read(LIBRARY_VERSION));
    if (!indexed) return false;
    const lock = lockedPackages(lockFiles).get(library.name);
    const installed = coerce(lock?.version);
    if (lock) return installed?.major !== indexed.major || installed.minor > indexed.minor;
    const ranges = requirements.flatMap((require) => semverRange(require[library.name]) ?? []);
    return ranges.some((range) => !intersects(range, `>=${indexed.major}.0.0 <=${indexed.major}.${indexed.minor}`));
  };
  return components.map((component) =>
    component.role === 'index' && isForeignLibrary(component) && differs(component)
      ? { ...component, approximate: true }
      : component,
  );
}

import { memoize, unique } from '../core/collections';
import { packagePath } from '../core/package';
import type { MagentoVersion } from '../core/report';
import { isResource } from '../facts/file-facts';
import type { ProjectFile } from '../facts/project-file';
import { type Component, isCore } from './packages/component';
import { composerNotices } from './packages/composer';
import { APPLICATION, findComponents } from './packages/find-components';
import { isForeignLibrary, withLibraryVersions } from './packages/libraries';
import { IndexStore } from './index/store';
import { IndexView } from './index/view';
import { Model } from './model';
import { listedRelease } from './packages/listed-release';
import { isMisplaced } from './packages/misplaced';
import { requiredRelease } from './packages/required-release';
import { lockedRelease, type LockedRelease } from './packages/locked-release';
import { checkVersion, lineOf, nearestVersion } from './packages/version';
import { WordIndex } from './search/word-index';

export interface LinkOptions {
  magentoVersions?: readonly string[];
  indexes?: readonly string[];
}

const ROLE_ORDER = ['project', 'context', 'vendor'];

// The bundled index never changes, so every scan of a process shares what was read from it.
const bundledStore = memoize((folder: string) => new IndexStore(folder));
const bundledView = memoize((version: string) =>
  memoize((approximate: boolean) => new IndexView(bundledStore(packagePath('data/core')), version, approximate)),
);

/** One model for each Magento version that was asked for, else for that of composer.lock, composer.json or config.php, else for the newest indexed. */
export function linkModels(
  files: readonly ProjectFile[],
  { magentoVersions = [], indexes = [] }: LinkOptions = {},
): Model[] {
  magentoVersions.forEach(checkVersion);
  const checkout: LinkedCheckout = {
    files,
    components: inOrderOfTrust(findComponents(files)),
    release: lockedRelease(files),
    stores: indexes.map((folder) => new IndexStore(folder)),
  };
  if (magentoVersions.length > 0) return unique(magentoVersions).map((version) => link(checkout, version, 'option'));
  const locked = checkout.release?.magentoVersion;
  if (locked) return [link(checkout, locked, 'composer.lock')];
  const required = requiredRelease(files);
  if (required) return [link(checkout, required, 'composer.json')];
  const listed = listedRelease(files);
  return [link(checkout, listed, listed ? 'config.php' : 'default')];
}

/** Of two components with one name, the earlier counts. */
function inOrderOfTrust(components: readonly Component[]): Component[] {
  const misplaced = components.filter((component) => isMisplaced(component, components));
  const rankOf = (component: Component): number =>
    ROLE_ORDER.indexOf(component.role) + (misplaced.includes(component) ? 0.5 : 0);
  return components.toSorted((a, b) => rankOf(a) - rankOf(b));
}

interface LinkedCheckout {
  files: readonly ProjectFile[];
  components: readonly Component[];
  release: LockedRelease | undefined;
  stores: readonly IndexStore[];
}

function link(checkout: LinkedCheckout, wanted: string | undefined, source: MagentoVersion['source']): Model {
  const { release } = checkout;
  const indexed = nearestVersion(bundledStore(packagePath('data/core')).versions, wanted);
  const version = wanted ?? indexed;
  const approximate = lineOf(version) !== lineOf(indexed);

  // An upgrade check asks about a core other than the installed one, which must then step aside.
  const isUpgradeCheck = release?.magentoVersion !== undefined && lineOf(release.magentoVersion) !== lineOf(version);
  const scanned = new Set(checkout.components.filter(({ role }) => role === 'project').map(({ name }) => name));
  // So must another copy of a scanned module, whose classes would all seem to be declared twice.
  const isCopy = ({ role, kind, name }: Component): boolean =>
    role !== 'project' && kind === 'module' && scanned.has(name);
  const core = bundledView(indexed)(approximate);
  const libraries = new Set(core.components.filter(isForeignLibrary).map(({ name }) => name));
  const isUpgraded = (component: Component): boolean =>
    (isCore(component) && component.kind !== 'application') || libraries.has(component.name);
  const replaced = checkout.components.filter(
    (component) => isCopy(component) || (isUpgradeCheck && component.role !== 'project' && isUpgraded(component)),
  );
  const replacedFiles = new Set(
    replaced.flatMap((component) => [...component.files.values(), ...component.resources.values()]),
  );
  const own = checkout.components.filter((component) => !replaced.includes(component)).map(withCoreName);

  const indexes = checkout.stores.map((store) => new IndexView(store, nearestVersion(store.versions, version), false));
  const isInstalled = ['magento/framework', 'Magento_Store'].every((name) =>
    own.some((component) => component.name === name),
  );
  // Where core is installed, a module that it lacks has been removed. Its libraries and app/etc may just be out of sight.
  const fromCore = core.components.filter(({ kind }) => !isInstalled || kind === 'library' || kind === 'application');
  const components = withLibraryVersions(
    withoutTwins([...own, ...indexes.flatMap((index) => index.components), ...fromCore]),
    isUpgradeCheck ? [] : checkout.files,
  );

  const notices = composerNotices(checkout.files);
  if (source === 'config.php') {
    notices.push({
      level: 'note',
      message: `The modules in app/etc/config.php are those of Magento ${version}. Give --magento-version if it is another.`,
    });
  }
  if (approximate && !isInstalled) {
    notices.push({
      level: 'note',
      message: `There is no index of Magento ${version}, so that of ${indexed} was used. Names that it lacks are not reported.`,
    });
  }
  const files = replacedFiles.size > 0 ? checkout.files.filter((file) => !replacedFiles.has(file)) : checkout.files;
  return new Model({
    files,
    components,
    indexes,
    core,
    words: new WordIndex(
      files.filter(({ role, kind }) => role !== 'vendor' && kind !== 'json' && !isResource({ kind })),
    ),
    release,
    notices,
    magento: { version, source, index: isInstalled ? 'installed' : indexed },
  });
}

/** Mage-OS ships Magento's packages under its own vendor name. */
function withCoreName(component: Component): Component {
  if (component.role !== 'vendor' || !component.package?.startsWith('mage-os/')) return component;
  const rename = (name: string): string => name.replace(/^mage-os\//, 'magento/');
  return {
    ...component,
    name: rename(component.name),
    package: rename(component.package),
    requires: component.requires.map(rename),
  };
}

/** The user's own components all stay. An installed or indexed one gives way to an earlier one of its name. */
function withoutTwins(components: readonly Component[]): Component[] {
  const names = new Set<string>();
  return components.filter((component) => {
    const isTwin = names.has(component.name) && (component.role === 'vendor' || component.role === 'index');
    // A store that commits only config.php still runs with core's di.xml.
    if (component.name !== APPLICATION || component.files.has('di.xml')) names.add(component.name);
    return !isTwin;
  });
}

import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { type AllowedVersions, allowedVersionsOf, governingManifestOf } from './allowed-versions';
import { isStoreCode } from './component';
import { isComposerFile, jsonFaultOf, readManifest } from './composer';
import { coreReleaseOf } from './core-releases';
import { phpNeededBy, releaseNeededBy } from './needed-versions';
import { isBeforeLine } from './version';

/** Whether a file is part of a Composer package, whose subclasses, callers and configuration are out of sight. */
export function isInstalledByOthers(file: ProjectFile, model: Model): Answer {
  const manifest = governingManifestOf(file, model);
  if (!manifest) return 'no';
  const { type = '', require } = readManifest(manifest);
  if (isStoreCode(model.modules.componentOf(file))) return type.startsWith('magento2-') ? 'yes' : 'no';
  if (jsonFaultOf(manifest)) return 'unknown';
  return type === 'project' || (!type && Object.keys(require).some((name) => name.includes('/product-')))
    ? 'no'
    : 'yes';
}

/** Whether a file only ever runs on this release line of Magento or a later one. */
export function hasMagentoFrom(line: string, file: ProjectFile, model: Model): Answer {
  const allowed = supportedBy(file, model);
  if (allowed === 'unreadable') return 'unknown';
  const lowest = [coreReleaseOf(model.magento.version).magento, ...(allowed ? [allowed.magento.lowest] : [])];
  if (lowest.some((version) => isBeforeLine(version, line))) return 'no';
  const component = model.modules.componentOf(file);
  return !isUnbounded(file, model) || (component && !isBeforeLine(releaseNeededBy(model)(component).magento, line))
    ? 'yes'
    : 'unknown';
}

/** Whether a file only ever runs on this PHP or a later one. A module that has newer syntax already does. */
export function hasPhpFrom(version: string, file: ProjectFile, model: Model): Answer {
  const allowed = supportedBy(file, model);
  if (allowed === 'unreadable') return 'unknown';
  const component = model.modules.componentOf(file);
  if (component && phpNeededBy(model)(component) >= version) return 'yes';
  const lowest = [coreReleaseOf(model.magento.version).php[0], ...(allowed ? [allowed.php.lowest] : [])];
  if (lowest.some((each) => each < version)) return 'no';
  return !isUnbounded(file, model) || (component && releaseNeededBy(model)(component).php[0] >= version)
    ? 'yes'
    : 'unknown';
}

/** A package whose requirements bound neither PHP nor Magento installs on any, unless the user names the version. */
export function isUnbounded(file: ProjectFile, model: Model): boolean {
  const manifest = governingManifestOf(file, model);
  return (
    manifest !== undefined &&
    model.magento.source !== 'option' &&
    supportedBy(file, model) === undefined &&
    isInstalledByOthers(file, model) === 'yes' &&
    Object.keys(readManifest(manifest).require).length > 0
  );
}

/** Undefined where only the version checked counts: nothing is stated, or a store's lock has settled it. */
function supportedBy(file: ProjectFile, model: Model): AllowedVersions | 'unreadable' | undefined {
  const allowed = hasUnreadableLock(model) ? 'unreadable' : allowedVersionsOf(file, model);
  if (allowed === 'unreadable') return allowed;
  const isLocked = model.magento.source.startsWith('composer.') && isInstalledByOthers(file, model) === 'no';
  return allowed === 'unstated' || isLocked ? undefined : allowed;
}

const hasUnreadableLock = perModel((model) =>
  model.filesLike(/\.lock$/).some((file) => isComposerFile(file) && jsonFaultOf(file)),
);

import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { ADDED_SYNTAX } from '../../php/features';
import type { Answer } from '../answer';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { type AllowedVersions, allowedVersionsOf, governingManifestOf } from './allowed-versions';
import { type Component, isStoreCode } from './component';
import { isComposerFile, jsonFaultOf, readManifest } from './composer';
import { coreReleaseOf } from './core-releases';

const ADDED_IN: Partial<Record<string, string>> = ADDED_SYNTAX;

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
  return lowest.every((version) => version >= line) ? 'yes' : 'no';
}

/** Whether a file only ever runs on this PHP or a later one. A module that has newer syntax already does. */
export function hasPhpFrom(version: string, file: ProjectFile, model: Model): Answer {
  const allowed = supportedBy(file, model);
  if (allowed === 'unreadable') return 'unknown';
  const lowest = [coreReleaseOf(model.magento.version).php[0], ...(allowed ? [allowed.php.lowest] : [])];
  const component = model.modules.componentOf(file);
  return lowest.every((each) => each >= version) || (component && phpNeededBy(model)(component) >= version)
    ? 'yes'
    : 'no';
}

/** Undefined where only the version checked counts: nothing is stated, or a store's lock has settled it. */
function supportedBy(file: ProjectFile, model: Model): AllowedVersions | 'unreadable' | undefined {
  const allowed = hasUnreadableLock(model) ? 'unreadable' : allowedVersionsOf(file, model);
  if (allowed === 'unreadable') return allowed;
  const isLocked = model.magento.source.startsWith('composer.') && isInstalledByOthers(file, model) === 'no';
  return allowed === 'unstated' || isLocked ? undefined : allowed;
}

const hasUnreadableLock = perModel((model) =>
  model.files.some((file) => isComposerFile(file) && file.path.endsWith('.lock') && jsonFaultOf(file)),
);

const phpNeededBy = perModel(() =>
  memoize((component: Component): string =>
    [...component.files.values()]
      .flatMap((file) => (file.kind === 'php' ? (file.facts.php?.features ?? []) : []))
      .reduce((needed, { feature }) => ((ADDED_IN[feature] ?? '') > needed ? (ADDED_IN[feature] ?? '') : needed), ''),
  ),
);

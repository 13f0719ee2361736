import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import { phpLibraryVersions } from '../classes/php-library';
import type { Model } from '../model';
import { allowedVersionsOf } from './allowed-versions';
import { lockedPackages } from './libraries';
import { isInstalledByOthers } from './lowest-versions';
import { highestPhpOf, phpSupportOf } from './php-support';
import { isBeforeLine } from './version';

/** The newest PHP that both the checked Magento release and the file's package allow. Each is stricter than the last. */
export function newestPhpFor(file: ProjectFile, model: Model): string {
  const versions = phpLibraryVersions();
  const [support, highest] = [phpSupportOf(file, model), highestPhpOf(model)];
  return versions.findLast((version) => version <= highest && support.reaches(version)) ?? versions[0] ?? highest;
}

/** The newest PHP that runs a file today. A package's own constraint is left out: its users go on with their Magento. */
export function runningPhpFor(file: ProjectFile, model: Model): string {
  return isInstalledByOthers(file, model) === 'no' ? newestPhpFor(file, model) : highestPhpOf(model);
}

/** Nobody asked for the Magento release that is checked, and the file's package cannot be installed on it. */
export function rulesOutCheckedRelease(file: ProjectFile, model: Model): boolean {
  const allowed = allowedVersionsOf(file, model);
  const { source, version } = model.magento;
  return source === 'default' && typeof allowed === 'object' && isBeforeLine(allowed.magento.highest, version);
}

export function polyfillPackage(php: string): string {
  return `symfony/polyfill-php${php.replace('.', '')}`;
}

/** Whether a package supplies the functions and classes that a PHP version added. */
export function polyfillFor(php: string, file: ProjectFile, model: Model): Answer {
  const name = polyfillPackage(php);
  const { modules, files } = model;
  const user = modules.componentOf(file);
  if (lockedPackages(files).has(name) || modules.get(name) || user?.requires.includes(name)) return 'yes';
  if (php > '8.0') return 'no';
  // Symfony Console 5 requires those up to PHP 8.0, and late releases of version 4 do.
  const allowed = allowedVersionsOf(file, model);
  return typeof allowed === 'object' && !isBeforeLine(allowed.magento.lowest, '2.4.4') ? 'yes' : 'unknown';
}

import intersects from 'semver/ranges/intersects';
import validRange from 'semver/ranges/valid';
import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isStoreCode } from './component';
import { readManifest } from './composer';
import type { Model } from '../model';
import { lineOf } from './version';

/** Minor versions, oldest first. They order as text. */
const PHP_VERSIONS = ['7.0', '7.1', '7.2', '7.3', '7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];

/** From the composer.json of each release's magento/framework. */
const RELEASES = [
  { magento: '2.2.0', framework: '<102.0.0', lowest: '7.0', highest: '7.2' },
  { magento: '2.3.0', framework: '102.x', lowest: '7.1', highest: '7.4' },
  { magento: '2.4.0', framework: '>=103.0.0 <103.0.4', lowest: '7.3', highest: '7.4' },
  { magento: '2.4.4', framework: '>=103.0.4 <103.0.6', lowest: '7.4', highest: '8.1' },
  { magento: '2.4.6', framework: '103.0.6', lowest: '8.1', highest: '8.2' },
  { magento: '2.4.7', framework: '103.0.7', lowest: '8.1', highest: '8.3' },
  { magento: '2.4.8', framework: '>=103.0.8', lowest: '8.2', highest: '8.4' },
] as const;

/** The PHP versions that a file may have to run on. */
export interface PhpSupport {
  /** The `php` constraint of the composer.json that governs the file. */
  constraint: string | undefined;
  /** The oldest PHP that Composer would install it on. Undefined without a constraint. */
  lowest: string | undefined;
  /** Whether the constraint allows this version or a later one. */
  reaches(version: string): boolean;
}

export function phpSupportOf(file: ProjectFile, model: Model): PhpSupport {
  const required = requirementsOf(file, model);
  return supportFor(required.php)(required['magento/framework']);
}

/** By the version checked, or where none was given, by what composer.json names. */
export function mayRunOnMagento23(file: ProjectFile, model: Model): boolean {
  if (model.magento.source !== 'default') return (lineOf(model.magento.version) ?? 0) < (lineOf('2.4.0') ?? 0);
  const frameworks = semverRange(requirementsOf(file, model)['magento/framework']);
  return (
    frameworks !== undefined && intersects(frameworks, '<103.0.0') && (phpSupportOf(file, model).lowest ?? '') < '8'
  );
}

function requirementsOf(file: ProjectFile, model: Model): Record<string, string> {
  const component = model.modules.componentOf(file);
  // Composer never reads the manifest of a module in app/code.
  const isIgnored = isStoreCode(component) && component?.manifest?.path.startsWith(component.folder);
  return component?.manifest && !isIgnored ? readManifest(component.manifest).require : {};
}

/** The newest PHP that the checked Magento release runs on. A release newer than the table runs on at least this. */
export function highestPhpOf({ magento }: Model): string {
  const line = lineOf(magento.version) ?? 0;
  return (RELEASES.findLast((release) => (lineOf(release.magento) ?? 0) <= line) ?? RELEASES[0]).highest;
}

const supportFor = memoize((constraint: string | undefined) =>
  memoize((framework: string | undefined): PhpSupport => {
    const range = semverRange(constraint);
    const allowed = PHP_VERSIONS.filter((version) => !range || intersects(range, `${version}.x`));
    const frameworks = semverRange(framework);
    const oldest = RELEASES.find((release) => frameworks && intersects(frameworks, release.framework)) ?? RELEASES[0];
    return {
      constraint,
      lowest: range && allowed.find((version) => version >= oldest.lowest),
      reaches: (version) => allowed.some((candidate) => candidate >= version),
    };
  }),
);

/** Undefined for a constraint that says nothing, or that cannot be read. */
function semverRange(constraint = '*'): string | undefined {
  const range = validRange(
    constraint
      .replace(/!=\s*[\w.]+|@\w+|-p\d+/g, '')
      .replace(/\|+/g, '||')
      .replaceAll(',', ' ')
      // In Composer, ~7.1 runs up to 8.0.
      .replace(/~\s*(\d+\.\d+)(?![.\d])/g, '^$1'),
  );
  return range && range !== '*' ? range : undefined;
}

import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { ADDED_SYNTAX } from '../../php/features';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { allowedVersionsOf, governingManifestOf } from './allowed-versions';
import type { Component } from './component';
import { readManifest } from './composer';
import { CORE_RELEASES, coreReleaseOf, isCorePackage } from './core-releases';
import { isInstalledByOthers } from './lowest-versions';
import { latestPhp, phpNeededBy } from './needed-versions';
import { isBeforeLine, latestRelease } from './version';

const ADDED_IN: Partial<Record<string, string>> = ADDED_SYNTAX;
/** What so few files need is a slip in those files. What more need shows that a constraint is out of date. */
const FEW_FILES = 3;
/** In a smaller package, a few files are no exception. */
const MANY_FILES = 15;

const TEMPLATE_VARIABLES_SINCE = '2.4.0';

/** The index begins with 2.4.4. These are the earlier arrivals that modules come to need. */
const EARLY_ARRIVALS: readonly [names: RegExp, release: string][] = [
  [/^Magento\\Framework\\App\\(CsrfAwareActionInterface|Action\\Http\w+ActionInterface)$/, '2.3.0'],
  [/^Magento\\GraphQl\\Model\\Query\\ContextInterface$/, '2.3.3'],
  [/^Magento\\Csp\\(?!Helper\\CspNonceProvider)/, '2.3.5'],
  [/^Magento\\Framework\\View\\Helper\\SecureHtmlRenderer$/, '2.4.0'],
];

/** A component's files whose syntax needs this PHP or a later one. */
export function filesNeedingPhp(version: string, component: Component, model: Model): ProjectFile[] {
  return [...newestSyntaxOf(model)(component)].flatMap(([file, needed]) => (needed >= version ? file : []));
}

/**
 * The oldest PHP that Composer would install a package on, by what it asks of Magento or by asking nothing, if that
 * lacks syntax which only a few of its files have.
 */
export function impliedPhpBelow(version: string, file: ProjectFile, model: Model): string | undefined {
  const component = model.moduleOf(file);
  if (!component || !isLeftOpen(file, model)) return undefined;
  const allowed = allowedVersionsOf(file, model);
  // Whoever names no version can hardly mean any before the last of PHP 7.
  const lowest = typeof allowed === 'object' && namesMagentoVersion(file, model) ? allowed.php.lowest : '7.4';
  const isException = (): boolean =>
    newestSyntaxOf(model)(component).size >= MANY_FILES &&
    filesNeedingPhp(version, component, model).length <= FEW_FILES;
  return lowest < version && isException() ? lowest : undefined;
}

/** The release that brought a class, if composer.json allows an older one and little else in the module rules that out. */
export function laterReleaseOf(name: string, file: ProjectFile, model: Model): string | undefined {
  return unlessRuledOut(arrivalOf(name, model), file, model);
}

/** The same for the `$escaper` and `$secureRenderer` that templates are given. */
export function laterReleaseOfTemplateVariables(file: ProjectFile, model: Model): string | undefined {
  return unlessRuledOut(TEMPLATE_VARIABLES_SINCE, file, model);
}

function unlessRuledOut(release: string | undefined, file: ProjectFile, model: Model): string | undefined {
  const component = release && model.moduleOf(file);
  const allowed = component && isLeftOpen(file, model) ? allowedVersionsOf(file, model) : undefined;
  if (!release || !component || typeof allowed !== 'object' || !isBeforeLine(allowed.magento.lowest, release))
    return undefined;
  const isStated = namesMagentoVersion(file, model) || /\d/.test(requirementsOf(file, model).php ?? '');
  const newestOlderPhp = CORE_RELEASES.findLast(({ magento }) => isBeforeLine(magento, release))?.php.at(-1) ?? '';
  if (!isStated || phpNeededBy(model)(component) > newestOlderPhp) return undefined;
  const needing = [...newestArrivalOf(model)(component).values()].filter(
    (other) => other && !isBeforeLine(other, release),
  );
  return needing.length <= FEW_FILES ? release : undefined;
}

function arrivalOf(name: string, { classes }: Model): string | undefined {
  if (!name.startsWith('Magento\\')) return undefined;
  const early = EARLY_ARRIVALS.find(([names]) => names.test(name))?.[1];
  const [first] = early ? [] : classes.magentoVersionsWith(name);
  return first && first !== classes.magentoVersions[0] ? coreReleaseOf(first).magento : early;
}

/** A package that others install, where nobody has said which release to check. */
function isLeftOpen(file: ProjectFile, model: Model): boolean {
  return model.magento.source === 'default' && isInstalledByOthers(file, model) === 'yes';
}

function requirementsOf(file: ProjectFile, model: Model): Partial<Record<string, string>> {
  const manifest = governingManifestOf(file, model);
  return manifest ? readManifest(manifest).require : {};
}

function namesMagentoVersion(file: ProjectFile, model: Model): boolean {
  return Object.entries(requirementsOf(file, model)).some(
    ([name, range = '']) => isCorePackage(name) && /\d/.test(range),
  );
}

const newestSyntaxOf = perModel(() =>
  memoize((component: Component) =>
    perFileOf(component, ({ facts }) => latestPhp((facts.php?.features ?? []).map(({ feature }) => ADDED_IN[feature]))),
  ),
);

const newestArrivalOf = perModel((model) =>
  memoize((component: Component) =>
    perFileOf(component, ({ facts, kind, source }) =>
      latestRelease([
        ...(facts.php?.references ?? []).map(({ name }) => arrivalOf(name, model)),
        kind === 'phtml' && /\$(escaper|secureRenderer)->/.test(source.text) ? TEMPLATE_VARIABLES_SINCE : undefined,
      ]),
    ),
  ),
);

function perFileOf<T>(component: Component, answer: (file: ProjectFile) => T): Map<ProjectFile, T> {
  const code = [...component.files.values()].filter(({ kind }) => kind === 'php' || kind === 'phtml');
  return new Map(code.map((file) => [file, answer(file)]));
}

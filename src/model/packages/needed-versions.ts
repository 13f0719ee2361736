import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { ADDED_SYNTAX } from '../../php/features';
import type { Node } from '../../php/node';
import { classOfType } from '../../php/type-names';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isInHyvaTheme } from '../view/hyva';
import { hasEngineVariable, isIncluded } from '../view/template-scope';
import type { Component } from './component';
import { CORE_RELEASES, type CoreRelease, coreReleaseOf } from './core-releases';
import { latestRelease } from './version';

const ADDED_IN: Partial<Record<string, string>> = ADDED_SYNTAX;

/** The index begins later, so it cannot tell that this came with 2.4.0. */
const SECURE_RENDERER = 'Magento\\Framework\\View\\Helper\\SecureHtmlRenderer';
/** A module that asks may keep other templates for older releases. */
const TESTS_FOR_2_4 = /class_exists\([^()]*SecureHtmlRenderer|version_compare\([^;]{0,200}?['"]2\.(3|4(\.0)?['"])/;
const HYVA_MARKUP = /\$(viewModels|hyvaCsp|heroicons|magewire)|\bHyva\\|\bhyva\.|\sx-data\b/;

/** The oldest PHP that parses a component's classes. Empty when any does. */
export const phpNeededBy = perModel(() =>
  memoize((component: Component): string =>
    latestPhp(
      filesOf(component, 'php').flatMap(({ facts }) => facts.php?.features.map(({ feature }) => ADDED_IN[feature])),
    ),
  ),
);

/** The oldest release that a component's own code runs on, as far as that code shows. */
export const releaseNeededBy = perModel((model) =>
  memoize((component: Component): CoreRelease => {
    const php = phpNeededBy(model)(component);
    const bySyntax = CORE_RELEASES.find((each) => each.php.some((version) => version >= php)) ?? CORE_RELEASES.at(-1);
    const byClasses = filesOf(component, 'php')
      .flatMap(classesNeededBy)
      .map((name) => releaseAdding(name, model));
    const readsEscaper =
      filesOf(component, 'phtml').some(
        (template) => needsEngineEscaper(template, model) && !isForHyva(template, component, model),
      ) && !filesOf(component, 'php').some(({ source }) => TESTS_FOR_2_4.test(source.text));
    return coreReleaseOf(latestRelease([bySyntax?.magento, readsEscaper ? '2.4.0' : undefined, ...byClasses]) ?? '');
  }),
);

/** Without these `setup:di:compile` fails, whether or not the code runs. */
function classesNeededBy({ facts: { php } }: ProjectFile): string[] {
  const inherited = (php?.references ?? []).filter(({ use }) => ['extends', 'implements', 'trait'].includes(use));
  const injected = (php?.classes ?? [])
    .flatMap(({ methods }) => methods.find(({ name }) => name === '__construct')?.parameters ?? [])
    .flatMap(({ type, optional }) => (optional ? [] : (classOfType(type) ?? [])));
  return [...inherited.map(({ name }) => name), ...injected];
}

function releaseAdding(name: string, { classes }: Model): string | undefined {
  if (name === SECURE_RENDERER) return '2.4.0';
  const [first] = name.startsWith('Magento\\') ? classes.magentoVersionsWith(name) : [];
  return first && first !== classes.magentoVersions[0] ? coreReleaseOf(first).magento : undefined;
}

/** Any use but a call may be a test of whether it is there. */
function needsEngineEscaper(template: ProjectFile, model: Model): boolean {
  const uses = model
    .code(template)
    .nodes('variable')
    .filter(({ name }) => name === 'escaper');
  const isCalled = (use: Node): boolean => use.parent?.kind === 'methodCall' && use.parent.target === use;
  return (
    uses.length > 0 &&
    uses.every((use) => isCalled(use) && hasEngineVariable('escaper', use)) &&
    isIncluded(template, model) === 'no'
  );
}

/** Only stores with Hyvä render it, so it says nothing about the others. */
function isForHyva(template: ProjectFile, component: Component, model: Model): boolean {
  const path = template.path.slice(component.folder.length);
  const id = `::${path.replace(/^.*?\btemplates\//, '')}`;
  return (
    /hyva/i.test(path) ||
    HYVA_MARKUP.test(template.source.text) ||
    isInHyvaTheme(template, model) ||
    [...component.files].some(([name, { source }]) => name.includes('/hyva_') && source.text.includes(id))
  );
}

function filesOf(component: Component, kind: ProjectFile['kind']): ProjectFile[] {
  return [...component.files.values()].filter((file) => file.kind === kind);
}

export function latestPhp(versions: readonly (string | undefined)[]): string {
  return versions.reduce<string>((latest, version = '') => (version > latest ? version : latest), '');
}

import type { ProjectFile } from '../../facts/project-file';
import { attribute, descendants, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isFullGrown } from '../packages/full-grown';
import { filesAt } from '../references/mentions';
import type { Reference } from '../references/row';
import { scriptsIn } from './scripts';

/** The options that core's own components render. */
const CORE_OPTION = /Tmpl$|^(actions|details|field|form|list|setting|shipping\w+|submenu|typeSelector)Template$/;
const OWN_TEMPLATE = /\btemplate['"]?\s*:/;

const named = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((element) => attribute(element, 'name') === name);

/** Whether the browser asks for a template that a script names. A default counts only where nothing replaces it. */
export function isRequested({ file, at, component }: Reference, model: Model): 'yes' | 'no' | 'unknown' {
  if (file.kind !== 'js') return 'yes';
  // Those that extend it name templates of their own.
  if (/abstract[^/]*\.js$/i.test(file.path)) return 'no';
  const before = file.source.text.slice(Math.max(0, at.start - 80), at.start);
  const option = /(\w+)['"]?\s*:\s*['"]?$/.exec(before)?.[1] ?? 'template';
  if (option !== 'template') return CORE_OPTION.test(option) || isRead(option, component, model) ? 'yes' : 'no';
  const heirs = mentioning(idOf(file, component), component, 'dependencies');
  const scripts = [file, ...heirs.filter(({ source }) => !OWN_TEMPLATE.test(source.text))];
  const ids = scripts.map((script) => idOf(script, component));
  const places = ids.flatMap((id) => placesOf(id, model));
  if (!places.every(hasTemplate) || ids.some((id) => mentioning(id, component, 'components').length > 0)) return 'yes';
  if (places.length > 0 || heirs.length >= scripts.length) return 'no';
  return component.kind === 'theme' || isFullGrown(component) ? 'unknown' : 'yes';
}

function idOf({ path }: ProjectFile, { kind, name, folder }: Component): string {
  const inner = path.slice(folder.length).replace(/\.js$/, '');
  return kind === 'theme' ? inner.replace(/(^|\/)web\//, '$1') : `${name}/${inner.replace(/^view\/\w+\/web\//, '')}`;
}

function mentioning(id: string, component: Component, as: 'dependencies' | 'components'): ProjectFile[] {
  return filesAt(component, /(^|\/)web\/.+\.js$/)
    .map(({ file }) => file)
    .filter(
      (file) =>
        file.source.text.includes(id) &&
        scriptsIn(file).some(({ facts }) => facts?.[as].some(({ name }) => name === id)),
    );
}

/** The elements of layout and of UI components that start a script. */
function placesOf(id: string, { words }: Model): XmlElement[] {
  return words
    .filesWith(id)
    .flatMap((file) => descendants(file.facts.xml?.root))
    .filter((element) => (attribute(element, 'component') ?? named(element, 'component')?.text) === id);
}

function hasTemplate(place: XmlElement): boolean {
  return (
    (attribute(place, 'template') ?? named(place, 'template') ?? named(named(place, 'config'), 'template')) !==
    undefined
  );
}

/** Whether an option's name is written other than to set it. */
function isRead(option: string, { resources }: Component, { words }: Model): boolean {
  const read = new RegExp(`\\b${option}\\b(?!['"]?\\s*:)`);
  const reads = ({ kind, source }: ProjectFile): boolean => kind !== 'asset' && read.test(source.text);
  return words.some(option, reads) || [...resources.values()].some(reads);
}

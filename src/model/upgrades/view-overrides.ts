import type { ProjectFile } from '../../facts/project-file';
import type { Written } from '../../facts/script/script-facts';
import { descendants, type XmlElement } from '../../xml/document';
import { isLoaderConfig, targetsOfAlias } from '../frontend/requirejs';
import { type Asker, viewAreaOf } from '../frontend/web-files';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { WEB_LIBRARY } from '../packages/find-components';
import type { CoreFile } from './history';
import type { Originals } from './originals';
import type { Override } from './override';

const COPY = /^(?:(?<module>\w+_\w+)\/)?(?<folder>templates|web|email)\/(?:i18n\/\w+\/)?(?<rest>.+)$/;
const LAYOUT_OVERRIDE =
  /^(?<module>\w+)\/(?<folder>(?:page_)?layout)\/override\/(?:base|theme\/(?<theme>[^/]+\/[^/]+))\/(?<rest>[^/]+)$/;
const LAYOUT = /^(view\/\w+|\w+_\w+)\/(page_)?layout\/.+\.xml$/;
const REFERENCES: Partial<Record<string, string[]>> = {
  referenceBlock: ['name'],
  referenceContainer: ['name'],
  move: ['element', 'destination', 'before', 'after'],
  block: ['before', 'after'],
  container: ['before', 'after'],
};

/** What a file of a theme or of a module's view folder overrides or refers to. */
export function viewOverridesIn(asker: Asker, model: Model, originals: Originals): Override[] {
  if (isLoaderConfig(asker)) return scriptOverrides(asker, model, originals);
  const path = asker.file.path.slice(asker.component.folder.length);
  return [
    ...(asker.component.kind === 'theme' ? themeCopy(asker, path, model, originals) : []),
    ...(LAYOUT.test(path) ? layoutReferences(asker, model, originals) : []),
  ];
}

/** Follows Magento's fallback: each parent theme, then the module's folder for the area and its `base`, or lib/web. */
function themeCopy(asker: Asker, path: string, model: Model, originals: Originals): Override[] {
  const { file, component } = asker;
  const area = viewAreaOf(asker);
  const { module, folder, rest, theme } = (LAYOUT_OVERRIDE.exec(path) ?? COPY.exec(path))?.groups ?? {};
  if (!folder || !rest) return [];
  const inTheme = [module, folder, rest].filter(Boolean).join('/');
  const isLayout = folder.endsWith('layout');
  const parents = isLayout ? (theme ? [`${area}/${theme}`] : []) : parentsOf(component, model);
  const below = module
    ? inModule(module, area, `${folder}/${rest}`)
    : folder === 'web'
      ? [{ component: WEB_LIBRARY, path: rest }]
      : [];
  const candidates = [...parents.map((name) => ({ component: name, path: inTheme })), ...(theme ? [] : below)];
  const mayBeForeign = (name: string): boolean => {
    const parent = model.modules.get(name);
    if (!parent || parent.role === 'index') return !originals.history.components.has(name);
    return parent.role === 'vendor' && !isCore(parent) && (parent.files.has(path) || parent.resources.has(path));
  };
  return [
    {
      kind: kindOf(file, folder),
      file,
      at: firstLine(file),
      name: `${module ? `${module}::` : ''}${rest}`,
      original: originals.file(candidates),
      manner: parents.some(mayBeForeign) ? 'borrows' : 'replaces',
    },
  ];
}

function kindOf({ kind }: ProjectFile, folder: string): Override['kind'] {
  if (kind === 'html') return folder === 'email' ? 'email' : 'knockout';
  return kind === 'xml' ? 'layout' : kind === 'js' ? 'script' : 'template';
}

function firstLine({ source }: ProjectFile): Override['at'] {
  return { start: 0, end: source.line(1).length };
}

function parentsOf(theme: Component, { modules }: Model): string[] {
  const names = new Set([theme.parentTheme]);
  for (const name of names) if (name) names.add(modules.get(name)?.parentTheme);
  return [...names].filter((name) => name !== undefined);
}

function inModule(module: string, area: string, path: string): CoreFile[] {
  return areasOf(area).map((each) => ({ component: module, path: `view/${each}/${path}` }));
}

function areasOf(area: string): string[] {
  return area === 'base' ? ['base', 'frontend', 'adminhtml'] : [area, 'base'];
}

/** Mixins, and what `map` or `paths` puts in the place of a script or template of core. */
function scriptOverrides(asker: Asker, model: Model, originals: Originals): Override[] {
  const { file, component } = asker;
  const { mixins = [], map = [], paths = [] } = file.facts.script?.config ?? {};
  const candidatesOf = (id: string): CoreFile[] => {
    const [, module, rest = ''] = /^(?:text!)?(?:(\w+_\w+)\/)?(.*)$/s.exec(id) ?? [];
    const path = /\.(js|html)$/.test(rest) ? rest : `${rest}.${rest.startsWith('template') ? 'html' : 'js'}`;
    const inTheme = [module, 'web', path].filter(Boolean).join('/');
    return [
      ...parentsOf(component, model).map((name) => ({ component: name, path: inTheme })),
      ...(module ? inModule(module, viewAreaOf(asker), `web/${path}`) : [{ component: WEB_LIBRARY, path }]),
    ];
  };
  const isOwn = ({ name }: Written): boolean => !candidatesOf(name).some((each) => originals.history.file(each));
  const replacements = [...map, ...paths].filter(({ values }) => values.some(isOwn));
  return [...mixins.filter(({ values }) => values.length > 0), ...replacements].map((entry): Override => {
    const { key } = entry;
    const isMixin = mixins.includes(entry);
    const candidates = [key.name, ...targetsOfAlias(model, key.name, asker)].flatMap(candidatesOf);
    return {
      kind: isMixin ? 'mixin' : candidates[0]?.path.endsWith('.html') ? 'knockout' : 'script',
      file,
      at: key,
      name: key.name,
      original: originals.file(candidates),
      manner: isMixin ? 'wraps' : 'replaces',
    };
  });
}

function layoutReferences(asker: Asker, model: Model, originals: Originals): Override[] {
  const { file } = asker;
  const area = viewAreaOf(asker);
  const isDeclaredBesideCore = (name: string): boolean =>
    model.layout
      .blocksNamed(name, area)
      .some(({ reference, origin }) => !reference && origin && !isCore(model.modules.componentOf(origin.file)));
  const referencesOf = (element: XmlElement): Override[] =>
    (REFERENCES[element.name] ?? []).flatMap((attribute) => {
      const at = element.attributes[attribute];
      if (!at || isDeclaredBesideCore(at.value)) return [];
      // Little is lost where the element was only to be removed, or to stand next to.
      const isMinor = /^(before|after)$/.test(attribute) || element.attributes.remove?.value === 'true';
      const original = originals.element(areasOf(area), at.value);
      return { kind: 'element', file, at, name: at.value, original, manner: isMinor ? 'wraps' : 'replaces' };
    });
  return descendants(file.facts.xml?.root).flatMap(referencesOf);
}

import type { ProjectFile } from '../../../facts/project-file';
import { trimBackslash } from '../../../php/names';
import { attribute, child, children, descendants, type XmlElement } from '../../../xml/document';
import type { Model } from '../../model';
import type { Component } from '../../packages/component';
import type { Kind, Mention, Reference, Row } from '../row';
import { diItems } from './di-items';

const COMPONENT_FILE = /^(view\/\w+|\w+_\w+)\/ui_component\/(.+\/)?(?<scope>[^/]+)\.xml$/;
const GENERIC_PROVIDER = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\DataProvider';
const REPORTING = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\Reporting';
const COLLECTION_FACTORY = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\CollectionFactory';
/** Stands for the parts that a component takes from the one that it extends. */
const INHERITED = '*';

/** In the scope of its area. */
export const UI_COMPONENT: Kind = {
  id: 'ui-component',
  absent: ({ name, scope }) => `No module has the UI component \`view/${scope}/ui_component/${name}.xml\``,
  advice: "Use the name of the component's file.",
  mayExist: ({ name, scope }, _, declared) =>
    declared.all.some((other) => other.name === name && (other.scope === 'base' || scope === 'base')),
};

/** `component.provider`, the name under which a data provider is known in the browser. */
const PROVIDER: Kind = {
  id: 'ui-provider',
  absent: ({ name }) => `No UI component has the data provider \`${name}\``,
  advice: 'Write it as the name of the file, a dot, and the name of its `dataProvider`.',
  mayExist: ({ name }, _, declared) => declared.ownersOf({ name: name.replace(/\..*/, `.${INHERITED}`) }).length > 0,
};

/** In the scope of its component. */
const PART: Kind = {
  id: 'ui-part',
  absent: ({ name, scope }) => `\`${scope}\` has no part named \`${name}\``,
  advice: 'Use the name of its `columns`.',
  mayExist: ({ scope }, _, declared) => declared.ownersOf({ name: INHERITED, scope }).length > 0,
};

const GRID_COLLECTION: Kind = {
  id: 'grid-collection',
  absent: ({ name }) => `No di.xml registers a collection for the data source \`${name}\``,
  advice: 'Add it to the `collections` of the UI `CollectionFactory` in etc/di.xml.',
  lookUp: diItems('adminhtml', [COLLECTION_FACTORY, 'collections']),
};

function areaOf(file: ProjectFile, component: Component): string | undefined {
  return /^view\/(\w+)\//.exec(file.path.slice(component.folder.length))?.[1] ?? component.name.split('/')[0];
}

function nameOf(file: ProjectFile): string {
  return file.path.replace(/.*\/|\.xml$/g, '');
}

const named = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((element) => attribute(element, 'name') === name);

/** A provider is written as a `<dataProvider>`, or as the argument of that name. */
function providersIn(file: ProjectFile): (Mention & { className?: string })[] {
  return descendants(file.facts.xml?.root, 'dataSource').flatMap((source) => {
    const element = child(source, 'dataProvider') ?? named(source, 'dataProvider');
    const at = element?.name === 'dataProvider' ? element.attributes.name : named(element, 'name');
    const className = attribute(element, 'class') ?? named(element, 'class')?.text;
    return at ? { name: 'value' in at ? at.value : at.text, at, element, className } : [];
  });
}

/** Whether the class reads its rows through core's factory, as the generic provider does. */
function asksCollectionFactory({ file, at }: Reference, { di, classes, members }: Model): boolean {
  const written = trimBackslash(
    providersIn(file)
      .find((provider) => provider.at === at)
      ?.className?.trim() ?? '',
  );
  const area = di.area('adminhtml');
  const className = area.instanceClass(written);
  if (!classes.is(className, GENERIC_PROVIDER)) return false;
  const isInherited = ['getData', 'getSearchResult'].every(
    (name) => members.method(className, name)?.owner.name === GENERIC_PROVIDER,
  );
  const isRewired = (type: string, argument: string): boolean =>
    area.arguments(type).some(({ name }) => name === argument);
  const constructor = members.constructorOf(className)?.owner.name;
  return (
    isInherited &&
    constructor === GENERIC_PROVIDER &&
    !isRewired(written, 'reporting') &&
    !isRewired(REPORTING, 'collectionFactory')
  );
}

/** The providers that the root of a component waits for. */
function providerReferences(file: ProjectFile): Mention[] {
  const root = file.facts.xml?.root;
  const deps = named(named(named(root, 'data'), 'js_config'), 'deps');
  return [deps, ...(deps?.children ?? []), ...children(child(child(root, 'settings'), 'deps'), 'dep')]
    .flatMap((element) => (element && /^\w+\.\w+$/.test(element.text) ? { name: element.text, at: element } : []))
    .filter(({ name }) => name !== `${nameOf(file)}.${nameOf(file)}`);
}

const inherited = (file: ProjectFile, name: string): Mention[] => {
  const at = file.facts.xml?.root.attributes.extends;
  return at ? [{ name, at }] : [];
};

export const UI_COMPONENT_ROWS: Row[] = [
  {
    file: COMPONENT_FILE,
    read: (file, component) => [{ name: nameOf(file), scope: areaOf(file, component), at: { start: 0, end: 0 } }],
    declares: UI_COMPONENT,
  },
  {
    file: COMPONENT_FILE,
    read: (file) =>
      [...providersIn(file), ...inherited(file, INHERITED)].map(({ name, at }) => ({
        name: `${nameOf(file)}.${name}`,
        at,
        scope: undefined,
      })),
    declares: PROVIDER,
  },
  { file: COMPONENT_FILE, path: 'columns|container', attribute: 'name', declares: PART },
  { file: COMPONENT_FILE, read: (file) => inherited(file, INHERITED), declares: PART },
  {
    file: /^view\/(?<scope>\w+)\/layout\/.+\.xml$/,
    path: '//uiComponent',
    attribute: 'name',
    names: UI_COMPONENT,
    level: 'error',
    effect: 'the page throws',
  },
  {
    file: COMPONENT_FILE,
    read: (file, component) =>
      inherited(file, attribute(file.facts.xml?.root, 'extends') ?? '').map((it) => ({
        ...it,
        scope: areaOf(file, component),
      })),
    names: UI_COMPONENT,
    level: 'warning',
    effect: 'nothing is inherited',
  },
  {
    file: COMPONENT_FILE,
    read: (file) => providerReferences(file).map((mention) => ({ ...mention, scope: undefined })),
    names: PROVIDER,
    level: 'warning',
    effect: 'the component waits for it for ever, behind its spinner',
  },
  {
    file: COMPONENT_FILE,
    read(file) {
      const root = file.facts.xml?.root;
      const spinner = child(child(root, 'settings'), 'spinner') ?? named(named(root, 'data'), 'spinner');
      return root?.name === 'listing' && spinner?.text ? [{ name: spinner.text, at: spinner }] : [];
    },
    names: PART,
    level: 'warning',
    effect: "the grid's spinner never goes away",
  },
  {
    file: COMPONENT_FILE,
    read: providersIn,
    applies: asksCollectionFactory,
    names: GRID_COLLECTION,
    level: 'error',
    effect: 'loading it throws "Not registered handle"',
  },
];

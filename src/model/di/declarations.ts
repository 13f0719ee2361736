import { memoize, memoizeWeakly, unique } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { attribute, child, children, type XmlElement } from '../../xml/document';
import type { Component, Origin, Topic } from '../packages/component';

export const GLOBAL = 'global';

/** Class names have no leading backslash. */
export interface DiDeclarations {
  preferences: Preference[];
  types: TypeDeclaration[];
}

export interface Preference {
  for: string;
  type: string;
  origin?: Origin;
}

/** A `<type>` or a `<virtualType>`. */
export interface TypeDeclaration {
  name: string;
  virtual?: true;
  /** What a virtual type is based on. A redeclaration may leave it out. */
  base?: string;
  shared?: boolean;
  arguments?: DiArgument[];
  plugins?: PluginDeclaration[];
  origin?: Origin;
}

export interface DiArgument {
  name: string;
  /** Its `xsi:type`. */
  type: string;
  /** The class of an `object`, or a `string` that looks like a class name. Other values are read from `origin`. */
  value?: string;
  shared?: boolean;
  items?: DiArgument[];
  origin?: Origin;
}

export interface PluginDeclaration {
  name: string;
  type?: string;
  sortOrder?: number;
  disabled?: boolean;
  origin?: Origin;
}

/** The area of a di.xml by its path in a component. Magento ignores an area that nothing registers. */
export function diAreaOfPath(component: Component | undefined, path: string): string | undefined {
  if (!path.endsWith('di.xml') || component?.kind === 'theme') return undefined;
  if (component?.kind === 'application') return /^([^/]+\/)?[^/]*di\.xml$/.test(path) ? GLOBAL : undefined;
  const match = /^etc\/(?:(\w+)\/)?di\.xml$/.exec(path);
  return match?.[1] === GLOBAL ? undefined : match ? (match[1] ?? GLOBAL) : undefined;
}

export function diAreasOf(component: Component): string[] {
  return unique(filesLike(component.files, /di\.xml$/).flatMap(([path]) => diAreaOfPath(component, path) ?? []));
}

export const diTopic = memoize((area: string): Topic<DiDeclarations> => ({
  table: `di/${area}`,
  extract(component) {
    const paths =
      component.kind === 'application'
        ? [...component.files.keys()]
        : [area === GLOBAL ? 'etc/di.xml' : `etc/${area}/di.xml`];
    const parts = paths
      .filter((path) => diAreaOfPath(component, path) === area)
      .flatMap((path) => component.files.get(path) ?? [])
      .map(diDeclarationsIn);
    return parts.length > 0
      ? { preferences: parts.flatMap((part) => part.preferences), types: parts.flatMap((part) => part.types) }
      : undefined;
  },
}));

export const diDeclarationsIn = memoizeWeakly((file: ProjectFile): DiDeclarations => {
  const elements = file.facts.xml?.root.children ?? [];
  return {
    preferences: elements
      .filter(({ name }) => name === 'preference')
      .map((element) => ({
        for: className(element, 'for') ?? '',
        type: className(element, 'type') ?? '',
        origin: { file, element },
      })),
    types: elements
      .filter(({ name }) => name === 'type' || name === 'virtualType')
      .map((element) => readType(file, element)),
  };
});

function readType(file: ProjectFile, element: XmlElement): TypeDeclaration {
  const list =
    child(element, 'arguments') && children(element, 'arguments').flatMap((group) => children(group, 'argument'));
  const plugins = children(element, 'plugin').map((plugin): PluginDeclaration => {
    const sortOrder = attribute(plugin, 'sortOrder');
    return {
      name: attribute(plugin, 'name') ?? '',
      type: className(plugin, 'type'),
      sortOrder: sortOrder === undefined ? undefined : Number.parseInt(sortOrder, 10) || 0,
      disabled: booleanAttribute(plugin, 'disabled'),
      origin: { file, element: plugin },
    };
  });
  const isVirtual = element.name === 'virtualType';
  return {
    name: className(element, 'name') ?? '',
    virtual: isVirtual || undefined,
    base: isVirtual ? className(element, 'type') : undefined,
    shared: booleanAttribute(element, 'shared'),
    arguments: list?.map((argument) => readArgument(file, argument)),
    plugins: plugins.length > 0 ? plugins : undefined,
    origin: { file, element },
  };
}

function readArgument(file: ProjectFile, element: XmlElement): DiArgument {
  const type = attribute(element, 'xsi:type') ?? '';
  const namesClass = type === 'object' || (type === 'string' && /^\\?[A-Z]\w*(\\\w+)+$/.test(element.text));
  return {
    name: attribute(element, 'name') ?? '',
    type,
    value: namesClass ? trimBackslash(element.text) : undefined,
    shared: booleanAttribute(element, 'shared'),
    items: type === 'array' ? children(element, 'item').map((item) => readArgument(file, item)) : undefined,
    origin: { file, element },
  };
}

function className(element: XmlElement, name: string): string | undefined {
  const value = attribute(element, name)?.trim();
  return value ? trimBackslash(value) : undefined;
}

function booleanAttribute(element: XmlElement, name: string): boolean | undefined {
  const value = attribute(element, name);
  return value === undefined ? undefined : value === 'true' || value === '1';
}

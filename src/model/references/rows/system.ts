import { posix } from 'node:path';
import { attribute, child, children, type XmlElement } from '../../../xml/document';
import {
  isStructure,
  resolveSystemPath,
  SYSTEM_PATH,
  type SystemEntry,
  systemEntries,
} from '../../config/system-structure';
import { isSlipOfAny, isWrittenInCode } from '../out-of-sight';
import type { Kind, Mention, OtherPlace, Row } from '../row';
import { MODULE } from './modules';
import { classAndMethod, METHOD } from './services';

/** Stands for the children of a node that takes them from elsewhere. */
const ANY_CHILD = '*';

const TAB: Kind = {
  id: 'config-tab',
  absent: ({ name }) => `No system.xml declares the tab \`${name}\``,
  advice: 'Correct the id, or declare the tab.',
};

export const CONFIG_SECTION: Kind = {
  id: 'config-section',
  absent: ({ name }) => `No system.xml declares the section \`${name}\``,
  advice: 'Correct the id, or declare the section.',
};

/** A section, group or field, or a path that config.xml gives a value. */
export const CONFIG_PATH: Kind = {
  id: 'config-path',
  absent: ({ name }) => `No system.xml or config.xml declares \`${name}\``,
  advice: 'Correct the path, or declare it.',
  mayExist({ name, component }, _, declared) {
    const parts = name.split('/');
    const has = (...path: string[]): boolean => declared.ownersOf({ name: path.join('/') }).length > 0;
    if (parts.some((__, depth) => has(...parts.slice(0, depth + 1), ANY_CHILD))) return true;
    // A path in a group that nobody declares is likely that of an optional module.
    const isInKnownGroup = parts.length > 2 && has(...parts.slice(0, -1));
    const isOwnSection = declared
      .ownersOf({ name: parts[0] ?? '' })
      .every((owner, index) => !index && owner === component);
    const isJudged =
      isInKnownGroup || (has(parts[0] ?? '') && isOwnSection) || isSlipOfAny(name, declared.namesIn(undefined));
    return !isJudged || isWrittenInCode(component, `'${name}'`);
  },
};

const INCLUDED_FILE: Kind = {
  id: 'system-include',
  absent: ({ name }) => `The included file \`${name}\` does not exist`,
  advice: 'Write it as `Vendor_Module::path`, with the path from etc/adminhtml.',
  lookUp: {
    exists(reference, model) {
      const [owner = '', path] = reference.name.split('::');
      if (path === undefined) return 'no';
      const module = model.modules.get(owner);
      if (!module) return MODULE.lookUp?.exists({ ...reference, name: owner }, model) ?? 'unknown';
      if (module.files.has(posix.normalize(`etc/adminhtml/${path}`))) return 'yes';
      // A file with another extension is not listed.
      return module.role !== 'index' && /\.xml$|^[^.]*$/.test(path) ? 'no' : 'unknown';
    },
    candidates: ({ component }) =>
      [...component.files.keys()].flatMap((path) =>
        path.startsWith('etc/adminhtml/') ? path.replace('etc/adminhtml/', `${component.name}::`) : [],
      ),
  },
};

function inSystem(read: (entry: SystemEntry) => Omit<Mention, 'file'>[]): OtherPlace & { file: string } {
  return {
    file: SYSTEM_PATH,
    read: (_, module) =>
      systemEntries(module).flatMap((entry) => read(entry).map((mention) => ({ ...mention, file: entry.file }))),
  };
}

function pathsDeclaredBy(entry: SystemEntry): Mention[] {
  const { element, path } = entry;
  const isOpen = element.name === 'include' || element.name === 'clone_model' || 'extends' in element.attributes;
  return [
    ...(isStructure(entry) ? [path.join('/')] : []),
    ...(isOpen ? [[...path, ANY_CHILD].join('/')] : []),
    ...(element.name === 'config_path' ? [element.text] : []),
  ].map((name) => ({ name, at: element }));
}

export function defaultsBelow(parent: XmlElement | undefined, above: string[]): Mention[] {
  return (parent?.children ?? []).flatMap((element) => {
    const path = [...above, element.name];
    return [{ name: path.join('/'), at: element, element }, ...defaultsBelow(element, path)];
  });
}

const BREAKS_SETTINGS = 'every page of Stores > Configuration throws';

export const SYSTEM_ROWS: Row[] = [
  {
    ...inSystem(({ element, path }) =>
      element.name === 'tab' && path.length === 0 ? [{ name: attribute(element, 'id') ?? '', at: element }] : [],
    ),
    declares: TAB,
  },
  {
    ...inSystem(({ element, path }) => (element.name === 'section' ? [{ name: path.join('/'), at: element }] : [])),
    declares: CONFIG_SECTION,
  },
  { ...inSystem(pathsDeclaredBy), declares: CONFIG_PATH },
  {
    file: 'etc/config.xml',
    read: (file) => defaultsBelow(child(file.facts.xml?.root, 'default'), []),
    declares: CONFIG_PATH,
  },
  {
    ...inSystem(({ element, path }) =>
      element.name === 'tab' && path.length === 1 && element.text ? [{ name: element.text, at: element }] : [],
    ),
    names: TAB,
    level: 'error',
    effect: BREAKS_SETTINGS,
  },
  {
    ...inSystem(({ element: { name, attributes } }) =>
      name === 'include' && attributes.path ? [{ name: attributes.path.value, at: attributes.path }] : [],
    ),
    names: INCLUDED_FILE,
    level: 'error',
    effect: BREAKS_SETTINGS,
  },
  {
    ...inSystem(({ element: { attributes }, path }) =>
      attributes.extends?.value
        ? [{ name: resolveSystemPath(path, attributes.extends.value), at: attributes.extends }]
        : [],
    ),
    names: CONFIG_PATH,
    level: 'error',
    effect: BREAKS_SETTINGS,
  },
  {
    ...inSystem(({ element, path }) =>
      (element.name === 'depends' ? children(element, 'field') : []).flatMap(({ attributes: { id } }) =>
        id ? { name: resolveSystemPath(path, id.value), at: id, from: path.join('/') } : [],
      ),
    ),
    names: CONFIG_PATH,
    level: 'warning',
    effect: 'no setting shows or hides what depends on it',
  },
  {
    ...inSystem(({ element }) =>
      element.name === 'source_model' ? [classAndMethod({ name: element.text, at: element }) ?? []].flat() : [],
    ),
    applies: ({ scope = '' }, { di }) => di.area('adminhtml').preferencesFor(scope).length === 0,
    names: METHOD,
    level: 'error',
    effect: 'its section of the configuration does not open',
  },
  {
    file: /^(view\/\w+|\w+_\w+)\/layout\/.+\.xml$/,
    path: '//block|action|uiComponent',
    attribute: 'ifconfig',
    names: CONFIG_PATH,
    level: 'warning',
    effect: 'the condition never holds',
  },
  {
    file: 'etc/crontab.xml',
    path: 'group/job/config_path',
    // Backend models write the schedules below `crontab/` to the database.
    applies: ({ name }) => !name.startsWith('crontab/'),
    names: CONFIG_PATH,
    level: 'warning',
    effect: 'no schedule is read from it',
  },
];

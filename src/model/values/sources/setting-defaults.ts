import { once, unique } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import { attribute, child, type XmlElement } from '../../../xml/document';
import { HOLE } from '../../code/strings';
import { systemEntries } from '../../config/system-structure';
import { type Component, rootElement, type Topic, unlessEmpty } from '../../packages/component';
import { APPLICATION } from '../../packages/find-components';
import { isOwnCode } from '../../packages/ownership';
import { perModel } from '../../per-model';
import type { Node } from '../../../php/node';

interface Settings {
  /** The paths that config.xml gives a value. */
  valued?: string[];
  /** Fields of system.xml and empty elements of config.xml, where this module gives no value. */
  blank?: string[];
}

export const SETTING_DEFAULTS: Topic<Settings> = {
  table: 'setting-defaults',
  extract(component) {
    const [valued, blank]: [string[], string[]] = [[], []];
    const visit = (element: XmlElement, path: string): void => {
      // An empty element is read as null, but decrypts to an empty text.
      const isText = element.text.trim() || attribute(element, 'backend_model')?.includes('Encrypted');
      if (path.split('/').length >= 3) (element.children.length > 0 || isText ? valued : blank).push(path);
      if (path.split('/').length < 6) for (const inner of element.children) visit(inner, `${path}/${inner.name}`);
    };
    const root = rootElement(component, 'etc/config.xml');
    const scopes = [
      child(root, 'default'),
      ...['websites', 'stores'].flatMap((name) => child(root, name)?.children ?? []),
    ];
    for (const section of scopes.flatMap((scope) => scope?.children ?? [])) visit(section, section.name);
    for (const { element, path } of component.kind === 'module' ? systemEntries(component) : []) {
      if (element.name === 'field' && !/^(label|note|button|hidden)$/.test(attribute(element, 'type') ?? ''))
        blank.push(child(element, 'config_path')?.text.trim() ?? path.join('/'));
    }
    const known = new Set(valued);
    const open = unique(blank).filter((path) => !known.has(path));
    return known.size + open.length > 0 ? { valued: unlessEmpty([...known]), blank: unlessEmpty(open) } : undefined;
  },
};

/** `setup:install` or the first use of a shop stores these. */
const ALWAYS_STORED =
  /^(web\/(un)?secure\/|general\/(locale|country|region)\/|currency\/options\/|design\/theme\/|catalog\/search\/engine)/;

/** A patch that names a field, and saves something, may give it its first value. */
const SAVES = /->(save|saveConfig|setDataByPath)\(|core_config_data/;

/**
 * Finds the declared setting that a path names, if it is null until somebody saves a value. A path with unknown
 * parts must have its field known, and match only such settings of the reader's own module.
 */
export const blankSettingsOf = perModel(
  ({ modules, words }): ((path: string, reader?: Component) => string | undefined) => {
    const all = modules.ordered().flatMap((module) => module.read(SETTING_DEFAULTS) ?? []);
    const valued = new Set(all.flatMap((settings) => settings.valued ?? []));
    const store = modules.components.find(({ name, role }) => name === APPLICATION && role !== 'index');
    for (const name of ['config.php', 'env.php']) {
      const result = store?.files.get(name)?.facts.php?.script?.statements.find(({ kind }) => kind === 'return');
      for (const path of pathsIn(result?.kind === 'return' ? result.value : undefined))
        valued.add(path.replace(/^system\/(default|(websites|stores)\/[^/]+)\//, ''));
    }
    const blank = new Set(all.flatMap((settings) => settings.blank ?? []).filter((path) => !valued.has(path)));
    const isHidden = hiddenSettingsOf(modules.ordered(), [...valued, ...blank]);
    const isStored = (path: string): boolean => {
      const field = path.replace(/.*\//, '');
      const saves = ({ source: { text } }: ProjectFile): boolean =>
        SAVES.test(text) && [`${field}'`, `${field}"`].some((end) => text.includes(end));
      return (
        ALWAYS_STORED.test(path) ||
        words.filesWith(field).some((file) => /(^|\/)Setup\//.test(file.path) && saves(file))
      );
    };
    const isBlankGroup = (path: string): boolean => {
      const isInside = (field: string): boolean => field.startsWith(`${path}/`);
      if (!/^\w+\/\w+$/.test(path) || [...valued].some(isInside) || ![...blank].some(isInside)) return false;
      // A group whose elements are empty is still an array.
      const [section = '', group = ''] = path.split('/');
      return modules
        .ordered()
        .every(
          (module) =>
            !child(child(child(rootElement(module, 'etc/config.xml'), 'default'), section), group)?.children.length,
        );
    };
    return (path, reader) => {
      if (!path.includes(HOLE))
        return (blank.has(path) || isHidden(path) || isBlankGroup(path)) && !isStored(path) ? path : undefined;
      const [start = '', ...rest] = path.split(HOLE);
      const end = rest.at(-1) ?? '';
      const matches = (candidate: string): boolean => candidate.endsWith(end) && candidate.startsWith(start);
      // A field of that name in another module is a coincidence.
      const own = /\/\w+$/.test(end) ? reader?.read(SETTING_DEFAULTS) : undefined;
      const paths = [...(own?.valued ?? []), ...(own?.blank ?? [])].filter(matches);
      return paths.every((each) => blank.has(each) && !isStored(each)) ? paths[0] : undefined;
    };
  },
);

/** Tests for a path that nothing declares, in a section or group that only the user's modules have. */
function hiddenSettingsOf(modules: readonly Component[], declared: readonly string[]): (path: string) => boolean {
  const startsOf = (path: string): string[] => path.split('/').map((_, last, all) => all.slice(0, last + 1).join('/'));
  const startsIn = (isOwn: boolean): Set<string> =>
    new Set(
      modules
        .filter((module) => isOwnCode(module) === isOwn)
        .flatMap((module) => Object.values({ ...module.read(SETTING_DEFAULTS) }).flat())
        .flatMap((path = '') => startsOf(path).slice(0, 2)),
    );
  const known = once(() => ({
    own: startsIn(true),
    foreign: startsIn(false),
    all: new Set(declared.flatMap(startsOf)),
  }));
  return (path) => {
    if (!/^\w+(\/\w+){2,}$/.test(path)) return false;
    const { own, foreign, all } = known();
    return !all.has(path) && startsOf(path).some((start) => own.has(start) && !foreign.has(start));
  };
}

function pathsIn(node: Node | undefined, prefix = ''): string[] {
  return (node?.kind === 'array' ? node.items : []).flatMap((item) => {
    if (item.kind !== 'pair' || item.key.kind !== 'string') return [];
    return [prefix + item.key.value, ...pathsIn(item.value, `${prefix}${item.key.value}/`)];
  });
}

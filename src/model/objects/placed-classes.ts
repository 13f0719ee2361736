import { groupBy } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { classOfType } from '../../php/type-names';
import { attribute, descendants } from '../../xml/document';
import { isNamedInCode, isNamedInXml } from '../classes/class-mentions';
import { CORE } from '../classes/kinds';
import { textSpan } from '../config/configured-classes';
import { webapiRoutes } from '../config/webapi-routes';
import type { DiArea } from '../di/area';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import type { Component, Topic } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import { filesAt, referencesIn } from '../references/mentions';
import { isInScannedComponent, scannedComponents } from '../references/scanned';
import { acrossFiles } from '../search/summaries';
import { CLASS_PLACES, GRID_COLLECTIONS } from './class-places';
import { placedByCode } from './placed-by-code';
import { poolItemsOf } from './pool-items';
import { type Role, ROLES } from './roles';

/** A class or virtual type that Magento builds because this place names it. */
export interface PlacedClass {
  name: string;
  file: ProjectFile;
  at: Span;
  role: Role;
  /** It is built in at least one of these. */
  areas: readonly DiArea[];
}

const GENERIC_PROVIDER = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\DataProvider';
const SYSTEM_INCLUDES: Topic<string[]> = {
  table: 'system-includes',
  extract: (module) =>
    filesAt(module, /^etc\/adminhtml\/.+\.xml$/)
      .flatMap(({ file }) => descendants(file.facts.xml?.root, 'include'))
      .flatMap((element) => attribute(element, 'path') ?? []),
};
const PLAIN_NAME = /^\\?[A-Za-z_][\w\\]*$/;

const placedByAllCode = acrossFiles('placed classes', placedByCode, ({ name, role }) => JSON.stringify([name, role]));

/** What the project's enabled modules and its themes have Magento build. */
export const placedClassesOf = perModel((model): PlacedClass[] => {
  const components = scannedComponents(model).filter(
    (component) => component.kind === 'theme' || model.modules.isEnabled(component),
  );
  const byCode = groupBy(placedByAllCode(model), ({ file }) => file);
  return [
    ...components.flatMap((component) => [
      ...placedByTable(component, model),
      ...controllersOf(component, model),
      ...serviceInputsOf(component, model),
      ...[...component.files.values()].flatMap((file) => byCode.get(file) ?? []),
    ]),
    ...poolItemsOf(model).flatMap(({ item, holds, role, areas }) => {
      const { file, element } = item.origin;
      const isName = item.type === holds && PLAIN_NAME.test(element.text);
      return isName ? { name: trimBackslash(element.text), file, at: textSpan(element, file), role, areas } : [];
    }),
    ...genericGridCollections(components, model),
  ].filter(({ file }) => file.role === 'project' || isInScannedComponent(file, model));
});

function placedByTable(component: Component, model: Model): PlacedClass[] {
  const themeArea = component.kind === 'theme' ? component.name.split('/')[0] : undefined;
  return CLASS_PLACES.flatMap((place) =>
    referencesIn(component, place).flatMap(({ name: written, file, at, element, scope = themeArea }) => {
      const { role } = place;
      const name = written.trim();
      if (!PLAIN_NAME.test(name) || /^(true|1)$/.test(attribute(element, 'disabled') ?? '')) return [];
      if (isUnusedFragment(file, component)) return [];
      const area = scope === undefined || scope === 'base' ? GLOBAL : scope;
      if (!model.di.areas().includes(area)) return [];
      const areas = area === GLOBAL && role.areas ? role.areas.map(model.di.area) : model.di.areasUnder(area);
      return { name: trimBackslash(name), file, at: at === element ? textSpan(element, file) : at, role, areas };
    }),
  );
}

/** Magento reads a part of system.xml only where an `<include>` names it. */
function isUnusedFragment(file: ProjectFile, module: Component): boolean {
  const fragment = /^etc\/adminhtml\/(.+\/.+)$/.exec(file.path.slice(module.folder.length))?.[1];
  return fragment !== undefined && !module.read(SYSTEM_INCLUDES)?.includes(`${module.name}::${fragment}`);
}

/** The router takes any class at such a path, if it is an action. One that is not may be a helper of those that are. */
function controllersOf(module: Component, model: Model): PlacedClass[] {
  return filesAt(module, /^Controller\/(?<scope>Adminhtml\/)?\w+\/[\w/]+\.php$/).flatMap(({ file, scope }) => {
    const area = scope || file.path.includes('/Controller/Adminhtml/') ? 'adminhtml' : 'frontend';
    const isRouted = model.config.routes().some((route) => route.area === area && route.modules.includes(module.name));
    return (isRouted ? model.classes.in(file) : []).flatMap((info) => {
      const { name, facts, declaration } = info;
      const execute = model.members.method(info, 'execute')?.declaration;
      if (!name || !facts || declaration.kind !== 'class' || declaration.abstract || !execute) return [];
      // It is there to be extended or configured, and nothing links to its own URL.
      if (model.classes.descendantsOf(info).length > 0 || model.di.virtualTypesOf(name).length > 0) return [];
      const isMeant =
        model.classes.is(info, CORE.action) ||
        (execute.parameters.length === 0 && !isNamedInCode(name, model) && !isNamedInXml(name, model));
      return isMeant ? { name, file, at: facts.nameAt, role: ROLES.controller, areas: [model.di.area(area)] } : [];
    });
  });
}

/** The web API builds the objects that a routed method takes. */
function serviceInputsOf(module: Component, model: Model): PlacedClass[] {
  const role = ROLES.serviceInput;
  const routes = webapiRoutes(filesAt(module, 'etc/webapi.xml').map(({ file }) => file));
  return routes.flatMap(({ serviceClass, serviceMethod }) => {
    const { owner, declaration } = model.members.method(serviceClass, serviceMethod) ?? {};
    const file = owner?.file;
    return (owner?.facts?.methods.find((method) => method === declaration)?.parameters ?? []).flatMap((at) => {
      const name = at.optional ? undefined : classOfType(at.type);
      const isOwn = isOwnCode(model.classes.get(name));
      return file && name && isOwn ? { name, file, at, role, areas: (role.areas ?? []).map(model.di.area) } : [];
    });
  });
}

/** Magento's own data provider needs more of its collection than the pool does. */
function genericGridCollections(components: readonly Component[], model: Model): PlacedClass[] {
  const providers = components
    .flatMap((component) => filesAt(component, /^view\/\w+\/ui_component\/[^/]+\.xml$/))
    .flatMap(({ file }) => descendants(file.facts.xml?.root, 'dataProvider'))
    .filter((element) => trimBackslash(attribute(element, 'class') ?? '') === GENERIC_PROVIDER);
  if (providers.length === 0) return [];
  const admin = model.di.area('adminhtml');
  if (admin.preferred(GENERIC_PROVIDER) !== GENERIC_PROVIDER) return [];
  const names = new Set(providers.map((element) => attribute(element, 'name')));
  const collections = admin.arguments(GRID_COLLECTIONS).find(({ name }) => name === 'collections');
  return (collections?.items ?? []).flatMap(({ name, type, origin }) => {
    if (!origin || type !== 'string' || !names.has(name)) return [];
    const { file, element } = origin;
    const role = ROLES.searchResult;
    return { name: trimBackslash(element.text), file, at: textSpan(element, file), role, areas: [admin] };
  });
}

import type { ProjectFile } from '../../facts/project-file';
import { attribute, descendants } from '../../xml/document';
import type { Model } from '../model';
import { type Component, rootElement } from '../packages/component';
import { isFullGrown } from '../packages/full-grown';
import { isOwnCode } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import { declaredNames } from '../references/declared';
import { UI_COMPONENT } from '../references/rows/ui-components';
import { lacksHyva } from '../view/hyva';
import { liveTextOf } from './live-text';
import { actionsOf, rendersPage } from './page-actions';
import { isBegunInCode } from './name-starts';

/** What Magento adds to a page's handle for the entity on it. */
export const ENTITY_SUFFIX = /_(type|id|sku|selectable|displaymode)_.+/;
const COMPONENT_FILE = /(?:^|\/)view\/\w+\/ui_component\/(\w+)\.xml$/;

/**
 * The other files that name a layout file's handle, or a UI component. Undefined for any other file, and where the
 * name may be another module's or an action's.
 */
export function filesNamingLayout(file: ProjectFile, module: Component, model: Model): ProjectFile[] | undefined {
  const { handle, area = '' } = model.layout.of(file) ?? {};
  const name = handle ?? COMPONENT_FILE.exec(file.path)?.[1];
  if (!name) return undefined;
  if (handle?.startsWith('hyva_')) return isInWholeStore(file, model) && lacksHyva(model) ? [] : undefined;
  const isOwn = handle
    ? isSetAside(handle) || lacksAction(handle, area, module, model) || lacksRoute(handle, area, module, model)
    : isOwnComponent(name, file, module, model);
  if (!isOwn || mayBePutTogether(name, model)) return undefined;
  return (handle ? filesNamingHandle(handle, model) : filesNamingComponent(name, model)).filter(
    (other) => other !== file,
  );
}

/** The files that may load a UI component. Undefined for any other file, and for a component that a package has too. */
export function filesLoadingComponent(file: ProjectFile, model: Model): ProjectFile[] | undefined {
  const name = COMPONENT_FILE.exec(file.path)?.[1];
  if (!name || !isOnlyInProject(name, model)) return undefined;
  // di.xml only supplies its rows.
  return filesNamingComponent(name, model).filter(
    ({ path }) => !path.endsWith('/di.xml') && !path.endsWith(`/ui_component/${name}.xml`),
  );
}

function isOnlyInProject(name: string, model: Model): boolean {
  return declaredNames(model, UI_COMPONENT).all.every((other) => other.name !== name || isOwnCode(other.owner));
}

export function filesNamingHandle(handle: string, { words }: Model): ProjectFile[] {
  const name = handle.replace(/\W/g, '\\$&');
  const inXml = new RegExp(`(handle=["']|>\\s*)${name}\\s*["'<]`);
  // A single word may stand for anything.
  const inCode = new RegExp(`${handle.includes('_') ? '' : '(Handle|load|loadLayout)\\([^()]*'}['"]${name}['"]`);
  // A page and its UI component often have one name.
  return words
    .filesWith(handle)
    .filter((file) =>
      file.kind === 'xml'
        ? !file.path.includes('/ui_component/') && inXml.test(liveTextOf(file))
        : inCode.test(file.source.text),
    );
}

function filesNamingComponent(name: string, { words }: Model): ProjectFile[] {
  const written = name.includes('_')
    ? new RegExp(name)
    : new RegExp(
        `(<uiComponent\\s[^>]*name=|"(ns|namespace)"[^<>]*|<ns|[cC]omponentFactory->create\\()["'>]${name}\\b`,
      );
  return words.filesWith(name).filter((file) => written.test(liveTextOf(file)));
}

/** Renamed, as in `default==`, `default--` or `default copy`. */
function isSetAside(handle: string): boolean {
  return /[^\w-]|^[-_]|[-_]$/.test(handle.replace(ENTITY_SUFFIX, ''));
}

/** The handle is of a route that only one module of the project serves, and no controller renders a page for it. */
function lacksAction(handle: string, area: string, holder: Component, model: Model): boolean {
  const routes = model.config.routes().filter((route) => route.area === area && handle.startsWith(`${route.id}_`));
  const module = holder.kind === 'theme' ? model.modules.get(routes[0]?.modules[0] ?? '') : holder;
  if (!module || !isOwnCode(module) || routes.length === 0 || joinsOtherRoute(module)) return false;
  return routes.every(
    ({ id, modules }) =>
      modules.every((name) => name === module.name) &&
      // Without a controller and an action, it is a handle that another module adds, such as `customer_account`.
      handle.slice(id.length + 1).includes('_') &&
      !actionsOf(module, area, model).some(
        ({ action, file }) =>
          handle.toLowerCase().startsWith(`${id.toLowerCase()}_${action}`) && rendersPage(file, model) !== 'no',
      ),
  );
}

/** The handle is named after its module, and no route has such an id. */
function lacksRoute(handle: string, area: string, module: Component, { config }: Model): boolean {
  const name = module.name.toLowerCase();
  return (
    isFullGrown(module) &&
    !joinsOtherRoute(module) &&
    [name, name.replace('_', '')].some((prefix) => handle.startsWith(`${prefix}_`)) &&
    !config
      .routes()
      .some(({ id, area: where }) => [where, 'base'].includes(area) && handle.startsWith(`${id.toLowerCase()}_`))
  );
}

/** Named after its vendor, or after a module or route of the project, or by one word, as those of packages are not. */
function isOwnComponent(name: string, file: ProjectFile, module: Component, model: Model): boolean {
  if (!isInWholeStore(file, model) || joinsOtherRoute(module)) return false;
  const isOfProject = (other: string): boolean => isOwnCode(model.modules.get(other));
  const routes = model.config.routes();
  const isShared = (prefix: string): boolean =>
    routes.some(({ id, modules }) => id === prefix && !modules.every(isOfProject));
  const prefixes = [
    module.name.replace(/_.*/, ''),
    ...model.modules.components.flatMap((other) => (isOwnCode(other) ? other.name : [])),
    ...routes.map(({ id }) => id),
  ].map((prefix) => prefix.toLowerCase());
  return (
    (!name.includes('_') || prefixes.some((prefix) => name.startsWith(`${prefix}_`) && !isShared(prefix))) &&
    isOnlyInProject(name, model)
  );
}

/** The module whose route it shares may not be in the checkout. */
export function joinsOtherRoute(module: Component): boolean {
  return ['frontend', 'adminhtml']
    .flatMap((area) => descendants(rootElement(module, `etc/${area}/routes.xml`), 'module'))
    .some((entry) => !/^(Magento_Backend)?$/.test(attribute(entry, 'before') ?? attribute(entry, 'after') ?? ''));
}

/** As in `'blog_post_' . $type`. */
export function mayBePutTogether(name: string, model: Model): boolean {
  return isBegunInCode(
    name,
    model,
    (text, start) =>
      /Handle\b|getUpdate|UiComponentFactory/.test(text) && ["'", '"'].some((quote) => text.includes(quote + start)),
  );
}

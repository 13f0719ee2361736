import type { ProjectFile } from '../../facts/project-file';
import { attribute, descendants } from '../../xml/document';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { type Component, rootElement } from '../packages/component';
import { isFullGrown } from '../packages/full-grown';
import { isInWholeStore } from '../packages/store-files';
import { liveTextOf } from './live-text';

const OWN_RESPONSE = /setBody\(|representJson\(|(Json|Raw)Factory|TYPE_(JSON|RAW)/;

/**
 * The other files that name a layout file's handle, or a UI component. Undefined for any other file, and where the
 * name may be another module's or an action's.
 */
export function filesNamingLayout(file: ProjectFile, module: Component, model: Model): ProjectFile[] | undefined {
  const [, area = '', folder, name = ''] =
    /(?:^|\/)view\/(\w+)\/(layout|ui_component)\/(\w+)\.xml$/.exec(file.path) ?? [];
  const isOwn =
    folder === 'layout'
      ? lacksAction(name, area, module, model) || lacksRoute(name, area, module, model)
      : isOwnComponent(name, file, module, model);
  if (!isOwn || joinsOtherRoute(module) || mayBePutTogether(name, model)) return undefined;
  // A page and its UI component often have one name.
  const asHandle = new RegExp(`(handle=["']|>\\s*)${name}\\b`);
  const names = (other: ProjectFile): boolean =>
    folder === 'layout' && other.kind === 'xml'
      ? !other.path.includes('/ui_component/') && asHandle.test(liveTextOf(other))
      : liveTextOf(other).includes(name);
  return model.words.filesWith(name).filter((other) => other !== file && names(other));
}

/** The handle is of a route that only this module serves, and no controller renders a page for it. */
function lacksAction(handle: string, area: string, module: Component, model: Model): boolean {
  const routes = model.config.routes().filter((route) => route.area === area && handle.startsWith(`${route.id}_`));
  const folder = area === 'adminhtml' ? 'controller/adminhtml/' : 'controller/';
  const actions = [...module.files]
    .filter(([path]) => path.toLowerCase().startsWith(folder) && path.includes('/', folder.length))
    .map(([path, file]) => ({
      file,
      action: path
        .toLowerCase()
        .slice(folder.length)
        .replace(/(action)?\.php$/, '')
        .replaceAll('/', '_'),
    }));
  return (
    routes.length > 0 &&
    routes.every(
      ({ id, modules }) =>
        modules.every((name) => name === module.name) &&
        // Without a controller and an action, it is a handle that another module adds, such as `customer_account`.
        handle.slice(id.length + 1).includes('_') &&
        !actions.some(
          ({ action, file }) =>
            handle.toLowerCase().startsWith(`${id.toLowerCase()}_${action}`) && !answersWithoutLayout(file, model),
        ),
    )
  );
}

/** The handle is named after its module, and no route has such an id. */
function lacksRoute(handle: string, area: string, module: Component, { config }: Model): boolean {
  const name = module.name.toLowerCase();
  return (
    isFullGrown(module) &&
    [name, name.replace('_', '')].some((prefix) => handle.startsWith(`${prefix}_`)) &&
    !config
      .routes()
      .some(({ id, area: where }) => [where, 'base'].includes(area) && handle.startsWith(`${id.toLowerCase()}_`))
  );
}

/** A plain action that makes its own response, and has no word of a page. */
function answersWithoutLayout(file: ProjectFile, { classes }: Model): boolean {
  const lineage = classes.in(file).flatMap((info) => classes.ancestry(info).lineage);
  const isSilent = ({ name, file: own, facts, declaration: { parent } }: ClassInfo): boolean =>
    own?.role === 'project'
      ? !/page|layout|->_view\b/i.test(own.source.text) &&
        !facts?.traits.length &&
        (!parent || classes.get(parent) !== undefined)
      : /^Magento\\(Framework|Backend)\\App\\/.test(name);
  return lineage.length > 0 && OWN_RESPONSE.test(file.source.text) && lineage.every(isSilent);
}

function isOwnComponent(name: string, file: ProjectFile, module: Component, model: Model): boolean {
  const routes = model.config.routes().filter(({ modules }) => modules.includes(module.name));
  const isShared = (id: string): boolean =>
    model.config.routes().some((route) => route.id === id && !routes.includes(route));
  const prefixes = [...module.name.toLowerCase().split('_', 1), ...routes.map(({ id }) => id)];
  return isInWholeStore(file, model) && prefixes.some((prefix) => name.startsWith(`${prefix}_`) && !isShared(prefix));
}

/** The module whose route it shares may not be in the checkout. */
function joinsOtherRoute(module: Component): boolean {
  return ['frontend', 'adminhtml']
    .flatMap((area) => descendants(rootElement(module, `etc/${area}/routes.xml`), 'module'))
    .some((entry) => !/^(Magento_Backend)?$/.test(attribute(entry, 'before') ?? attribute(entry, 'after') ?? ''));
}

/** As in `'blog_post_' . $type`. */
function mayBePutTogether(name: string, model: Model): boolean {
  return [...name.matchAll(/_/g)].some(({ index }) =>
    model.words
      .filesWith(name.slice(0, index + 1))
      .some(({ kind, source }) => kind === 'php' && /Handle\b|getUpdate|UiComponentFactory/.test(source.text)),
  );
}

import { distance } from 'fastest-levenshtein';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, child, descendants, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { handlesOf } from './controllers';

const GLOBAL_ONLY = `acl address_formats analytics cache catalog_attributes communication config cron_groups crontab db_schema
  eav_attributes email_templates export extension_attributes fieldset import indexer module mview payment pdf product_options
  product_types queue queue_consumer queue_publisher queue_topology sales search_request webapi webapi_async widget zip_codes`;

/** File name → the folders below `etc` in which it is read; an empty one is `etc` itself, and `*` any area. */
const PLACES = new Map<string, readonly string[]>([
  ...GLOBAL_ONLY.split(/\s+/).map((name): [string, string[]] => [`${name}.xml`, ['']]),
  ['schema.graphqls', ['']],
  ['menu.xml', ['adminhtml']],
  ['system.xml', ['adminhtml']],
  ['routes.xml', ['frontend', 'adminhtml']],
  ['sections.xml', ['frontend', '']],
  ['page_types.xml', ['frontend']],
  ['di.xml', ['', '*']],
  ['events.xml', ['', '*']],
  ['csp_whitelist.xml', ['', '*']],
]);

/** The schemas that are not named after their file. */
const FILES_OF_SCHEMAS: Record<string, string> = {
  'ObjectManager/etc/config': 'di.xml',
  'Magento_Store:etc/config': 'config.xml',
  'Schema/etc/schema': 'db_schema.xml',
  'etc/system_file': 'system.xml',
  'etc/consumer': 'queue_consumer.xml',
  'etc/publisher': 'queue_publisher.xml',
  'etc/topology': 'queue_topology.xml',
};

const MEANT_AREAS: Record<string, string> = {
  admin: 'adminhtml',
  backend: 'adminhtml',
  front: 'frontend',
  storefront: 'frontend',
  cron: 'crontab',
  webapi: 'webapi_rest',
  rest: 'webapi_rest',
  soap: 'webapi_soap',
  base: '',
  global: '',
};
const VIEW_FOLDERS = ['layout', 'page_layout', 'ui_component'];
const VIEW_AREAS = ['frontend', 'adminhtml', 'base'];

/** Where a module's file belongs, if it is plainly Magento's configuration but is not where Magento looks. */
export function properPathOf(model: Model, path: string, file: ProjectFile): string | undefined {
  const proper = /^views?\//i.test(path) ? properViewPath(path, file) : properEtcPath(model, path, file);
  return proper === path ? undefined : proper;
}

/** Where a layout file belongs, if it is nearly named after a controller of its module that has no layout. */
export function properLayoutPathOf(model: Model, module: Component, path: string): string | undefined {
  const [, folder, area = '', written = ''] = /^(view\/(frontend|adminhtml)\/layout\/)(\w+)\.xml$/.exec(path) ?? [];
  const routes = folder ? model.config.routes().filter((route) => route.area === area) : [];
  const route = routes.find(({ id }) => written.startsWith(`${id.toLowerCase()}_`));
  if (!folder || (route && !route.modules.includes(module.name))) return undefined;
  const handles = handlesOf(model, module, area).map((it) => ({ ...it, name: `${it.route}_${it.action}` }));
  if (handles.some(({ name }) => written === name || written === `${name}action`)) return undefined;
  // Any other beginning may be the route of an optional module.
  const isOwnPrefix = (prefix: string): boolean => {
    const frontNames = descendants(module.files.get(`etc/${area}/routes.xml`)?.facts.xml?.root, 'route').map(
      (it) => attribute(it, 'frontName') ?? '',
    );
    const squash = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
    const own = [module.name.replace(/.*_/, ''), ...handles.map((it) => it.route), ...frontNames]
      .map(squash)
      .filter(Boolean);
    const text = squash(prefix);
    return (
      text === 'adminhtml' ||
      own.some((name) => name.includes(text) || text.includes(name) || distance(name, text) <= 2)
    );
  };
  const meant = handles.find(
    ({ name, action }) =>
      !module.files.has(`${folder}${name}.xml`) &&
      ((!route && written.endsWith(`_${action}`) && isOwnPrefix(written.slice(0, -action.length - 1))) ||
        distance(written.toLowerCase(), name) <= 1),
  );
  // Code or another layout may add the handle.
  const isAdded = (): boolean =>
    [...module.files].some(
      ([other, { source }]) => other !== path && new RegExp(`['"]${written}['"]`).test(source.text),
    );
  return meant && !isAdded() ? `${folder}${meant.name}.xml` : undefined;
}

function properEtcPath(model: Model, path: string, file: ProjectFile): string | undefined {
  const [, folder = '', written] = /^(?:etc\/(?:([\w-]+)\/)?)?([^/]+)$/i.exec(path) ?? [];
  const root = file.facts.xml?.root;
  const name = written && meantName(written, root);
  const folders = name ? PLACES.get(name) : undefined;
  if (!folders) return undefined;
  const areas = model.di.areas().filter((area) => area !== 'global');
  const area =
    folder && (areas.includes(folder) ? folder : (MEANT_AREAS[folder.toLowerCase()] ?? nearest(folder, areas)));
  // Any other folder may be an area that another package registers, or hold the module's own data.
  if (area === undefined) return undefined;
  const isAdminRouter = attribute(child(root, 'router'), 'id') === 'admin';
  const place =
    folders.includes(area) || (area && folders.includes('*')) ? area : isAdminRouter ? 'adminhtml' : folders[0];
  return `etc/${place ? `${place}/` : ''}${name}`;
}

function meantName(written: string, root: XmlElement | undefined): string | undefined {
  if (!root) return written.endsWith('.graphqls') ? nearest(written, ['schema.graphqls']) : undefined;
  const location = attribute(root, 'xsi:noNamespaceSchemaLocation');
  if (location === undefined)
    return /^(config|routes|schema|widgets)$/.test(root.name) && PLACES.has(written) ? written : undefined;
  if (!/^urn:magento:(framework|module:Magento_)/.test(location)) return undefined;
  if (PLACES.has(written)) return root.name === 'include' ? undefined : written;
  const schema = location.replace(/\.xsd$/, '');
  const own = Object.entries(FILES_OF_SCHEMAS).find(([ending]) => schema.endsWith(ending))?.[1];
  const name = own ?? `${schema.slice(schema.lastIndexOf('/') + 1)}.xml`;
  // Files for other readers often borrow a schema, so the name must be close as well.
  const stems = [written, name].map((it) => it.toLowerCase().replace(/[^a-z]|xml$/g, ''));
  const [stem = '', meant = ''] = stems;
  const isClose = distance(stem, meant) <= 2 || meant.includes(stem.replace(/s$/, ''));
  return isClose && root.name !== 'include' ? name : undefined;
}

function properViewPath(path: string, file: ProjectFile): string | undefined {
  const root = file.facts.xml?.root;
  const schema = /\/(page_configuration|ui_configuration)\.xsd$/.exec(
    attribute(root, 'xsi:noNamespaceSchemaLocation') ?? '',
  )?.[1];
  const [, written = '', folder = '', rest] = /^\w+\/(?:(\w+)\/)??([\w-]+)\/([^/]+)$/.exec(path) ?? [];
  if (!schema || !rest) return undefined;
  const proper = schema === 'ui_configuration' ? 'ui_component' : 'layout';
  if (VIEW_AREAS.includes(folder)) return `view/${folder}/${proper}/${rest}`;
  const area = written ? (nearest(written, VIEW_AREAS) ?? MEANT_AREAS[written]) : 'frontend';
  const meant = nearest(folder, VIEW_FOLDERS);
  return area && VIEW_AREAS.includes(area) && meant ? `view/${area}/${meant}/${rest}` : undefined;
}

function nearest(written: string, names: readonly string[]): string | undefined {
  return names.find((name) => distance(written.toLowerCase(), name) <= 2);
}

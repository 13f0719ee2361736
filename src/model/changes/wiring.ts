import type { StoreEffect } from '../../core/report';
import { shortName } from '../../php/names';
import { attribute, child, children, descendants } from '../../xml/document';
import { OBSERVERS } from '../config/observers';
import { webapiRoutes } from '../config/webapi-routes';
import { DB_SCHEMA } from '../database/schema-declarations';
import { diAreasOf, diTopic } from '../di/declarations';
import type { PluginEntry } from '../di/di';
import { areaPhrase } from '../labels';
import type { Model } from '../model';
import { type Component, isCore, rootElement } from '../packages/component';
import { hookOf } from '../plugins/interception';
import { layoutTopic } from '../view/layout-files';

/** One thing that the project's modules wire into the store. */
export interface Wire {
  kind: StoreEffect['kind'];
  /** Tells it from the others of its kind, in any commit. */
  id: string;
  text: string;
  /** What else to say when it is new or changed. It is costly, and changes with its neighbours. */
  detail?: () => string;
}

const code = (text: string | undefined): string => (text ? `\`${text.replaceAll('`', "'")}\`` : '(none given)');

export function wiringOf(model: Model): Wire[] {
  const { modules } = model;
  const own = modules.components.filter(
    (each) => each.role === 'project' && (each.kind !== 'module' || modules.isEnabled(each)),
  );
  const enabled = [...modules.switches()].filter(([, { enabled: isOn }]) => isOn).map(([name]) => name);
  return [
    ...[...enabled, ...own.filter(({ kind }) => kind === 'module').map(({ name }) => name)].map((name): Wire => ({
      kind: 'module',
      id: name,
      text: `Module ${code(name)}`,
    })),
    ...model.di
      .ownPlugins()
      .filter(({ component }) => own.includes(component))
      .map((entry) => pluginWire(entry, model)),
    ...own.flatMap((component) =>
      [preferences, observers, cronJobs, routes, tables, uncachedPages].flatMap((read) => read(component, model)),
    ),
  ];
}

function pluginWire(entry: PluginEntry, model: Model): Wire {
  const { name, type, target, area, disabled, sortOrder } = entry;
  const what = disabled
    ? 'switched off'
    : [type && code(type), sortOrder !== undefined && `sortOrder ${sortOrder}`].filter(Boolean).join(', ');
  const methods =
    type && !disabled
      ? model.members.methods(model.di.realClass(type)).filter(({ declaration }) => !declaration.visibility)
      : [];
  const hooks = methods.flatMap(({ declaration }) => hookOf(declaration.name) ?? []);
  const positionOn = (method: string): string => {
    const chain = model
      .pluginChain(model.di.area(area).instanceClass(target), method, area)
      .map(({ plugin }) => plugin.name);
    const position = chain.indexOf(name);
    if (position < 0) return '';
    const neighbours = [
      position > 0 && `after ${code(chain[position - 1])}`,
      position + 1 < chain.length && `before ${code(chain[position + 1])}`,
    ];
    const place =
      chain.length === 1
        ? 'the only plugin'
        : [`${position + 1} of ${chain.length}`, ...neighbours].filter(Boolean).join(', ');
    return ` On ${code(`${method}()`)} it is ${place}.`;
  };
  return {
    kind: 'plugin',
    id: `${area} ${target} ${name}`,
    text: `Plugin ${code(name)} on ${code(target)}${areaPhrase(area)}: ${what}${hooks
      .map((hook) => `, ${hook.kind} ${code(hook.target)}`)
      .sort()
      .join('')}`,
    detail: () => [...new Set(hooks.map((hook) => hook.target))].map(positionOn).join(''),
  };
}

function preferences(component: Component, { classes }: Model): Wire[] {
  return diAreasOf(component).flatMap((area) =>
    (component.read(diTopic(area))?.preferences ?? [])
      .filter((preference) => isCore(classes.ownerOf(preference.for)) && component.kind === 'module')
      .map((each): Wire => ({
        kind: 'preference',
        id: `${area} ${each.for}`,
        text: `${code(each.type)} replaces ${code(each.for)}${areaPhrase(area)}`,
      })),
  );
}

function observers(component: Component): Wire[] {
  return (component.read(OBSERVERS) ?? []).map(({ area, event, name, instance, disabled }) => {
    const what = disabled ? 'switched off' : instance && code(instance);
    return {
      kind: 'observer',
      id: `${area} ${event} ${name}`,
      text: `Observer ${code(name)} of ${code(event)}${areaPhrase(area)}${what ? `: ${what}` : ''}`,
    };
  });
}

function cronJobs(component: Component): Wire[] {
  return descendants(rootElement(component, 'etc/crontab.xml'), 'job').map((job) => {
    const [schedule, path] = [child(job, 'schedule')?.text, child(job, 'config_path')?.text];
    const when = path ? `as ${code(path)} says` : schedule ? `at ${code(schedule)}` : 'without a schedule';
    const [instance, method] = [attribute(job, 'instance'), attribute(job, 'method')];
    const runs = instance && method ? `${code(`${shortName(instance)}::${method}()`)} ` : '';
    return {
      kind: 'cron',
      id: attribute(job, 'name') ?? '',
      text: `Cron job ${code(attribute(job, 'name'))} runs ${runs}${when}`,
    };
  });
}

function routes(component: Component): Wire[] {
  const callers: Readonly<Record<string, string>> = { anonymous: 'anyone', self: 'any customer who is logged in' };
  const api = webapiRoutes([component.files.get('etc/webapi.xml') ?? []].flat()).map(({ label, resources }): Wire => {
    const who = resources
      .map((resource) => attribute(resource, 'ref') ?? '')
      .map((ref) => (Object.hasOwn(callers, ref) ? callers[ref] : `those with ${code(ref)}`));
    return { kind: 'route', id: label, text: `Route ${code(label)}, for ${who.join(' and ')}` };
  });
  const pages = Object.entries({ frontend: 'anyone', adminhtml: 'admins' }).flatMap(([area, who]) =>
    children(rootElement(component, `etc/${area}/routes.xml`), 'router')
      .flatMap((router) => children(router, 'route'))
      .map((route): Wire => {
        const name = attribute(route, 'frontName') ?? attribute(route, 'id');
        return {
          kind: 'route',
          id: `${area} ${name} ${component.name}`,
          text: `Pages of ${code(component.name)} under ${code(`/${name}/`)}, for ${who}`,
        };
      }),
  );
  return [...api, ...pages];
}

function tables(component: Component): Wire[] {
  return (component.read(DB_SCHEMA) ?? [])
    .filter(({ attributes }) => attributes.disabled !== 'true')
    .map(({ id, column = [] }) => {
      const columns = column.filter(({ attributes }) => attributes.disabled !== 'true').map((each) => each.id);
      return {
        kind: 'table',
        id: `${id} ${component.name}`,
        text: `Table ${code(id)}${columns.length > 0 ? `, with ${columns.map(code).join(', ')}` : ''}`,
      };
    });
}

function uncachedPages(component: Component): Wire[] {
  return (component.read(layoutTopic('frontend')) ?? [])
    .filter(({ blocks = [] }) => blocks.some(({ uncacheable }) => uncacheable))
    .map(({ handle }) => ({
      kind: 'uncached',
      id: handle,
      text: `A block keeps ${handle === 'default' ? 'every page' : `pages with the handle ${code(handle)}`} out of the page cache`,
    }));
}

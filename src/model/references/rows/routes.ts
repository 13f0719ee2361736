import { attribute } from '../../../xml/document';
import { hasController } from '../../config/controllers';
import type { Model } from '../../model';
import type { Component } from '../../packages/component';
import { isOwnCode } from '../../packages/ownership';
import { perModel } from '../../per-model';
import { filesAt, referencesIn } from '../mentions';
import { mayBeDeclaredOutOfSight } from '../out-of-sight';
import type { DeclaringRow, Kind, Mention, Row } from '../row';
import { MODULE } from './modules';

const ROUTES_XML = /^etc\/(?<scope>frontend|adminhtml)\/routes\.xml$/;
const ROUTERS: Record<string, string> = { frontend: 'standard', adminhtml: 'admin' };

/** A front name in the scope `area route-id`. */
export const FRONT_NAME: Kind = {
  id: 'front-name',
  absent: ({ name }) => `No routes.xml declares the front name \`${name}\``,
  advice: 'Declare the route.',
};

const FRONT_NAMES: DeclaringRow = {
  file: ROUTES_XML,
  path: 'router/route',
  attribute: 'frontName',
  refine: (mention, [, router]) =>
    attribute(router, 'id') === ROUTERS[mention.scope ?? '']
      ? { ...mention, scope: `${mention.scope} ${attribute(mention.element, 'id')}` }
      : undefined,
  declares: FRONT_NAME,
};

const ROUTER: Kind = {
  id: 'router',
  absent: ({ name, scope = '' }) => `The ${scope} area reads the router \`${ROUTERS[scope]}\`, not \`${name}\``,
  advice: "Use the area's router.",
  lookUp: {
    exists({ name, scope = '' }, { di }) {
      if (name === ROUTERS[scope]) return 'yes';
      // A router of the module's own may read the entry itself.
      const list = di.area(scope).arguments('Magento\\Framework\\App\\RouterList');
      const isCustom = list.some(({ items }) => items?.some((item) => item.name === name));
      return isCustom && !Object.values(ROUTERS).includes(name) ? 'unknown' : 'no';
    },
  },
};

/** A path of the form `route/controller/action`, as `getUrl()` takes it. */
export const ADMIN_ACTION: Kind = {
  id: 'admin-action',
  absent: ({ name }) => `No admin route and controller answer \`${name}\``,
  advice: 'Correct the path, or add the route to etc/adminhtml/routes.xml and the class to Controller/Adminhtml.',
  lookUp: {
    exists(reference, model) {
      const { name, component } = reference;
      const [first = '', ...rest] = name.split('/');
      if (!model.modules.isEnabled(component) || hasFaultyRoutes(model) || hasOwnRouter(model, component))
        return 'unknown';
      const ids = model.config.routes().flatMap(({ area, id }) => (area === 'adminhtml' ? id : []));
      const id = ids.includes(first) ? first : routeOfFrontName(model, 'adminhtml', first);
      if (id === undefined)
        return first === 'admin' || mayBeDeclaredOutOfSight(model, component, first, () => ids) ? 'unknown' : 'no';
      const answer = hasController(model, 'adminhtml', id, rest);
      return answer === 'no' && mayBeDeclaredOutOfSight(model, component, name, () => []) ? 'unknown' : answer;
    },
  },
};

/** The start of a storefront URL. Only the checkout's own routes are judged, since any router may answer others. */
const STOREFRONT_ACTION: Kind = {
  id: 'storefront-action',
  absent: ({ name }) => `No controller answers the URL \`${name}\``,
  advice: 'Write it as front name, controller and action.',
  lookUp: {
    exists({ name, component }, model) {
      const [first = '', ...rest] = name.split('/');
      const id = routeOfFrontName(model, 'frontend', first);
      if (id !== undefined) return rest.length === 2 ? hasController(model, 'frontend', id, rest) : 'unknown';
      return referencesIn(component, FRONT_NAMES).some(({ scope }) => scope === `frontend ${first}`) ? 'no' : 'unknown';
    },
  },
};

/** It may answer the module's admin URLs in any way. */
function hasOwnRouter({ di }: Model, module: Component): boolean {
  const list = di.area('adminhtml').arguments('Magento\\Framework\\App\\RouterList');
  return list.some(({ items }) =>
    items?.some(({ origin }) => origin?.file === module.files.get('etc/adminhtml/di.xml') && origin),
  );
}

export function actionMention(mention: Mention): Mention | undefined {
  const path = /^\w+(\/\w+){0,2}(?=\/|$)/.exec(mention.name)?.[0];
  return path && !mention.name.includes('*') ? { ...mention, name: path } : undefined;
}

export function routeOfFrontName(model: Model, area: string, frontName: string): string | undefined {
  return frontNamesInCheckout(model)
    .find(({ name, scope }) => name === frontName && scope?.startsWith(`${area} `))
    ?.scope?.slice(area.length + 1);
}

const frontNamesInCheckout = perModel(({ modules }) =>
  modules.components.flatMap((component) => (component.role === 'vendor' ? [] : referencesIn(component, FRONT_NAMES))),
);

/** A routes.xml that is unreadable or misplaced has its own finding. */
export const hasFaultyRoutes = perModel(({ modules }) =>
  modules.components.some(
    (component) =>
      isOwnCode(component) &&
      (component.files.has('etc/routes.xml') || filesAt(component, ROUTES_XML).some(({ file }) => !file.facts.xml)),
  ),
);

const NOT_FOUND = 'its controllers answer with a 404 page';

export const ROUTE_ROWS: Row[] = [
  FRONT_NAMES,
  { file: ROUTES_XML, path: 'router', attribute: 'id', names: ROUTER, level: 'warning', effect: NOT_FOUND },
  {
    file: ROUTES_XML,
    path: 'router/route/module',
    attribute: 'name',
    names: MODULE,
    level: 'warning',
    effect: NOT_FOUND,
    // The router looks controllers up in lower case.
    applies: ({ name }, { modules }) => !modules.components.some((it) => it.name.toLowerCase() === name.toLowerCase()),
  },
  {
    file: /^view\/adminhtml\/ui_component\/.+\.xml$/,
    path: '//submitUrl|validateUrl|updateUrl|renderUrl|saveUrl|url|item|param',
    attribute: 'path',
    refine: actionMention,
    // A grid saves only what a column has an editor for.
    applies: ({ element, file }) =>
      !file.source.text.includes('<listing') ||
      (attribute(element, 'name') ?? element?.name) !== 'saveUrl' ||
      /<editor[\s>]|name="editor"/.test(file.source.text),
    names: ADMIN_ACTION,
    level: 'warning',
    effect: 'the request ends in a 404 page',
  },
  {
    file: 'etc/frontend/sections.xml',
    path: 'action',
    attribute: 'name',
    refine: actionMention,
    names: STOREFRONT_ACTION,
    level: 'warning',
    effect: 'its sections are never refreshed',
  },
];

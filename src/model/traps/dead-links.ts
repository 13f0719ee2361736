import type { Node, NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { calledName } from '../code/call-arguments';
import { routineOf } from '../code/routine';
import { patternOf, wholeString } from '../code/strings';
import { hasController } from '../config/controllers';
import { type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { hasFaultyRoutes, routeOfFrontName } from '../references/rows/routes';

const AREAS = ['frontend', 'adminhtml'];
const MAKES_LINKS = [
  CORE.block,
  CORE.adminAction,
  'Magento\\Framework\\UrlInterface',
  'Magento\\Framework\\Controller\\Result\\Redirect',
  'Magento\\Backend\\Helper\\Data',
  'Magento\\Store\\Model\\Store',
];
const PATH = /^(\w+)\/(\w+)\/(\w+)\/?$/;

/** A path under a route of the file's own module that no controller answers. Code of either area may link to the other. */
export function deadLink(call: NodeOf<'methodCall'>, model: Model): Slip | undefined {
  const {
    name: method,
    target,
    args: [at],
  } = call;
  const [, first = '', ...rest] = (at?.kind === 'string' && PATH.exec(at.value)) || [];
  const module = at && first ? model.moduleOf(routineOf(at).file) : undefined;
  if (!at || !module || (method !== '_redirect' && !makesLinks(target, model))) return undefined;
  const routes = AREAS.flatMap((area) => {
    const ids = [first, routeOfFrontName(model, area, first)];
    return model.config.routes().filter((route) => route.area === area && ids.includes(route.id));
  });
  const isOwn = routes.length > 0 && routes.every(({ modules }) => modules.every((name) => name === module.name));
  if (!isOwn || routes.some(({ area, id }) => hasController(model, area, id, rest) !== 'no')) return undefined;
  const hasRouter = [...module.files.keys()].some((path) => /Router[^/]*\.php$|\/Router\//.test(path));
  if (hasRouter || hasFaultyRoutes(model)) return undefined;
  const path = [first, ...rest].join('/');
  return {
    at,
    // A URL that is only built is often left from a feature that is gone.
    isHarmless: method === 'getUrl' && !isShownAsLink(call),
    message: `\`${module.name}\` has no controller for \`${path}\`, so this URL leads to a 404 page. Correct the path, or add the action.`,
  };
}

/** It is the `href` of a text that the same routine builds, or what it redirects to. */
function isShownAsLink(call: Node): boolean {
  const { parent } = call;
  const variable = parent?.kind === 'assign' && parent.target.kind === 'variable' ? parent.target : undefined;
  return (variable ? routineOf(call).variables(variable.name) : [call]).some((use) => {
    const { text, values } = patternOf(wholeString(use));
    const isHref = values.some(({ node, offset }) => node === use && /\bhref=["']$/.test(text.slice(0, offset)));
    return isHref || calledName(use.parent) === 'setRedirect';
  });
}

/** A setting has a `setPath()` too, whose section is often named like the route, and an asset a `getUrl()`. */
function makesLinks(target: Node, { types }: Model): boolean {
  return types.is(target, ...MAKES_LINKS) || /redirect|urlBuilder/i.test(textOf(target));
}

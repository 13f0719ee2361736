import type { Answer } from '../answer';
import type { Model } from '../model';
import type { Component } from '../packages/component';

/** Whether one of a route's modules has the class that `controller/action` stands for. Letter case does not count. */
export function hasController(model: Model, area: string, routeId: string, path: readonly string[]): Answer {
  const [controller = 'index', action = 'index'] = path;
  const stem = `Controller/${area === 'adminhtml' ? 'Adminhtml/' : ''}${controller}/${action}`.replaceAll('_', '/');
  // An action named by a reserved word, such as `new`, is the class `NewAction`.
  const names = [stem, `${stem}Action`].map((name) => name.toLowerCase());
  const modules = model.config
    .routes()
    .filter((route) => route.area === area && route.id === routeId)
    .flatMap((route) => route.modules.map((name) => model.modules.get(name)));
  if (modules.some((module) => module && names.some((name) => holds(model, module, name)))) return 'yes';
  return modules.length > 0 && modules.every((module) => module && !module.approximate) ? 'no' : 'unknown';
}

/** The layout handles of a module's own controllers in an area: route id, and `controller_action`. */
export function handlesOf({ config }: Model, module: Component, area: string): { route: string; action: string }[] {
  const routes = config.routes().filter((route) => route.area === area && route.modules.includes(module.name));
  const pattern =
    area === 'adminhtml'
      ? /^Controller\/Adminhtml\/(.+\/.+?)(Action)?\.php$/
      : /^Controller\/(?!Adminhtml\/)(.+\/.+?)(Action)?\.php$/;
  return [...module.files.keys()].flatMap((path) => {
    const action = pattern.exec(path)?.[1]?.replaceAll('/', '_').toLowerCase();
    return action ? routes.map(({ id }) => ({ route: id.toLowerCase(), action })) : [];
  });
}

function holds({ classes }: Model, module: Component, path: string): boolean {
  if (module.role !== 'index') return [...module.files.keys()].some((own) => own.toLowerCase() === `${path}.php`);
  return classes.get(`${module.name}/${path}`.replace(/[_/]/g, '\\')) !== undefined;
}

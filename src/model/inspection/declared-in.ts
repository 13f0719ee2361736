import { GLOBAL } from '../di/declarations';
import type { Component, Origin } from '../packages/component';

/** A file of a component. For an indexed one, where Composer would put it. */
export function pathIn(component: Component, path: string): string {
  if (component.role !== 'index') return component.folder + path;
  return `${component.kind === 'application' ? 'app/etc' : component.package ? `vendor/${component.package}` : component.name}/${path}`;
}

/** With its line, where the file is in the checkout. */
export function declaredIn({ component, origin }: { component: Component; origin?: Origin }, path: string): string {
  return origin
    ? `${origin.file.path}:${origin.file.source.position(origin.element.start).line}`
    : pathIn(component, path);
}

export function configPath(component: Component, area: string, name: string): string {
  return component.kind === 'application' ? name : area === GLOBAL ? `etc/${name}` : `etc/${area}/${name}`;
}

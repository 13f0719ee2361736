import type { ClassInfo } from '../classes/class-info';
import type { Plugin } from '../di/area';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';

export const NOT_INTERCEPTED = 'Magento\\Framework\\ObjectManager\\NoninterceptableInterface';

/** Why no interceptor or proxy can extend a class: "a final class". Undefined if one can. */
export function closedAs(info: ClassInfo, { members }: Model): string | undefined {
  if (info.uncertain) return undefined;
  if (info.declaration.final) return 'a final class';
  if (info.declaration.readonly) return 'a readonly class';
  return members.constructorOf(info)?.declaration.final ? 'a class with a final constructor' : undefined;
}

/** A plugin that a class has from a supertype. In whatever area, and even disabled, it gives the class an interceptor. */
export function inheritedPluginOf(info: ClassInfo, { classes, di }: Model): Plugin | undefined {
  if (classes.is(info, NOT_INTERCEPTED)) return undefined;
  const plugins = di.areasUnder(GLOBAL).flatMap((area) => area.declaredPlugins(info.name));
  return plugins.some(({ target }) => target === info.name) ? undefined : plugins[0];
}

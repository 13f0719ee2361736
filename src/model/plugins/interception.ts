import type { PluginChainStep } from '../../core/finding';
import type { Members, Method } from '../classes/members';
import type { DiArea, Plugin } from '../di/area';

export type HookKind = 'before' | 'around' | 'after';

export interface ChainLink {
  plugin: Plugin;
  hooks: Partial<Record<HookKind, Method>>;
}

const HOOK_KINDS: readonly HookKind[] = ['before', 'around', 'after'];
/** Each plugin of a chain may have a finding, so whole chains would grow a report by the square. */
const MOST_STEPS = 50;
const NEVER_INTERCEPTED = /^(__construct|__destruct|__sleep|__wakeup|__clone|_resetState)$/;

/** What a plugin method's name says: `aroundGetList` is the `around` hook of `getList`. */
export function hookOf(methodName: string): { kind: HookKind; target: string } | undefined {
  const kind = HOOK_KINDS.find((prefix) => methodName.startsWith(prefix));
  const rest = kind && methodName.slice(kind.length);
  return kind && rest ? { kind, target: rest.charAt(0).toLowerCase() + rest.slice(1) } : undefined;
}

export function isInterceptable({ declaration }: Method): boolean {
  return (
    !declaration.visibility && !declaration.static && !declaration.final && !NEVER_INTERCEPTED.test(declaration.name)
  );
}

/** The plugins that hook one method of a class in an area, in running order. A plugin whose class is unknown is left out. */
export function pluginChain(area: DiArea, members: Members, className: string, method: string): ChainLink[] {
  const target = method.charAt(0).toLowerCase() + method.slice(1);
  return area.plugins(className).flatMap((plugin) => {
    const hooks: ChainLink['hooks'] = {};
    for (const kind of HOOK_KINDS) {
      const hook = members.method(area.instanceClass(plugin.type), kind + method);
      // PHP ignores the case of a method's name; Magento's matching does not.
      if (hook && !hook.declaration.visibility && hookOf(hook.declaration.name)?.target === target) hooks[kind] = hook;
    }
    return Object.keys(hooks).length > 0 ? { plugin, hooks } : [];
  });
}

/** The chain as a finding's `metadata.pluginChain`. Of a very long one, the part around `position`. */
export function describeChain(
  chain: readonly ChainLink[],
  isCurrent: (link: ChainLink) => boolean,
  position = 0,
): PluginChainStep[] {
  const first = Math.max(0, Math.min(position - MOST_STEPS / 2, chain.length - MOST_STEPS));
  return chain.slice(first, first + MOST_STEPS).map((link) => ({
    name: link.plugin.name,
    class: link.plugin.type,
    module: link.plugin.component.name,
    sortOrder: link.plugin.sortOrder,
    hooks: HOOK_KINDS.filter((kind) => link.hooks[kind]),
    current: isCurrent(link),
  }));
}

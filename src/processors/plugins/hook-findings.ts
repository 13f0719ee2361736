import type { Metadata } from '../../core/finding';
import { methodLabel } from '../../model/labels';
import type { Model } from '../../model/model';
import { chainOn, chainsOf, type Hook, type PluginElement, runsHook } from '../../model/plugins/hooks';
import { type ChainLink, describeChain, hookOf } from '../../model/plugins/interception';

export function hookMetadata(hook: Hook, model: Model, chain = chainsOf(hook, model)[0]): Metadata {
  return {
    class: hook.owner.name,
    method: hook.method.name,
    target: chain?.subject ?? hook.registrations[0]?.target,
    targetMethod: hook.target,
    area: chain?.area,
    pluginChain: chain && describeChain(chain.links, (link) => runsHook(link, hook), chain.positions.get(hook.method)),
  };
}

/** The chain is that of the first method that the plugin hooks. */
export function elementMetadata({ name, type, target, area }: PluginElement, model: Model): Metadata {
  const isCurrent = ({ plugin }: ChainLink): boolean => plugin.name === name;
  const chain = model.members
    .methods(model.di.realClass(type))
    .flatMap(({ declaration }) => hookOf(declaration.name) ?? [])
    .map((hook) => chainOn(target, hook.target, area, model))
    .find(({ positions }) => positions.has(name));
  return {
    plugin: name,
    class: type,
    target,
    area,
    pluginChain: chain && describeChain(chain.links, isCurrent, chain.positions.get(name)),
  };
}

export function hookLabel({ owner, method }: Hook): string {
  return methodLabel(owner.name, method.name);
}

import type { Model } from '../model';
import type { Topic } from './component';

/**
 * A topic that is learnt from method bodies, for the user's code and all that is indexed. Installed packages are
 * not asked, since every one of their files would have to be parsed; for core, the index stands in.
 */
export function bodyFacts<T>(topic: Topic<T>, { modules, coreIndex }: Model): T[] {
  const components = modules.components.filter(({ role }) => role !== 'vendor');
  const names = new Set(components.map(({ name }) => name));
  return [...components, ...coreIndex.components.filter(({ name }) => !names.has(name))]
    .map((component) => component.read(topic))
    .filter((facts) => facts !== undefined);
}

import { filesLike } from '../../facts/listing';
import { attribute, children } from '../../xml/document';
import { trimBackslash } from '../../php/names';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { type Component, type Origin, type Topic, unlessEmpty } from '../packages/component';

export interface ObserverEntry {
  area: string;
  /** In lower case, as Magento compares it. */
  event: string;
  name: string;
  instance?: string;
  disabled?: boolean;
  origin?: Origin;
}

export const OBSERVERS: Topic<ObserverEntry[]> = {
  table: 'observers',
  extract: ({ files }) =>
    unlessEmpty(
      filesLike(files, /events\.xml$/).flatMap(([path, file]) => {
        const [isEvents, area = GLOBAL] = /^etc\/(?:(\w+)\/)?events\.xml$/.exec(path) ?? [];
        return children(isEvents ? file.facts.xml?.root : undefined, 'event').flatMap((event) =>
          children(event, 'observer').map((element) => {
            const [instance, disabled] = [attribute(element, 'instance')?.trim(), attribute(element, 'disabled')];
            return {
              area,
              event: attribute(event, 'name')?.toLowerCase() ?? '',
              name: attribute(element, 'name') ?? '',
              instance: instance && trimBackslash(instance),
              disabled: disabled === undefined ? undefined : disabled === 'true',
              origin: { file, element },
            };
          }),
        );
      }),
    ),
};

/** The observers of an event in running order, disabled ones included. Each is placed where it was last declared. */
export function observersOn(
  event: string,
  area: string,
  { modules }: Model,
): (ObserverEntry & { component: Component })[] {
  const entries = modules
    .ordered()
    .flatMap((component) => (component.read(OBSERVERS) ?? []).map((entry) => ({ ...entry, component })))
    .filter((entry) => entry.event === event.toLowerCase());
  const merged = new Map<string, (typeof entries)[number]>();
  for (const stage of new Set([GLOBAL, area])) {
    for (const entry of entries.filter((each) => each.area === stage)) {
      const earlier = merged.get(entry.name);
      merged.set(entry.name, {
        ...entry,
        instance: entry.instance ?? earlier?.instance,
        disabled: entry.disabled ?? earlier?.disabled,
      });
    }
  }
  return [...merged.values()];
}

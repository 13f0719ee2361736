import type { Model } from '../../model';
import { mayBeDeclaredOutOfSight } from '../out-of-sight';
import type { Kind } from '../row';

type ArrayArgument = [type: string, argument: string];

export function itemNames({ di }: Model, area: string, [type, argument]: ArrayArgument): string[] {
  const items = di
    .area(area)
    .arguments(type)
    .find(({ name }) => name === argument)?.items;
  return items?.map(({ name }) => name) ?? [];
}

/** Looks a name up among the keys of an array argument in di.xml. */
export function diItems(area: string, source: ArrayArgument): NonNullable<Kind['lookUp']> {
  return {
    candidates: (_, model) => itemNames(model, area, source),
    exists({ name, component }, model) {
      // An item that an area's file wipes out, or that stands in another area, is a fault of di.xml.
      if (model.di.areas().some((other) => itemNames(model, other, source).includes(name))) return 'yes';
      const isUnread = [...component.files].some(([path, file]) => path.endsWith('di.xml') && !file.facts.xml);
      return isUnread ||
        !model.modules.isEnabled(component) ||
        mayBeDeclaredOutOfSight(model, component, name, () => itemNames(model, area, source))
        ? 'unknown'
        : 'no';
    },
  };
}

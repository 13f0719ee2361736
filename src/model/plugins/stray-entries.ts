import { unique } from '../../core/collections';
import { GLOBAL } from '../di/declarations';
import type { PluginEntry } from '../di/di';
import type { Model } from '../model';
import { isWritten, type Written } from '../objects/given-arguments';
import { mayBeDeclaredOutOfSight } from '../references/out-of-sight';

/** A `<plugin>` without a class, on a type that neither has nor inherits a plugin of that name. Magento drops it. */
export interface StrayEntry {
  entry: Written<PluginEntry>;
  /** The types on which a plugin of that name is declared. */
  declaredOn: string[];
  /** The plugins that the type does have. */
  present: string[];
}

export function strayEntriesOf(model: Model): StrayEntry[] {
  const { di, classes, modules } = model;
  return di
    .ownPlugins()
    .filter(isWritten)
    .flatMap((entry) => {
      const { name, target, type, area, component } = entry;
      if (type || !name || !modules.isEnabled(component) || !classes.ancestry(target).known) return [];
      const present = unique(di.areasUnder(area).flatMap((it) => it.declaredPlugins(target).map((own) => own.name)));
      if (present.includes(name)) return [];
      const namesakes = di.pluginsNamed(name).filter((other) => other.type);
      // Its module is switched off, or it runs in another area only.
      if (namesakes.some((other) => classes.is(target, other.target))) return [];
      const related = namesakes.filter(
        (other) =>
          (area === GLOBAL || other.area === GLOBAL || other.area === area) && modules.isEnabled(other.component),
      );
      if (related.length === 0 && mayBeDeclaredOutOfSight(model, component, name, () => present)) return [];
      return { entry, declaredOn: unique(related.map((other) => other.target)), present };
    });
}

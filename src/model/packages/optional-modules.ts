import { memoize } from '../../core/collections';
import { namedClass, type Node } from '../../php/node';
import type { Answer } from '../answer';
import type { ClassInfo } from '../classes/class-info';
import { isBehindAvailabilityCheck } from '../code/availability-checks';
import { enclosing } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import type { Component } from './component';

/** Whether a class that code uses at one place is there wherever that code's module is installed. */
export function isAlwaysInstalled({ component }: ClassInfo, use: Node, model: Model): Answer {
  const user = model.moduleOf(routineOf(use).file);
  if (component && (component === user || component.name === 'magento/framework')) return 'yes';
  if (!component || !user) return 'unknown';
  if (!model.modules.isEnabled(component) || isBehindAvailabilityCheck(use, model)) return 'no';
  if (component.package && model.modules.requiredPackages(user).has(component.package)) return 'yes';
  // A check in another method, or a catch, may be what keeps this code from failing without the module.
  return askedAboutBy(model)(user).has(component.name) || catchesAbsence(use) ? 'unknown' : 'yes';
}

function catchesAbsence(use: Node): boolean {
  return (
    enclosing(use, 'try')?.catches.some(({ types }) => types.some(({ name }) => name === 'ReflectionException')) ??
    false
  );
}

/** The modules whose name a module's code holds as a string, or of whose classes it asks whether they exist. */
const askedAboutBy = perModel((model) =>
  memoize((user: Component): Set<string | undefined> => {
    const code = [...user.files.values()].flatMap((file) => (file.facts.php ? model.code(file) : []));
    const names = code.flatMap((each) => each.nodes('string')).map(({ value }) => value);
    const probed = code
      .flatMap((each) => each.nodes('functionCall'))
      .filter(({ name }) => /^(class|interface)_exists$/.test(name))
      .map(({ args }) => model.classes.get(namedClass(args[0]))?.component?.name);
    return new Set([...names, ...probed]);
  }),
);

import { isVariable, type NodeOf, ownPropertyName } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { isOwn } from '../code/call-graph';
import { ownPropertyWrites } from '../code/property-writes';
import type { Routine } from '../code/routine';
import type { Model } from '../model';
import { obstacleOf } from '../objects/obstacles';
import { isOwnCode } from '../packages/ownership';
import { isAskedFor } from './unassigned-properties';

/** `execute()`, and the action's own methods that it leads to. */
export function routinesRunBy(action: ClassInfo, model: Model): Routine[] {
  const execute = model.members.routineOf(model.members.method(action, 'execute'));
  const routines = new Set(execute ? [execute] : []);
  for (const routine of routines) {
    for (const call of routine.nodes('methodCall')) {
      const own = ownRoutineCalledBy(call, action, model);
      if (own) routines.add(own);
    }
  }
  return [...routines];
}

export function ownRoutineCalledBy(
  { name, target }: NodeOf<'methodCall'>,
  action: ClassInfo,
  { members }: Model,
): Routine | undefined {
  const method = isVariable(target, 'this') ? members.method(action, name) : undefined;
  return method && isOwn(method) ? members.routineOf(method) : undefined;
}

/** An admin action that is not declared abstract, but throws unless a subclass supplies what it lacks. */
export function isLeftToSubclasses(action: ClassInfo, model: Model): boolean {
  return lacksDependency(action, model) || readsOpenProperty(action, model);
}

/** Only the project's own types count: a package out of sight may have a preference for any other. */
function lacksDependency(action: ClassInfo, model: Model): boolean {
  const area = model.di.area('adminhtml');
  return area.injections(action.name).some(({ argument, requested: [name] }) => {
    const obstacle = name && !argument ? obstacleOf(name, area, model) : undefined;
    return obstacle !== undefined && isOwnCode(model.classes.get(obstacle.name));
  });
}

/** A protected, typed property that neither the action nor a parent gives a value. */
function readsOpenProperty(action: ClassInfo, model: Model): boolean {
  const { lineage } = model.classes.ancestry(action);
  if (lineage.some(({ declaration }) => declaration.traits.length > 0)) return false;
  const properties = lineage.flatMap(({ facts }) => facts?.properties ?? []);
  const isOpen = (name: string): boolean => {
    const property = properties.find((each) => each.name === name);
    if (property?.visibility !== 'protected' || !property.type || property.default || property.promoted) return false;
    return !lineage.some(({ file }) => file && ownPropertyWrites(file, name).length > 0);
  };
  const uses = routinesRunBy(action, model).flatMap((routine) => routine.nodes('property'));
  return uses.some(
    (use) => ownPropertyName(use) && isOpen(use.name) && !uses.some((it) => it.name === use.name && isAskedFor(it)),
  );
}

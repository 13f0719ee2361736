// The object manager never fills an optional parameter by its type, so one that nobody passes keeps its default.
import { isNull, type Node, ownPropertyName } from '../../php/node';
import { definitionsOf } from '../code/definitions';
import { assignmentsIn } from '../code/property-writes';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isSuppliedByCaller } from './caller-supplied';
import { configuredArgumentsOf, type Injected, injectedIn } from './injected';

/** Whether a value is a dependency that defaults to `null` and that nothing passes, or the property that keeps it. */
export function isLeftNull(value: Node, model: Model): boolean {
  const property = ownPropertyName(value);
  const { file, owner, method } = routineOf(value);
  if (!owner || !(property || (value.kind === 'variable' && method?.name === '__construct'))) return false;
  return injectedIn([file], model).some(
    (injected) =>
      injected.owner.facts === owner &&
      defaultsToNull(injected) &&
      (property
        ? injected.property === property && holdsOnly(injected, property, model)
        : isAsPassed(value, injected)) &&
      !mayBePassed(injected, model),
  );
}

function defaultsToNull({ owner, parameter }: Injected): boolean {
  const constructor = owner.facts?.methods.find(({ name }) => name === '__construct');
  const value = constructor?.parameters.find((own) => own === parameter)?.default;
  return value !== undefined && isNull(value);
}

function isAsPassed(value: Node, { parameter }: Injected): boolean {
  return (
    value.kind === 'variable' &&
    definitionsOf(value).every((each) => each.kind === 'parameter' && each.parameter === parameter)
  );
}

function holdsOnly(injected: Injected, property: string, { classes, members }: Model): boolean {
  const { lineage, lineageKnown } = classes.ancestry(injected.owner);
  const visibility = members.property(injected.owner, property)?.declaration.visibility;
  return (
    lineageKnown &&
    (visibility === 'private' || visibility === 'protected') &&
    lineage.slice(1).every((other) => !members.property(other, property)) &&
    assignmentsIn(lineage, property).every(({ value }) => isAsPassed(value, injected))
  );
}

function mayBePassed(injected: Injected, model: Model): boolean {
  const { classes, di, members } = model;
  const { owner, parameter } = injected;
  // Whoever passes it to the parent may be given this class instead.
  const inherited = members.constructorOf(classes.parentOf(owner))?.declaration.parameters ?? [];
  return (
    owner.declaration.kind !== 'class' ||
    Boolean(owner.declaration.abstract) ||
    inherited.some(({ name }) => name === parameter.name) ||
    classes.descendantsOf(owner).length > 0 ||
    di.virtualTypesOf(owner.name).length > 0 ||
    configuredArgumentsOf(injected, model).length > 0 ||
    isSuppliedByCaller(owner, parameter.name, model)
  );
}

// What a `catch` hands to its body.
import { isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import type { Classes } from '../classes/classes';
import { enclosing } from '../code/control';
import { writeAt } from '../code/definitions';
import { routineOf } from '../code/routine';
import { type Check, isRejected } from './acceptance';

/** The `catch` around a value, if the value is its variable and still holds what was caught. */
export function catchOf(value: Node): NodeOf<'catch'> | undefined {
  if (value.kind !== 'variable') return undefined;
  const handler = enclosing(value, 'catch');
  if (!handler || !isVariable(handler.variable, value.name)) return undefined;
  const isReplaced = routineOf(value)
    .variables(value.name)
    .some((use) => use.start > handler.body.start && use.start < value.start && writeAt(use));
  return isReplaced ? undefined : handler;
}

/** A `Throwable` is caught for the sake of `Error`, which a parameter for an `Exception` does not take. */
export function mayBeRejectedError(value: Node, check: Check, classes: Classes): boolean {
  const handler = check.declared.includes('Exception') ? catchOf(value) : undefined;
  if (handler?.parent?.kind !== 'try' || !handler.types.some(({ name }) => name === 'Throwable')) return false;
  const isTakenEarlier = handler.parent.catches.some(
    ({ start, types }) => start < handler.start && types.some(({ name }) => /^(Error|Throwable)$/.test(name)),
  );
  const isSortedOut = subtree(handler.body).some(
    (node) =>
      (node.kind === 'binary' && node.operator === 'instanceof') ||
      (node.kind === 'functionCall' && /^is_(a|subclass_of)$/.test(node.name)),
  );
  return !isTakenEarlier && !isSortedOut && isRejected('Error', { ...check, isExact: true }, classes);
}

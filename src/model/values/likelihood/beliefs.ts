// Code that tests a value shows that its author has seen it missing.
import { memoize } from '../../../core/collections';
import { isNull, type Node } from '../../../php/node';
import { stateAt } from '../../code/engine/graph';
import { originOf } from '../../code/engine/state';
import { perCode, type Routine, routineOf } from '../../code/routine';
import { isCondition } from '../../logic/expressions';
import type { Model } from '../../model';

export function isTestedForAbsence(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'ternary':
      return parent.condition === node;
    case 'unary':
      return parent.operator === '!';
    case 'construct':
      return parent.name === 'isset' || parent.name === 'empty';
    case 'functionCall':
      return /^is_(null|array|object)$/.test(parent.name);
    case 'binary':
      return /^[=!]==?$/.test(parent.operator) ? [parent.left, parent.right].some(isNull) : isCondition(node);
    default:
      return isCondition(node);
  }
}

const testsIn = perCode((routine: Routine) =>
  memoize((name: string) => routine.variables(name).filter(isTestedForAbsence)),
);

/** The same value of a variable is tested further on. */
export function isTestedLater(value: Node): boolean {
  const state = value.kind === 'variable' ? stateAt(value) : undefined;
  if (!state || value.kind !== 'variable') return false;
  return testsIn(routineOf(value))(value.name).some((later) => {
    const then = later.start > value.end ? stateAt(later) : undefined;
    return then !== undefined && originOf(then) === originOf(state);
  });
}

/** Another call of the same method of the project has its result tested. */
export function isTestedElsewhere(source: Node | undefined, { calls }: Model): boolean {
  if (source?.kind !== 'methodCall' && source?.kind !== 'staticCall') return false;
  return calls
    .targetsOf(source)
    .flatMap(calls.allCallersOf)
    .some((call) => routineOf(call) !== routineOf(source) && isResultTested(call));
}

function isResultTested(call: Node): boolean {
  const { parent } = call;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return isTestedForAbsence(call);
  const next = routineOf(call)
    .variables(parent.target.name)
    .find(({ start }) => start >= parent.end);
  return isTestedForAbsence(parent) || (next !== undefined && isTestedForAbsence(next));
}

import { type Node, type NodeOf, subtree } from '../../../php/node';
import { returnsOf } from '../../code/control';
import { definitionsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import type { Model } from '../../model';
import { isTestedForAbsence } from '../likelihood/beliefs';
import { occasionOfReturn } from '../likelihood/occasions';
import { conditionsAt } from '../plausibility';
import { isQuiet } from '../sinks';

/** The array without this key that a method of the project returns after a failure, although its others have it. */
export function resultWithout({ target, key }: NodeOf<'index'>, { calls, classes }: Model): Node | undefined {
  if (target.kind !== 'variable' || key?.kind !== 'string') return undefined;
  const [definition, other] = definitionsOf(target);
  const call = definition?.kind === 'assigned' && !other ? definition.value : undefined;
  const [routine, second] = call?.kind === 'methodCall' ? calls.targetsOf(call) : [];
  if (!routine?.owner || second) return undefined;
  const results = returnsOf(routine.body, routine.nodes('return'));
  const hasKey = (item: Node): boolean =>
    item.kind !== 'pair' || item.key.kind !== 'string' || item.key.value === key.value;
  const lacking = results.find(
    (statement) =>
      statement.value?.kind === 'array' &&
      !statement.value.items.some(hasKey) &&
      /^(ordinary|notFound)$/.test(occasionOfReturn(statement)),
  );
  if (!lacking || isAsked(target)) return undefined;
  const isReplaced = classes
    .descendantsOf(routine.owner.name)
    .some(({ declaration }) => declaration.methods.some(({ name }) => name === routine.method?.name));
  return isReplaced ? undefined : lacking.value;
}

function isAsked(read: NodeOf<'variable'>): boolean {
  const isSame = (node: Node): boolean => node.kind === 'variable' && node.name === read.name;
  return (
    (conditionsAt(read)?.some((condition) => subtree(condition).some(isSame)) ?? true) ||
    routineOf(read)
      .variables(read.name)
      .some((each) => each.start < read.start && (isQuiet(each) || isTestedForAbsence(each)))
  );
}

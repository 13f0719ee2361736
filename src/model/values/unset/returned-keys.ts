import { contains, type Node, type NodeOf, subtree } from '../../../php/node';
import { returnsOf } from '../../code/control';
import { definitionsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { onlyTargetOf } from '../../logic/evident-types';
import type { Model } from '../../model';
import { isTestedForAbsence } from '../likelihood/beliefs';
import { occasionOfReturn } from '../likelihood/occasions';
import { conditionsAt } from '../plausibility';
import { isQuiet } from '../sinks';

/** An array without this key that a method of the project returns: always, or after a failure. */
export function resultWithout(
  { target, key }: NodeOf<'index'>,
  model: Model,
): { why: 'unreturned' | 'failed'; evidence: Node } | undefined {
  if (target.kind !== 'variable' || key?.kind !== 'string') return undefined;
  const [definition, other] = definitionsOf(target);
  const call = definition?.kind === 'assigned' && !other ? definition.value : undefined;
  const routine = call?.kind === 'methodCall' ? onlyTargetOf(call, model) : undefined;
  if (!routine) return undefined;
  const results = returnsOf(routine.body, routine.nodes('return'));
  const hasKey = (item: Node): boolean =>
    item.kind !== 'pair' || item.key.kind !== 'string' || item.key.value === key.value;
  const lacking = results.filter(({ value }) => value?.kind === 'array' && !value.items.some(hasKey));
  // A method that gives only an empty array is there for plugins to fill.
  const filled = lacking.find(({ value }) => value?.kind === 'array' && value.items.length > 0)?.value;
  if (filled && lacking.length === results.length)
    return mayHaveKey(target, key.value) ? undefined : { why: 'unreturned', evidence: filled };
  const evidence = lacking.find((statement) => /^(ordinary|notFound)$/.test(occasionOfReturn(statement)))?.value;
  return evidence && !isAsked(target) ? { why: 'failed', evidence } : undefined;
}

/** A test on the way names the key, or a call may have taken the array by reference. */
function mayHaveKey(read: NodeOf<'variable'>, key: string): boolean {
  const isKey = (node: Node): boolean =>
    node.kind === 'string' && node.value === key && !contains(read.parent ?? read, node);
  const isPassed = ({ parent, start }: Node): boolean => start < read.start && parent !== undefined && 'args' in parent;
  return (
    (conditionsAt(read)?.some((condition) => subtree(condition).some(isKey)) ?? true) ||
    routineOf(read).variables(read.name).some(isPassed)
  );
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

import { contains, type Node, type NodeOf, subtree } from '../../../php/node';
import { returnsOf } from '../../code/control';
import { definitionsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { onlyTargetOf } from '../../logic/evident-types';
import { shapeOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isTestedForAbsence } from '../likelihood/beliefs';
import { occasionOfReturn } from '../likelihood/occasions';
import { conditionsAt } from '../plausibility';
import { isQuiet } from '../sinks';

/** An array without this key that a method of the project returns: always, after a failure, or on one path. */
export function resultWithout(
  { target, key }: NodeOf<'index'>,
  model: Model,
): { why: 'unreturned' | 'failed' | 'partial'; evidence: Node } | undefined {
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
  if (evidence) return isAsked(target) ? undefined : { why: 'failed', evidence };
  const isSpeltOut = results.every(({ value }) => value?.kind === 'array');
  if (filled?.kind !== 'array' || !isSpeltOut || isChosenByCaller(filled) || isAsked(target)) return undefined;
  return failsEarlier(target, filled) ? undefined : { why: 'partial', evidence: filled };
}

/** The first read of a key that the array lacks stands for the rest. */
function failsEarlier(read: NodeOf<'variable'>, { items }: NodeOf<'array'>): boolean {
  const keys = items.flatMap((item) => (item.kind === 'pair' ? shapeOf(item.key) : []));
  return routineOf(read)
    .variables(read.name)
    .some(
      ({ start, parent }) =>
        start < read.start && parent?.kind === 'index' && parent.key && !keys.includes(shapeOf(parent.key)),
    );
}

/** The caller knows what it has passed, and so which of the results it gets. */
function isChosenByCaller(result: Node): boolean {
  const isParameter = (node: Node): boolean =>
    node.kind === 'variable' && definitionsOf(node).some(({ kind }) => kind === 'parameter');
  return conditionsAt(result)?.some((condition) => subtree(condition).some(isParameter)) ?? true;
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

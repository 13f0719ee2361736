import { groupBy } from '../../../core/collections';
import { contains, isVariable, type Node, type NodeOf } from '../../../php/node';
import { calledName } from '../call-arguments';
import type { CallGraph } from '../call-graph';
import { alwaysPrecedes, enclosing, guardsOf } from '../control';
import { haveSameWrites, originsOf } from '../definitions';
import { perCode, type Routine, routineOf } from '../routine';
import { nameOf } from './field-names';

/**
 * Whether the code has got this far only because a store, a website or an order has this very code or number.
 * A load by a numeric id shows nothing: MySQL takes `1 OR 1=1` to be equal to 1.
 */
export function isKeyOfFoundRecord(read: NodeOf<'variable'>): boolean {
  return lookupsIn(routineOf(read)).some((lookup) => {
    const [key] = lookup.args;
    if (!key || !isVariable(key, read.name) || !stopsBefore(lookup, read) || !haveSameWrites(key, read)) return false;
    return isScopeLookup(lookup) || usesOfResult(lookup).some((use) => showsRecord(use, read));
  });
}

/** A key that the server makes up, so that no record has one of the sender's choice. */
const GENERATED_KEY = /(uuid|guid|hash)$/i;

/** Whether a method such as `getByUuid()`, which throws where it finds nothing, has been given this very value. */
export function isGeneratedKeyOfRecord(read: NodeOf<'variable'>, calls: CallGraph): boolean {
  return (generatedKeysIn(routineOf(read)).get(textWithKey(read)) ?? []).some((key) => {
    const lookup = withKey(key).parent;
    if (lookup?.kind !== 'methodCall' || !stopsBefore(lookup, read) || !haveSameWrites(key, read)) return false;
    const targets = calls.targetsOf(lookup);
    return (
      targets.length > 0 && targets.every((target) => target.nodes('construct').some(({ name }) => name === 'throw'))
    );
  });
}

const generatedKeysIn = perCode((routine: Routine) =>
  groupBy(
    routine.nodes('variable').filter((variable) => {
      const value = withKey(variable);
      const name = value.parent?.kind === 'methodCall' && value.parent.target !== value ? value.parent.name : '';
      return /^(get|load|find|fetch)\w*By/.test(name) && GENERATED_KEY.test(name) && GENERATED_KEY.test(nameOf(value));
    }),
    textWithKey,
  ),
);

/** Arithmetic on a text that is no number throws, or raises a warning on which Magento throws. */
export function isComputedWith(read: NodeOf<'variable'>): boolean {
  const first = operandsIn(routineOf(read)).get(textWithKey(read))?.[0];
  return first !== undefined && stopsBefore(first, read) && haveSameWrites(first, read);
}

/** The same for an element that was copied to a variable and computed with, when the whole array is handed on. */
export function hasComputedElement(read: NodeOf<'variable'>, key: string | undefined): boolean {
  const operand = key && computedElementsIn(routineOf(read)).get(`${read.name} ${key}`)?.[0];
  return operand ? stopsBefore(operand, read) : false;
}

/** By array and key, where nothing assigns the array again or writes that element. */
const computedElementsIn = perCode((routine: Routine) => {
  const operands = [...operandsIn(routine).values()].flat().map(withKey);
  const assigned = groupBy(operands.length > 0 ? routine.nodes('assign') : [], ({ target }) =>
    target.kind === 'variable' ? target.name : elementIdOf(target),
  );
  return groupBy(operands, (operand) => {
    const [origin, other] = originsOf(operand);
    const id = origin && !other ? elementIdOf(origin) : undefined;
    return id && !assigned.has(id) && (assigned.get(id.split(' ')[0])?.length ?? 0) <= 1 ? id : undefined;
  });
});

function elementIdOf(node: Node): string | undefined {
  return node.kind === 'index' && node.target.kind === 'variable' && node.key?.kind === 'string'
    ? `${node.target.name} ${node.key.value}`
    : undefined;
}

const operandsIn = perCode((routine: Routine) =>
  groupBy(
    routine.nodes('variable').filter((variable) => isArithmetic(withKey(variable).parent)),
    textWithKey,
  ),
);

/** `+` also joins arrays. */
function isArithmetic(node: Node | undefined): boolean {
  if (node?.kind !== 'binary') return false;
  return node.operator === '+' ? node.right.kind === 'number' : ['-', '*', '/', '%'].includes(node.operator);
}

function withKey(node: Node): Node {
  return node.parent?.kind === 'index' && node.parent.target === node ? withKey(node.parent) : node;
}

function textWithKey(variable: Node): string {
  return routineOf(variable).file.source.slice(withKey(variable));
}

const lookupsIn = perCode((routine: Routine) =>
  routine.nodes('methodCall').filter((call) => call.name === 'loadByIncrementId' || isScopeLookup(call)),
);

/** These throw for an unknown code. */
function isScopeLookup({ name, target }: NodeOf<'methodCall'>): boolean {
  return /^get(Store|Website)$/.test(name) && /storeManager/i.test(nameOf(target));
}

/** If the earlier node throws, the later one does not run. */
function stopsBefore(earlier: Node, later: Node): boolean {
  const attempt = enclosing(earlier, 'try');
  return earlier.end <= later.start && alwaysPrecedes(earlier, later) && (!attempt || contains(attempt.body, later));
}

function usesOfResult(lookup: Node): Node[] {
  const { parent } = lookup;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return [lookup];
  return routineOf(lookup)
    .variables(parent.target.name)
    .filter(({ start }) => start >= lookup.end);
}

/** An order that was not found has no id, and no payment on which to call a method. */
function showsRecord({ parent: getter }: Node, read: Node): boolean {
  if (/^get(Entity)?Id$/.test(calledName(getter)))
    return guardsOf(read).some(({ condition, holds }) => holds && condition === getter);
  const next = getter?.parent;
  if (next?.kind !== 'methodCall' || next.target !== getter || next.nullsafe) return false;
  return calledName(getter) === 'getPayment' && stopsBefore(next, read);
}

import type { Call, Node } from '../../php/node';
import { definitionsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { operatorType } from '../code/scalar-types';
import type { Model } from '../model';
import { type Check, rejectedTypeOf } from './acceptance';
import { isKnownSet } from './ignored-tests';
import { conditionsAt } from './plausibility';
import { isStrict, type Receiver, receiverOfNull } from './sinks';

/** The `[]` of `json_decode($text ?? [])`: a stand-in for a missing argument that the call fails on too. */
export function rejectedFallbackOf(
  call: Call,
  argument: Node,
  model: Model,
): { fallback: Node; receiver: Receiver } | undefined {
  const choice = heldValueOf(argument);
  const literals = literalsChosenBy(choice);
  const [last, other] = argument.kind === 'variable' ? definitionsOf(argument) : [];
  const isReplaced = other !== undefined && last?.kind === 'assigned' && isLiteral(last.value);
  const receiver = literals.length > 0 || isReplaced ? receiverOfNull(call, argument, model) : undefined;
  if (!receiver) return undefined;
  // Magento's serializers refuse an empty text as they do null.
  const blank = receiver.isUntyped && literals.find((each) => each.kind === 'string' && each.value === '');
  const check = { declared: receiver.types, isStrict: !receiver.isUntyped && isStrict(routineOf(call).file) };
  const fallback = blank ?? rejectedChoiceOf(choice, check, model) ?? rejectedLastWriteOf(argument, check, model)?.at;
  return fallback && { fallback, receiver };
}

/** A literal that `??` or a ternary can give, and that a declared type does not take. */
export function rejectedChoiceOf(value: Node, check: Check, model: Model): Node | undefined {
  return literalsChosenBy(value).find((literal) => rejectedTypeOf(literal, check, model));
}

/** What a branch or a loop last assigns to a variable, with nothing after it that could test or convert the value. */
export function rejectedLastWriteOf(value: Node, check: Check, model: Model): { at: Node; type: string } | undefined {
  const [last, other] = value.kind === 'variable' ? definitionsOf(value) : [];
  if (value.kind !== 'variable' || last?.kind !== 'assigned' || !other) return undefined;
  // False mostly stands for a failure, which the rules on null weigh.
  const type = rejectedTypeOf(last.value, check, model);
  if (!type || /\b(false|bool)\b/.test(type)) return undefined;
  const { end } = last.value;
  const isTouched = routineOf(value)
    .variables(value.name)
    .some((use) => use.start >= end && use.start < value.start && use.parent?.kind !== 'return');
  const isDecided = conditionsAt(value)?.some(({ start }) => start >= end) ?? true;
  return isTouched || isDecided || end > value.start ? undefined : { at: last.value, type };
}

/** What a variable was given, if nothing since could have tested or converted it; otherwise the node itself. */
function heldValueOf(value: Node): Node {
  const [only, other] = value.kind === 'variable' ? definitionsOf(value) : [];
  if (value.kind !== 'variable' || only?.kind !== 'assigned' || other) return value;
  const { end } = only.value;
  if (end > value.start || literalsChosenBy(only.value).length === 0) return value;
  const isTouched = routineOf(value)
    .variables(value.name)
    .some((use) => use.start >= end && use.start < value.start);
  return !isTouched && conditionsAt(value)?.every(({ start }) => start < end) ? only.value : value;
}

/** A cast binds tighter than `??`. */
function isNeverNull(value: Node): boolean {
  return !operatorType(value).some((type) => type === 'mixed' || type === 'null');
}

function literalsChosenBy(value: Node): Node[] {
  const isCoalesced = value.kind === 'binary' && value.operator === '??';
  if (isCoalesced && (isKnownSet(value.left) || isNeverNull(value.left))) return [];
  const choices = isCoalesced ? [value.right] : value.kind === 'ternary' ? [value.then ?? [], value.else].flat() : [];
  return choices.filter(isLiteral);
}

function isLiteral({ kind }: Node): boolean {
  return kind === 'array' || kind === 'string' || kind === 'number';
}

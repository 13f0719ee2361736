import type { Call, Node } from '../../php/node';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { rejectedTypeOf } from './acceptance';
import { isStrict, type Receiver, receiverOfNull } from './sinks';

/** The `[]` of `json_decode($text ?? [])`: a stand-in for a missing argument that the call fails on too. */
export function rejectedFallbackOf(
  call: Call,
  argument: Node,
  model: Model,
): { fallback: Node; receiver: Receiver } | undefined {
  const isCoalesced = argument.kind === 'binary' && argument.operator === '??';
  const fallback = isCoalesced
    ? argument.right
    : argument.kind === 'ternary' && !argument.then
      ? argument.else
      : undefined;
  const receiver = fallback && /^(array|string|number)$/.test(fallback.kind) && receiverOfNull(call, argument, model);
  if (!fallback || !receiver) return undefined;
  // Magento's serializers refuse an empty text as they do null.
  const isRefused = receiver.isUntyped && fallback.kind === 'string' && fallback.value === '';
  const check = { declared: receiver.types, isStrict: !receiver.isUntyped && isStrict(routineOf(call).file) };
  return isRefused || rejectedTypeOf(fallback, check, model) ? { fallback, receiver } : undefined;
}

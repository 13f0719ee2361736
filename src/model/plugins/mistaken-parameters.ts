import { isVariable, type Node } from '../../php/node';
import { returnedValueOf, valueReturnsOf } from '../classes/method-shape';
import type { Method } from '../classes/members';
import { writeAt } from '../code/definitions';
import { methodLabel } from '../labels';
import type { Model } from '../model';
import type { Hook } from './hooks';

const MAY_BE_CALLABLE = /callable|closure|mixed|object|\\/i;

/** A plugin method that takes its subject for the result, or its result for `$proceed`. The text continues its name. */
export function mistakenParameterOf(hook: Hook, target: Method, model: Model): { at: Node; text: string } | undefined {
  const { kind, method, routine } = hook;
  const [subject, second] = method.parameters.map(({ name }) => name);
  const last = kind === 'after' ? (second ?? subject) : undefined;
  if (!last || routine.variables(last).some((use) => writeAt(use))) return undefined;
  const { returns, docReturns, name } = target.declaration;
  const label = methodLabel(target.owner.name, name);
  if (second) {
    const at = routine.nodes('invoke').find((call) => isVariable(call.target, second));
    const isPlain = second === 'proceed' || !MAY_BE_CALLABLE.test(returns ?? docReturns ?? 'mixed');
    const text = `calls \`$${second}\`, but an after plugin gets the result of ${label} there, not a function, so this throws. Use the value, or make it an around plugin.`;
    return at && isPlain ? { at, text } : undefined;
  }
  const at = valueReturnsOf(routine).find(({ value }) => isVariable(value, last))?.value;
  const type = returns ?? docReturns ?? '';
  const isOther = /^\??(bool|int|float|string|array|null|false|\||\[\])+$/.test(type);
  const text = `returns \`$${last}\`, which is the intercepted object, so callers of ${label} get that instead of its \`${type}\`. Take the result as the second parameter.`;
  return at && isOther && returnedValueOf(target, model) === 'value' ? { at, text } : undefined;
}

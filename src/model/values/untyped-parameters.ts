import type { Call, Node } from '../../php/node';
import { hasSpread, parameterFor } from '../code/call-arguments';
import { enclosing, guardsOf } from '../code/control';
import type { Model } from '../model';

/** An argument that the body of its method cannot use, although no declared type refuses it. */
export interface Misfit {
  type: string;
  parameter: string;
  /** Where the body fails. */
  use: Node;
  /** What the body does with it. */
  action: string;
}

const SCALAR = /^(string|int|float|bool|true|false)$/;

export function misfitOf(call: Call, argument: Node, { calls, nativeTypes }: Model): Misfit | undefined {
  if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || hasSpread(call)) return undefined;
  const [routine, other] = calls.targetsOf(call);
  const parameter = routine?.method && !other ? parameterFor(call, argument, routine.method.parameters) : undefined;
  if (!routine || !parameter || parameter.type || parameter.variadic || parameter.byReference) return undefined;
  // Any earlier mention may test or convert it.
  const [use] = routine.variables(parameter.name);
  const user = use?.parent;
  const isCalled = user?.kind === 'methodCall' && user.target === use;
  if (!use || !(isCalled || (user?.kind === 'foreach' && user.source === use))) return undefined;
  if (guardsOf(use).length > 0 || (['closure', 'case', 'catch'] as const).some((kind) => enclosing(use, kind)))
    return undefined;
  const types = nativeTypes.of(argument);
  // False alone is left to the rules on null.
  if (
    types.every((type) => type === 'false') ||
    !types.every((type) => SCALAR.test(type) || (isCalled && /^array$|\[\]$/.test(type)))
  )
    return undefined;
  const action = isCalled ? `calls \`${user.name}()\` on` : 'loops over';
  return { type: types.join('|'), parameter: parameter.name, use, action };
}

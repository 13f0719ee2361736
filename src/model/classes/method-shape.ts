import { returnsOf } from '../code/control';
import type { Routine } from '../code/routine';
import { CORE } from './kinds';
import type { Method } from './members';
import type { Model } from '../model';
import type { ParameterDeclaration } from '../../php/declarations';
import { isNull, isVariable, type NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';

const SCOPE_READERS = ['func_get_args', 'func_get_arg', 'get_defined_vars', 'compact'];

/** Whether a routine can read its variables without naming them. */
export function readsScope(routine: Routine): boolean {
  return routine.nodes('functionCall').some(({ name }) => SCOPE_READERS.includes(name));
}

export function requiredCount(parameters: readonly ParameterDeclaration[]): number {
  return parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
}

export function valueReturnsOf(routine: Routine): NodeOf<'return'>[] {
  return returnsOf(routine.body, routine.nodes('return')).filter(({ value }) => value);
}

/** What a method gives its caller: by its native type, else by its code, else by its docblocks. */
export function returnedValueOf(method: Method, model: Model): 'value' | 'itself' | 'nothing' | 'unknown' {
  const { owner, declaration } = method;
  if (declaration.returns) return /^(void|never)$/.test(declaration.returns) ? 'nothing' : 'value';
  const routine = model.members.routineOf(method);
  if (routine) {
    const values = valueReturnsOf(routine).filter(({ value }) => !isNull(value));
    if (values.length === 0) return 'nothing';
    if (values.every(({ value }) => isVariable(value, 'this'))) return 'itself';
  }
  // ActionInterface promises a result, yet many controllers write to the response and return nothing.
  const documented = model.classes.is(owner, CORE.action)
    ? declaration.docReturns
    : model.members.declarationsOf(owner, declaration.name).find((found) => found.declaration.docReturns)?.declaration
        .docReturns;
  const types = splitType(documented).filter((type) => type !== 'null');
  if (documented && types.every((type) => type === 'void')) return 'nothing';
  if (types.length === 0 || types.includes('void')) return 'unknown';
  return types.every((type) => type === 'static' || model.classes.is(owner, type)) ? 'itself' : 'value';
}

import type { MethodDeclaration, ParameterDeclaration } from '../../php/declarations';
import { sameName } from '../../php/names';
import { allowsNull } from '../../php/type-names';
import type { Model } from '../model';
import type { Slot } from './method-table';
import { isBlurred, isCovariant, typeLabel } from './variance';

export interface Mismatch {
  /** Completes "The method is not compatible with its original: …". */
  reason: string;
  parameter?: ParameterDeclaration;
  /** Only a tentative return type is missed, which PHP deprecates. */
  tentative?: true;
}

/** The first way in which a method cannot stand in for another. Undefined when it can, or may. */
export function mismatchOf(own: Slot, original: Slot, model: Model): Mismatch | undefined {
  const { parameters } = own.declaration;
  const expected = original.declaration.parameters;
  if (requiredCount(parameters) > requiredCount(expected)) {
    const parameter = parameters.find(({ optional }, at) => !optional && at >= requiredCount(expected));
    return { reason: `\`$${parameter?.name}\` is required, but a caller may leave it out`, parameter };
  }
  for (let at = 0; at < Math.max(parameters.length, expected.length); at++) {
    const [parameter, wanted] = [parameterAt(parameters, at), parameterAt(expected, at)];
    if (!wanted) break;
    if (!parameter || (wanted.variadic && !parameters.at(-1)?.variadic))
      return { reason: `it lacks the parameter \`${wanted.variadic ? '...' : ''}$${wanted.name}\`` };
    const reason = parameterFault(parameter, own, wanted, original, model);
    if (reason) return { reason, parameter };
  }
  if (original.declaration.byReference && !own.declaration.byReference && !own.owner.declaration.coarse)
    return { reason: 'it must return a reference' };
  return returnFault(own, original, model);
}

function parameterFault(
  parameter: ParameterDeclaration,
  own: Slot,
  wanted: ParameterDeclaration,
  original: Slot,
  model: Model,
): string | undefined {
  const name = `\`$${parameter.name}\``;
  if (parameter.byReference !== wanted.byReference)
    return `${name} must ${wanted.byReference ? '' : 'not '}be passed by reference`;
  const mayDefaultToNull = own.owner.declaration.coarse && parameter.optional;
  const type = acceptedBy(mayDefaultToNull ? { ...parameter, nullDefault: true } : parameter);
  if (!type || type === 'mixed' || isBlurred(type, own.owner) || isBlurred(wanted.type, original.owner))
    return undefined;
  const needed = acceptedBy(wanted);
  if (!needed) return `${name} has a type, but must accept anything`;
  return isCovariant({ type: needed, scope: original.scope }, { type, scope: own.scope }, model) === 'no'
    ? `${name} takes \`${typeLabel(type)}\`, but must accept \`${typeLabel(needed)}\``
    : undefined;
}

function returnFault(own: Slot, original: Slot, model: Model): Mismatch | undefined {
  const { tentative } = original.declaration;
  const [type, needed] = [returnedBy(own.declaration), returnedBy(original.declaration)];
  if (!needed || isBlurred(needed, original.owner) || isBlurred(type, own.owner)) return undefined;
  if (tentative && (own.declaration.returnTypeWillChange || own.owner.declaration.coarse)) return undefined;
  if (!type) return { reason: `it has no return type, but must return \`${typeLabel(needed)}\``, tentative };
  return isCovariant({ type, scope: own.scope }, { type: needed, scope: original.scope }, model) === 'no'
    ? { reason: `it returns \`${typeLabel(type)}\`, but must return \`${typeLabel(needed)}\``, tentative }
    : undefined;
}

/** Such as `write(\Monolog\LogRecord $record, $flags = …): void`. */
export function signatureLabel({ name, declaration }: Slot): string {
  const parameters = declaration.parameters.map((parameter) => {
    const { byReference, variadic, optional } = parameter;
    const type = acceptedBy(parameter);
    const variable = `${byReference ? '&' : ''}${variadic ? '...' : ''}$${parameter.name}`;
    return `${type ? `${typeLabel(type)} ` : ''}${variable}${optional && !variadic ? ' = …' : ''}`;
  });
  const returns = returnedBy(declaration);
  return `${declaration.byReference ? '&' : ''}${name}(${parameters.join(', ')})${returns ? `: ${typeLabel(returns)}` : ''}`;
}

function acceptedBy({ type, exactType = type, nullDefault }: ParameterDeclaration): string | undefined {
  return nullDefault && !allowsNull(type) ? `${exactType}|null` : exactType;
}

function returnedBy({ name, returns, exactReturns, tentative, docReturns }: MethodDeclaration): string | undefined {
  if (tentative) return docReturns;
  return exactReturns ?? returns ?? (sameName(name, '__toString') ? 'string' : undefined);
}

function requiredCount(parameters: readonly ParameterDeclaration[]): number {
  return parameters.findLastIndex(({ optional }) => !optional) + 1;
}

function parameterAt(parameters: readonly ParameterDeclaration[], at: number): ParameterDeclaration | undefined {
  const last = parameters.at(-1);
  return parameters[at] ?? (last?.variadic ? last : undefined);
}

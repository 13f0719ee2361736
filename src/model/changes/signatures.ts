import type { MethodDeclaration, ParameterDeclaration } from '../../php/declarations';
import { splitType } from '../../php/type-names';
import type { Model } from '../model';

/** How a method's new signature breaks code that calls the old. The web API binds its arguments `byName`. */
export function breakBetween(
  old: MethodDeclaration,
  now: MethodDeclaration,
  byName: boolean,
  model: Model,
): string | undefined {
  if (now.visibility !== old.visibility && (now.visibility === 'private' || !old.visibility))
    return `is now ${now.visibility}`;
  if (old.static && !now.static) return 'is no longer static';
  const twinOf = (
    { name }: ParameterDeclaration,
    position: number,
    among: readonly ParameterDeclaration[],
  ): ParameterDeclaration | undefined => (byName ? among.find((other) => other.name === name) : among[position]);

  for (const [position, parameter] of old.parameters.entries()) {
    const kept = twinOf(parameter, position, now.parameters);
    if (!kept) return `no longer takes \`$${parameter.name}\``;
    if (kept.type && !covers(kept.type, parameter.type ?? parameter.docType, model))
      return `takes another type for \`$${kept.name}\``;
  }
  const required = now.parameters.find((parameter, position) => {
    const earlier = twinOf(parameter, position, old.parameters);
    return isRequired(parameter) && !(earlier && isRequired(earlier));
  });
  if (required) return `now requires \`$${required.name}\``;
  return old.returns && old.returns !== 'void' && !covers(old.returns, now.returns, model)
    ? 'returns another type'
    : undefined;
}

function isRequired({ optional, variadic }: ParameterDeclaration): boolean {
  return !optional && !variadic;
}

/** Whether a type takes every value of another. Null is left out, as a default may supply it, and so is the unknown. */
function covers(wide: string, narrow: string | undefined, { classes }: Model): boolean {
  const accepted = splitType(wide).map(plain);
  const takes = (type: string): boolean =>
    accepted.some(
      (each) =>
        [type, 'mixed'].includes(each) ||
        /^(float int|iterable array|bool (true|false))$/.test(`${each} ${type}`) ||
        (isClass(type) && (each === 'object' || (isClass(each) && classes.isSubtype(type, each) !== 'no'))),
    );
  return splitType(narrow ?? '')
    .map(plain)
    .every((type) => /^(|null|mixed|static|self)$/.test(type) || takes(type));
}

const plain = (type: string): string => (type.endsWith('[]') ? 'array' : type);
const isClass = (type: string): boolean => /[A-Z\\]/.test(type);

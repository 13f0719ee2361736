import { isClassType } from './type-names';

export type TypePlace = 'parameter' | 'return' | 'property' | 'constant';

const ALONE = ['mixed', 'void', 'never'];
const FORBIDDEN: Partial<Record<TypePlace, string[]>> = {
  parameter: ['void', 'never', 'static'],
  property: ['void', 'never', 'static', 'callable'],
  constant: ['void', 'never', 'callable'],
};
/** A type, and those that it already covers. */
const COVERS: readonly [string, string[]][] = [
  ['bool', ['true', 'false']],
  ['iterable', ['array', 'traversable']],
];

/** Why PHP refuses an exact type in a place. Completes a sentence that begins with the type. */
export function typeFault(type: string, use: TypePlace): string | undefined {
  if (!type.includes('|') && !type.includes('&'))
    return FORBIDDEN[use]?.includes(type) ? `is not allowed for a ${use}` : undefined;
  const alternatives = type.toLowerCase().split('|');
  const forbidden = alternatives.find((name) => FORBIDDEN[use]?.includes(name));
  if (forbidden) return `has \`${forbidden}\`, which is not allowed for a ${use}`;
  const alone = alternatives.find((name) => ALONE.includes(name));
  if (alone) return `has \`${alone}\`, which must stand alone and cannot be nullable`;

  const groups = alternatives.map((alternative) => alternative.split('&'));
  if (groups.some((names) => names.length > 1 && !names.every(isIntersectable)))
    return 'intersects something other than classes';
  const isRepeated =
    groups.some((names) => new Set(names).size < names.length) ||
    groups.some((names, at) => groups.some((other, from) => from !== at && other.every((one) => names.includes(one))));
  if (isRepeated) return 'names a type twice';
  const [wide] = COVERS.find(([name, parts]) => alternatives.includes(name) && parts.some(isIn(alternatives))) ?? [];
  if (wide) return `names a type that \`${wide}\` already covers`;
  if (alternatives.includes('object') && alternatives.some((name) => name === 'static' || isClassType(name)))
    return 'names a class, which `object` already covers';
  return ['true', 'false'].every(isIn(alternatives)) ? 'must say `bool` for `true|false`' : undefined;
}

function isIntersectable(name: string): boolean {
  return isClassType(name) || name === 'resource';
}

function isIn(names: readonly string[]): (name: string) => boolean {
  return (name) => names.includes(name);
}

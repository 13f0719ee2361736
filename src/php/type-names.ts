const BUILT_IN = new Set([
  'int',
  'float',
  'string',
  'bool',
  'true',
  'false',
  'null',
  'void',
  'never',
  'array',
  'iterable',
  'callable',
  'object',
  'mixed',
  'resource',
  'static',
]);

export function isBuiltInType(name: string): boolean {
  return BUILT_IN.has(name);
}

export function isClassType(name: string): boolean {
  return !BUILT_IN.has(name) && !name.endsWith('[]');
}

/** The members of a declared type. Empty when there is none. */
export function splitType(type: string | undefined): string[] {
  if (!type) return [];
  return type.includes('|') ? type.split('|') : [type];
}

/** Whether a native type takes null. The absence of one does. */
export function allowsNull(type: string | undefined): boolean {
  return type === undefined || splitType(type).some((name) => name === 'null' || name === 'mixed');
}

/** The class of a type such as `X` or `X|null`. Undefined for scalars and for unions of classes. */
export function classOfType(type: string | undefined): string | undefined {
  if (type && !type.includes('|')) return isClassType(type) ? type : undefined;
  const members = splitType(type).filter((member) => member !== 'null');
  return members.length === 1 && members.every(isClassType) ? members[0] : undefined;
}

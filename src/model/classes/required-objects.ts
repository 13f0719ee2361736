import { isVariable, type Node, ownPropertyName } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import { routineOf } from '../code/routine';

/** A parameter of the constructor that must be an object, or the property that keeps it. */
export function isRequiredObject(value: Node): boolean {
  const { owner, method } = routineOf(value);
  const constructor = owner?.methods.find(({ name }) => name === '__construct');
  return (constructor?.parameters ?? []).some(
    ({ name, type, optional, storedIn }) =>
      !optional &&
      type !== undefined &&
      splitType(type).every(isClassType) &&
      ((method === constructor && isVariable(value, name)) ||
        (storedIn !== undefined && ownPropertyName(value) === storedIn)),
  );
}

/** What stands after `??` or `?:` behind such an object never runs. */
export function followsRequiredObject(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'binary' && parent.operator === '??')
    return parent.right === node && isRequiredObject(parent.left);
  return parent?.kind === 'ternary' && parent.else === node && isRequiredObject(parent.condition);
}

export function isInIdleFallback(node: Node): boolean {
  for (let part: Node | undefined = node; part; part = part.parent) if (followsRequiredObject(part)) return true;
  return false;
}

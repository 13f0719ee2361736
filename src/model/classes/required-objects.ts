import { isNull, isVariable, type Node, ownPropertyName } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import { type Guard, guardsOf } from '../code/control';
import { definitionsOf } from '../code/definitions';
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

/** The value that is tried first, if this stands after its `??` or `?:`. */
export function triedBefore(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.kind === 'binary' && parent.operator === '??' && parent.right === node) return parent.left;
  return parent?.kind === 'ternary' && parent.else === node ? parent.condition : undefined;
}

/** Whether a place is part of the fallback for a value that passes a test. */
export function isInFallbackFor(node: Node, isSure: (tried: Node) => boolean): boolean {
  const tried = triedBefore(node);
  return (tried !== undefined && isSure(tried)) || (node.parent !== undefined && isInFallbackFor(node.parent, isSure));
}

export function isInIdleFallback(node: Node): boolean {
  if (isInFallbackFor(node, isRequiredObject)) return true;
  return guardsOf(node).some((guard) => {
    const absent = heldAbsentBy(guard);
    return absent !== undefined && isRequiredObject(absent) && !mayBeUnset(absent);
  });
}

/** The value of `!$a`, `$a === null`, `!isset($a)`, `empty($a)` or `is_null($a)`. */
export function heldAbsentBy({ condition, holds }: Guard): Node | undefined {
  if (condition.kind === 'binary') {
    const { operator, left, right } = condition;
    if (!(holds ? /^===?$/ : /^!==?$/).test(operator)) return undefined;
    return isNull(left) ? right : isNull(right) ? left : undefined;
  }
  if (condition.kind !== 'construct' && condition.kind !== 'functionCall') return holds ? undefined : condition;
  return (holds ? /^(empty|is_null)$/ : /^isset$/).test(condition.name) && condition.args.length === 1
    ? condition.args[0]
    : undefined;
}

/** Code may clear a property, or run before the constructor has stored it. */
function mayBeUnset(value: Node): boolean {
  if (value.kind === 'variable') return definitionsOf(value).some(({ kind }) => kind !== 'parameter');
  const { file, method } = routineOf(value);
  const property = `\\$this->${ownPropertyName(value)}\\b`;
  return (
    /^__?construct$/.test(method?.name ?? '') ||
    new RegExp(`${property}\\s*=\\s*(null|false)|unset\\([^)]*${property}`, 'i').test(file.source.text)
  );
}

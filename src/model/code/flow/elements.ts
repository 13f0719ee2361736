import { isVariable, type Node, type NodeOf } from '../../../php/node';
import { anyGuard, enclosing, guardsOf } from '../control';
import { haveSameWrites, originsOf } from '../definitions';
import { ANY_KEY, LOST_KEYS, type Trail } from './trail';

/** The keys in `$base[a][b]`, outermost first. */
export function keysAfter(base: Node, keyOf: (key: Node | undefined) => string): string[] {
  const { parent } = base;
  return parent?.kind === 'index' && parent.target === base ? [keyOf(parent.key), ...keysAfter(parent, keyOf)] : [];
}

/** The value of a write under these keys, if it is a part of what the trail wants. */
export function intoElementWrite(written: readonly string[], value: Node, trail: Trail): Trail[] {
  const matches = written.every(
    (key, position) => [key, ANY_KEY, undefined].includes(trail.keys[position]) || key === ANY_KEY,
  );
  // Lost keys may be any number of them, so no write uses them up.
  const keys = trail.keys.filter((key, position) => position >= written.length || key === LOST_KEYS);
  return matches ? [{ ...trail, node: value, keys }] : [];
}

/** Of a plain list, a position chooses one item. */
export function itemsWanted({ items }: NodeOf<'array'>, { keys: [wanted = ANY_KEY] }: Trail): readonly Node[] {
  const isChosen = /^\d+$/.test(wanted) && items.every(({ kind }) => kind !== 'pair' && kind !== 'spread');
  return isChosen ? items.slice(Number(wanted), Number(wanted) + 1) : items;
}

/** The value of an item of an array literal, if it is a part of what the trail wants. */
export function intoItem(item: Node, trail: Trail, keyOf: (key: Node) => string): Trail[] {
  const [wanted = ANY_KEY, ...keys] = trail.keys;
  if (item.kind !== 'pair') return wanted === ANY_KEY || /^\d+$/.test(wanted) ? [{ ...trail, node: item, keys }] : [];
  return wanted === ANY_KEY || wanted === keyOf(item.key) ? [{ ...trail, node: item.value, keys }] : [];
}

/** The write sets the very element that is wanted, or each element in turn, so what was there before is gone. */
export function replacesElement(array: Node, written: readonly string[], wanted: readonly string[]): boolean {
  if (!written.includes(ANY_KEY)) return written.every((key, position) => key === wanted[position]);
  const loop = enclosing(array, 'foreach');
  return array.kind === 'variable' && isVariable(loop?.source, array.name);
}

/** After `$value = $row[$key]`, a branch for `$key == 'id'` has that element in hand and no other. */
export function elementChosenAt(read: NodeOf<'variable'>): { array: Node; key: string } | undefined {
  const [element, other] = isBehindKeyTest(read) ? originsOf(read).filter(({ kind }) => kind !== 'string') : [];
  if (other || element?.kind !== 'index' || element.key?.kind !== 'variable') return undefined;
  const { key, target } = element;
  for (const { condition, holds } of guardsOf(read)) {
    if (!holds || !isKeyTest(condition)) continue;
    const { left, right } = condition;
    if (right.kind === 'string' && isVariable(left, key.name) && haveSameWrites(left, key))
      return { array: target, key: right.value };
  }
  return undefined;
}

const isKeyTest = (node: Node): node is NodeOf<'binary'> =>
  node.kind === 'binary' &&
  /^===?$/.test(node.operator) &&
  node.left.kind === 'variable' &&
  node.right.kind === 'string';
const isBehindKeyTest = anyGuard(isKeyTest);

import { contains, type Node, type NodeKind, type NodeOf } from '../../php/node';
import { graphOf, guardsAt } from './engine/graph';
import type { Guards } from './engine/walk';
import { routineOf } from './routine';

/** A condition that is known to be true, or false, where a node runs. */
export interface Guard {
  condition: Node;
  holds: boolean;
}

export type Loop = NodeOf<'loop' | 'foreach'>;

/** The nearest node of a kind around a node. */
export function enclosing<K extends NodeKind>(node: Node, kind: K): NodeOf<K> | undefined {
  let outer = node.parent;
  while (outer && outer.kind !== kind) outer = outer.parent;
  return outer as NodeOf<K> | undefined;
}

/** The loops that repeat a node, innermost first: not one whose iterable or set-up it is, nor any beyond a closure. */
export function loopsAround(node: Node): Loop[] {
  const loops: Loop[] = [];
  for (let inner = node, outer = node.parent; outer && outer.kind !== 'closure'; inner = outer, outer = outer.parent) {
    if (outer.kind === 'foreach' ? inner !== outer.source : outer.kind === 'loop' && !outer.setup.includes(inner))
      loops.push(outer as Loop);
  }
  return loops;
}

/** Whether a node runs, exactly once, each time its parent does. */
export function runsWithParent(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'if':
    case 'ternary':
      return node === parent.condition;
    case 'binary':
      return node === parent.left || !['&&', '||', '??'].includes(parent.operator);
    case 'assign':
      return node === parent.target || parent.operator !== '??=';
    case 'methodCall':
      return node === parent.target || !parent.nullsafe;
    case 'foreach':
      return node === parent.source;
    case 'loop':
      return parent.setup.includes(node);
    case 'switch':
      return node === parent.subject;
    case 'try':
      return node.kind !== 'catch';
    case 'closure':
      return node !== parent.body;
    default:
      return true;
  }
}

/** Whether a branch, loop or closure stands between a node and its routine. Earlier returns are not counted. */
export function isConditional(node: Node): boolean {
  return node.parent !== undefined && (!runsWithParent(node) || isConditional(node.parent));
}

/** Whether an earlier node has run wherever a later one does. */
export function alwaysPrecedes(earlier: Node, later: Node): boolean {
  if (!isConditional(earlier)) return true;
  let inner = earlier;
  while (inner.parent && !contains(inner, later) && runsWithParent(inner)) inner = inner.parent;
  return contains(inner, later) && inner.kind !== 'try';
}

/** Whether control never passes from a statement to the next. `break` and `continue` count unless `leavesRoutine`. */
export function alwaysExits(node: Node | undefined, leavesRoutine = false): boolean {
  const exit = node && graphOf(routineOf(node)).exits.get(node);
  return exit === 'leave' || (exit === 'jump' && !leavesRoutine);
}

/** Whether a node comes after a statement that always exits. */
export function isUnreachable(node: Node): boolean {
  const { unreachable, hasGoto } = graphOf(routineOf(node));
  if (unreachable.size === 0 || hasGoto) return false;
  for (let inner: Node | undefined = node; inner; inner = inner.parent) if (unreachable.has(inner)) return true;
  return false;
}

/** What enclosing branches and earlier exits establish, split at `!`, `&&` and `||`. Innermost first, until there are `most`. */
export function guardsOf(node: Node, most = Infinity): Guard[] {
  const guards: Guard[] = [];
  const add = (condition: Node, holds: boolean): void => {
    if (condition.kind === 'unary' && condition.operator === '!') add(condition.value, !holds);
    else if (condition.kind === 'binary' && condition.operator === (holds ? '&&' : '||')) {
      add(condition.left, holds);
      add(condition.right, holds);
    } else guards.push({ condition, holds });
  };
  for (let guard = guardsAt(node); guard && guards.length < most; guard = guard.outer)
    add(guard.condition, guard.holds);
  return guards;
}

/** Makes a test of whether any whole condition over a node is of a kind. It looks at each condition once, for all nodes. */
export function anyGuard(matches: (condition: Node) => boolean): (node: Node) => boolean {
  // eslint-disable-next-line no-restricted-syntax -- The answers depend on the node's own routine alone.
  const known = new WeakMap<Guards, boolean>();
  return (node) => {
    const fresh: Guards[] = [];
    let guards = guardsAt(node);
    for (; guards && !known.has(guards); guards = guards.outer) fresh.push(guards);
    let isFound = (guards && known.get(guards)) ?? false;
    for (const inner of fresh.reverse()) known.set(inner, (isFound ||= matches(inner.condition)));
    return isFound;
  };
}

/** A routine's or closure's own `return` statements. */
export function returnsOf(body: NodeOf<'block'>, all: readonly NodeOf<'return'>[]): NodeOf<'return'>[] {
  return all.filter(
    (statement) => enclosing(statement, 'closure') === (body.parent?.kind === 'closure' ? body.parent : undefined),
  );
}

import type { Node, NodeKind, NodeOf } from '../../php/node';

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

/** Whether control never passes from a statement to the next. `break` and `continue` count unless `leavesRoutine`. */
export function alwaysExits(node: Node | undefined, leavesRoutine = false): boolean {
  const exits = (inner: Node | undefined): boolean => alwaysExits(inner, leavesRoutine);
  switch (node?.kind) {
    case 'return':
      return true;
    case 'construct':
      return (
        node.name === 'throw' ||
        node.name === 'exit' ||
        (!leavesRoutine && (node.name === 'break' || node.name === 'continue'))
      );
    case 'block':
      return node.statements.some(exits);
    case 'if':
      return exits(node.then) && exits(node.else);
    case 'try':
      return exits(node.finally) || (exits(node.body) && node.catches.every((clause) => exits(clause.body)));
    case 'switch':
      return (
        node.cases.some((branch) => branch.tests.length === 0) &&
        alwaysExits(node.cases.at(-1)?.body, true) &&
        node.cases.every(
          (branch) =>
            alwaysExits(branch.body, true) || (branch.body.kind === 'block' && branch.body.statements.length === 0),
        )
      );
    default:
      return false;
  }
}

/** What enclosing branches and earlier exits establish, split at `!`, `&&` and `||`. Innermost first. */
export function guardsOf(node: Node): Guard[] {
  const guards: Guard[] = [];
  const add = (condition: Node, holds: boolean): void => {
    if (condition.kind === 'unary' && condition.operator === '!') add(condition.value, !holds);
    else if (condition.kind === 'binary' && condition.operator === (holds ? '&&' : '||')) {
      add(condition.left, holds);
      add(condition.right, holds);
    } else guards.push({ condition, holds });
  };
  const addPassed = (statement: Node | undefined): void => {
    if (statement?.kind !== 'if') return;
    if (alwaysExits(statement.then)) {
      add(statement.condition, false);
      statement.else?.statements.forEach(addPassed);
    } else if (alwaysExits(statement.else)) add(statement.condition, true);
  };
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if ((outer.kind === 'if' || outer.kind === 'ternary') && inner !== outer.condition)
      add(outer.condition, inner === outer.then);
    else if (outer.kind === 'binary' && inner === outer.right && (outer.operator === '&&' || outer.operator === '||'))
      add(outer.left, outer.operator === '&&');
    else if (outer.kind === 'loop' && outer.form !== 'do' && outer.condition && inner === outer.body)
      add(outer.condition, true);
    else if (outer.kind === 'block')
      outer.statements.slice(0, outer.statements.indexOf(inner)).reverse().forEach(addPassed);
  }
  return guards;
}

/** A routine's or closure's own `return` statements. */
export function returnsOf(body: NodeOf<'block'>, all: readonly NodeOf<'return'>[]): NodeOf<'return'>[] {
  return all.filter(
    (statement) => enclosing(statement, 'closure') === (body.parent?.kind === 'closure' ? body.parent : undefined),
  );
}

import type { ParameterFacts } from '../../php/facts';
import { contains, type Node, type NodeOf } from '../../php/node';
import { alwaysExits, enclosing, loopsAround, runsWithParent } from './control';
import { routineOf } from './routine';

/** One way in which a variable got its value. `at` is the variable where it is written. */
export type Definition =
  | { kind: 'assigned'; at: Node; value: Node }
  /** `.=`, `+=` and the like, or a write to an element: `value` joins what the variable held. */
  | { kind: 'extended'; at: Node; value: Node; operator: string }
  /** The value or key of a `foreach`, or a destructured part. */
  | { kind: 'element' | 'key'; at: Node; source: Node }
  | { kind: 'caught'; at: Node; types: string[] }
  | { kind: 'parameter'; parameter: ParameterFacts }
  /** Not set by the routine on some path: a template's own variables, or one that a call fills by reference. */
  | { kind: 'outside' }
  /** Bound by `global`, `static` or a reference. */
  | { kind: 'unknown'; at: Node };

type Write = Extract<Definition, { at: Node }>;

/** The writes that may have given a variable its value where it is read, latest first. */
export function definitionsOf(variable: NodeOf<'variable'>): Definition[] {
  const routine = routineOf(variable);
  const scope = scopeOf(variable);
  const writes: Write[] = [];
  for (const other of routine.variables(variable.name)) {
    const write = other === variable ? undefined : writeAt(other);
    if (write && scopeOf(other) === scope) writes.push(write);
  }

  const reaching: Definition[] = [];
  let last: Write | undefined;
  for (let position = writes.length - 1; position >= 0 && !last; position--) {
    const write = writes[position];
    if (!write || !isDoneBefore(write, variable) || cannotReach(write.at, variable)) continue;
    reaching.push(write);
    if (write.kind !== 'extended' && isCertain(write.at, variable, writes)) last = write;
  }
  // A later write reaches the read on the next round of a loop, unless that round overwrites it first.
  const loops =
    writes.length > reaching.length ? loopsAround(variable).filter((loop) => !last || !contains(loop, last.at)) : [];
  for (const write of loops.length > 0 ? writes : [])
    if (!reaching.includes(write) && loops.some((loop) => contains(loop, write.at))) reaching.push(write);
  if (last) return reaching;

  const parameter = (scope ?? routine.method)?.parameters.find(({ name }) => name === variable.name);
  return [...reaching, parameter ? { kind: 'parameter', parameter } : { kind: 'outside' }];
}

/**
 * The expressions that a value may come from, seen through variables, ternaries, `??`, `match` and assignments.
 * A variable stays in the result where something other than a plain assignment may have set it.
 */
export function originsOf(node: Node, seen = new Set<Node>()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const follow = (...nodes: Node[]): Node[] => nodes.flatMap((next) => originsOf(next, seen));
  if (node.kind === 'ternary') return follow(node.then ?? node.condition, node.else);
  if (node.kind === 'binary' && node.operator === '??') return follow(node.left, node.right);
  if (node.kind === 'assign' && node.operator === '=') return follow(node.value);
  if (node.kind === 'switch' && node.match) return follow(...node.cases.map((branch) => branch.body));
  if (node.kind !== 'variable' || node.name === 'this') return [node];
  return [
    ...new Set(
      definitionsOf(node).flatMap((definition) => (definition.kind === 'assigned' ? follow(definition.value) : node)),
    ),
  ];
}

/** How a variable is written at this place, if it is. */
export function writeAt(at: Node): Write | undefined {
  let inner: Node = at;
  let outer = at.parent;
  while (
    outer &&
    ((outer.kind === 'index' && inner === outer.target) ||
      outer.kind === 'array' ||
      (outer.kind === 'pair' && inner === outer.value))
  ) {
    if (outer.kind !== 'index' && at.parent?.kind === 'index') return undefined;
    inner = outer;
    outer = outer.parent;
  }
  if (outer?.kind === 'unary' && outer.operator === '&') {
    const loop = outer.parent;
    return loop?.kind === 'foreach' && loop.value === outer
      ? { kind: 'element', at, source: loop.source }
      : inner === at
        ? { kind: 'unknown', at }
        : undefined;
  }
  switch (outer?.kind) {
    case 'assign':
      if (inner !== outer.target) return undefined;
      if (outer.parent?.kind === 'construct' && outer.parent.name === 'static') return { kind: 'unknown', at };
      if (inner.kind === 'array') return { kind: 'element', at, source: outer.value };
      if (inner.kind === 'index') return { kind: 'extended', at, value: outer.value, operator: '[]' };
      return outer.operator === '=' || outer.operator === '??='
        ? { kind: 'assigned', at, value: outer.value }
        : { kind: 'extended', at, value: outer.value, operator: outer.operator };
    case 'foreach':
      return inner === outer.source || inner === outer.body
        ? undefined
        : { kind: inner === outer.key ? 'key' : 'element', at, source: outer.source };
    case 'catch':
      return { kind: 'caught', at, types: outer.types.map((type) => type.name) };
    case 'construct':
      return outer.name === 'global' || outer.name === 'static' ? { kind: 'unknown', at } : undefined;
    default:
      return undefined;
  }
}

/** The closure that a variable belongs to; none when it is the routine's own, captured or not. */
function scopeOf(variable: NodeOf<'variable'>): NodeOf<'closure'> | undefined {
  for (let closure = enclosing(variable, 'closure'); closure; closure = enclosing(closure, 'closure')) {
    if (closure.parameters.some(({ name }) => name === variable.name)) return closure;
    const isUsed = closure.uses
      .map((use) => (use.kind === 'unary' ? use.value : use))
      .some((use) => use.kind === 'variable' && use.name === variable.name);
    if (!closure.arrow && !isUsed) return closure;
  }
  return undefined;
}

/** The assignment, `foreach` or `catch` that a written variable belongs to. */
function writer(at: Node): Node {
  let node = at;
  while (node.parent && ['variable', 'index', 'array', 'pair'].includes(node.kind)) node = node.parent;
  return node.kind === 'unary' && node.parent?.kind === 'foreach' ? node.parent : node;
}

function isDoneBefore(write: Write, read: Node): boolean {
  const node = writer(write.at);
  return (node.kind === 'assign' ? node.end : write.at.end) <= read.start;
}

/** The write is in a branch that the read's branch excludes, or in one that leaves the routine. */
function cannotReach(at: Node, read: Node): boolean {
  for (let inner = at, outer = at.parent; outer; inner = outer, outer = outer.parent) {
    if (!contains(outer, read)) {
      if (outer.kind === 'block' && alwaysExits(outer, true) && !enclosing(outer, 'try')) return true;
    } else if (outer.kind === 'if' || outer.kind === 'ternary') return inner !== outer.condition;
    else if (outer.kind === 'switch') return inner.kind === 'case' && (outer.match ?? alwaysExits(inner.body));
    else return false;
  }
  return false;
}

/** Every path to the read passes this write, or another one in a sibling branch. */
function isCertain(at: Node, read: Node, writes: readonly Write[]): boolean {
  const setsIt = (node: Node | undefined): boolean => {
    if (node?.kind === 'block') return alwaysExits(node, true) || node.statements.some(setsIt);
    if (node?.kind === 'if') return setsIt(node.then) && setsIt(node.else);
    if (node?.kind === 'try') return setsIt(node.body) && node.catches.every((clause) => setsIt(clause.body));
    if (node?.kind === 'switch')
      return (
        node.cases.some(({ tests }) => tests.length === 0) &&
        node.cases.every(({ body }) => setsIt(body) || (body.kind === 'block' && body.statements.length === 0))
      );
    return node?.kind === 'assign' && node.operator === '=' && writes.some((write) => write.at === node.target);
  };
  const node = writer(at);
  if (node.kind === 'foreach' || node.kind === 'catch') return contains(node, read);
  if (node.kind === 'assign' && node.operator === '??=') return false;
  for (let inner: Node = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    const isFirstWrite = (): boolean => !writes.some((write) => contains(outer, write.at) && write.at.start < at.start);
    if (contains(outer, read))
      return outer.kind === 'try'
        ? false
        : runsWithParent(inner) || (outer.kind === 'loop' && inner === outer.condition);
    const isSkippable = outer.kind === 'try' ? inner !== outer.finally : !runsWithParent(inner);
    // Writes are visited last to first, so a statement whose branches all write is complete at its first write.
    if (isSkippable && !(setsIt(outer) && isFirstWrite())) return false;
  }
  return false;
}

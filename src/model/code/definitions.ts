import type { ParameterFacts } from '../../php/facts';
import type { Node, NodeOf } from '../../php/node';
import { graphOf, stateAt } from './engine/graph';
import { inputsOf, originOf, type State } from './engine/state';
import { type Write, writeAt } from './engine/writes';
import { routineOf } from './routine';

export { writeAt };

/** One way in which a variable got its value. */
export type Definition =
  | Write
  | { kind: 'parameter'; parameter: ParameterFacts }
  /** Not set by the routine on some path: a template's own variables, or one that a call fills by reference. */
  | { kind: 'outside' };

/** Writes and joins. One `unknown` stands for what lies beyond, since each read would else walk all before it. */
const MOST_STATES = 300;

/** The writes that may have given a variable its value where it is read, latest first. */
export function definitionsOf(variable: NodeOf<'variable'>): Definition[] {
  return definitionsAmong(variable, new Set());
}

/** Whether the same writes reach two reads of a variable. */
export function haveSameWrites(a: Node, b: Node): boolean {
  const writesOf = (read: Node): string =>
    (read.kind === 'variable' ? definitionsOf(read) : []).map((each) => ('at' in each ? each.at.start : -1)).join();
  return writesOf(a) === writesOf(b);
}

/**
 * The expressions that a value may come from, seen through variables, ternaries, `??`, `match` and assignments.
 * A variable stays in the result where something other than a plain assignment may have set it.
 */
export function originsOf(root: Node, seen = new Set<Node>()): Node[] {
  const origins = new Set<Node>();
  const states = new Set<State>();
  const pending: { node: Node; isOrigin?: true }[] = [{ node: root }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isOrigin } = next;
    if (!isOrigin && seen.has(node)) continue;
    seen.add(node);
    const parts = isOrigin ? undefined : alternativesOf(node);
    if (parts) for (const part of parts.reverse()) pending.push({ node: part });
    else if (isOrigin || node.kind !== 'variable' || node.name === 'this') origins.add(node);
    else {
      for (const definition of definitionsAmong(node, states).reverse())
        pending.push(definition.kind === 'assigned' ? { node: definition.value } : { node, isOrigin: true });
    }
  }
  return [...origins];
}

/** The writes, joins, entries and `unset()`s behind a state. Those in `seen` are passed over, and the rest are added to it. */
export function* reachingStates(state: State, seen = new Set<State>()): Generator<State> {
  const pending = [originOf(state)];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    yield next;
    for (const input of inputsOf(next)) pending.push(originOf(input));
  }
}

function alternativesOf(node: Node): Node[] | undefined {
  if (node.kind === 'ternary') return [node.then ?? node.condition, node.else];
  if (node.kind === 'binary' && node.operator === '??') return [node.left, node.right];
  if (node.kind === 'assign' && node.operator === '=') return [node.value];
  return node.kind === 'switch' && node.match ? node.cases.map((branch) => branch.body) : undefined;
}

function definitionsAmong(variable: NodeOf<'variable'>, seen: Set<State>): Definition[] {
  const state = stateAt(variable);
  if (!state) return [{ kind: 'outside' }];
  // With `goto`, the order of the text is not the order of the run.
  if (graphOf(routineOf(variable)).hasGoto) return [{ kind: 'unknown', at: variable }];
  const writes: Write[] = [];
  const others = new Map<ParameterFacts | undefined, Definition>();
  const limit = seen.size + MOST_STATES;
  for (const reaching of reachingStates(state, seen)) {
    if (seen.size > limit) {
      writes.push({ kind: 'unknown', at: variable });
      break;
    }
    if (reaching.kind === 'join') continue;
    const parameter = reaching.kind === 'entry' ? reaching.parameter : undefined;
    if (reaching.kind !== 'write')
      others.set(parameter, parameter ? { kind: 'parameter', parameter } : { kind: 'outside' });
    else if (reaching.write.at !== variable) writes.push(reaching.write);
  }
  // Writes below the read reach it on the next round of a loop, and come after the others.
  const distance = ({ at }: Write): number => (at.start < variable.start ? variable.start - at.start : at.start);
  return [...writes.sort((a, b) => distance(a) - distance(b)), ...others.values()];
}

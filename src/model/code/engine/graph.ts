import type { Node } from '../../../php/node';
import { type Routine, routineOf } from '../routine';
import { Pass } from './pass';
import { Places } from './places';
import type { State } from './state';
import { emptyGraph, type Graph, type Guards } from './walk';

const GRAPH = Symbol('graph');
const EMPTY = emptyGraph();

/** Made when a routine is first asked about, and shared by every model that holds its file. */
export function graphOf(routine: Routine & { [GRAPH]?: Graph }): Graph {
  if (!routine[GRAPH]) {
    const pass = new Pass(new Places(routine.method?.parameters ?? []));
    pass.block(routine.body);
    routine[GRAPH] = compacted(pass.graph);
  }
  return routine[GRAPH];
}

/** Most routines have no branch, and their empty tables would outweigh the rest. */
function compacted({ states, guards, exits, unreachable, hasGoto }: Graph): Graph {
  return {
    states: states.size > 0 ? states : EMPTY.states,
    guards: guards.size > 0 ? guards : EMPTY.guards,
    exits: exits.size > 0 ? exits : EMPTY.exits,
    unreachable: unreachable.size > 0 ? unreachable : EMPTY.unreachable,
    hasGoto,
  };
}

/** Undefined for `$this`, and for a path that the routine has neither tested nor written. */
export function stateAt(node: Node): State | undefined {
  return graphOf(routineOf(node)).states.get(node);
}

export function guardsAt(node: Node): Guards | undefined {
  const { guards } = graphOf(routineOf(node));
  for (let inner: Node | undefined = node; inner; inner = inner.parent) {
    const found = guards.get(inner);
    if (found) return found;
  }
  return undefined;
}

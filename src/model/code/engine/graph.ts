import type { Node } from '../../../php/node';
import { type Routine, routineOf } from '../routine';
import { Pass } from './pass';
import { Places } from './places';
import type { State } from './state';
import type { Graph, Guards } from './walk';

const GRAPH = Symbol('graph');

/** Made when a routine is first asked about, and shared by every model that holds its file. */
export function graphOf(routine: Routine & { [GRAPH]?: Graph }): Graph {
  if (!routine[GRAPH]) {
    const pass = new Pass(new Places(routine.method?.parameters ?? []));
    pass.block(routine.body);
    routine[GRAPH] = pass.graph;
  }
  return routine[GRAPH];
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

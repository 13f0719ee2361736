import { type Dependency, Input } from '../../core/reads';
import type { CausedFinding } from '../findings/fold-causes';

export type InputName = Input['name'];

/** What one check found in one file, or in all if `file` is absent. */
export interface Verdict<Reads = number> {
  check: string;
  file?: string;
  findings: CausedFinding[];
  /** What the file adds to a summary. */
  part?: string;
  reads: Reads;
}

/** The verdicts of one thread in one analysis, with the graph of what they read, as data that can be sent and stored. */
export interface Page {
  verdicts: Verdict[];
  /** The node of each input. */
  inputs: Map<InputName, number>;
  /** The readers of a node are a linked list of edges: its first edge, then each edge's next, until `NONE`. */
  firstEdge: Int32Array;
  nextEdge: Int32Array;
  reader: Int32Array;
}

const NONE = -1;

export function writePage(verdicts: readonly Verdict<Dependency | undefined>[]): Page {
  const nodes = new Map<Dependency, number>();
  const inputs = new Map<InputName, number>();
  const firstEdge: number[] = [];
  const nextEdge: number[] = [];
  const reader: number[] = [];
  const nodeOf = (dependency: Dependency): number => {
    const name = dependency instanceof Input ? dependency.name : undefined;
    let node = name === undefined ? nodes.get(dependency) : inputs.get(name);
    if (node === undefined) {
      node = firstEdge.push(NONE) - 1;
      if (name === undefined) nodes.set(dependency, node);
      else inputs.set(name, node);
    }
    return node;
  };
  const numbered = verdicts.map((verdict) => ({ ...verdict, reads: verdict.reads ? nodeOf(verdict.reads) : NONE }));
  // The map grows as it is walked, until it holds all that the verdicts reach.
  for (const [{ parts }, node] of nodes) {
    for (const part of parts.map(nodeOf)) {
      nextEdge.push(firstEdge[part] ?? NONE);
      firstEdge[part] = reader.push(node) - 1;
    }
  }
  return {
    verdicts: numbered,
    inputs,
    firstEdge: Int32Array.from(firstEdge),
    nextEdge: Int32Array.from(nextEdge),
    reader: Int32Array.from(reader),
  };
}

/** The nodes that rest on any of the inputs. */
export function nodesReading({ inputs, firstEdge, nextEdge, reader }: Page, changed: Iterable<InputName>): Set<number> {
  const reached = new Set([...changed].flatMap((name) => inputs.get(name) ?? []));
  for (const node of reached) {
    for (let edge = firstEdge[node] ?? NONE; edge !== NONE; edge = nextEdge[edge] ?? NONE)
      reached.add(reader[edge] ?? NONE);
  }
  return reached;
}

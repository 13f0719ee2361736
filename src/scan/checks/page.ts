import { memoize } from '../../core/collections';
import { Probe } from '../../core/probes';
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
  /** Those with findings or a part. */
  verdicts: Verdict[];
  /** The many that found nothing, as rows of numbers: the check and the file, by their place in `names`, and the node. */
  silent: Int32Array;
  names: (string | undefined)[];
  /** The node of each input. */
  inputs: Map<InputName, number>;
  /** The name and result of each node that is a probe. */
  probes: Map<number, [name: string, result: string]>;
  /** It tells what some probes of earlier pages rest on now. */
  renews: boolean;
  /** The readers of a node are a linked list of edges: its first edge, then each edge's next, until `NONE`. */
  firstEdge: Int32Array;
  nextEdge: Int32Array;
  reader: Int32Array;
}

const NONE = -1;
const ROW = 3;

export function writePage(verdicts: readonly Verdict<Dependency | undefined>[], renewed: readonly Probe[] = []): Page {
  const probes: Page['probes'] = new Map();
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
      if (dependency.parts.length > 0) nodes.set(dependency, node);
      if (name !== undefined) inputs.set(name, node);
      if (dependency instanceof Probe) probes.set(node, [dependency.name, dependency.result]);
    }
    return node;
  };
  renewed.forEach(nodeOf);
  const told: Verdict[] = [];
  const silent: number[] = [];
  const names: Page['names'] = [];
  const placeOf = memoize((name: string | undefined) => names.push(name) - 1);
  for (const verdict of verdicts) {
    const reads = verdict.reads ? nodeOf(verdict.reads) : NONE;
    if (verdict.findings.length > 0 || verdict.part) told.push({ ...verdict, reads });
    else silent.push(placeOf(verdict.check), placeOf(verdict.file), reads);
  }
  // The map grows as it is walked, until it holds all that the verdicts reach.
  for (const [{ parts }, node] of nodes) {
    for (const part of parts.map(nodeOf)) {
      nextEdge.push(firstEdge[part] ?? NONE);
      firstEdge[part] = reader.push(node) - 1;
    }
  }
  return {
    verdicts: told,
    silent: Int32Array.from(silent),
    names,
    inputs,
    probes,
    renews: renewed.length > 0,
    firstEdge: Int32Array.from(firstEdge),
    nextEdge: Int32Array.from(nextEdge),
    reader: Int32Array.from(reader),
  };
}

/** Splits off the verdicts that meet a test. */
export function takeOut(
  page: Page,
  isTaken: (check: string, file: string | undefined, reads: number) => boolean,
): { rest: Page; taken: Verdict[] } {
  const { names } = page;
  const taken: Verdict[] = [];
  const verdicts: Verdict[] = [];
  for (const verdict of page.verdicts)
    (isTaken(verdict.check, verdict.file, verdict.reads) ? taken : verdicts).push(verdict);
  const silent = page.silent.slice();
  let end = 0;
  for (let at = 0; at < silent.length; at += ROW) {
    const check = names[silent[at] ?? NONE] ?? '';
    const file = names[silent[at + 1] ?? NONE];
    const reads = silent[at + 2] ?? NONE;
    if (isTaken(check, file, reads)) taken.push({ check, file, findings: [], reads });
    else for (let field = 0; field < ROW; field++) silent[end++] = silent[at + field] ?? NONE;
  }
  return { rest: { ...page, verdicts, silent: silent.slice(0, end) }, taken };
}

/** The nodes that rest on any of the inputs. A probe passes a change on unless it still `holds`. */
export function nodesReading(
  { inputs, probes, firstEdge, nextEdge, reader }: Page,
  changed: Iterable<InputName>,
  holds: (probe: string, result: string) => boolean,
): Set<number> {
  const reached = new Set([...changed].flatMap((name) => inputs.get(name) ?? []));
  const standing: number[] = [];
  for (const node of reached) {
    const probe = probes.get(node);
    if (probe && holds(...probe)) {
      standing.push(node);
      continue;
    }
    for (let edge = firstEdge[node] ?? NONE; edge !== NONE; edge = nextEdge[edge] ?? NONE)
      reached.add(reader[edge] ?? NONE);
  }
  for (const node of standing) reached.delete(node);
  return reached;
}

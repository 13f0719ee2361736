import { recall, record, type Recorded } from './reads';

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** Orders by code unit, so that output does not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

// These are the only caches of the model, beside the solver: they pass on what an answer has read.

/** Stands for an answer that is `undefined`, so that one look-up tells it from no answer. */
const NO_VALUE = Symbol('undefined');

export type Kept<V> = Recorded<V> | typeof NO_VALUE;

export function toKeep<K, V>(compute: (key: K) => V, key: K): Kept<V> {
  const answer = record(compute, key);
  return answer === undefined ? NO_VALUE : answer;
}

export function fromKept<V>(kept: Kept<V>): V {
  return kept === NO_VALUE ? (undefined as V) : recall(kept);
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, Kept<V>>();
  return (key) => {
    let known = results.get(key);
    if (known === undefined) results.set(key, (known = toKeep(compute, key)));
    return fromKept(known);
  };
}

/** An answer that is asked for while it is being computed is `meanwhile`, so that a cycle ends. */
export function memoizeInCycles<K, V>(meanwhile: V, compute: (key: K) => V): (key: K) => V {
  const open = new Set<K>();
  const known = memoize((key: K) => {
    open.add(key);
    try {
      return compute(key);
    } finally {
      open.delete(key);
    }
  });
  return (key) => (open.size > 0 && open.has(key) ? meanwhile : known(key));
}

/** Keeps each answer for as long as its key lives. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, Kept<V>>();
  return (key) => {
    let known = results.get(key);
    if (known === undefined) results.set(key, (known = toKeep(compute, key)));
    return fromKept(known);
  };
}

export function once<V>(compute: () => V): () => V {
  let result: { known: Recorded<V> } | undefined;
  return () => recall((result ??= { known: record(compute, undefined) }).known);
}

/** Deeper questions wait in a list instead of on the stack. */
const DEEPEST = 120;
/** An answer that has changed this often is not going to settle. */
const MOST_CHANGES = 40;

export interface Equations<K, V> {
  /** May ask the solver about other keys, this one included. */
  compute(key: K): V;
  /** What a key counts as while it has no answer. */
  nothing: V;
  isSame(a: V, b: V): boolean;
}

interface Open<K, V> {
  key: K;
  value: V;
  changes: number;
  readers?: Set<Open<K, V>>;
  isProvisional: boolean;
}

/** Answers questions that depend on each other, in cycles and to any depth. Each answer is kept. */
export class Solver<K, V> {
  private readonly settled = new Map<K, V>();
  private readonly open = new Map<K, Open<K, V>>();
  private readonly postponed: Open<K, V>[] = [];
  private readonly outdated = new Set<Open<K, V>>();
  private asking: Open<K, V> | undefined;
  /** Whether the answer being computed has read one that may still change. */
  private restsOnOpen = false;
  private depth = 0;

  constructor(private readonly equations: Equations<K, V>) {}

  get(key: K): V {
    const known = this.settled.get(key);
    if (known !== undefined) return known;
    const { asking } = this;
    if (!asking) return this.solve(key);
    const entry = this.open.get(key) ?? this.start(key);
    if (entry.isProvisional) {
      (entry.readers ??= new Set()).add(asking);
      this.restsOnOpen = true;
    }
    return entry.value;
  }

  private solve(key: K): V {
    try {
      const root = this.start(key);
      while (this.postponed.length > 0 || this.outdated.size > 0) {
        for (let next = this.postponed.pop(); next; next = this.postponed.pop()) this.update(next);
        for (const entry of this.outdated) {
          this.outdated.delete(entry);
          if (entry.changes < MOST_CHANGES) this.update(entry);
        }
      }
      for (const entry of this.open.values()) this.settled.set(entry.key, entry.value);
      return root.value;
    } finally {
      // A rule that fails must not leave half an answer for the next.
      if (this.open.size > 0) this.open.clear();
      if (this.outdated.size > 0) this.outdated.clear();
      this.postponed.length = this.depth = 0;
      this.asking = undefined;
    }
  }

  private start(key: K): Open<K, V> {
    const entry: Open<K, V> = {
      key,
      value: this.equations.nothing,
      changes: 0,
      readers: undefined,
      isProvisional: true,
    };
    this.open.set(key, entry);
    if (this.depth > DEEPEST) this.postponed.push(entry);
    else if (!this.update(entry)) {
      entry.isProvisional = false;
      this.open.delete(key);
      this.settled.set(key, entry.value);
    }
    return entry;
  }

  /** Whether the new answer rests on one that may still change. */
  private update(entry: Open<K, V>): boolean {
    const outer = this.asking;
    const restedBefore = this.restsOnOpen;
    this.asking = entry;
    this.restsOnOpen = false;
    this.depth++;
    const value = this.equations.compute(entry.key);
    this.depth--;
    const rests = this.restsOnOpen;
    this.asking = outer;
    this.restsOnOpen = restedBefore;
    if (entry.readers && !this.equations.isSame(value, entry.value)) {
      entry.changes++;
      for (const reader of entry.readers) this.outdated.add(reader);
    }
    entry.value = value;
    return rests;
  }
}

import { Dependency, noteRead, readsOf, recall, record, type Recorded, valueOf, withReads } from '../../../core/reads';

/** Deeper questions wait in a list instead of on the stack. */
const DEEPEST = 120;
/** An answer that has changed this often is not going to settle. */
const MOST_CHANGES = 40;

export interface Equations<K, V> {
  /** May ask the solver about other keys, this one included. */
  compute: (key: K) => V;
  /** What a key counts as while it has no answer. */
  nothing: V;
  isSame(a: V, b: V): boolean;
}

class Open<K, V> {
  changes = 0;
  readers: Set<Open<K, V>> | undefined;
  isProvisional = true;
  /** What its last computation read. */
  reads: Dependency | undefined;

  constructor(
    readonly key: K,
    public value: V,
  ) {}
}

/** Answers questions that depend on each other, in cycles and to any depth. Each answer is kept. */
export class Solver<K, V> {
  /** Open questions stand here too: a map that they enter and leave is rebuilt all the time, in long-lived memory. */
  private readonly answers = new Map<K, Recorded<V> | Open<K, V>>();
  private readonly open: Open<K, V>[] = [];
  private readonly postponed: Open<K, V>[] = [];
  private readonly outdated = new Set<Open<K, V>>();
  private asking: Open<K, V> | undefined;
  /** Whether the answer being computed has read one that may still change. */
  private restsOnOpen = false;
  private depth = 0;
  /** All that the provisional answers have read. In a cycle, each rests on what any of them reads. */
  private shared: Dependency | undefined;

  constructor(private readonly equations: Equations<K, V>) {}

  get(key: K): V {
    const known = this.answers.get(key);
    if (known !== undefined && !(known instanceof Open)) return recall(known);
    const { asking } = this;
    if (!asking) return this.solve(key);
    const entry = known instanceof Open ? known : this.start(key);
    if (entry.isProvisional) {
      (entry.readers ??= new Set()).add(asking);
      this.restsOnOpen = true;
    }
    noteRead(this.readsOf(entry));
    return entry.value;
  }

  private solve(key: K): V {
    try {
      const root = this.start(key);
      while (this.postponed.length > 0 || this.outdated.size > 0) {
        for (let next = this.postponed.pop(); next; next = this.postponed.pop()) this.revisit(next);
        for (const entry of this.outdated) {
          this.outdated.delete(entry);
          if (entry.changes < MOST_CHANGES) this.revisit(entry);
        }
      }
      for (let next = this.open.pop(); next; next = this.open.pop())
        if (next.isProvisional) this.answers.set(next.key, withReads(next.value, this.readsOf(next)));
      noteRead(this.readsOf(root));
      return root.value;
    } finally {
      // A rule that fails must not leave half an answer for the next.
      for (let next = this.open.pop(); next; next = this.open.pop())
        if (next.isProvisional) this.answers.delete(next.key);
      if (this.outdated.size > 0) this.outdated.clear();
      if (this.postponed.length > 0) this.postponed.length = 0;
      this.depth = 0;
      this.asking = undefined;
      this.shared = undefined;
    }
  }

  private readsOf(entry: Open<K, V>): Dependency | undefined {
    return entry.isProvisional ? (this.shared ??= new Dependency([])) : entry.reads;
  }

  private start(key: K): Open<K, V> {
    const entry = new Open(key, this.equations.nothing);
    this.answers.set(key, entry);
    this.open.push(entry);
    if (this.depth > DEEPEST) this.postponed.push(entry);
    else if (this.update(entry)) this.share(entry);
    else {
      entry.isProvisional = false;
      this.answers.set(key, withReads(entry.value, entry.reads));
    }
    return entry;
  }

  private revisit(entry: Open<K, V>): void {
    this.update(entry);
    this.share(entry);
  }

  private share(entry: Open<K, V>): void {
    if (entry.reads) this.readsOf(entry)?.parts.push(entry.reads);
  }

  /** Whether the new answer rests on one that may still change. */
  private update(entry: Open<K, V>): boolean {
    const outer = this.asking;
    const restedBefore = this.restsOnOpen;
    this.asking = entry;
    this.restsOnOpen = false;
    this.depth++;
    const answer = record(this.equations.compute, entry.key);
    const value = valueOf(answer);
    this.depth--;
    const rests = this.restsOnOpen;
    this.asking = outer;
    this.restsOnOpen = restedBefore;
    if (entry.readers && !this.equations.isSame(value, entry.value)) {
      entry.changes++;
      for (const reader of entry.readers) this.outdated.add(reader);
    }
    entry.value = value;
    entry.reads = readsOf(answer);
    return rests;
  }
}

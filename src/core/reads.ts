// Records what each remembered answer has read, so that a later scan knows which answers a change leaves standing.

/** Something that was read: an input, or an answer that rests on `parts`. */
export class Dependency {
  /** The last recording that listed it. */
  mark = 0;

  constructor(readonly parts: Dependency[]) {}
}

const NO_PARTS: Dependency[] = [];

/** What a change can affect directly. Its name is the same in every scan. */
export class Input extends Dependency {
  constructor(
    readonly name: string | number,
    parts = NO_PARTS,
  ) {
    super(parts);
  }
}

class Answer<V> {
  constructor(
    readonly value: V,
    readonly reads: Dependency,
  ) {}
}

/** An answer as it is kept. One that read no input, as most do, is kept bare. */
export type Recorded<V> = V | Answer<V>;

const FEW_PARTS = 16;

/** The reads of all open recordings, the innermost last. */
const stack: Dependency[] = [];
let marks = 0;
/** 0 outside any recording. */
let currentMark = 0;

export function noteRead(dependency: Dependency | undefined): void {
  if (dependency === undefined || currentMark === 0 || dependency.mark === currentMark) return;
  dependency.mark = currentMark;
  stack.push(dependency);
}

/** Computes an answer. Its reads count for the caller only through `recall`, or if it throws. */
export function record<K, V>(compute: (key: K) => V, key: K): Recorded<V> {
  const start = stack.length;
  const outer = currentMark;
  currentMark = ++marks;
  try {
    const value = compute(key);
    return stack.length === start ? value : new Answer(value, takeFrom(start));
  } finally {
    currentMark = outer;
    if (outer === 0 && stack.length > 0) stack.length = 0;
  }
}

/** For a table whose users record what they take from it. */
export function unrecorded<V>(compute: () => V): V {
  return valueOf(record(compute, undefined));
}

/** The value of a kept answer. Whoever uses it depends on all that it read. */
export function recall<V>(recorded: Recorded<V>): V {
  if (!(recorded instanceof Answer)) return recorded;
  noteRead(recorded.reads);
  return recorded.value;
}

export function valueOf<V>(recorded: Recorded<V>): V {
  return recorded instanceof Answer ? recorded.value : recorded;
}

export function readsOf(recorded: unknown): Dependency | undefined {
  return recorded instanceof Answer ? recorded.reads : undefined;
}

export function withReads<V>(value: V, reads: Dependency | undefined): Recorded<V> {
  return reads ? new Answer(value, reads) : value;
}

function takeFrom(start: number): Dependency {
  const mark = ++marks;
  let end = start;
  for (let at = start; at < stack.length; at++) {
    const read = stack[at] as Dependency;
    if (read.mark !== mark) stack[end++] = read;
    read.mark = mark;
  }
  const reads = partWithAll(start, end) ?? new Dependency(stack.slice(start, end));
  while (stack.length > start) stack.pop();
  return reads;
}

/** An answer mostly reads what one of the answers that it uses has read, and can then share that one's node. */
function partWithAll(start: number, end: number): Dependency | undefined {
  if (end === start + 1) return stack[start];
  for (let at = start; at < end && end - start <= FEW_PARTS; at++) {
    const candidate = stack[at] as Dependency;
    // A probe does not pass on a change to its parts.
    const parts = candidate instanceof Input ? NO_PARTS : candidate.parts;
    if (parts.length < end - start - 1 || parts.length > FEW_PARTS) continue;
    let other = start;
    while (other < end && (other === at || parts.includes(stack[other] as Dependency))) other++;
    if (other === end) return stack[at];
  }
  return undefined;
}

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
  constructor(readonly name: string | number) {
    super(NO_PARTS);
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
  const reads = end === start + 1 ? (stack[start] as Dependency) : new Dependency(stack.slice(start, end));
  while (stack.length > start) stack.pop();
  return reads;
}

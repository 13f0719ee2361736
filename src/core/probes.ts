import { createHash } from 'node:crypto';
import { memoize } from './collections';
import { type Dependency, Input, noteRead, readsOf, record, valueOf } from './reads';

const DIGEST_BYTES = 32;

/**
 * An answer that reads much and seldom changes, such as what a class name stands for. Those who use it rest on it
 * alone. After a change it is asked again, and they stand if its `result` is the same.
 */
export class Probe extends Input {
  constructor(
    override readonly name: string,
    readonly result: string,
    reads: Dependency,
  ) {
    super(name, [reads]);
  }
}

/** The questions that one model can be asked again. */
export class Probes {
  private readonly questions = new Map<string, (key: string) => Probe | undefined>();

  constructor(private readonly modelId: string) {}

  /** Remembers answers as `memoize` does. `describe` must tell all that a user of one can learn from it unrecorded. */
  define<V>(name: string, compute: (key: string) => V, describe: (value: V) => string): (key: string) => V {
    const question = `${this.modelId} ${name}\0`;
    const known = memoize((key: string): { value: V; probe: Probe | undefined } => {
      const answer = record(compute, key);
      const value = valueOf(answer);
      const reads = readsOf(answer);
      return { value, probe: reads && new Probe(question + key, shortened(describe(value)), reads) };
    });
    this.questions.set(question, (key) => known(key).probe);
    return (key) => {
      const { value, probe } = known(key);
      noteRead(probe);
      return value;
    };
  }

  /** Undefined for a question of another model, and for an answer that now rests on nothing. */
  ask(name: string): Probe | undefined {
    const keyAt = name.indexOf('\0') + 1;
    return this.questions.get(name.slice(0, keyAt))?.(name.slice(keyAt));
  }
}

function shortened(result: string): string {
  return result.length <= DIGEST_BYTES ? result : createHash('sha256').update(result).digest('binary');
}

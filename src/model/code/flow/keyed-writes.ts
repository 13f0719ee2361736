import { append, memoize } from '../../../core/collections';
import { originOf, type State } from '../engine/state';
import { keysAfter } from './elements';
import { ANY_KEY } from './trail';

/** The keys that are told apart. */
export const PLAIN_KEY = /^[\w./-]+$/;

/** A write such as `$data['sku'] = …`, or a statement whose branches do nothing else to the array. */
interface Step {
  keys: string[];
  before: State;
}

/** Steps that follow each other. */
interface Run {
  before: State;
  states: State[];
  /** Among `states`, by the keys that they write. */
  positions: Map<string, number[]>;
}

/**
 * Lets a question about one key of an array pass all writes to other keys at once, where it would else be asked anew
 * of each. What it keeps depends on the routine alone.
 */
export class KeyedWrites {
  private readonly places = new Map<State, { run: Run; position: number }>();

  constructor(private readonly survives: (state: State) => boolean) {}

  /** The latest state, from this one back, that may have given the array its element under a key. */
  lastFor(key: string, from: State): State {
    if (key === ANY_KEY) return from;
    for (let state = from; ;) {
      if (!this.places.has(state)) this.file(state);
      const place = this.places.get(state);
      if (!place) return state;
      const { positions, states, before } = place.run;
      const writer = states[positions.get(key)?.findLast((position) => position <= place.position) ?? -1];
      if (writer) return writer;
      state = before;
    }
  }

  private file(last: State): void {
    const fresh: [State, Step][] = [];
    for (let state = last, step = this.stepTo(state); step; step = this.stepTo((state = step.before))) {
      fresh.push([state, step]);
      if (this.places.has(step.before)) break;
    }
    for (const [state, { keys, before }] of fresh.reverse()) {
      const earlier = this.places.get(before)?.run;
      const run: Run = earlier?.states.at(-1) === before ? earlier : { before, states: [], positions: new Map() };
      const position = run.states.push(state) - 1;
      for (const key of keys) append(run.positions, key, position);
      this.places.set(state, { run, position });
    }
  }

  private readonly stepTo = memoize((state: State): Step | undefined => {
    if (state.kind === 'join') return state.isLoopHead ? undefined : this.across(state.inputs, originOf(state.before));
    if (state.kind !== 'write' || !state.previous || !this.survives(state.previous)) return undefined;
    const { write, previous } = state;
    if (write.kind !== 'extended' || write.operator !== '[]') return undefined;
    const keys = keysAfter(write.at, (key) =>
      key?.kind === 'string' && PLAIN_KEY.test(key.value) ? key.value : ANY_KEY,
    );
    return keys.length === 0 || keys.includes(ANY_KEY)
      ? undefined
      : { keys: keys.slice(0, 1), before: originOf(previous) };
  });

  private across(inputs: readonly State[], before: State): Step | undefined {
    const keys: string[] = [];
    // Branches may share their first steps, as cases that fall through do.
    const seen = new Set([before]);
    for (const input of inputs) {
      if (!this.survives(input)) return undefined;
      for (let state = originOf(input); !seen.has(state);) {
        seen.add(state);
        const step = this.stepTo(state);
        if (!step) return undefined;
        for (const key of step.keys) keys.push(key);
        state = step.before;
      }
    }
    return { keys, before };
  }
}

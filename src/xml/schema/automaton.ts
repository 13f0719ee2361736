import { UnusableGrammar } from './grammar';

/** Far above what Magento's largest schema needs. It bounds the time and memory that a hostile one can take. */
const MOST_WORK = 100_000;

type Shape<L> =
  | { kind: 'end' }
  | { kind: 'leaf'; leaf: L }
  | { kind: 'then'; first: State<L>; rest: State<L> }
  | { kind: 'either' | 'each'; parts: State<L>[] }
  | { kind: 'repeat'; part: State<L>; min: number; max: number };

/** What may still follow. */
export type State<L> = Shape<L> & { id: number; canEnd: boolean; steps?: Map<string, Step<L> | null> };

export interface Step<L> {
  next: State<L>;
  /** Those that took the symbol. */
  leaves: L[];
}

/**
 * Regular expressions over child elements or characters, matched by their derivatives. Nothing backtracks: several of
 * Magento's own patterns would take exponential time in a `RegExp`.
 */
export class Automaton<L> {
  private readonly states = new Map<string | L, State<L>>();
  private work = 0;
  readonly end = this.state('', { kind: 'end' }, true);

  constructor(private readonly takes: (leaf: L, symbol: string) => boolean) {}

  leaf(leaf: L): State<L> {
    return this.state(leaf, { kind: 'leaf', leaf }, false);
  }

  sequence(parts: State<L>[]): State<L> {
    return parts.reduceRight((rest, first) => this.then(first, rest), this.end);
  }

  either(choices: State<L>[]): State<L> {
    const parts = [...new Set(choices.flatMap((part) => (part.kind === 'either' ? part.parts : [part])))];
    if (parts[0] && parts.length === 1) return parts[0];
    const canEnd = parts.some((part) => part.canEnd);
    return this.state(`|${this.idsOf(parts)}`, { kind: 'either', parts }, canEnd);
  }

  /** Each of them, in any order. */
  each(parts: State<L>[]): State<L> {
    const canEnd = parts.every((part) => part.canEnd);
    return this.state(`&${this.idsOf(parts)}`, { kind: 'each', parts }, canEnd);
  }

  repeat(part: State<L>, least: number, max: number): State<L> {
    if (max === 0 || part === this.end) return this.end;
    if (least === 1 && max === 1) return part;
    const min = part.canEnd ? 0 : least;
    return this.state(`${part.id}{${min},${max}`, { kind: 'repeat', part, min, max }, min === 0);
  }

  step(state: State<L>, symbol: string): Step<L> | undefined {
    const steps = (state.steps ??= new Map<string, Step<L> | null>());
    let step = steps.get(symbol);
    if (step === undefined) steps.set(symbol, (step = this.derive(state, symbol)));
    return step ?? undefined;
  }

  private derive(state: State<L>, symbol: string): Step<L> | null {
    this.spend(1);
    const ways: Step<L>[] = [];
    const enter = (part: State<L>, after: () => State<L>): void => {
      const step = this.step(part, symbol);
      if (step) ways.push({ next: this.then(step.next, after()), leaves: step.leaves });
    };
    const nothing = (): State<L> => this.end;
    switch (state.kind) {
      case 'leaf':
        return this.takes(state.leaf, symbol) ? { next: this.end, leaves: [state.leaf] } : null;
      case 'then':
        enter(state.first, () => state.rest);
        if (state.first.canEnd) enter(state.rest, nothing);
        break;
      case 'either':
        for (const part of state.parts) enter(part, nothing);
        break;
      case 'each':
        for (const part of state.parts) enter(part, () => this.each(state.parts.filter((other) => other !== part)));
        break;
      case 'repeat':
        enter(state.part, () => this.repeat(state.part, Math.max(0, state.min - 1), state.max - 1));
    }
    if (ways.length === 0) return null;
    const leaves = [...new Set(ways.flatMap((way) => way.leaves))];
    return { next: this.either(ways.map(({ next }) => next)), leaves };
  }

  private then(first: State<L>, rest: State<L>): State<L> {
    if (first === this.end) return rest;
    if (rest === this.end) return first;
    // With the choices on the outside, equal ones are seen to be equal, which keeps the states few.
    if (first.kind === 'either' && first.parts.some(({ kind }) => kind === 'then'))
      return this.either(first.parts.map((part) => this.then(part, rest)));
    return this.state(`${first.id},${rest.id}`, { kind: 'then', first, rest }, first.canEnd && rest.canEnd);
  }

  private idsOf(parts: State<L>[]): string {
    this.spend(parts.length / 10);
    return Uint32Array.from(parts, ({ id }) => id)
      .sort()
      .join();
  }

  private state(key: string | L, shape: Shape<L>, canEnd: boolean): State<L> {
    let state = this.states.get(key);
    if (!state) {
      this.spend(1);
      this.states.set(key, (state = { ...shape, id: this.states.size, canEnd }));
    }
    return state;
  }

  private spend(work: number): void {
    if ((this.work += work) > MOST_WORK) throw new UnusableGrammar('it is too complex');
  }
}

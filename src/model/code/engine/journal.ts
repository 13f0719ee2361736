import type { Node, NodeOf } from '../../../php/node';
import { originOf, type Place, type State } from './state';

/** A point of the routine, as the last change on the way to it. The points form a tree. */
export interface Point {
  readonly depth: number;
  readonly change?: { place: Place; from: State; to: State; parent: Point };
}

/**
 * Keeps every place at its state for one point, and goes to another by undoing and redoing changes. A branch thus
 * costs what it changes, however many variables the routine has.
 */
export class Journal {
  here: Point = { depth: 0 };

  set(place: Place, to: State): void {
    if (to === place.current) return;
    this.here = { depth: this.here.depth + 1, change: { place, from: place.current, to, parent: this.here } };
    place.current = to;
  }

  /** `touched` gets each place that may differ between the two points, with the state that it had. */
  moveTo(target: Point, touched?: Map<Place, State>): void {
    const redo: NonNullable<Point['change']>[] = [];
    const put = (place: Place, state: State): void => {
      if (touched && !touched.has(place)) touched.set(place, place.current);
      place.current = state;
    };
    for (let from = this.here, to = target; from !== to;) {
      if (from.change && from.depth >= to.depth) {
        put(from.change.place, from.change.from);
        from = from.change.parent;
      } else if (to.change) {
        redo.push(to.change);
        to = to.change.parent;
      }
    }
    for (const { place, to } of redo.reverse()) put(place, to);
    this.here = target;
  }

  /** Goes to where points meet, all of which lie after `base`. Each is compared with the one before it only. */
  join(base: Point, points: readonly Point[], at: Node): void {
    if (points.length < 2) return this.moveTo(points[0] ?? base);
    this.moveTo(base);
    const inputs = new Map<Place, Set<State>>();
    points.forEach((point, position) => {
      if (point === this.here) return;
      const touched = new Map<Place, State>();
      this.moveTo(point, touched);
      for (const [place, earlier] of touched) {
        const states = inputs.get(place) ?? new Set(position > 0 ? [earlier] : []);
        inputs.set(place, states.add(place.current));
      }
    });
    this.moveTo(base);
    for (const [place, states] of inputs) this.set(place, joined([...states], place.current, at));
  }
}

export function joined(inputs: State[], before: State, at: Node): State {
  const [first = before] = inputs;
  if (inputs.length < 2) return first;
  if (cancelOut(inputs, before) && closingCalls(at).length === 0) return before;
  const origin = inputs.every((input) => originOf(input) === originOf(first)) ? originOf(first) : undefined;
  return { kind: 'join', origin, at, inputs, before };
}

/** The branches only tested the value, and together they let all of it through. */
function cancelOut(inputs: readonly State[], before: State): boolean {
  const outcomes = new Map<Node, boolean>();
  let isWhole = false;
  for (const input of inputs) {
    let state = input;
    while (state !== before && state.kind === 'tested' && state.test.is !== 'examined') state = state.previous;
    if (state !== before) return false;
    if (input === before) isWhole = true;
    else if (input.kind === 'tested' && input.previous === before) {
      isWhole ||= outcomes.get(input.at) === !input.holds;
      outcomes.set(input.at, input.holds);
    }
  }
  return isWhole;
}

/** The calls that end the branches of a statement. Only the model can tell whether they return. */
export function closingCalls(statement: Node): NodeOf<'methodCall' | 'staticCall'>[] {
  const blocks: Node[] = statement.kind === 'try' ? statement.catches.map(({ body }) => body) : [];
  for (let link: Node | undefined = statement; link?.kind === 'if'; link = link.else?.statements.at(-1))
    blocks.push(link.then, ...(link.else ? [link.else] : []));
  return blocks
    .map((block) => (block.kind === 'block' ? block.statements.at(-1) : undefined))
    .filter((last) => last?.kind === 'methodCall' || last?.kind === 'staticCall');
}

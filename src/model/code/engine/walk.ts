import type { Node, NodeOf } from '../../../php/node';
import { Journal, joined, type Point } from './journal';
import type { Places } from './places';
import { originOf, type Place, type State } from './state';
import type { Lesson } from './tests';
import type { Write } from './writes';

/** The conditions that hold at a point, innermost first. */
export interface Guards {
  condition: Node;
  holds: boolean;
  outer: Guards | undefined;
}

/** What one pass over a routine finds. It depends on the file alone. */
export interface Graph {
  /** For each variable but `$this`, and each path that the routine tests or writes: its state before that node. */
  states: Map<Node, State>;
  /** For statements and conditional operands that have any. */
  guards: Map<Node, Guards>;
  /** The statements whose end is never reached. `jump` is for those that may end in `break` or `continue`. */
  exits: Map<Node, 'leave' | 'jump'>;
  /** The statements that follow one of those in its block. */
  unreachable: Set<Node>;
  /** It has a `goto`, whose paths are not followed. */
  hasGoto: boolean;
}

export function emptyGraph(): Graph {
  return { states: new Map(), guards: new Map(), exits: new Map(), unreachable: new Set(), hasGoto: false };
}

/** Where a condition leaves off when it is true, and when it is false. */
export interface Outcomes {
  yes: Point[];
  no: Point[];
}

/** A loop or `switch`, with the points that jump to its end or its next round. */
export interface JumpTarget {
  breaks: Point[];
  continues: Point[];
}

/** The state of the pass, and the steps that statements and expressions share. */
export abstract class Walk {
  readonly graph: Graph = emptyGraph();
  readonly journal = new Journal();
  isLive = true;
  guards: Guards | undefined;
  targets: JumpTarget[] = [];
  /** The position in `targets` of the outermost one that the current statement jumps to. */
  farthestJump = Infinity;
  /** Inside a `try`: the points from which an exception may come. */
  throws: Point[] | undefined;

  constructor(public places: Places) {}

  abstract node(node: Node): void;
  abstract block(block: NodeOf<'block'>): void;
  abstract condition(node: Node): Outcomes;
  /** Walks the target of an assignment, a `foreach` or a `catch`. */
  abstract assign(target: Node): void;

  /** The current point, as a list that is empty when control cannot be here. */
  reached(): Point[] {
    return this.isLive ? [this.journal.here] : [];
  }

  resume(base: Point, points: readonly Point[], at: Node): void {
    this.journal.join(base, points, at);
    this.isLive = points.length > 0;
  }

  /** Walks a node that runs only when a condition has one outcome. Gives the point after it. */
  guarded(node: Node, condition: Node, holds: boolean, visit = (): void => this.node(node)): Point[] {
    const outer = this.guards;
    this.guards = { condition, holds, outer };
    this.graph.guards.set(node, this.guards);
    visit();
    this.guards = outer;
    return this.reached();
  }

  mayThrow(): void {
    if (this.isLive && this.throws && this.throws.at(-1) !== this.journal.here) this.throws.push(this.journal.here);
  }

  learn(lessons: readonly Lesson[]): void {
    for (const { subject, test, holds } of lessons) {
      const place = this.places.of(subject, true);
      if (!place) continue;
      const previous = place.current;
      const origin = originOf(previous);
      // To test the result of a getter is to test the getter.
      if (origin.kind === 'write' && origin.write.kind === 'assigned' && origin.write.value.kind === 'methodCall')
        this.places.of(origin.write.value, test.is !== 'used');
      this.journal.set(place, { kind: 'tested', origin, previous, at: subject, test, holds });
    }
  }

  /** The points after learning one thing or the other. It stays at the second. */
  fork(ifTrue: readonly Lesson[], ifFalse: readonly Lesson[]): Outcomes {
    const start = this.journal.here;
    this.learn(ifTrue);
    const yes = this.reached();
    this.journal.moveTo(start);
    this.learn(ifFalse);
    return { yes, no: this.reached() };
  }

  write(place: Place, write: Write): void {
    const state: State = { kind: 'write', write, previous: write.kind === 'extended' ? place.current : undefined };
    const other = write.kind === 'unknown' ? place.current : place.shared;
    if (write.kind === 'unknown') place.shared = state;
    this.journal.set(place, joined(other ? [state, other] : [state], place.current, write.at));
  }

  /** `by` may change a variable in place. */
  pass(at: Node, by: Node): void {
    const place = this.places.of(at);
    if (!place) return;
    const previous = place.current;
    this.journal.set(place, { kind: 'passed', origin: originOf(previous), previous, at, by });
  }

  /** `call` may change the properties of an object. */
  disturb(object: Place | undefined, call: Node): void {
    if (object) originOf(object.current).lastCall = call;
  }
}

import type { ParameterFacts } from '../../../php/facts';
import type { Node } from '../../../php/node';
import { Solver } from '../engine/solver';
import type { State } from '../engine/state';
import { ANY_KEY, LOST_KEYS, type Source, type Trail } from './trail';

/** An element of a parameter that reaches a value. Each call of the method follows it to its own argument. */
export interface Need {
  parameter: ParameterFacts;
  keys: readonly string[];
  holder: string | undefined;
}

/** What reaches a value. For what a method returns, this is its summary. */
export interface Reach {
  /** The least trusted one, and of those the nearest. */
  source?: Source;
  distance: number;
  needs: readonly Need[];
  /** The wanted element was written, so what the array held there before is gone. */
  isReplaced?: boolean;
}

export const NOTHING: Reach = { distance: 0, needs: [] };

const RANK = ['parameter', 'stored', 'setting', 'request'];
/** Code that takes an array apart in a loop would ask for ever longer paths, and for ever more of them. */
const LONGEST_PATH = 6;
const MOST_PATHS = 256;

interface Question {
  trail: Trail;
  state: State | undefined;
}

/** Asks each question once, so that all sinks of a policy share the work. */
export class Search {
  private readonly questions = new Map<Node | State, Map<string, Question>>();
  private readonly solver: Solver<Question, Reach>;

  constructor(answer: (trail: Trail, state: State | undefined) => Reach) {
    this.solver = new Solver({ compute: ({ trail, state }) => answer(trail, state), nothing: NOTHING, isSame });
  }

  /** With a state, the question is about a variable in that state, wherever it is read. */
  ask(trail: Trail, state?: State): Reach {
    const subject = state ?? trail.node;
    const asked = this.questions.get(subject) ?? new Map<string, Question>();
    this.questions.set(subject, asked);
    // The rows of a list keep their keys apart.
    const fewest = trail.keys[0] === ANY_KEY ? 2 : 1;
    const most = state?.kind === 'join' && asked.size > MOST_PATHS ? fewest : LONGEST_PATH;
    const keys = trail.keys.length > most ? [...trail.keys.slice(0, most), LOST_KEYS] : trail.keys;
    const id = `${trail.frame?.id} ${trail.muted} ${trail.isText} ${trail.holder} ${keys.join(' ')}`;
    const question = asked.get(id) ?? { trail: { ...trail, keys }, state };
    asked.set(id, question);
    return this.solver.get(question);
  }
}

/** `steps` is how much farther the sources are from the value that is asked about. */
export function worstOf(reaches: readonly Reach[], steps = 0): Reach {
  const rankOf = ({ source }: Reach): number => RANK.indexOf(source?.kind ?? '') - (source?.doubt ? 0.5 : 0);
  const needs = new Map<string, Need>();
  let worst = NOTHING;
  for (const reach of reaches) {
    const lead = rankOf(reach) - rankOf(worst);
    if (lead > 0 || (lead === 0 && reach.distance < worst.distance)) worst = reach;
    for (const need of reach.needs) needs.set(`${need.parameter.start} ${need.holder} ${need.keys.join(' ')}`, need);
  }
  if (!worst.source && needs.size === 0) return NOTHING;
  return { source: worst.source, distance: worst.distance + steps, needs: [...needs.values()] };
}

function isSame(a: Reach, b: Reach): boolean {
  return (
    a.source?.kind === b.source?.kind &&
    !a.source?.doubt === !b.source?.doubt &&
    a.needs.length === b.needs.length &&
    a.isReplaced === b.isReplaced
  );
}

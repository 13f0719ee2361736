import type { Node } from '../../php/node';
import type { Members } from '../classes/members';
import { argumentNamed, isOwn, type MemberCall } from './call-graph';
import { returnsOf } from './control';
import { stateAt } from './engine/graph';
import { Solver } from './engine/solver';
import { originOf } from './engine/state';
import { codeOf, type Routine, routineOf } from './routine';
import { HOLE, patternOf } from './strings';
import type { Types } from './types';

/** The characters after `HOLE` stand for the parameters of the routine that a text is in. */
const FIRST_PARAMETER = 0xe001;
const PARAMETERS = /[\uE001-\uE0FF]/g;
/** No key or path is longer, and a text that feeds on itself would grow for ever. */
const LONGEST = 300;

/** The text of keys and paths, through constants, variables, parameters and methods that build them. */
export class Texts {
  private readonly solver = new Solver<Node, string>({
    compute: (node) => this.read(node),
    nothing: HOLE,
    isSame: (a, b) => a === b,
  });

  constructor(
    private readonly members: Members,
    private readonly types: Types,
  ) {}

  /** `HOLE` marks what is not known. A part that is a parameter has a mark of its own, which `filled()` replaces. */
  of(node: Node): string {
    return node.kind === 'string' ? node.value : this.solver.get(node);
  }

  /** What a call gives each parameter of a routine, defaults included. */
  argumentsOf(call: MemberCall, routine: Routine): string[] {
    return (routine.method?.parameters ?? []).map((parameter) => {
      const isSpread = call.args.some(({ kind }) => kind === 'spread');
      const value = argumentNamed(call, routine, parameter.name) ?? (isSpread ? undefined : parameter.default);
      return value ? this.of(value) : HOLE;
    });
  }

  private read(node: Node): string {
    const { text, values } = patternOf(node);
    let next = 0;
    const whole = text.replaceAll(HOLE, () => {
      const value = values[next++]?.node;
      return (value && this.valueText(value)) ?? HOLE;
    });
    return whole.length > LONGEST ? HOLE : whole;
  }

  private valueText(node: Node): string | undefined {
    if (node.kind === 'classConstant') {
      const { owner, declaration } = this.members.constant(this.types.classesOf(node.target)[0], node.name) ?? {};
      const value = owner?.facts?.constants.find((constant) => constant === declaration)?.value;
      if (declaration?.text !== undefined || !value || !owner?.file) return declaration?.text;
      codeOf(owner.file);
      return this.of(value);
    }
    if (node.kind === 'methodCall' || node.kind === 'staticCall') return this.resultText(node);
    const state = node.kind === 'variable' ? stateAt(node) : undefined;
    const origin = state && originOf(state);
    if (origin?.kind === 'write') return origin.write.kind === 'assigned' ? this.of(origin.write.value) : undefined;
    const parameter = origin?.kind === 'entry' ? origin.parameter : undefined;
    const position = parameter ? (routineOf(node).method?.parameters.indexOf(parameter) ?? -1) : -1;
    return position >= 0 && position < 0xff ? String.fromCharCode(FIRST_PARAMETER + position) : undefined;
  }

  /** Only of a method that builds a text from its arguments: one that returns a literal is there to be overridden. */
  private resultText(call: MemberCall): string | undefined {
    const [method, other] = call.args.length > 0 ? this.types.methodsCalledBy(call) : [];
    const routine = method && !other && isOwn(method) ? this.members.routineOf(method) : undefined;
    const [result, second] = routine ? returnsOf(routine.body, routine.nodes('return')) : [];
    const text = result?.value && !second ? this.of(result.value) : HOLE;
    return routine && hasParameters(text) ? filled(text, this.argumentsOf(call, routine)) : undefined;
  }
}

/** A text with these in the place of its parameters. Those that are left out become `HOLE`. */
export function filled(text: string, values: readonly string[] = []): string {
  const whole = text.replace(PARAMETERS, (mark) => values[mark.charCodeAt(0) - FIRST_PARAMETER] ?? HOLE);
  return whole.length > LONGEST ? HOLE : whole;
}

export function hasParameters(text: string): boolean {
  return text.search(PARAMETERS) >= 0;
}

import { memoize, unique } from '../../core/collections';
import type { ParameterFacts } from '../../php/facts';
import { contains, isNull, type Node, type NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';
import type { Method } from '../classes/members';
import { hasSpread } from '../code/call-arguments';
import { argumentNamed, isOwn } from '../code/call-graph';
import { enclosing, guardsOf, isConditional, isUnreachable } from '../code/control';
import { type Definition, definitionsOf, writeAt } from '../code/definitions';
import { Solver } from '../code/engine/solver';
import { type Routine, routineOf } from '../code/routine';
import { hasParameters } from '../code/texts';
import type { Type } from '../code/types';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { Absences } from './absences';
import { CallResults } from './sources/call-results';
import {
  type Absence,
  type Cause,
  type CauseKind,
  either,
  possibly,
  type Step,
  stepAt,
  stepsOf,
  UNSOLVED,
} from './cause';
import { mayBeGiven } from './unset/given-variables';
import { loneBranchOf } from './unset/lone-branch';
import { emptyResultOf } from './sources/library-results';
import { conditionsAt, isPlausible, subjectsOf } from './plausibility';

/** One reason why a value can be null or false. */
export interface NullCause {
  kind: CauseKind;
  value: 'null' | 'false';
  /** A clause for a message. */
  reason: string;
  /** From where it comes to where it was last seen. Each step can be a finding's related location. */
  path: Omit<Step, 'previous'>[];
}

/** What is known of an expression where it stands. */
export interface Value {
  types: Type;
  /** Empty when no cause is known, which does not rule null out. */
  nulls: NullCause[];
  /** Whether a variable can be read before it is assigned: on every path, on some, or on none that is known. */
  unset: 'always' | 'sometimes' | 'no';
}

/** Whether values can be null or unset, and why. */
export class Values {
  readonly absences: Absences;

  constructor(private readonly model: Model) {
    this.absences = new Absences(new CallResults(model));
  }

  of(node: Node): Value {
    return {
      types: this.model.types.of(node),
      nulls: this.causesAt(node).map((cause) => ({
        kind: cause.kind,
        value: cause.value === 'false' ? 'false' : 'null',
        reason: cause.reason || `it is ${cause.value}`,
        path: stepsOf(cause).map(({ file, at, message }) => ({ file, at, message })),
      })),
      unset: node.kind === 'variable' ? this.unsetAt(node).how : 'no',
    };
  }

  /** The causes at a node, with those that callers pass in the place of a parameter. */
  causesAt(node: Node): Cause[] {
    return this.absences.at(node).causes.flatMap((cause) => {
      const { parameter } = cause;
      if (!parameter) return cause.setting === undefined ? cause : anySetting(cause);
      const isDeclared = isNull(parameter.default) || splitType(parameter.type).includes('null');
      return [...this.passedFor(cause, node), ...(isDeclared ? [{ ...cause, kind: 'declared' as const }] : [])];
    });
  }

  /** Which of null and false a method's body returns. */
  emptyResultsOf(method: Method): string[] {
    const routine = isOwn(method) ? this.model.members.routineOf(method) : undefined;
    if (!routine) return [emptyResultOf(method)?.replace('?', '') ?? []].flat();
    const { causes } = this.absences.resultOf(routine);
    const isShown = ({ kind, setting }: Cause): boolean => kind !== 'declared' && kind !== 'parameter' && !setting;
    return unique(causes.filter(isShown).map(({ value }) => value));
  }

  unsetAt(variable: NodeOf<'variable'>): { how: Value['unset']; cause?: Cause; branch?: Node } {
    const { causes, isPartial } = this.absences.ofVariable(variable);
    const cause = causes.find(({ value }) => value === 'unset');
    if (!cause || mayBeGiven(variable, this.model)) return { how: 'no' };
    if (!isPartial && causes.every(({ value }) => value === 'unset')) return { how: 'always', cause };
    if (isOnlyAppendedTo(variable)) return { how: 'always', cause };
    const branch = loneBranchOf(variable, this.model);
    if (branch) return { how: 'sometimes', cause, branch };
    return isPlausible(cause, variable) || isFilledOnlyInBranches(variable) || isSkippedByThrow(variable)
      ? { how: 'sometimes', cause }
      : { how: 'no' };
  }

  private passedFor({ parameter, step }: Cause, use: Node): Cause[] {
    const routine = routineOf(use);
    const parameters = routine.method?.parameters ?? [];
    if (!parameter || !parameters.includes(parameter) || !takesNull(parameter)) return [];
    const { causes } = this.solver.get(this.questions(routine)(parameter));
    // A caller that passes null may also pass what makes the method leave it alone.
    const others = parameters.flatMap((other) => (other === parameter ? [] : `$${other.name}`));
    const dependsOnOthers = (condition: Node): boolean => others.some((name) => subjectsOf(condition).has(name));
    if (causes.length === 0 || (conditionsAt(use)?.some(dependsOnOthers) ?? true)) return [];
    return causes.map((cause) => ({ ...cause, parameter, step: { ...step, previous: cause.step } }));
  }

  private readonly solver = new Solver<() => Absence, Absence>({
    compute: (question) => question(),
    nothing: UNSOLVED,
    isSame: (a, b) => a.causes.length === b.causes.length,
  });

  private readonly questions = memoize((routine: Routine) =>
    memoize((parameter: ParameterFacts) => (): Absence => {
      const calls = this.model.calls.allCallersOf(routine).filter((call) => !hasSpread(call) && !isUnreachable(call));
      return either(
        calls.map((call) => {
          const argument = argumentNamed(call, routine, parameter.name);
          if (argument) return possibly(this.handedOver(argument, call.name));
          const reason = `a caller leaves out \`$${parameter.name}\`, whose default is null`;
          const step = stepAt(call, `This call leaves out \`$${parameter.name}\`.`);
          return possibly(isNull(parameter.default) ? [{ kind: 'default', value: 'null', reason, step }] : []);
        }),
      );
    }),
  );

  private handedOver(argument: Node, callee: string): Cause[] {
    const { method } = routineOf(argument);
    const caller = method ? `\`${method.name}()\`` : 'a template';
    return this.causesAt(argument)
      .filter(({ kind, value, isUnlikely }) => kind !== 'declared' && !isUnlikely && value === 'null')
      .map((cause) => ({
        ...cause,
        reason: cause.source?.kind === 'constant' ? `${caller} can pass null` : cause.reason,
        step:
          cause.step.at === argument ? cause.step : stepAt(argument, `It is passed to \`${callee}()\`.`, cause.step),
        // A method on the way may have replaced a default.
        occasion: cause.kind === 'default' ? 'unknown' : cause.occasion,
        parameter: undefined,
        fork: undefined,
      }));
  }
}

export const valuesOf = perModel((model) => new Values(model));

/** A method that reads whichever field it is given will meet one without a value. */
function anySetting(cause: Cause): Cause[] {
  const isOpen = hasParameters(cause.setting?.slice(-1) ?? '');
  return isOpen
    ? [
        {
          ...cause,
          kind: 'declared',
          occasion: 'ordinary',
          setting: undefined,
          reason: 'a setting without a value is null',
        },
      ]
    : [];
}

/** As with `$text .= $part` in a loop, whose first round finds nothing to append to. */
function isOnlyAppendedTo(variable: NodeOf<'variable'>): boolean {
  const isAppending = (definition: Definition): boolean =>
    definition.kind === 'outside' || (definition.kind === 'extended' && definition.operator !== '[]');
  return writeAt(variable) !== undefined && definitionsOf(variable).every(isAppending);
}

/** An array that a row of plain `if` statements fill, each on a test of its own value, and that is then read outright. */
function isFilledOnlyInBranches(variable: NodeOf<'variable'>): boolean {
  const routine = routineOf(variable);
  const tests = routine
    .variables(variable.name)
    .filter((other) => writeAt(other))
    .map((write) => (writeAt(write)?.kind === 'extended' ? enclosing(write, 'if') : undefined));
  const isPlain = (test: NodeOf<'if'> | undefined): boolean =>
    test?.parent === routine.body && !test.else && /^(variable|methodCall|construct|assign)$/.test(test.condition.kind);
  return tests.length > 1 && tests.every(isPlain) && !isConditional(variable) && guardsOf(variable).length === 0;
}

/** A `catch` reads outright what its `try` assigns only after a `throw` that lands there. */
function isSkippedByThrow(variable: NodeOf<'variable'>): boolean {
  const handler = enclosing(variable, 'catch');
  const attempt = handler?.parent;
  if (!handler || attempt?.kind !== 'try') return false;
  if (guardsOf(variable).some(({ condition }) => contains(handler, condition))) return false;
  const routine = routineOf(variable);
  const firstWrite = routine.variables(variable.name).find((other) => writeAt(other));
  return routine.nodes('construct').some((exit) => {
    const [thrown] = exit.args;
    if (exit.name !== 'throw' || thrown?.kind !== 'new' || thrown.target.kind !== 'className') return false;
    const { name } = thrown.target;
    const taker = attempt.catches.find(({ types }) =>
      types.some((type) => type.name === name || /^(Exception|Throwable)$/.test(type.name)),
    );
    const isInBody = enclosing(exit, 'try') === attempt && contains(attempt.body, exit);
    return isInBody && taker === handler && exit.end <= (firstWrite?.start ?? 0);
  });
}

function takesNull({ type, default: fallback }: ParameterFacts): boolean {
  return !type || isNull(fallback) || splitType(type).some((name) => name === 'null' || name === 'mixed');
}

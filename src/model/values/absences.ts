import { memoize } from '../../core/collections';
import type { ParameterFacts } from '../../php/facts';
import type { Call, Node, NodeOf } from '../../php/node';
import type { Answer } from '../answer';
import { calledName, needsArray } from '../code/call-arguments';
import type { MemberCall } from '../code/call-graph';
import { isUnreachable, returnsOf } from '../code/control';
import { closingCalls } from '../code/engine/journal';
import { graphOf, stateAt } from '../code/engine/graph';
import { Solver } from '../code/engine/solver';
import { isState, originOf, type State, type StateOf } from '../code/engine/state';
import { type Routine, routineOf } from '../code/routine';
import { type Absence, type Cause, causeAt, either, keeping, possibly, PRESENT, stepAt, UNSOLVED } from './cause';
import { ofFunction } from './sources/function-results';
import { occasionAfter, whenOf } from './likelihood/occasions';
import { isPlausible } from './plausibility';
import { ofProperty } from './sources/properties';
import { asResult, isGenerator, reachesItsEnd } from './results';

/** What the analysis needs to know of code outside the routine. */
export interface Callees {
  resultOf(call: MemberCall, absences: Absences): Absence;
  takesByReference(call: Call, variable: Node): Answer;
  mayNotReturn(call: MemberCall): boolean;
}

/** Such a call throws when its argument is missing. */
const VALIDATES = /assert|valid|^_?(check|ensure|verify|require)/i;

/** Whether values can be null, false or unset, and why. It reads the flow engine's states. */
export class Absences {
  private readonly solver = new Solver<Node | State | (() => Absence), Absence>({
    compute: (question) => this.answer(question),
    nothing: UNSOLVED,
    isSame: (a, b) => a.causes.length === b.causes.length && a.isPartial === b.isPartial && a.isShared === b.isShared,
  });

  constructor(private readonly callees: Callees) {}

  /** Every cause, also those that the conditions on the way probably rule out. */
  of(node: Node): Absence {
    if (node.kind === 'variable') return keeping(this.ofVariable(node), ({ value }) => value !== 'unset');
    if (node.kind === 'functionCall') return ofFunction(node, (input) => this.at(input));
    return MAY_BE_ABSENT.has(node.kind) ? this.solver.get(node) : PRESENT;
  }

  /** The causes that no condition on the way to a node seems to rule out. */
  at(node: Node): Absence {
    return keeping(this.of(node), (cause) => isPlausible(cause, node));
  }

  /** The same for a variable, with the paths on which it is not assigned. */
  ofVariable(variable: NodeOf<'variable'>): Absence {
    const state = stateAt(variable);
    return state && !graphOf(routineOf(variable)).hasGoto ? this.inState(state) : PRESENT;
  }

  /** A method's summary: what it returns, in terms of its parameters. */
  resultOf(routine: Routine): Absence {
    return this.solver.get(this.resultQuestions(routine));
  }

  /** Whether a routine can plainly get to its end without a `return`. */
  reachesItsEnd(routine: Routine): boolean {
    return reachesItsEnd(routine, (call) => this.callees.mayNotReturn(call));
  }

  private readonly resultQuestions = memoize((routine: Routine) => (): Absence => {
    const { method, file, body } = routine;
    if (!method || isGenerator(routine)) return PRESENT;
    const results = returnsOf(body, routine.nodes('return'))
      .filter((statement) => !isUnreachable(statement))
      .map((statement) => {
        const bare = { causes: [causeAt(statement, 'literal', '')], isPartial: false };
        return asResult(statement.value ? this.at(statement.value) : bare, statement, routine);
      });
    if (!this.reachesItsEnd(routine)) return results.length > 0 ? either(results) : PRESENT;
    const step = { file, at: method.nameAt, message: 'It can reach its end without a `return`.' };
    const occasion = results.length > 0 ? occasionAfter(body.statements.at(-1)) : 'ordinary';
    const how = results.length > 0 ? `can end without a \`return\`${whenOf(occasion)}` : 'returns nothing';
    const reason = `\`${method.name}()\` ${how}`;
    return either([
      ...results,
      { causes: [{ kind: 'literal', value: 'null', reason, step, occasion }], isPartial: false },
    ]);
  });

  private answer(question: Node | State | (() => Absence)): Absence {
    if (typeof question === 'function') return question();
    return isState(question) ? this.evaluateState(question) : this.evaluate(question);
  }

  private evaluate(node: Node): Absence {
    switch (node.kind) {
      case 'constant': {
        const { name } = node;
        if (name !== 'null' && name !== 'false') return PRESENT;
        return { causes: [causeAt(node, 'literal', '', name)], isPartial: false };
      }
      case 'property':
      case 'methodCall':
      case 'staticCall':
        return this.ofPath(node);
      case 'assign':
        return node.operator === '='
          ? this.of(node.value)
          : node.operator === '??='
            ? this.fallback(node.value)
            : PRESENT;
      case 'binary':
        // In `(string) $a['b'] ?? null` the cast comes first.
        return node.operator === '??' && node.left.kind !== 'unary' ? this.fallback(node.right) : PRESENT;
      case 'ternary':
        return either([node.then ? this.alternative(node.then, node) : PRESENT, this.alternative(node.else, node)]);
      case 'switch':
        return either(node.cases.map(({ body }) => this.alternative(body, node)));
      default:
        return PRESENT;
    }
  }

  private fallback(node: Node): Absence {
    const { causes } = this.at(node);
    return possibly(
      causes.map((cause) => ({ ...cause, reason: cause.reason || `\`??\` falls back to ${cause.value}` })),
    );
  }

  private alternative(node: Node, choice: Node): Absence {
    const { causes, isPartial } = this.at(node);
    const before: State = { kind: 'entry' };
    const join: StateOf<'join'> = { kind: 'join', at: choice, inputs: [], before };
    return { causes: causes.map((cause) => ({ ...cause, fork: { join, previous: cause.fork } })), isPartial };
  }

  private ofPath(node: NodeOf<'property' | 'methodCall' | 'staticCall'>): Absence {
    // Code that has tested a property or a getter has ways to fill it that cannot be followed.
    const state = stateAt(node);
    if (state) return originOf(state).kind === 'entry' ? PRESENT : this.inState(state);
    const result = node.kind === 'property' ? ofProperty(node) : this.callees.resultOf(node, this);
    const isNullsafe = node.kind !== 'staticCall' && node.nullsafe;
    return isNullsafe ? either([result, possibly([causeAt(node, 'declared', '`?->` can give null')])]) : result;
  }

  private inState(state: State): Absence {
    return this.solver.get(state);
  }

  private evaluateState(state: State): Absence {
    switch (state.kind) {
      case 'entry':
        if (state.parameter) return state.at ? ofParameter(state.parameter, state.at) : PRESENT;
        return state.at?.kind === 'variable' ? unassigned(state.at) : PRESENT;
      case 'unset':
        return unassigned(state.at);
      case 'write':
        return this.written(state);
      case 'tested':
        return afterTest(this.inState(state.previous), state);
      case 'passed':
        return this.passed(state);
      case 'join':
        return this.joined(state);
    }
  }

  private written({ write }: StateOf<'write'>): Absence {
    if (write.kind === 'unknown') return { ...PRESENT, isShared: true };
    if (write.kind !== 'assigned') return PRESENT;
    const { causes, isPartial } = this.at(write.value);
    if (causes.length === 0) return isPartial ? PRESENT : UNSOLVED;
    const name = write.at.kind === 'variable' ? `\`$${write.at.name}\`` : 'the property';
    const assigned = (cause: Cause): Cause => ({
      ...cause,
      reason: cause.reason || `${name} can be set to ${cause.value}`,
      step: write.value.kind === 'variable' ? stepAt(write.at, `It is copied to ${name}.`, cause.step) : cause.step,
    });
    return { causes: causes.map(assigned), isPartial };
  }

  private passed({ previous, at, by }: StateOf<'passed'>): Absence {
    const absence = this.inState(previous);
    if (absence.causes.length === 0) return absence;
    if (!('args' in by) || by.kind === 'construct' || at.kind !== 'variable') return PRESENT;
    const isReference = this.callees.takesByReference(by, at);
    if (isReference === 'yes') return needsArray(by, at) ? keeping(absence, ({ value }) => value === 'unset') : PRESENT;
    const isValidated = VALIDATES.test(calledName(by)) || (by.kind === 'staticCall' && isAssertion(by));
    return keeping(absence, ({ kind, value, source }) => {
      const mayBeForResult = value === 'unset' || (kind === 'literal' && source?.kind === 'constant');
      return !(isValidated && value !== 'unset') && !(isReference === 'unknown' && mayBeForResult);
    });
  }

  private joined(join: StateOf<'join'>): Absence {
    const isCutShort = !join.isLoopHead && closingCalls(join.at).some((call) => this.callees.mayNotReturn(call));
    const whole = either(join.inputs.map((input) => this.inState(input)));
    if (whole.causes.length === 0 || (join.origin && !whole.isPartial)) return whole;
    if (isCutShort) return PRESENT;
    if (join.origin && !whole.causes.some(({ value }) => value === 'unset')) return whole;
    return { ...whole, causes: whole.causes.map((cause) => ({ ...cause, fork: { join, previous: cause.fork } })) };
  }
}

const MAY_BE_ABSENT = new Set<Node['kind']>([
  'constant',
  'property',
  'methodCall',
  'staticCall',
  'assign',
  'binary',
  'ternary',
  'switch',
]);

function ofParameter(parameter: ParameterFacts, at: Node): Absence {
  const step = { file: routineOf(at).file, at: parameter, message: `It arrives as \`$${parameter.name}\`.` };
  const reason = `\`$${parameter.name}\` can be null`;
  return parameter.variadic ? PRESENT : possibly([{ kind: 'parameter', value: 'null', reason, step, parameter }]);
}

function unassigned(at: Node): Absence {
  return { causes: [causeAt(at, 'unassigned', '', 'unset')], isPartial: false };
}

function isAssertion({ target }: NodeOf<'staticCall'>): boolean {
  return target.kind === 'className' && target.name.includes('Assert');
}

function afterTest(absence: Absence, { test, holds }: StateOf<'tested'>): Absence {
  return keeping(absence, ({ value }) => {
    switch (test.is) {
      case 'set':
        return !holds || value === 'false';
      case 'false':
        // Code that compares with false has its own idea of what is missing.
        return holds ? value === 'false' : value === 'unset';
      case 'key':
        return value === 'unset';
      case 'equal':
        return !holds && test.to.kind !== 'constant';
      default:
        return !holds;
    }
  });
}

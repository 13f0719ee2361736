import { groupBy, memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { TypeHint } from '../../php/facts';
import type { Call, Node, NodeOf } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import type { Classes } from '../classes/classes';
import type { Method } from '../classes/members';
import { isResultParameter, takesByReference } from './call-arguments';
import { reachingStates } from './definitions';
import { originOf, type State, type StateOf } from './engine/state';
import { perCode } from './routine';
import { operatorType } from './scalar-types';
import { MIXED, narrowed, type Type } from './type-sets';

export type Question = Node | State | (() => Type);

/** What the types of states are made from. */
interface Expressions {
  ask(question: Question): Type;
  of(node: Node): Type;
  ofEntry(entry: StateOf<'entry'>): Type;
  ofElement(source: Node): Type;
  ofPath(path: Node): Type;
  methodsCalledBy(call: Call): Method[];
}

/** The types that a variable or a path has in one of the flow engine's states. */
export class StateTypes {
  constructor(
    private readonly classes: Classes,
    private readonly expressions: Expressions,
  ) {}

  /** `hint` is an inline `@var` comment, which speaks of the value before any test. */
  of(state: State, hint?: TypeHint): Type {
    return this.expressions.ask(hint ? this.questions(hint)(state) : state);
  }

  private readonly questions = memoize((hint: TypeHint) =>
    memoize((state: State) => (): Type => (state.origin ? this.infer(state, hint) : this.hinted(state, hint))),
  );

  /** The solver's answer to a state. Everyone else asks `of()`. */
  infer(state: State, hint?: TypeHint): Type {
    switch (state.kind) {
      case 'entry':
        return this.expressions.ofEntry(state);
      case 'write':
        return this.written(state);
      case 'join': {
        const type = state.inputs.flatMap((input) => this.of(input, hint));
        if (state.origin !== originOf(state.before) || !type.includes('mixed')) return type;
        // What one branch has found out about an unknown value ends with that branch.
        const before = this.of(state.before, hint);
        return before.includes('mixed') ? before : type;
      }
      case 'tested': {
        const { previous, test, holds } = state;
        const isNamed = test.is === 'instance' && test.of.kind === 'className';
        const tested = isNamed ? this.expressions.of(test.of) : MIXED;
        return narrowed(this.of(previous, hint), test, holds, tested, this.classes);
      }
      case 'passed':
        return this.passed(state, this.of(state.previous, hint));
      default:
        return MIXED;
    }
  }

  private written({ write, previous }: StateOf<'write'>): Type {
    const { expressions } = this;
    if (write.at.kind !== 'variable') {
      const declared = expressions.ofPath(write.at);
      const stored = write.kind === 'assigned' ? expressions.of(write.value) : MIXED;
      // A typed property converts scalars, and a docblock may know the class better than the code.
      const saysMore = (name: string): boolean =>
        isClassType(name) && !declared.some((other) => this.classes.is(other, name));
      return stored.every(saysMore) ? stored : declared;
    }
    switch (write.kind) {
      case 'assigned':
        return expressions.of(write.value);
      case 'extended':
        if (write.operator !== '[]') return write.at.parent ? operatorType(write.at.parent) : MIXED;
        return (previous ? this.of(previous) : MIXED).map((name) => (/^(null|false)$/.test(name) ? 'array' : name));
      case 'element':
        return expressions.ofElement(write.source);
      case 'caught':
        return write.types;
      default:
        return MIXED;
    }
  }

  private passed(state: StateOf<'passed'>, type: Type): Type {
    const { at, by } = state;
    if (at.kind !== 'variable') return originOf(state).kind === 'entry' ? type : this.expressions.ofPath(at);
    if (by.kind === 'unary') return type.map((name) => (name === 'null' ? 'int' : name));
    if (by.kind === 'functionCall' && type.some(isClassType) && isResultParameter(by, at)) return MIXED;
    // A call that takes an object or an array by reference nearly always leaves one there.
    if (!('args' in by) || by.kind === 'construct' || !type.some((name) => SCALARS.test(name))) return type;
    const isReference = takesByReference(by, at, this.expressions.methodsCalledBy(by));
    return isReference === 'yes' || (isReference === 'unknown' && type.every((name) => name === 'null'))
      ? [...type, 'mixed']
      : type;
  }

  /** A hint describes the variable as it is there, or as the next write leaves it. */
  private hinted(state: State, hint: TypeHint): Type {
    const inferred = this.of(state);
    const hinted = splitType(hint.type);
    if (hinted.some((name) => isClassType(name) && this.classes.exists(name) === 'no')) return inferred;
    let laterWrites = 0;
    for (const reaching of reachingStates(state)) {
      const isLater = reaching.kind === 'write' && reaching.write.at.start > hint.end && !reaching.previous;
      if (isLater && ++laterWrites > 1) return inferred;
    }
    return inferred.length > 0 && inferred.every((name) => this.classes.is(name, ...hinted)) ? inferred : hinted;
  }
}

const SCALARS = /^(null|false|true|bool|int|float|string)$/;

const hintsIn = perCode((file: ProjectFile) => groupBy(file.facts.php?.hints ?? [], ({ variable }) => variable));

/** The last `@var` comment on a variable before it is read. */
export function hintFor({ name, start }: NodeOf<'variable'>, file: ProjectFile): TypeHint | undefined {
  if (!file.facts.php?.hints.length) return undefined;
  return hintsIn(file)
    .get(name)
    ?.findLast((hint) => hint.start < start);
}

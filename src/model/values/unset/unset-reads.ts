import { once, unique } from '../../../core/collections';
import { contains, type Node, type NodeOf } from '../../../php/node';
import { needsArray, takesByReference } from '../../code/call-arguments';
import { enclosing, guardsOf, isUnreachable } from '../../code/control';
import { writeAt } from '../../code/definitions';
import { stateAt } from '../../code/engine/graph';
import { originOf } from '../../code/engine/state';
import type { Routine } from '../../code/routine';
import type { Model } from '../../model';
import { isInWholeStore } from '../../packages/store-files';
import { isAskedOnEveryWay } from '../likelihood/callers';
import { likelihoodOfSkip, skippedBy } from '../likelihood/skips';
import { isQuiet } from '../sinks';
import { valuesOf } from '../values';

/** The first read of a variable that may have no value. */
export interface UnsetRead {
  variable: NodeOf<'variable'>;
  /** `tested` is `always`, but in `isset()` or the like. */
  how: 'always' | 'sometimes' | 'tested';
  /** For `sometimes`: a clause that says when. */
  skipped: string;
  /** For `sometimes`: what the code's author knows of its data may well rule that out. */
  isArguable: boolean;
  writes: Node[];
  repeats: Node[];
  /** The routine's variables that have a value. */
  others: string[];
}

const MOST_PLACES = 5;
const MOST_GUARDS = 8;
/** Each finding compares its name with these. */
const MOST_OTHERS = 300;

export function unsetReadsIn(routine: Routine, model: Model): UnsetRead[] {
  const reads = new Map<string, UnsetRead>();
  const variables = routine.nodes('variable');
  const others = once(() => {
    const parameters = routine.method?.parameters.map(({ name }) => name) ?? [];
    const names = unique([...parameters, ...variables.flatMap((other) => (writeAt(other) ? other.name : []))]);
    return names.slice(0, MOST_OTHERS);
  });
  for (const variable of variables) {
    // PHP compiles the statement `$a;` to nothing.
    if (variable.parent?.kind === 'block' || !mayBeUnset(variable) || !isRead(variable)) continue;
    const { how, cause, branch } = valuesOf(model).unsetAt(variable);
    if (!cause || how === 'no' || isUnreachable(variable) || mayBeFilled(variable, model)) continue;
    if (isBehindFailingTest(variable, model)) continue;
    const isTested = isQuiet(variable);
    if (isTested && (how === 'sometimes' || !routine.method)) continue;
    if (
      how === 'sometimes' &&
      routine
        .variables(variable.name)
        .filter((other) => writeAt(other))
        .every(isCountedOn)
    )
      continue;
    const skipped = branch ?? skippedBy(variable, cause);
    if (how === 'sometimes' && skipped?.kind === 'if' && isAskedOnEveryWay(skipped.condition, variable, model))
      continue;
    const likelihood = how === 'sometimes' && !branch ? likelihoodOfSkip(variable, cause, model) : 'likely';
    // A template counts on the page that renders it.
    if (likelihood === 'doubtful' || (likelihood === 'possible' && !routine.method)) continue;
    const first = reads.get(variable.name);
    if (first && (first.how !== 'tested' || isTested || how === 'sometimes')) {
      if (first.repeats.length < MOST_PLACES) first.repeats.push(variable);
      continue;
    }
    // A store's own data may never leave the list empty or the branch untaken. An exception comes in any store.
    const restsOnStoresData = !isAttempt(skipped) && isInWholeStore(routine.file, model);
    reads.set(variable.name, {
      variable,
      how: isTested ? 'tested' : how,
      skipped: whenSkipped(skipped),
      isArguable: how === 'sometimes' && (likelihood === 'possible' || !routine.method || restsOnStoresData),
      writes: routine
        .variables(variable.name)
        .filter((other) => other !== variable && writeAt(other))
        .slice(0, MOST_PLACES),
      repeats: [],
      others: others(),
    });
  }
  return [...reads.values()];
}

/** Code that reads a loop's item afterwards counts on a round, and a factory at the start of a `try` does not fail. */
function isCountedOn({ parent }: Node): boolean {
  if (parent?.kind !== 'assign') return parent?.kind === 'foreach';
  const block = parent.parent;
  const opensTry =
    block?.kind === 'block' && block.parent?.kind === 'try' && block.parent.body.statements[0] === parent;
  return opensTry && parent.value.kind === 'methodCall' && parent.value.name === 'create';
}

/** An `isset()` of a variable that nothing assigns lets nothing through. */
function isBehindFailingTest(read: Node, model: Model): boolean {
  const isNeverSet = (tested: Node): boolean =>
    tested.kind === 'index'
      ? isNeverSet(tested.target)
      : tested.kind === 'variable' && valuesOf(model).unsetAt(tested).how === 'always';
  return guardsOf(read, MOST_GUARDS).some(
    ({ condition, holds }) =>
      holds && condition.kind === 'construct' && condition.name === 'isset' && condition.args.some(isNeverSet),
  );
}

/** A cheap first step: most reads follow a write or a parameter. */
function mayBeUnset(variable: NodeOf<'variable'>): boolean {
  const state = variable.name === 'this' ? undefined : stateAt(variable);
  const origin = state && originOf(state);
  return origin !== undefined && origin.kind !== 'write' && !(origin.kind === 'entry' && origin.parameter);
}

/** `.=` and the like read what they write, but writing an element makes the array. */
function isRead(variable: Node): boolean {
  const write = writeAt(variable);
  if (write) return write.kind === 'extended' && write.operator !== '[]';
  let outer = variable.parent;
  while (outer?.kind === 'index' && contains(outer.target, variable)) outer = outer.parent;
  return (
    !(outer?.kind === 'unary' && outer.operator === '&') && !(outer?.kind === 'construct' && outer.name === 'unset')
  );
}

/** An argument that a call may take by reference. */
function mayBeFilled(variable: Node, { types }: Model): boolean {
  let argument = variable;
  while (
    argument.parent?.kind === 'namedArgument' ||
    (argument.parent?.kind === 'index' && argument.parent.target === argument)
  )
    argument = argument.parent;
  const call = argument.parent;
  if (!call || !('args' in call) || call.kind === 'construct' || !call.args.includes(argument)) return false;
  if (needsArray(call, variable)) return false;
  const answer = takesByReference(call, variable, types.methodsCalledBy(call));
  // Only the variable's later use tells that an unknown callee is meant to fill it.
  return (
    answer === 'yes' ||
    (answer === 'unknown' && !/^(set|get|add|is|has)[A-Z]|^escape/.test('name' in call ? call.name : ''))
  );
}

function whenSkipped(at: Node | undefined): string {
  if (at?.kind === 'foreach' || at?.kind === 'loop') return 'the loop that assigns it does not get there';
  return isAttempt(at) ? 'an exception comes before its assignment' : 'the branch that assigns it is not taken';
}

function isAttempt(at: Node | undefined): boolean {
  return at?.kind === 'try' || (at?.kind === 'block' && enclosing(at, 'try') === at.parent);
}

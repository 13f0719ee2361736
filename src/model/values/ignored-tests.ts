// Code that tests for a missing value believes that it can be missing.
import { contains, type Node, type NodeOf, subtree } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { alwaysExits, type Guard, guardsOf, runsWithParent } from '../code/control';
import { guardsAt, stateAt } from '../code/engine/graph';
import { originOf } from '../code/engine/state';
import { lessonsOf } from '../code/engine/tests';
import { perCode, type Routine, routineOf } from '../code/routine';
import { operandsOf, shapeOf } from '../logic/expressions';
import type { Model } from '../model';
import { throws } from './throwing';

/** A variable, or one key of an array. */
export interface Subject {
  value: Node;
  key?: Node;
}

export interface IgnoredTest {
  test: Node;
  /** The use runs only when the test has found it missing. */
  isCertain: boolean;
}

/** Each early exit guards all that follows it, so to look at them all would cost their square. */
const MOST_GUARDS = 48;
/** A test further back than this many statements may have been settled since. */
const NEAR = 3;
const REPORTS =
  /^(log\w*|add(Log|Debug|Error|Warning|Notice)\w*|debug|info|notice|warning|error|critical|alert|error_log|writeln)$/i;

/** The test that has found a variable or an element missing, on a path that goes on to use it. */
export function ignoredTestOf(use: NodeOf<'variable' | 'index'>, model: Model): IgnoredTest | undefined {
  if (use.kind === 'variable' && !stateAt(use)?.origin) return undefined;
  const subject = use.kind === 'index' ? { value: use.target, key: use.key } : { value: use };
  const isMissing = (condition: Node, holds: boolean): boolean =>
    missingWhen(condition, holds).some((missing) => isSame(missing, subject));
  const guards = guardsOf(use, MOST_GUARDS);
  const guard = guards.find(({ condition, holds }) => isMissing(condition, holds));
  // A branch that asks for one of its elements is not entered without it.
  const showsElement = ({ condition, holds }: Guard): boolean =>
    holds && keysAskedBy(condition).some(({ value }) => isSame({ value }, { value: use }));
  if (guards.some(showsElement)) return undefined;
  if (guard) return mayBeFilled(subject, guard.condition, use) ? undefined : { test: guard.condition, isCertain: true };
  const report = reportingTestsIn(routineOf(use)).find(
    (test) =>
      test.end <= use.start &&
      contains(test.parent ?? test, use) &&
      guards.every(({ condition }) => condition.end <= test.start) &&
      operandsOf(test.condition, '||').some((condition) => isMissing(condition, true)) &&
      !test.then.statements.some((call) => call.kind === 'methodCall' && model.calls.targetsOf(call).some(throws)),
  );
  return report && !mayBeFilled(subject, report.then, use) ? { test: report.condition, isCertain: false } : undefined;
}

/** `if ($row && …) { … }`, and then a use of `$row` that the same block always comes to. */
export function outlivedTestOf(use: NodeOf<'variable'>): Node | undefined {
  if (!stateAt(use)?.origin) return undefined;
  let statement: Node = use;
  while (statement.parent && statement.parent.kind !== 'block' && runsWithParent(statement))
    statement = statement.parent;
  const earlier = statement.parent?.kind === 'block' ? statement.parent.statements : [];
  const position = earlier.indexOf(statement);
  const isTest = (condition: Node): boolean =>
    missingWhen(condition, false).some((missing) => isSame(missing, { value: use }));
  for (const before of earlier.slice(Math.max(0, position - NEAR), Math.max(0, position)).reverse()) {
    if (before.kind !== 'if') continue;
    if (before.else || alwaysExits(before.then)) return undefined;
    const test = operandsOf(before.condition, '&&').find(isTest);
    if (test) return test;
  }
  return undefined;
}

/** `if ($row === null || …) { $row->save(); }`, for a variable or a getter of one, with no further test before the use. */
export function admittingTestOf(use: Node): Node | undefined {
  const isGetter = use.kind === 'methodCall' && use.args.length === 0 && use.target.kind === 'variable';
  const { condition, holds } = ((use.kind === 'variable' || isGetter) && guardsAt(use)) || {};
  const branch = condition?.parent;
  if (!condition || !holds || branch?.kind !== 'if' || !contains(branch.then, use)) return undefined;
  const test = operandsOf(condition, '||').find((operand) =>
    lessonsOf(operand, true).some(
      (lesson) => !lesson.holds && lesson.test.is === 'set' && isSame({ value: lesson.subject }, { value: use }),
    ),
  );
  return test && !mayBeFilled({ value: use }, condition, use) ? test : undefined;
}

/** An element behind its own `isset()`, so that a `??` after it never falls back. */
export function isKnownSet(read: Node): boolean {
  if (read.kind !== 'index') return false;
  const subject = { value: read.target, key: read.key };
  return guardsOf(read, MOST_GUARDS).some(
    ({ condition, holds }) =>
      holds && condition.kind === 'construct' && keysAskedBy(condition).some((asked) => isSame(asked, subject)),
  );
}

/** The key that `isset()` or `array_key_exists()` asks for. */
export function keysAskedBy(test: Node): Subject[] {
  if (test.kind === 'construct' && test.name === 'isset')
    return test.args.flatMap((each) => (each.kind === 'index' ? { value: each.target, key: each.key } : []));
  const [key, value] = test.kind === 'functionCall' && /^(array_)?key_exists$/.test(test.name) ? test.args : [];
  return key && value ? [{ value, key }] : [];
}

/** Written alike, with no assignment to any of their variables in between. */
export function isSame(a: Subject, b: Subject): boolean {
  const isAlike = (x: Node | undefined, y: Node | undefined): boolean =>
    x && y ? x.kind === y.kind && shapeOf(x) === shapeOf(y) : x === y;
  if (!isAlike(a.key, b.key) || !isAlike(a.value, b.value)) return false;
  const others = valuesIn(b);
  return valuesIn(a).every((value, position) => value === others[position]);
}

function valuesIn({ value, key }: Subject): unknown[] {
  return [...subtree(value), ...(key ? subtree(key) : [])]
    .filter(({ kind }) => kind === 'variable')
    .map((variable) => {
      const state = stateAt(variable);
      return state && originOf(state);
    });
}

/** What is missing when a condition without `&&` and `||` has an outcome. An element that is empty may well exist. */
function missingWhen(condition: Node, holds: boolean): Subject[] {
  if (condition.kind === 'unary' && condition.operator === '!') return missingWhen(condition.value, !holds);
  const keys = keysAskedBy(condition);
  if (keys.length > 0)
    return holds || ('args' in condition && condition.kind === 'construct' && condition.args.length > 1) ? [] : keys;
  return lessonsOf(condition, holds).flatMap(({ subject, test, holds: isThere }) =>
    !isThere && subject.kind === 'variable' && (test.is === 'set' || test.is === 'truthy') ? { value: subject } : [],
  );
}

/** Between the test and the use, a call may fill a property, or a variable by reference, and a loop anything. */
function mayBeFilled({ value }: Subject, test: Node, use: Node): boolean {
  const routine = routineOf(use);
  const isBetween = ({ start, end }: Node): boolean => start >= test.end && end <= use.start;
  if (value.kind === 'variable')
    return routine.variables(value.name).some((each) => isBetween(each) && each.parent && 'args' in each.parent);
  return (['assign', 'methodCall', 'staticCall'] as const).some((kind) => routine.nodes(kind).some(isBetween));
}

/** The `if` statements that do nothing but log or show a message. */
const reportingTestsIn = perCode((routine: Routine): NodeOf<'if'>[] =>
  routine
    .nodes('if')
    .filter(
      ({ then, else: otherwise }) =>
        !otherwise &&
        then.statements.length > 0 &&
        then.statements.every((statement) => REPORTS.test(calledName(statement))) &&
        !alwaysExits(then),
    ),
);

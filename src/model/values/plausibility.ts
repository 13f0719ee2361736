// The engine does not relate one condition to another. Where two may be related, a cause is given up.
import { contains, isVariable, type Node, subtree } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { writeAt } from '../code/definitions';
import { guardsAt, stateAt } from '../code/engine/graph';
import { originOf, type StateOf } from '../code/engine/state';
import { perCode, routineOf } from '../code/routine';
import type { Cause, Fork } from './cause';
import { fieldFilledBy, mentions } from './likelihood/conditions';

/** Beyond this many conditions or branches, one of them is taken to rule the cause out. */
const MOST_CONDITIONS = 48;
const MOST_FORKS = 12;
/** Calls that fail in ordinary use, so that a `catch` may run before their result is stored. */
const FAILS =
  /^(get(ById|By[A-Z]\w*|List|Active\w*)?|load\w*|save|send\w*|request|post|call\w*|execute|place\w*|submit\w*|charge|capture|refund\w*|(prepare|fetch|parse|process)\w*)$/;

/** No other field of an entity tells whether one of these is filled in. */
const STANDS_ALONE = /^get(Company|Comment|Fax|Middlename|Prefix|Suffix|(Short)?Description|Meta\w+)$/;

const PLAIN_FIELD = /^get((Entity|Increment|Store|Customer)?Id|State|Status|Store|Payment|Customer\w+)$/;

/** Whether a cause can reach a use, as far as the conditions around both tell. */
export function isPlausible(cause: Cause, use: Node): boolean {
  const { source, fork } = cause;
  const isCall = source?.kind === 'methodCall' || source?.kind === 'staticCall';
  const dependsOnObject = isCall && cause.kind !== 'setting' && cause.kind !== 'request';
  const dependsOnInput = source?.kind === 'functionCall';
  if (!fork && !dependsOnObject && !dependsOnInput) return true;
  const conditions = conditionsAt(use);
  if (!conditions) return false;
  if (dependsOnObject && conditions.some((condition) => asksAbout(condition, source, use, cause))) return false;
  if (dependsOnInput && conditions.some((condition) => asksAboutInput(condition, source, use))) return false;
  // An unset variable has no place where it arises: its source is only its first mention.
  const isRepeated = source !== undefined && cause.value !== 'unset' && repeatsGuardOf(source, use);
  return !fork || isRepeated || passesForks(fork, conditions, use);
}

/** The conditions that a node depends on, with the subjects of switches and the sources of loops around it. */
export function conditionsAt(node: Node): Node[] | undefined {
  const conditions: Node[] = [];
  for (let guard = guardsAt(node); guard; guard = guard.outer)
    if (conditions.push(guard.condition) > MOST_CONDITIONS) return undefined;
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (outer.kind === 'switch' && inner !== outer.subject) conditions.push(outer.subject);
    else if (outer.kind === 'case' && inner === outer.body) conditions.push(...outer.tests);
    else if (outer.kind === 'foreach' && inner === outer.body) conditions.push(outer.source);
  }
  return conditions;
}

/** The variables, own properties and own calls in an expression, and in what those variables were set to. */
export const subjectsOf = perCode((root: Node): ReadonlySet<string> => {
  const subjects = new Set<string>();
  const add = (expression: Node, follows: boolean): void => {
    for (const node of subtree(expression)) {
      const subject = subjectAt(node);
      if (subject) subjects.add(subject);
      const state = follows && node.kind === 'variable' ? stateAt(node) : undefined;
      const origin = state && originOf(state);
      if (origin?.kind === 'write' && origin.write.kind === 'assigned' && origin.write.value.kind !== 'closure')
        add(origin.write.value, false);
    }
  };
  add(root, true);
  return subjects;
});

function subjectAt(node: Node): string | undefined {
  if (node.kind === 'variable') return isSelf(node) ? undefined : `$${node.name}`;
  if (node.kind === 'property' || node.kind === 'methodCall') return isSelf(node.target) ? `->${node.name}` : undefined;
  return node.kind === 'staticProperty' || node.kind === 'staticCall' ? `::${node.name}` : undefined;
}

function isSelf(node: Node): boolean {
  return isVariable(node, 'this') || isVariable(node, 'block');
}

/** The condition asks the call's object something else, such as `has…()`, or tests the call's arguments. */
function asksAbout(condition: Node, call: Node & { target: Node; args: Node[] }, use: Node, cause: Cause): boolean {
  if (contains(condition, call) && contains(condition, use)) return false;
  const nodes = subtree(condition);
  const standsAlone =
    cause.kind === 'column' ? STANDS_ALONE.test(calledName(call)) : cause.occasion === 'missingOption';
  if (cause.kind === 'declared' || standsAlone) {
    const { source } = routineOf(call).file;
    const object = source.slice(isSelf(call.target) || standsAlone ? call : call.target);
    const question = calledName(call).replace(/^get/, 'has');
    return nodes.some((node) => source.slice(node) === object || calledName(node) === question);
  }
  // An order's id, state or store says nothing of whether it ships.
  const orders = nodes.filter((node) => call.target.kind === 'variable' && isVariable(node, call.target.name));
  if (cause.occasion === 'virtualOrder' && orders.length > 0)
    return !orders.every(({ parent }) => PLAIN_FIELD.test(calledName(parent)));
  if (isSelf(call.target) && nodes.some((node) => node.kind === 'methodCall' && node !== call && isSelf(node.target)))
    return true;
  const asked = new Set(nodes.flatMap((node) => (contains(call, node) ? [] : (subjectAt(node) ?? []))));
  const isLoop = condition.parent?.kind === 'foreach';
  // No test of its arguments keeps a method from failing.
  const isFailure = cause.kind === 'literal' && (cause.occasion === 'ordinary' || cause.occasion === 'badText');
  const parts = isLoop || isFailure ? [call.target] : [call.target, ...call.args];
  if (parts.some((part) => overlap(asked, subjectsOf(part)))) return true;
  // A flag that was set from another call on the object.
  const flag = nodes.length <= 2 && nodes.at(-1)?.kind === 'variable' ? nodes.at(-1) : undefined;
  const isResult = flag?.kind === 'variable' && isVariable(use, flag.name);
  return flag !== undefined && !isResult && overlap(subjectsOf(flag), subjectsOf(call.target));
}

/** The condition tests a variable that a function's argument is, or was made from. */
function asksAboutInput(condition: Node, call: Node & { args: Node[] }, use: Node): boolean {
  const [input] = call.args;
  if (!input || contains(condition, use)) return false;
  const inputs = [...subjectsOf(input)].filter((subject) => subject.startsWith('$'));
  return overlap(new Set(inputs), subjectsOf(condition));
}

/** The use runs under the very condition that let the cause arise. */
function repeatsGuardOf(source: Node, use: Node): boolean {
  const [first, second] = [guardsAt(source), guardsAt(use)];
  if (!first || !second || first.condition === second.condition || first.holds !== second.holds) return false;
  const text = routineOf(use).file.source;
  return routineOf(source) === routineOf(use) && text.slice(first.condition) === text.slice(second.condition);
}

function passesForks(last: Fork, conditions: readonly Node[], use: Node): boolean {
  const own = subjectAt(use);
  const isRelated = (asked: Iterable<string>, others: ReadonlySet<string>): boolean =>
    [...asked].some((subject) => subject !== own && others.has(subject));
  const later: ReadonlySet<string>[] = [];
  let count = 0;
  for (let fork: Fork | undefined = last; fork; fork = fork.previous) {
    const { join } = fork;
    if (++count > MOST_FORKS || coversEveryCase(join)) return false;
    const { asked, written } = factsOf(join.at);
    for (const condition of conditions) {
      const isInside = contains(join.at, condition);
      if (isInside && condition.parent === join.at && join.at.kind === 'foreach') continue;
      if (isBesideFilling(condition, join.at)) continue;
      const isAfter = isInside || condition.start >= join.at.end;
      if (isRelated(subjectsOf(condition), asked) || (isAfter && isRelated(subjectsOf(condition), written)))
        return false;
    }
    if (later.some((subjects) => isRelated(subjects, asked) || isRelated(subjects, written))) return false;
    const isNested =
      fork.previous && (contains(join.at, fork.previous.join.at) || contains(fork.previous.join.at, join.at));
    if (!isNested) later.push(asked);
  }
  return true;
}

/** Whether a branch has a field to fill in depends neither on the filling of another, nor on earlier tests of other things. */
function isBesideFilling(condition: Node, fork: Node): boolean {
  const field = fieldFilledBy(fork);
  if (!field) return false;
  if (condition.end <= fork.start) return !mentions(condition, new RegExp(field));
  const { parent } = condition;
  return (fieldFilledBy(parent?.kind === 'unary' ? parent.parent : parent) ?? field) !== field;
}

/** The author may know every case that can come, or that a loop has a round. */
function coversEveryCase({ at, inputs, isLoopHead }: StateOf<'join'>): boolean {
  switch (at.kind) {
    case 'switch':
      return true;
    case 'if': {
      const [next, other] = at.else?.statements ?? [];
      return next?.kind === 'if' && !other && !endsInElse(next);
    }
    case 'loop':
      return at.form === 'for' || isLoopHead === true;
    case 'foreach':
      return isLoopHead === true || isNeverEmpty(at.source) || isAskedFirst(at);
    case 'block':
      // The points from which a `try` block may throw.
      return at.parent?.kind === 'try' && (at === at.parent.finally || !inputs.some(isResultOfFailingCall));
    default:
      return false;
  }
}

function endsInElse(link: Node & { kind: 'if' }): boolean {
  const [next, other] = link.else?.statements ?? [];
  return next?.kind === 'if' && !other ? endsInElse(next) : link.else !== undefined;
}

function isNeverEmpty(source: Node): boolean {
  const state = source.kind === 'variable' ? stateAt(source) : undefined;
  const origin = state && originOf(state);
  // What the routine has built itself depends on conditions of its own.
  if (origin?.kind === 'join' || (origin?.kind === 'write' && origin.write.kind === 'extended')) return true;
  if (source.kind === 'classConstant') return true;
  const value = origin?.kind === 'write' && origin.write.kind === 'assigned' ? origin.write.value : source;
  return (
    isFilledArray(value) ||
    (value.kind === 'functionCall' && value.name === 'array_merge' && value.args.some(isFilledArray)) ||
    /^(explode|range|getStores|getWebsites)$/.test(calledName(value))
  );
}

function isFilledArray(node: Node): boolean {
  return node.kind === 'array' && node.items.length > 0;
}

function isAskedFirst(loop: Node & { kind: 'foreach' }): boolean {
  // An array may still be empty.
  const asksForItems = (condition: Node): boolean =>
    calledName(condition) !== 'is_array' && overlap(subjectsOf(condition), subjectsOf(loop.source));
  return conditionsAt(loop)?.some(asksForItems) ?? true;
}

function isResultOfFailingCall(state: StateOf<'join'>['before']): boolean {
  const origin = originOf(state);
  return origin.kind === 'write' && origin.write.kind === 'assigned' && mayFail(origin.write.value);
}

export function mayFail(node: Node): boolean {
  return node.kind === 'construct' ? node.name === 'throw' : FAILS.test(calledName(node));
}

/** What the conditions in a statement ask about, and what it writes. */
const factsOf = perCode((statement: Node): Record<'asked' | 'written', ReadonlySet<string>> => {
  const [asked, written] = [new Set<string>(), new Set<string>()];
  for (const node of subtree(statement)) {
    const condition = conditionOf(node);
    for (const subject of condition ? subjectsOf(condition) : []) asked.add(subject);
    const subject = subjectAt(node);
    if (subject && (writeAt(node) ?? node.parent?.kind === 'unary')) written.add(subject);
  }
  return { asked, written };
});

function conditionOf(node: Node): Node | undefined {
  if (node.kind === 'foreach') return node.source;
  if (node.kind === 'switch') return node.subject;
  if (node.kind === 'binary') return /^(&&|\|\||\?\?)$/.test(node.operator) ? node.left : undefined;
  return 'condition' in node ? node.condition : undefined;
}

function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return [...a].some((subject) => b.has(subject));
}

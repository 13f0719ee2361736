// Whether the code that assigns a variable is really skipped. Most loops have a round, and most cautious tests hold.
import { memoize } from '../../../core/collections';
import { contains, isVariable, type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { argumentNamed, type MemberCall } from '../../code/call-graph';
import { definitionsOf, originsOf, writeAt } from '../../code/definitions';
import { perCode, type Routine, routineOf } from '../../code/routine';
import { isRequiredArgument } from '../../graphql/required-arguments';
import { isComparison, textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isAlwaysTrue } from '../../usage/sure-objects';
import type { Cause, Likelihood } from '../cause';
import { keysAskedBy } from '../ignored-tests';
import { conditionsAt, mayFail } from '../plausibility';
import { isTestedForAbsence } from './beliefs';
import { asksSwitch, fieldFilledBy, mentions, partsOf } from './conditions';
import { hasWayIn, isDecision } from './ways-in';

const FIXED_LIST =
  /option|attribute|countr|cities|currenc|customer_?group|locale|language|status|(?<!of|for|by|current)(store|website)|config|csv|types|fields|toArray|^\$this->\w+$/i;
/** No order, and none of its documents, is without items. */
const ORDERED_ITEMS = /(order|invoice|shipment|creditmemo)(\(\))?->get\w*Items/i;
/** What a search finds, a cart holds or a visitor sends can be nothing. */
const FOUND_OR_SENT =
  /collection|filter|^(fetch|find|search|load)|^getList$|Items$|^get(Params?|Post|PostValue|AdditionalInformation)$|decode|unserialize/i;
const ACCESSOR = /^(get|set|is|has|add)([A-Z]|$)|^(create|info|debug|log)$/;
/** Tests of these go either way in any shop. */
const VARIES =
  /^(isset|empty|count|getSize|in_array|array_key_exists|preg_match|strpos|isLoggedIn|isAjax|isPost|isXmlHttpRequest|get(Params?|Post|PostValue|Query))$/;

export function likelihoodOfSkip(variable: NodeOf<'variable'>, cause: Cause, model: Model): Likelihood {
  const at = skippedBy(variable, cause);
  if (!at) return 'likely';
  const { all, hasFill } = writesIn(routineOf(variable))(variable.name);
  const counts = (write: Node): boolean => write.start < variable.start;
  const attempt = at.kind === 'block' ? at.parent : at;
  // The common case of the test below, which spares a long routine the list.
  if (attempt?.kind !== 'try' && !hasFill && all.some((write) => counts(write) && !contains(at, write)))
    return 'doubtful';
  const writes = all.filter(counts);
  if (attempt?.kind === 'try') return failsBefore(attempt, writes) ? 'likely' : 'doubtful';
  const isFilled = writes.some((write) => writeAt(write)?.kind === 'extended');
  // A row of tests may cover every case.
  if (!isFilled && writes.some((write) => !contains(at, write))) return 'doubtful';
  const conditions = writes.flatMap((write) => conditionsAt(write) ?? []).filter((each) => contains(at, each));
  const [decisions, lists] = [conditions.filter(isDecision), conditions.filter((each) => !isDecision(each))];
  if (decisions.some((each) => at.kind === 'if' && contains(at.condition, each) && isSettled(each, model)))
    return 'doubtful';
  const open = writes.some(isAdded) ? lists.filter((list) => mayBeEmpty(list, model)) : [];
  const isFilter = (each: Node): boolean => open.some(({ parent }) => parent && contains(parent, each));
  // Whoever makes another list may never leave it empty, and a filter mostly lets something through.
  const isDoubted = decisions.some((each) => calledName(each) === 'is_array') && !open.every(isGiven);
  if (open.length > 0)
    return (isDoubted || open.some((list) => isFoundOrSent(list, model))) && !decisions.some(isFilter)
      ? 'likely'
      : 'possible';
  // To test the variable is to expect that it has no value.
  const possible = isTestedForAbsence(variable) ? 'likely' : 'possible';
  // A search is mostly for something that is there.
  if (at.kind !== 'if') return decisions.length > 0 ? possible : 'doubtful';
  const isRowOfFills = isFilled && writes.some((write) => !contains(at, write));
  if (fieldFilledBy(at) && writes.every(({ parent }) => parent?.parent === at.then)) return 'likely';
  if (isForOptionalField(at, variable) && writes.some(({ parent }) => parent?.parent === at.then)) return 'likely';
  if (isRowOfFills || decisions.some((each) => asksSwitch(each) || mentions(each, VARIES))) return 'likely';
  return decisions.some((each) => partsOf(each).some(isComparison)) ? possible : 'doubtful';
}

/** The branch, loop or `try` that leaves a variable without a value. */
export function skippedBy(variable: NodeOf<'variable'>, { fork }: Cause): Node | undefined {
  let last = fork;
  while (last?.previous && isBlameless(last.join.at, variable)) last = last.previous;
  return last?.join.at;
}

/** A branch behind `isset()` of the variable only changes a value, and a `catch` may give it one. */
function isBlameless(at: Node, variable: NodeOf<'variable'>): boolean {
  const isSame = (node: Node): boolean => isVariable(node, variable.name);
  if (at.kind === 'if') {
    const { condition } = at;
    return !at.else && condition.kind === 'construct' && condition.name === 'isset' && subtree(condition).some(isSame);
  }
  const assigns = (statement: Node): boolean => statement.kind === 'assign' && isSame(statement.target);
  return at.kind === 'try' && at.end < variable.start && at.catches.every(({ body }) => body.statements.some(assigns));
}

/** A split text has a first part, GraphQL demands a required argument, and what all callers have tested is as they need it. */
export function isSettled(condition: Node, model: Model): boolean {
  if (
    condition.kind === 'construct' &&
    condition.name === 'isset' &&
    condition.args.every((each) => isRequiredArgument(each, model))
  )
    return true;
  if (asksForPartsOfText(condition) || isAlwaysTrue(condition, model)) return true;
  const [asked] = keysAskedBy(condition);
  if (asked?.key?.kind === 'number' && asked.key.value === '0') return isSplitText(asked.value);
  const routine = routineOf(condition);
  const [given, other] = subtree(condition).filter((node) => node.kind === 'variable');
  if (!given || other || !isGiven(given)) return false;
  if (given !== condition && !mentions(condition, /^(count|sizeof)$/)) return false;
  const isTestedFirst = (call: MemberCall): boolean => {
    const argument = argumentNamed(call, routine, given.name);
    if (given === condition && argument && /^(true|'[^']+'|[1-9]\d*)$/.test(textOf(argument))) return true;
    const asksForIt = (each: Node): boolean =>
      subtree(each).some((node) => argument?.kind === 'variable' && isVariable(node, argument.name));
    return conditionsAt(call)?.some(asksForIt) ?? true;
  };
  const callers = model.calls.callersOf(routine);
  return callers.length > 0 && callers.every(isTestedFirst);
}

/** `$parts`, `!empty($parts)`, `count($parts)` or `count($parts) > 0`. */
function asksForPartsOfText(test: Node): boolean {
  if (test.kind === 'binary')
    return /^(>0|>=1|!==?0)$/.test(test.operator + textOf(test.right)) && asksForPartsOfText(test.left);
  const negated = test.kind === 'unary' && test.operator === '!' ? test.value : undefined;
  if (negated?.kind === 'construct' && negated.name === 'empty') return negated.args.every(isSplitText);
  return test.kind === 'functionCall' && /^(count|sizeof)$/.test(test.name)
    ? test.args.every(isSplitText)
    : isSplitText(test);
}

/** Only a negative limit lets `explode()` give an empty array. */
function isSplitText(list: Node): boolean {
  const origins = originsOf(list);
  const splits = (call: Node): boolean =>
    call.kind === 'functionCall' && call.name === 'explode' && (call.args[2]?.kind ?? 'number') === 'number';
  return origins.length > 0 && origins.every(splits);
}

/** `if ($given->getField()) { … }`, after which no further test stands before the read. Only an entity's own id is a formality. */
function isForOptionalField({ condition, else: otherwise, end }: NodeOf<'if'>, read: Node): boolean {
  return (
    !otherwise &&
    condition.kind === 'methodCall' &&
    /^get(?!(Entity)?Id$)[A-Z]/.test(condition.name) &&
    isGiven(condition.target) &&
    (conditionsAt(read)?.every(({ start }) => start < end) ?? false)
  );
}

export const writesIn = perCode((routine: Routine) =>
  memoize((name: string): { all: Node[]; hasFill: boolean } => {
    const all = routine.variables(name).filter(writeAt);
    return { all, hasFill: all.some((write) => writeAt(write)?.kind === 'extended') };
  }),
);

function failsBefore({ body }: NodeOf<'try'>, writes: readonly Node[]): boolean {
  const first = writes.find((write) => contains(body, write));
  const routine = routineOf(body);
  const steps = [...routine.nodes('methodCall'), ...routine.nodes('staticCall'), ...routine.nodes('construct')].filter(
    (node) => contains(body, node),
  );
  const isBefore = (node: Node): boolean => node.end <= (first?.parent ?? body).end;
  // The `catch` was written for something, and nothing after the assignment does any work.
  const work = steps.filter((node) => node.kind !== 'construct' && !ACCESSOR.test(node.name));
  return steps.some((node) => isBefore(node) && mayFail(node)) || (work.length > 0 && work.every(isBefore));
}

export function mayBeEmpty(list: Node, model: Model): boolean {
  const origins = originsOf(list);
  const isFixed =
    [list, ...origins].map(textOf).some((text) => FIXED_LIST.test(text) || ORDERED_ITEMS.test(text)) ||
    origins.every((origin) => isWrittenOut(origin, model));
  return !isFixed && (!isGiven(list) || hasWayIn(list, { condition: isDecision }, model));
}

function isFoundOrSent(list: Node, { calls }: Model): boolean {
  const results = originsOf(list)
    .flatMap((origin) => (origin.kind === 'methodCall' ? calls.targetsOf(origin) : []))
    .flatMap((routine) => routine.nodes('return'));
  return !isGiven(list) && [list, ...results].some((each) => mentions(each, FOUND_OR_SENT));
}

/** A call of a method that returns a list with items, or a constant. */
function isWrittenOut(call: Node, { calls }: Model): boolean {
  const results = (call.kind === 'methodCall' || call.kind === 'staticCall' ? calls.targetsOf(call) : [])
    .flatMap((routine) => routine.nodes('return'))
    .flatMap((statement) => originsOf(statement.value ?? statement));
  const hasItems = (list: Node): boolean =>
    list.kind === 'classConstant' || (list.kind === 'array' && list.items.length > 0);
  return results.length > 0 && results.every(hasItems);
}

/** A loop that writes fixed keys is there to read the one row of a result. */
function isAdded(write: Node): boolean {
  let element = write.parent;
  while (element?.kind === 'index' && element.key?.kind === 'string') element = element.parent;
  return writeAt(write)?.kind === 'extended' && element?.kind === 'index';
}

export function isGiven(list: Node): boolean {
  return list.kind === 'variable' && definitionsOf(list).some(({ kind }) => kind === 'parameter');
}

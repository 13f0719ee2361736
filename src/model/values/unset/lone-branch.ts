// A variable that only one branch assigns, and that is read after it. Here the code has to show why the branch is taken.
import { contains, isNull, isVariable, type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { alwaysExits, enclosing, loopsAround } from '../../code/control';
import { originsOf, writeAt } from '../../code/definitions';
import { perCode, routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isTestedForAbsence } from '../likelihood/beliefs';
import { isAlwaysThere } from '../likelihood/formalities';
import { isGiven, isSettled, writesIn } from '../likelihood/skips';
import { isDecision } from '../likelihood/ways-in';
import { conditionsAt, subjectsOf } from '../plausibility';

type Branch = NodeOf<'if'>;

/** A repository's `getById()` throws where it finds nothing, and `load()` always gives an object. */
const SEARCH = /^(find\w*|get\w*By(?!Id$)[A-Z]\w*)$/;
const ASKS_PLATFORM = /^((class|interface|function|method)_exists|extension_loaded|defined)$/;

/** The `if` whose one side has all the writes, unless something ties the read to its condition. */
export function loneBranchOf(read: NodeOf<'variable'>, model: Model): Branch | undefined {
  const routine = routineOf(read);
  const writes = writesIn(routine)(read.name).all;
  const [first] = writes;
  const limit = loopsAround(read).at(-1)?.end ?? read.start;
  const last = writes.findLast(({ start }) => start < limit);
  if (!routine.method || !first || !last || enclosing(read, 'closure')) return undefined;
  const branch = branchBefore(read, first);
  if (!branch || !contains(branch, last)) return undefined;
  // A `catch` is reached by an exception, whichever way the test went.
  if ((enclosing(read, 'catch')?.start ?? 0) > branch.start) return undefined;
  // A chain may list every case that can come, but whoever tests the variable afterwards does not think so.
  const leavesGap = nextInChain(branch)
    ? endsOpen(branch, model) && isTestedForAbsence(read)
    : [branch.then, branch.else].some((side) => side && contains(side, first) && contains(side, last));
  if (!leavesGap || alwaysExits(branch.then) || alwaysExits(branch.else)) return undefined;
  return isTied(read, branch) || isForFirstRound(branch) || isFormality(branch.condition, model) ? undefined : branch;
}

function nextInChain(branch: Branch): Branch | undefined {
  const [next, other] = branch.else?.statements ?? [];
  return next?.kind === 'if' && !other ? next : undefined;
}

/** A chain without `else`, whose last test asks whether one more value is there, not for the remaining case. */
function endsOpen(branch: Branch, model: Model): boolean {
  const earlier: string[] = [];
  let last = branch;
  for (let next = nextInChain(last); next; next = nextInChain(last)) {
    if (isFormality(last.condition, model)) return false;
    earlier.push(...subtree(last.condition).map(textOf));
    last = next;
  }
  const value = testedBy(last.condition);
  if (last.else || value.kind === 'binary' || isFormality(last.condition, model)) return false;
  return !earlier.includes(textOf(value));
}

/** The outermost statement around a write that ends before the read, seen through `try`. */
function branchBefore(read: Node, write: Node): Branch | undefined {
  let statement: Node | undefined;
  for (let outer = write.parent; outer && !contains(outer, read); outer = outer.parent)
    if (outer.kind !== 'block' && outer.kind !== 'try') statement = outer;
  return statement?.kind === 'if' && statement.end <= read.start ? statement : undefined;
}

/** The read stands under a later test, or something on its way asks about what the branch tests or sets. */
function isTied(read: NodeOf<'variable'>, branch: Branch): boolean {
  const asked = subjectsOf(branch.condition);
  const isRelated = (condition: Node): boolean => {
    const isLater = condition.start >= branch.end;
    if (isLater && isDecision(condition) && !isEarlyExit(condition, read)) return true;
    if (!isLater && testsOnlyKeyOf(branch, condition)) return false;
    // The test of the variable after a chain outweighs an earlier test that merely concerns the same object.
    if (!isLater && nextInChain(branch)) return textOf(condition).includes(textOf(testedBy(branch.condition)));
    const isShared = (subject: string): boolean => asked.has(subject) || (isLater && setBy(branch).has(subject));
    return [...subjectsOf(condition)].some(isShared) || textOf(condition) === textOf(branch.condition);
  };
  return asked.has(`$${read.name}`) || (conditionsAt(read)?.some(isRelated) ?? true);
}

/** That there is a key to search by says nothing of what the search, whose result the branch tests, has found. */
function testsOnlyKeyOf(branch: Branch, earlier: Node): boolean {
  const [key, result] = [testedBy(earlier), testedBy(branch.condition)];
  if ((key.kind !== 'variable' && key.kind !== 'property') || result.kind !== 'variable') return false;
  const isSearch = (origin: Node): boolean =>
    origin.kind === 'methodCall' &&
    SEARCH.test(origin.name) &&
    origin.start >= earlier.end &&
    origin.args.some((argument) => textOf(argument) === textOf(key));
  const origins = originsOf(result);
  return origins.length > 0 && origins.every(isSearch);
}

function isEarlyExit({ parent }: Node, read: Node): boolean {
  return parent?.kind === 'if' && parent.end <= read.start;
}

const setBy = perCode(
  (branch: Branch): ReadonlySet<string> =>
    new Set(
      subtree(branch).flatMap((node) => {
        if (node.kind === 'variable' && writeAt(node)) return `$${node.name}`;
        return node.kind === 'property' && writeAt(node) ? `->${node.name}` : [];
      }),
    ),
);

/** In a loop, a test of a counter, a key or a flag may hold in the first round, whose value then stays. */
function isForFirstRound(branch: Branch): boolean {
  const variables = subtree(branch.condition).filter((node) => node.kind === 'variable');
  return loopsAround(branch).some((loop) => {
    const isCarried = ({ name }: NodeOf<'variable'>): boolean =>
      loop.kind === 'loop' ||
      isVariable(loop.key, name) ||
      routineOf(branch)
        .variables(name)
        .some((use) => use.start > branch.start && use.end <= loop.end && (writeAt(use) ?? isStepped(use)));
    return variables.some(isCarried) || [...setBy(branch)].some((subject) => subjectsOf(branch.condition).has(subject));
  });
}

function isStepped({ parent }: Node): boolean {
  return parent?.kind === 'unary' && /^(\+\+|--)$/.test(parent.operator);
}

/** A cautious test that holds in any working shop. */
function isFormality(condition: Node, model: Model): boolean {
  if (condition.kind === 'binary' && /^(&&|\|\|)$/.test(condition.operator)) {
    const [left, right] = [isFormality(condition.left, model), isFormality(condition.right, model)];
    return condition.operator === '&&' ? left && right : left || right;
  }
  if (isSettled(condition, model) || ASKS_PLATFORM.test(calledName(condition))) return true;
  const asksType =
    /^is_(object|array|string)$/.test(calledName(condition)) ||
    (condition.kind === 'binary' && condition.operator === 'instanceof');
  const value = testedBy(condition);
  return asksType || isIdOfRecordAtHand(value) || originsOf(value).every((origin) => isAlwaysThere(origin, model));
}

/** The `$a` of `isset($a)`, `!empty($a)` and `$a !== null`. */
function testedBy(condition: Node): Node {
  if (condition.kind === 'unary' && condition.operator === '!') return testedBy(condition.value);
  if (condition.kind === 'binary' && [condition.left, condition.right].some(isNull))
    return isNull(condition.left) ? condition.right : condition.left;
  const isTest = /^(isset|empty|is_null)$/.test('name' in condition ? condition.name : '');
  return (isTest && 'args' in condition && condition.args[0]) || condition;
}

function isIdOfRecordAtHand(value: Node): boolean {
  if (value.kind !== 'methodCall' || !/^get(Entity|Quote|Store)?Id$/.test(value.name)) return false;
  const isAtHand = (origin: Node): boolean => isGiven(origin) || /^(registry|getOrder)$/.test(calledName(origin));
  return originsOf(value.target).every(isAtHand);
}

import { append, unique } from '../../../core/collections';
import { contains, isVariable, type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { enclosing, guardsOf, isConditional, isUnreachable, runsWithParent } from '../../code/control';
import { definitionsOf, originsOf, writeAt } from '../../code/definitions';
import { graphOf } from '../../code/engine/graph';
import { type Routine, routineOf } from '../../code/routine';
import { shapeOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isStoreCode } from '../../packages/component';
import { ignoredTestOf, isKnownSet, isSame, keysAskedBy, type Subject } from '../ignored-tests';
import { mentions } from '../likelihood/conditions';
import { mayBeEmpty } from '../likelihood/skips';
import { conditionsAt } from '../plausibility';
import { resultWithout } from './returned-keys';
import { isQuiet, isReferenced } from '../sinks';

type Element = NodeOf<'index'>;

/** A read of an element that its own routine shows can be missing. */
export interface MissingKey {
  read: Element;
  why:
    | 'excluded'
    | 'contradicted'
    | 'reported'
    | 'untested'
    | 'unlisted'
    | 'unfilled'
    | 'header'
    | 'street'
    | 'failed'
    | 'unreturned'
    | 'partial'
    | 'copied';
  /** The test or the array that shows it. */
  evidence?: Node;
  /** Whoever fills the array may always give the key. */
  isArguable?: boolean;
}

/** A test further on than this many statements is about something else. */
const NEAR = 3;
/** A client need send no header but the host. */
const OPTIONAL_HEADER = /^(HTTP_(?!HOST$)\w+|HTTPS|PHP_AUTH_\w+)$/;
const USUAL_HEADER = /^HTTP_(ACCEPT|CONNECTION)$/;
/** A store knows which proxy stands before it. A module for others does not. */
const PROXY_HEADER = /^HTTP_(X_FORWARDED_|X_REAL_IP|TRUE_CLIENT_IP|CF_|CLOUDFRONT_|FASTLY_|X_VARNISH|(X_)?GEOIP)/;

const FORM = /^get(Params?|Post|PostValue|BodyParams)$/;
const INPUT = /^(get(Params?|Post|PostValue|BodyParams)|json_decode|unserialize)$/;
const REQUEST_DATA = /^get(Params|PostValue)$/;

/** The first such read of each element. */
export function missingKeysIn(routine: Routine, model: Model): MissingKey[] {
  const found = new Map<string, MissingKey>();
  // With `goto`, the order of the text is not the order of the run.
  if (routine.nodes('index').length === 0 || graphOf(routine).hasGoto) return [];
  const testsByShape = new Map<string, Node[]>();
  for (const test of [...routine.nodes('construct'), ...routine.nodes('functionCall')])
    for (const shape of unique(keysAskedBy(test).map(shapeOfSubject))) append(testsByShape, shape, test);
  for (const read of routine.nodes('index')) {
    if (!read.key || isQuiet(read) || writeAt(read) || isReferenced(read)) continue;
    const tests = testsByShape.size > 0 && testsByShape.get(shapeOfSubject({ value: read.target, key: read.key }));
    const fault =
      optionalHeader(read, model) ??
      secondStreetLine(read) ??
      unlisted(read, model) ??
      testedAsCopy(read) ??
      lackingInResult(read, model) ??
      (tests ? doubted(read, tests, model) : undefined);
    if (!fault || isUnreachable(read)) continue;
    // A failed call, or a request, lacks many keys for one cause.
    const key =
      fault.why === 'failed' || fault.why === 'copied' ? `${fault.why} ${shapeOf(read.target)}` : shapeOf(read);
    if (!found.has(key)) found.set(key, fault);
  }
  return [...found.values()];
}

function shapeOfSubject({ value, key }: Subject): string {
  return `${shapeOf(value)} ${key && shapeOf(key)}`;
}

function doubted(read: Element, tests: readonly Node[], model: Model): MissingKey | undefined {
  const subject = { value: read.target, key: read.key };
  const [first, ...others] = tests.filter((test) => keysAskedBy(test).some((asked) => isSame(asked, subject)));
  if (!first) return undefined;
  const ignored = ignoredTestOf(read, model);
  if (ignored && isProbe(read)) return undefined;
  if (ignored?.isCertain) return { read, why: isKnownSet(read) ? 'contradicted' : 'excluded', evidence: ignored.test };
  if (ignored) return { read, why: 'reported', evidence: ignored.test };
  if (read.key?.kind === 'variable' || isKnownPresent(read, tests)) return undefined;
  const isFlagged = others.length === 0 && isUnreadFlag(first, read);
  const isPending = isFlagged || (first.start > read.start && isInput(read.target));
  if (!isPending || !runsBeside(read, first)) return undefined;
  const isSent = originsOf(read.target).some((origin) => FORM.test(calledName(origin)));
  return { read, why: 'untested', evidence: first, isArguable: !isFlagged && !isSent };
}

/** A `try` for this read alone, whose `catch` only gives the answer, tells a missing key from a null. */
function isProbe(read: Node): boolean {
  const attempt = enclosing(read, 'try');
  const onlyReturns = ({ body }: { body: NodeOf<'block'> }): boolean => body.statements[0]?.kind === 'return';
  return attempt !== undefined && [attempt, ...attempt.catches].every(onlyReturns);
}

/** The rows of a list or of a table have the same keys, so a late test of one is mostly habit. */
function isInput(array: Node): boolean {
  return originsOf(array).every((origin) =>
    origin.kind === 'variable'
      ? definitionsOf(origin).every(({ kind }) => kind === 'parameter')
      : INPUT.test(calledName(origin)),
  );
}

/** An earlier test has seen to it, it is a quote's total or the first part of a text, or it is the key in another test. */
function isKnownPresent(read: Element, tests: readonly Node[]): boolean {
  const { key, parent, target } = read;
  const isSplit = (origin: Node): boolean => calledName(origin) === 'explode';
  return (
    originsOf(target).some((origin) => calledName(origin) === 'getTotals') ||
    tests.some((test) => test.start < read.start && test.parent?.kind !== 'assign') ||
    (key?.kind === 'number' && key.value === '0' && originsOf(target).every(isSplit)) ||
    (parent?.kind === 'index' && parent.key === read && isQuiet(parent))
  );
}

/** `$has = isset(…)`, where nothing has looked at `$has` before the read's statement ends. */
function isUnreadFlag({ parent }: Node, read: Node): boolean {
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return false;
  const [, next] = routineOf(read).variables(parent.target.name);
  return next !== undefined && next.start > read.end;
}

/** The read runs whenever the test does, and at about the same place. */
function runsBeside(read: Node, test: Node): boolean {
  let inner = read;
  while (inner.parent && !contains(inner.parent, test) && runsWithParent(inner)) inner = inner.parent;
  const { parent } = inner;
  if (!parent || !contains(parent, test)) return false;
  if (parent.kind !== 'block') return runsWithParent(inner);
  const position = parent.statements.findIndex((statement) => contains(statement, test));
  return Math.abs(position - parent.statements.indexOf(inner)) <= NEAR;
}

/** `$id = $params['id']; if (isset($id))`, for the parameters of a request. */
function testedAsCopy(read: Element): MissingKey | undefined {
  const { parent, target } = read;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable' || !isUnasked(read, REQUEST_DATA))
    return undefined;
  const next = routineOf(target)
    .variables(parent.target.name)
    .find(({ start }) => start >= parent.end);
  const test = next?.parent;
  return test?.kind === 'construct' && test.name === 'isset' ? { read, why: 'copied', evidence: test } : undefined;
}

function lackingInResult(read: Element, model: Model): MissingKey | undefined {
  const lack = resultWithout(read, model);
  return lack && { read, ...lack };
}

function secondStreetLine(read: Element): MissingKey | undefined {
  const isLater = read.key?.kind === 'number' && read.key.value !== '0';
  return isLater && isUnasked(read, /^getStreet$/) ? { read, why: 'street' } : undefined;
}

/** The array comes straight from a getter, and no condition on the way asks about it. */
function isUnasked(read: Element, getter: RegExp): boolean {
  const isFromGetter = (origin: Node): boolean =>
    origin.kind === 'methodCall' && origin.args.length === 0 && getter.test(origin.name);
  const origins = originsOf(read.target);
  const isAsked = (condition: Node): boolean => mentions(condition, getter);
  return origins.length > 0 && origins.every(isFromGetter) && !(conditionsAt(read)?.some(isAsked) ?? true);
}

function optionalHeader(read: Element, model: Model): MissingKey | undefined {
  const { target, key } = read;
  if (target.kind !== 'variable' || target.name !== '_SERVER' || key?.kind !== 'string') return undefined;
  const isAsked = routineOf(read)
    .nodes('string')
    .some(
      ({ value, parent }) => value === key.value && (parent?.kind !== 'index' || isQuiet(parent) || writeAt(parent)),
    );
  const isArguable =
    USUAL_HEADER.test(key.value) || (PROXY_HEADER.test(key.value) && isStoreCode(model.moduleOf(routineOf(read).file)));
  return OPTIONAL_HEADER.test(key.value) && !isAsked ? { read, why: 'header', isArguable } : undefined;
}

/** The routine writes the array out in full, and never with this key. */
function unlisted(read: Element, model: Model): MissingKey | undefined {
  const { target, key } = read;
  if (target.kind !== 'variable' || key?.kind !== 'string' || enclosing(read, 'closure')) return undefined;
  const definitions = definitionsOf(target);
  const keys = definitions.flatMap((definition) => {
    if (definition.kind === 'extended' && definition.at.parent?.kind === 'index') return definition.at.parent.key;
    if (definition.kind !== 'assigned' || definition.value.kind !== 'array') return undefined;
    return definition.value.items.map((item) => (item.kind === 'pair' ? item.key : undefined));
  });
  const same = keys.filter((each) => each?.kind === 'string' && each.value === key.value);
  const isAppendedInLoop = (each: Node | undefined): boolean => {
    const append = each?.parent?.parent;
    const loop = each && enclosing(each, 'foreach');
    return (
      append?.kind === 'index' && !append.key && loop !== undefined && loop.end < read.start && !isConditional(read)
    );
  };
  if (!keys.every((each) => each?.kind === 'string') || !same.every(isAppendedInLoop)) return undefined;
  const origin = definitions.find((definition) => definition.kind === 'assigned');
  const mayBeFilled = routineOf(read)
    .variables(target.name)
    .some(({ parent }) => parent && ('args' in parent || parent.kind === 'unary'));
  // A test of the list settles it, unless the loop may pass over every item.
  const lists = same.map((each) => {
    const loop = each && enclosing(each, 'foreach');
    return loop && enclosing(each, 'block') === loop.body ? loop.source : undefined;
  });
  if (lists.some((list) => list && !mayBeEmpty(list, model))) return undefined;
  const isAsked = (node: Node): boolean =>
    node.kind === 'variable' && [target, ...lists].some((each) => isVariable(each, node.name));
  const isGuarded = guardsOf(read).some(({ condition }) => subtree(condition).some(isAsked));
  return origin && !mayBeFilled && !isGuarded
    ? { read, why: same.length > 0 ? 'unfilled' : 'unlisted', evidence: origin.at }
    : undefined;
}

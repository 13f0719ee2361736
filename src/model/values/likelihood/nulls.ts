// Whether a null that can arise does arrive in a working shop. The source alone seldom tells: the way to the use does.
import { contains, isNull, isVariable, type Node, type NodeOf } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import { calledName } from '../../code/call-arguments';
import { enclosing, guardsOf, isConditional } from '../../code/control';
import { type Routine, routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isInWholeStore } from '../../packages/store-files';
import { type Cause, type Likelihood, stepsOf } from '../cause';
import { isKnownSet } from '../ignored-tests';
import { conditionsAt } from '../plausibility';
import type { Sink } from '../sinks';
import { SETTING_DEFAULTS } from '../sources/setting-defaults';
import { barriersTo, isRuledOutByName } from './barriers';
import { isTestedElsewhere, isTestedLater } from './beliefs';
import { hasUsedSame, isExcludedByCallers } from './callers';
import { asksSwitch, comesFromVisitor, mentions, partsOf } from './conditions';
import { isAlwaysEntered, needsAbsentModule } from './formalities';
import { barriersOfSetUp, isRequiredWhereRead, isSavedWithForm } from './settings';
import { isSettled } from './skips';
import { asksForSame, type Barriers, hasWayIn, isDecision, isIdleGetter, isTemplate } from './ways-in';

const NEAREST_GUARDS = 8;
const SHIPPING = /ship|deliver|virtual|track|carrier|pickup|parcel/i;
/** Code of the pages that a customer sees before adding anything. */
const OUTSIDE_CHECKOUT = /^(?!.*(cart|checkout|order|pay)).*(block|viewmodel|customerdata|\.phtml)/i;
/** The pages whose controllers turn an empty cart away. */
const CHECKOUT_PAGE = /^(checkout_index_index|multishipping_checkout\w*|\w*(paypal|express)\w*_review\w*)$/;
/** Settings without which a service cannot be reached, so a store that uses it has saved them. */
const CONNECTION =
  /(secret|token|(api|auth|access|private|public|consumer|licen[cs]e)[a-z]*_?key|pass_?(word|phrase)|user_?name|credentials|host|endpoint|(client|merchant|account)_?id)$/i;
const ROW_BY_KEY = /->(fetchRow|loadByAttribute)\(/;
const ASKED_FOR_GUESTS = new Map([
  ['getSectionData', 'Magento\\Customer\\CustomerData\\SectionSourceInterface'],
  ['getConfig', 'Magento\\Checkout\\Model\\ConfigProviderInterface'],
]);

export function likelihoodOfNull(sink: Sink, cause: Cause, model: Model): Likelihood {
  if (isIdOfEntity(cause) || isSearchedForNull(sink.value)) return 'doubtful';
  // A template's tests are mostly habit: its controller has seen to what the block needs.
  const isHabit = cause.kind === 'literal' && isTemplate(routineOf(sink.value));
  const isExpected = cause.occasion !== 'broken' && !isHabit && isTestedLater(sink.value);
  const likelihood = isExpected ? 'likely' : ofArrival(sink, cause, model);
  const isArguable = (): boolean => isCaught(sink, cause) || (!isExpected && dependsOnData(sink, cause, model));
  return likelihood === 'likely' && isArguable() ? 'possible' : likelihood;
}

/** The author mostly knows that the record is there, that the service answers, or what the store holds and sells. */
function dependsOnData({ value }: Sink, cause: Cause, model: Model): boolean {
  const isOfConnection = cause.kind === 'setting' && CONNECTION.test(cause.field ?? '');
  if (isOfConnection || cause.kind === 'column' || cause.occasion === 'virtualOrder')
    return isInWholeStore(routineOf(value).file, model);
  const [first] = stepsOf(cause);
  const origin = cause.kind === 'library' && first ? first.file.source.slice(first.at) : '';
  return cause.occasion === 'badResponse' || ROW_BY_KEY.test(origin);
}

function ofArrival(sink: Sink, cause: Cause, model: Model): Likelihood {
  const { value } = sink;
  const { source, kind, occasion } = cause;
  const isPassed = cause.parameter !== undefined && kind !== 'declared';
  const isInTemplate = isTemplate(routineOf(value));
  const asksForIt = asksForSame(source, model);
  const call = hasUsedSame(source);
  const arrives = ({ condition, routine }: Partial<Barriers> = {}): boolean =>
    [value, ...(isPassed && source ? [source] : [])].every((place) =>
      hasWayIn(place, { condition: (each) => asksForIt(each) || condition?.(each) === true, routine, call }, model),
    );
  if (!arrives({ condition: (each) => asksNullsafely(each, value) })) return 'doubtful';
  if (kind === 'setting' && needsAbsentModule(cause, model)) return 'doubtful';
  if (kind === 'setting' && isRequiredWhereRead(cause, model)) return 'possible';
  if (kind === 'setting')
    return isSavedWithForm(cause, model) && !arrives(barriersOfSetUp(model)) ? 'possible' : 'likely';
  if (isExcludedByCallers(cause, value, model)) return 'doubtful';
  // The caller may know that the method will not get that far.
  if (isPassed && (conditionsAt(value)?.some(isDecision) ?? true)) return 'doubtful';
  if (isPassed && isOnlyFallback(cause, value)) return 'doubtful';
  if (kind === 'default' && source?.kind === 'property') {
    const asksObject = (each: Node): boolean => mentions(each, new RegExp(`^(has|is|can)|${source.name}$`, 'i'));
    return !isConfigured(source, model) && arrives({ condition: asksObject }) ? 'likely' : 'doubtful';
  }
  if (isRuledOutByName(occasion)) return arrives(barriersTo(occasion)) ? 'likely' : 'doubtful';
  switch (occasion) {
    case undefined:
      return isPassed ? ofPassedLiteral(value, cause) : ofLiteral(sink, cause, model);
    case 'ordinary':
      if (isAlwaysGivenValue(cause, model)) return 'possible';
      // The page has loaded what its own request names.
      return isInTemplate && kind === 'literal' ? 'doubtful' : 'likely';
    case 'missingOption':
      return 'likely';
    case 'badText':
      // Most such texts are the module's own. A caller that expects the failure as an exception never gets one.
      return enclosing(value, 'try') ? 'likely' : 'doubtful';
    case 'broken':
      return 'doubtful';
    case 'misuse':
      if (isPassed || !arrives({ condition: isDecision })) return 'doubtful';
      return calledName(source) === 'getCustomerId' && runsForGuests(value, model) ? 'likely' : 'possible';
    case 'switchedOff':
      return arrives({ condition: asksSwitch, routine: isTemplate }) ? 'likely' : 'doubtful';
    case 'virtualOrder': {
      if (isInCarrier(value, model)) return 'doubtful';
      const condition = (each: Node): boolean => mentions(each, SHIPPING);
      if (!isInTemplate && arrives({ condition, routine: servesShipping })) return 'likely';
      return arrives({ condition: isDecision, routine: (each) => isIdleGetter(each, model) }) ? 'possible' : 'doubtful';
    }
    case 'emptyCart':
      return arrives({
        condition: (each) => mentions(each, /cart|quote|item/i),
        routine: (routine) => !OUTSIDE_CHECKOUT.test(routine.file.path) || isBlockOfCheckout(routine, model),
      })
        ? 'likely'
        : 'doubtful';
    case 'notFound':
    case 'unknown':
      if (isLookUpForVisitor(source) && !isInTemplate) return 'likely';
      return arrives({ condition: isDecision, routine: isTemplate }) ? ofOpenWay(sink, cause, model) : 'doubtful';
  }
}

/** A setter accepts null, but the project calls it, and only with values of other types. */
function isAlwaysGivenValue({ setter }: Cause, { calls, nativeTypes }: Model): boolean {
  const given = setter ? calls.callersOf(setter).flatMap(({ args }) => args.map((each) => nativeTypes.of(each))) : [];
  return (
    given.length > 0 && given.every((type) => type.length > 0 && !type.some((name) => /^(null|mixed)$/.test(name)))
  );
}

/** di.xml gives the class an argument of the property's name. */
function isConfigured(property: NodeOf<'property'>, { di }: Model): boolean {
  const owner = routineOf(property).owner?.name ?? '';
  return di.areas().some((area) =>
    di
      .area(area)
      .arguments(owner)
      .some(({ name }) => name === property.name),
  );
}

/** Its module's layout has the class on pages of the checkout alone. */
function isBlockOfCheckout({ file, owner }: Routine, model: Model): boolean {
  const handles = [...(model.moduleOf(file)?.files.values() ?? [])]
    .filter(({ kind, source }) => kind === 'xml' && owner && source.text.includes(owner.name))
    .flatMap((each) => model.layout.of(each)?.handle ?? []);
  return handles.length > 0 && handles.every((handle) => CHECKOUT_PAGE.test(handle));
}

/** The parameter is read only to stand in for another value, which the caller may have given. */
function isOnlyFallback({ parameter }: Cause, value: Node): boolean {
  const uses = parameter ? routineOf(value).variables(parameter.name) : [];
  const reads = uses.filter(({ parent }) => parent?.kind !== 'construct' || parent.name !== 'unset');
  const isCopiedAtTimes = (read: Node): boolean =>
    read.parent?.kind === 'assign' && read.parent.value === read && isConditional(read);
  return reads.length > 0 && reads.every(isCopiedAtTimes);
}

/** No test stands before the use, so what is left to tell is whether the project itself expects the null. */
function ofOpenWay(sink: Sink, { kind, source }: Cause, model: Model): Likelihood {
  if (sink.kind === 'return' && kind === 'literal') return 'likely';
  if (kind !== 'literal') return 'possible';
  if (sink.kind === 'call' && isNullableLookUp(source, model)) return 'likely';
  if (!isTestedElsewhere(source, model)) return 'doubtful';
  // Magento calls an action or an observer whatever the state, and a default for a function costs nothing.
  const isPlain = sink.kind === 'argument' && sink.call.kind === 'functionCall';
  return isPlain || routineOf(sink.value).method?.name === 'execute' ? 'likely' : 'doubtful';
}

/** A search by a key, whose signature tells its callers that it may find nothing. */
function isNullableLookUp(source: Node | undefined, { types }: Model): boolean {
  if (source?.kind !== 'methodCall' || !/^(find|get|load)\w*By[A-Z]/.test(source.name)) return false;
  return types.methodsCalledBy(source).some(({ declaration }) => splitType(declaration.returns).includes('null'));
}

function ofLiteral(sink: Sink, cause: Cause, model: Model): Likelihood {
  const { value } = sink;
  const { kind, source, fork, parameter } = cause;
  // A parameter that takes null, although no caller in sight passes it.
  if (kind === 'declared') {
    if (sink.kind === 'argument' && isOwnCall(sink.call, model)) return 'possible';
    const isOffered = sink.kind === 'argument' && !parameter?.default;
    return isOffered || model.calls.allCallersOf(routineOf(value)).length === 0 ? 'likely' : 'possible';
  }
  if (isFallbackInVain(source) || isAlwaysEntered(fork?.join.at, model)) return 'doubtful';
  if (fork?.join.at.kind === 'if' && isAssignedIn(fork.join.at, value) && isSettled(fork.join.at.condition, model))
    return 'doubtful';
  // The branch that replaces a null may be taken whenever it matters.
  return !fork || !source || contains(value, source) ? 'likely' : 'possible';
}

/** The branch replaces a null that was set before it. */
function isAssignedIn({ then, else: otherwise }: NodeOf<'if'>, value: Node): boolean {
  const assigns = (each: Node): boolean =>
    each.kind === 'assign' && value.kind === 'variable' && isVariable(each.target, value.name) && !isNull(each.value);
  return !otherwise && then.statements.some(assigns);
}

function isOwnCall(call: Node, { calls }: Model): boolean {
  return (call.kind === 'methodCall' || call.kind === 'staticCall') && calls.targetsOf(call).length > 0;
}

/** A `?? null` after what is sure to be there: a tested element, or the data that an event is dispatched with. */
function isFallbackInVain(literal: Node | undefined): boolean {
  const { parent } = literal ?? {};
  const read = parent?.kind === 'binary' && parent.operator === '??' ? parent.left : undefined;
  if (read?.kind === 'methodCall') return /^\$(observer|event)(->getEvent\(\))?$/.test(textOf(read.target));
  return read !== undefined && isKnownSet(read);
}

/** A caller's fallback or branch mostly stands for input that is invalid anyway. */
function ofPassedLiteral(value: Node, { kind, source }: Cause): Likelihood {
  if (kind === 'default') return 'likely';
  const call = source?.parent?.kind === 'namedArgument' ? source.parent.parent : source?.parent;
  if (!call || !('args' in call)) return 'possible';
  // A method on the way may replace it.
  return calledName(call) === routineOf(value).method?.name ? 'likely' : 'doubtful';
}

/** `in_array(null, [$a, $b])` has come out false on the way. */
function isSearchedForNull(value: Node): boolean {
  if (value.kind !== 'variable') return false;
  return guardsOf(value, NEAREST_GUARDS).some(({ condition, holds }) => {
    const [needle, list] =
      !holds && condition.kind === 'functionCall' && condition.name === 'in_array' ? condition.args : [];
    return isNull(needle) && list?.kind === 'array' && list.items.some((item) => isVariable(item, value.name));
  });
}

/** An entity lacks its id only until it is saved. */
function isIdOfEntity({ source }: Cause): boolean {
  return source?.kind === 'methodCall' && /^get(Entity)?Id$/.test(source.name);
}

function isLookUpForVisitor(source: Node | undefined): boolean {
  if (source?.kind !== 'methodCall') return false;
  const keys = source.args.length === 1 || /By[A-Z]/.test(source.name) ? source.args : [];
  return keys.some(comesFromVisitor);
}

/** The condition tests what `?->` has read from the same variable. */
function asksNullsafely(condition: Node, value: Node): boolean {
  return (
    value.kind === 'variable' &&
    partsOf(condition).some((node) => 'nullsafe' in node && node.nullsafe && isVariable(node.target, value.name))
  );
}

/** Magento asks every section and every provider of the checkout's configuration, whoever the visitor is. */
function runsForGuests(node: Node, { classes }: Model): boolean {
  const { owner, method } = routineOf(node);
  const contract = ASKED_FOR_GUESTS.get(method?.name ?? '');
  return owner !== undefined && contract !== undefined && classes.is(owner.name, contract);
}

/** A carrier's module mostly sees the orders that it ships. */
function isInCarrier(node: Node, model: Model): boolean {
  const settings = model.moduleOf(routineOf(node).file)?.read(SETTING_DEFAULTS);
  return settings?.valued?.some((path) => path.startsWith('carriers/')) ?? false;
}

function servesShipping({ file, body, method }: Routine): boolean {
  return SHIPPING.test(`${file.path} ${method?.name}`) || /shipment/i.test(textOf(body));
}

/** A `catch` around it gives much the same outcome as a test. Magento throws a warning as an `Exception`. */
function isCaught({ kind, value }: Sink, cause: Cause): boolean {
  const attempt = enclosing(value, 'try');
  const isWarning = cause.kind !== 'setting' && (kind === 'element' || kind === 'property' || kind === 'loop');
  const takes = ({ name }: { name: string }): boolean => name === 'Throwable' || (isWarning && name === 'Exception');
  return (
    attempt !== undefined && contains(attempt.body, value) && attempt.catches.some(({ types }) => types.some(takes))
  );
}

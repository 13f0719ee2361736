import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterFacts } from '../../php/facts';
import { isVariable, type Node } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import { enclosing, guardsOf, isConditional, isUnreachable } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isAlwaysTrue } from '../usage/sure-objects';
import { type Cause, stepAt, stepsOf } from './cause';
import { admittingTestOf, ignoredTestOf, outlivedTestOf } from './ignored-tests';
import { isTestedForAbsence, isTestedLater } from './likelihood/beliefs';
import { isExcludedByCallers } from './likelihood/callers';
import { isAlwaysThere } from './likelihood/formalities';
import { likelihoodOfNull } from './likelihood/nulls';
import { isGenerator } from './results';
import {
  convertsNothing,
  isQuiet,
  type Receiver,
  receiverOfArgument,
  receiverOfNull,
  type Sink,
  sinksIn,
} from './sinks';
import { valuesOf } from './values';

const LOOK_UP = /^(find\w*|(get|load)\w*By(?!Id$|IncrementId$)[A-Z]\w*)$/;
/** PHP fills all but `$_SESSION` for every request. */
const SUPERGLOBAL = /^(_(GET|POST|FILES|COOKIE|REQUEST|SERVER|ENV)|GLOBALS)$/;

/** A null or false that reaches a place which fails on it. */
export interface NullFault {
  sink: Sink;
  cause: Cause;
  /** The value can be nothing else. */
  isCertain: boolean;
  /** It can arrive, but nothing shows that it does in a working shop. */
  isArguable: boolean;
  /** For an argument. */
  receiver?: Receiver;
  /** Later places that fail for the same cause. */
  repeats: Node[];
}

/** A routine's faults, one for each cause. */
export const nullFaultsOf = perModel((model) =>
  memoize((routine: Routine): NullFault[] => {
    const faults = new Map<unknown, NullFault>();
    for (const sink of sinksIn(routine)) {
      const traced = faultAt(sink, model);
      const fault = traced && !traced.isArguable ? traced : (faultAfterTest(sink, model) ?? traced);
      if (!fault || isUnreachable(sink.value) || expectsFailure(sink.value)) continue;
      const key = sink.kind === 'return' ? sink : identityOf(fault.cause);
      const first = faults.get(key);
      if (first) first.repeats.push(sink.value);
      else faults.set(key, fault);
    }
    return [...faults.values()];
  }),
);

/** A file's faults outside `return` statements. */
export function nullUsesIn(file: ProjectFile, model: Model): NullFault[] {
  return model
    .code(file)
    .routines.flatMap(nullFaultsOf(model))
    .filter(({ sink }) => sink.kind !== 'return');
}

/** The same for all faults, in any file, whose null comes from one setting or one place. */
export function originOfNull({ cause }: NullFault): string {
  const [first] = stepsOf(cause);
  return cause.kind === 'setting' || !first ? cause.reason : `${first.file.path}:${first.at.start}-${first.at.end}`;
}

/** A request that lacks one parameter may lack them all, and the same call gives the same answer. */
function identityOf({ kind, parameter, source }: Cause): unknown {
  if (kind === 'request' || parameter) return parameter ?? kind;
  const isCall = source?.kind === 'methodCall' || source?.kind === 'staticCall';
  return isCall ? routineOf(source).file.source.slice(source) : source;
}

function faultAt(sink: Sink, model: Model): NullFault | undefined {
  const { value } = sink;
  const values = valuesOf(model);
  const returned = sink.kind === 'return' ? returnTypeAt(value) : [];
  if (sink.kind === 'return' && (returned.length === 0 || takes(returned, 'null'))) return undefined;
  const absence = values.absences.at(value);
  if (absence.causes.length === 0) return undefined;
  const receiver = sink.kind === 'argument' ? receiverOfNull(sink.call, sink.argument, model) : undefined;
  if (sink.kind === 'argument' && !receiver) return undefined;
  const accepted = receiver?.types ?? returned;
  const isCertain = !absence.isPartial;
  const judged = values
    .causesAt(value)
    .filter(
      (found) =>
        !takes(accepted, found.value, convertsNothing(sink) && found.kind === 'request') &&
        !(found.kind === 'column' && expectsStructure(sink, accepted)) &&
        isWorthNaming(found, sink, model),
    )
    .sort((a, b) => doubtAbout(a) - doubtAbout(b))
    .map((cause) => ({ cause, likelihood: isCertain ? 'likely' : likelihoodOfNull(sink, cause, model) }));
  const best =
    judged.find(({ likelihood }) => likelihood === 'likely') ??
    judged.find(({ likelihood }) => likelihood === 'possible');
  return (
    best && { sink, cause: best.cause, receiver, isCertain, isArguable: best.likelihood !== 'likely', repeats: [] }
  );
}

/** The routine itself has found the value missing. */
function faultAfterTest(sink: Sink, model: Model): NullFault | undefined {
  const { kind, value } = sink;
  const isUsed = value.kind === 'variable' && (kind === 'call' || kind === 'property' || kind === 'element');
  const ignored = isUsed ? ignoredTestOf(value, model) : undefined;
  const outlived = kind === 'call' && value.kind === 'variable' && !ignored ? outlivedTestOf(value) : undefined;
  const admitting = kind === 'call' && !ignored ? admittingTestOf(value) : undefined;
  const isAdmitted = admitting && !originsOf(value).every((origin) => isAlwaysThere(origin, model));
  const test = ignored?.test ?? (isAdmitted ? admitting : outlived && mayFindNothing(value, model) && outlived);
  if (!test || isAlwaysSet(value) || isAlwaysTrue(value, model)) return undefined;
  const ofIgnored = ignored?.isCertain ? 'this runs only when it is empty' : 'the test for that only reports it';
  const ofOther = isAdmitted
    ? 'this branch is entered when it is missing'
    : 'the test for that does not cover this line';
  const reason = ignored ? ofIgnored : ofOther;
  const cause: Cause = {
    kind: 'tested',
    value: 'null',
    reason,
    source: test,
    step: stepAt(test, 'It is found missing here.'),
  };
  return { sink, cause, isCertain: false, isArguable: false, repeats: [] };
}

/** A test of a model that is merely loaded or created always holds. */
function mayFindNothing(value: Node, model: Model): boolean {
  const isUnseenLookUp = (origin: Node): boolean =>
    origin.kind === 'methodCall' && LOOK_UP.test(origin.name) && model.types.methodsCalledBy(origin).length === 0;
  const isShown = (cause: Cause): boolean =>
    cause.kind !== 'declared' && cause.occasion !== 'broken' && !isExcludedByCallers(cause, value, model);
  return originsOf(value).some(isUnseenLookUp) || valuesOf(model).causesAt(value).some(isShown);
}

function isAlwaysSet(value: Node): boolean {
  if (value.kind === 'variable' && SUPERGLOBAL.test(value.name)) return true;
  return (
    value.kind === 'variable' &&
    definitionsOf(value).every(
      (each) =>
        each.kind === 'parameter' &&
        !each.parameter.default &&
        splitType(each.parameter.type ?? 'mixed').every(isClassType),
    )
  );
}

/** A column holds text, so a field that is used as an object or an array is filled by other code. */
function expectsStructure({ kind }: Sink, accepted: readonly string[]): boolean {
  if (kind !== 'argument' && kind !== 'return') return kind !== 'call';
  return !accepted.some((type) => /^(string|int|float|bool)$/.test(type));
}

function doubtAbout({ kind, isUnlikely }: Cause): number {
  return Number(kind === 'declared' || isUnlikely === true);
}

/** Without `strict_types`, false is converted to any scalar. */
function takes(types: readonly string[], value: Cause['value'], isExact = false): boolean {
  if (value === 'null') return types.some((type) => /^(null|mixed|void|never)$/.test(type));
  if (isExact && types.length > 0) return types.some((type) => /^(bool|false|mixed)$/.test(type));
  return types.some((type) => !isClassType(type) && !/^(null|array|iterable|object|static|callable)$/.test(type));
}

/** A type that merely allows null is evidence only against the method's own type, or beside a test that comes too late. */
function isWorthNaming({ kind, parameter, isUnlikely }: Cause, sink: Sink, model: Model): boolean {
  if (kind !== 'declared' && !isUnlikely) return true;
  if (sink.kind !== 'return') return parameter ? isOfferedUntested(parameter, sink, model) : isTestedLater(sink.value);
  // The callers of a private method are all in sight.
  return !isUnlikely && !(parameter && routineOf(sink.value).method?.visibility === 'private');
}

/** A public method says that it takes null, and always hands that straight to one of PHP's functions, or to its own class. */
function isOfferedUntested({ name, type }: ParameterFacts, sink: Sink, model: Model): boolean {
  const { value } = sink;
  const routine = routineOf(value);
  if (sink.kind !== 'argument' || routine.method?.visibility) return false;
  if (isDoubtedBefore(name, value))
    return !isQuiet(sink.call) && receiverOfArgument(sink.call, sink.argument, model)?.isBuiltIn === true;
  const isHandedOn =
    sink.call.kind === 'methodCall' &&
    isVariable(sink.call.target, 'this') &&
    routine.method?.name !== '__construct' &&
    splitType(type).some((each) => /^(string|int|float|bool)$/.test(each));
  if (sink.call.kind !== 'functionCall' && !isHandedOn) return false;
  // An override has to take what its interface allows.
  if (isQuiet(sink.call) || model.members.declarationsOf(routine.owner?.name, routine.method?.name ?? '').length > 1)
    return false;
  return routine.variables(name)[0] === value && !isConditional(value) && guardsOf(value).length === 0;
}

/** The routine has tested the parameter for absence, and then uses it whatever came out. */
function isDoubtedBefore(name: string, value: Node): boolean {
  const isTest = (use: Node): boolean => use.end < value.start && isTestedForAbsence(use);
  return (
    isVariable(value, name) &&
    !isConditional(value) &&
    guardsOf(value).length === 0 &&
    routineOf(value).variables(name).some(isTest)
  );
}

/** The native type that a `return` of this value must have. */
export function returnTypeAt(value: Node): string[] {
  const routine = routineOf(value);
  const closure = enclosing(value, 'closure');
  const returns = closure ? closure.returns : routine.method?.returns;
  const yields = (): boolean =>
    closure ? routine.nodes('construct').some(({ name }) => name === 'yield') : isGenerator(routine);
  return returns && !yields() ? splitType(returns) : [];
}

/** A `catch` of `Error` or `TypeError` is there for this. */
function expectsFailure(node: Node): boolean {
  const attempt = enclosing(node, 'try');
  return attempt?.catches.some(({ types }) => types.some(({ name }) => /^(Type)?Error$/.test(name))) ?? false;
}

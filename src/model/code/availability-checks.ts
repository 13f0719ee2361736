import { groupBy, memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Method } from '../classes/members';
import { enclosing, guardsOf } from './control';
import { definitionsOf, originsOf } from './definitions';
import { codeOf, perCode, type Routine, routineOf } from './routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { contains, isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { isCore } from '../packages/component';
import { isOwn } from './call-graph';

const PROBING_FUNCTION = /^((class|interface|trait|enum|method|property)_exists|is_callable|defined|version_compare)$/;
const PROBING_METHOD =
  /^(get(Magento)?(Edition|Version)|is(Output|Module\w*)Enabled|(is|has)\w*(Enterprise|Commerce|Module(Exist|Enable)|B2[bB]|Edition|Version|Installed)\w*)$/i;
/** Letter case tells `isEE()` from `isFree()`. */
const PROBES_EDITION = /^(is|has)\w*E[Ee](?![a-z])|^isee$/;
const MODULE_NAME = /^[A-Z][A-Za-z0-9]+_[A-Z][A-Za-z0-9]+$/;
/** How many variables, properties and calls are followed from a condition. */
const REACH = 5;

/**
 * Whether code runs only after asking what is installed: whether a class, a member or a module exists, or which
 * version or edition this is. Such code is written for a Magento other than the one being checked.
 */
export function isBehindAvailabilityCheck(node: Node, model: Model, reach = REACH): boolean {
  if (conditionsOf(node).some((condition) => asksWhatIsInstalled(condition, model, REACH))) return true;
  if (catchesErrors(node)) return true;
  const callers = reach > 0 ? ownCallsOf(routineOf(node)).filter((call) => !isNeverCalled(routineOf(call))) : [];
  return callers.length > 0 && callers.every((call) => isBehindAvailabilityCheck(call, model, reach - 1));
}

function conditionsOf(node: Node): Node[] {
  const branching = enclosing(node, 'switch');
  const tests = branching && [branching.subject, ...branching.cases.flatMap((branch) => branch.tests)];
  return [...guardsOf(node).map(({ condition }) => condition), ...(tests ?? [])].filter(
    (condition) => !contains(condition, node),
  );
}

function asksWhatIsInstalled(root: Node, model: Model, reach: number): boolean {
  return askingWithin(model)(reach)(root);
}

// Many conditions lead into the same few methods.
const askingWithin = perModel((model) =>
  memoize((reach: number) =>
    memoize((root: Node): boolean =>
      subtree(root).some(
        (node) =>
          isProbe(node, model) ||
          (reach > 0 && sourcesOf(node, model).some((source) => asksWhatIsInstalled(source, model, reach - 1))),
      ),
    ),
  ),
);

function isProbe(node: Node, model: Model): boolean {
  switch (node.kind) {
    case 'functionCall':
      return PROBING_FUNCTION.test(node.name) && !node.args.some((argument) => isOwnVersion(argument, model));
    case 'methodCall':
    case 'staticCall':
      return (
        (PROBING_METHOD.test(node.name) && !isOwnSwitch(node, model) && !isOwnVersion(node, model)) ||
        PROBES_EDITION.test(node.name) ||
        probesTable(node) ||
        node.args.some((argument) => argument.kind === 'string' && MODULE_NAME.test(argument.value)) ||
        model.types.is(
          node.target,
          'Magento\\Framework\\Module\\Manager',
          'Magento\\Framework\\Module\\ModuleListInterface',
        )
      );
    case 'binary':
      return (
        node.operator === 'instanceof' &&
        node.right.kind === 'className' &&
        !model.classes.get(model.types.of(node.right)[0])
      );
    case 'string':
      // Only Adobe Commerce has this column.
      return node.value === 'row_id';
    case 'constant':
      return node.name === 'PHP_VERSION_ID';
    default:
      return false;
  }
}

/** A table may show that a module is installed, unless the code is there to create it. */
function probesTable(call: NodeOf<'methodCall' | 'staticCall'>): boolean {
  return (
    /^(is|has)\w*TableExist/.test(call.name) &&
    !routineOf(call)
      .nodes('methodCall')
      .some(({ name }) => name === 'newTable')
  );
}

/** An upgrade script asks which version of its own module the database has. */
function isOwnVersion(node: Node, { types }: Model): boolean {
  return originsOf(node).some(
    (origin) =>
      origin.kind === 'methodCall' && types.is(origin.target, 'Magento\\Framework\\Setup\\ModuleContextInterface'),
  );
}

/** A module's own `isModuleEnabled()` usually reads its setting. Its body is looked into instead. */
function isOwnSwitch(call: NodeOf<'methodCall' | 'staticCall'>, model: Model): boolean {
  return /Enabled$/.test(call.name) && model.types.methodsCalledBy(call).some((method) => routineBehind(method, model));
}

/** Core's bodies are not read, so that the answer is the same whether core is installed or indexed. */
function routineBehind(method: Method, { members }: Model): Routine | undefined {
  return isOwn(method) || !isCore(method.owner.component) ? members.routineOf(method) : undefined;
}

/** The code that decides the value of a variable, an own property or a call. */
function sourcesOf(node: Node, model: Model): Node[] {
  const withConditions = (value: Node): Node[] => [value, ...conditionsOf(value)];
  if (node.kind === 'variable' && node.name !== 'this')
    return definitionsOf(node).flatMap((each) => (each.kind === 'assigned' ? withConditions(each.value) : []));
  // A method that only sends the version along with a request does not answer what is installed.
  if (node.kind === 'methodCall' || node.kind === 'staticCall')
    return model.types
      .methodsCalledBy(node)
      .flatMap((method) => routineBehind(method, model)?.nodes('return') ?? [])
      .flatMap(({ value }) => (value ? withConditions(value) : []));
  const property = ownPropertyName(node);
  if (!property) return [];
  return codeOf(routineOf(node).file)
    .nodes('assign')
    .flatMap(({ target, value }) => (ownPropertyName(target) === property ? withConditions(value) : []));
}

/** A catch of `Error` itself expects the failure. One of `Throwable` is a habit, and only hides it. */
function catchesErrors(node: Node): boolean {
  const attempt = enclosing(node, 'try');
  return (
    attempt !== undefined &&
    contains(attempt.body, node) &&
    attempt.catches.some(({ types }) => types.some(({ name }) => name === 'Error' || name === 'ArgumentCountError'))
  );
}

function isNeverCalled(routine: Routine): boolean {
  return routine.method?.visibility === 'private' && ownCallsOf(routine).length === 0;
}

function ownCallsOf({ file, method }: Routine): Node[] {
  return (method && callsOnThis(file).get(method.name.toLowerCase())) ?? [];
}

const callsOnThis = perCode((file: ProjectFile) =>
  groupBy(
    codeOf(file)
      .nodes('methodCall')
      .filter(({ target }) => isVariable(target, 'this')),
    ({ name }) => name.toLowerCase(),
  ),
);

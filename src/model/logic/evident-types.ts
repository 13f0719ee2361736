import { memoize, unique } from '../../core/collections';
import { shortName } from '../../php/names';
import { isVariable, type Node, type NodeOf } from '../../php/node';
import { isClassType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import { hasThrowingConstructor } from '../classes/throwing-stubs';
import { takesByReference } from '../code/call-arguments';
import type { MemberCall } from '../code/call-graph';
import { entityOfEvent } from '../code/call-types';
import { returnsOf } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { isCore } from '../packages/component';
import { perModel, probePerModel } from '../per-model';
import { nodesNamed } from '../search/nodes';

type Evident = readonly string[] | undefined;

const MOST_WRAPPERS = 3;
const OPEN = /^(mixed|object|callable|iterable|resource|static)$/;
const TYPE_TEST = /^(is_(?!null)\w+|gettype|get_class|settype|method_exists|property_exists)$/;
/** Core's docblocks are often wrong. Besides those of repositories and sessions, only these are relied on. */
const WELL_DOCUMENTED =
  /^(getAll(Visible)?Items|getCategoryIds|getWebsiteIds|getParams|fetchAll|fetchCol|isSetFlag|newTable|add(Field|Attribute)To(Filter|Select))$/;
/** All methods of these are. */
const BUILDERS =
  /^Magento\\Framework\\(DB\\Ddl\\Table|Api\\(Search\\)?(SearchCriteria|Filter|FilterGroup|SortOrder)Builder)$/;
const TEXT_OF_SALES = /^get((Created|Updated)At|IncrementId|State|Status)$/;

/**
 * The types of a value where untyped code shows them all the same: in the body of an own method, a service contract
 * or the class that a factory builds. Null and false are left out. Undefined unless all are known.
 */
export function evidentTypesOf(value: Node, model: Model, wrappers = MOST_WRAPPERS): Evident {
  const native = model.nativeTypes.of(value);
  if (!native.some((name) => OPEN.test(name))) return withoutAbsent(native);
  if (value.kind !== 'variable' && value.kind !== 'methodCall' && value.kind !== 'staticCall') return undefined;
  const types = joined(originsOf(value), (origin) => ofOrigin(origin, model, wrappers));
  return types && !isTypeInDoubt(value, model) ? types : undefined;
}

/** The classes that objects of a type are built from, if all are known. */
export function builtClassesOf(type: string, model: Model): ClassInfo[] | undefined {
  const { classes, di } = model;
  const names = isClassType(type) ? unique(di.areas().map((area) => di.area(area).instanceClass(type))) : [];
  const built = names.flatMap((name) => classes.get(name) ?? []);
  const isKnown = (info: ClassInfo): boolean =>
    info.declaration.kind === 'class' && !info.declaration.abstract && classes.ancestry(info).lineageKnown;
  if (built.length === 0 || built.length < names.length || !built.every(isKnown)) return undefined;
  // Core has a subclass of these for every purpose.
  const isBase = built.some(({ name }) => name === CORE.dataObject || name === 'Exception' || name === 'stdClass');
  const isStub = built.some((info) => hasThrowingConstructor(info, model));
  return isBase || isStub ? undefined : unique([...built, ...classes.descendantsOf(type)]);
}

/** The one method of the project that a call runs, where no subclass replaces it. */
export function onlyTargetOf(call: MemberCall, { calls, classes }: Model): Routine | undefined {
  const [routine, other] = calls.targetsOf(call);
  if (!routine?.owner || other || routine.owner.kind === 'trait') return undefined;
  const isReplaced = classes
    .descendantsOf(routine.owner.name)
    .some(({ declaration }) => declaration.methods.some(({ name }) => name === routine.method?.name));
  return isReplaced ? undefined : routine;
}

function withoutAbsent(types: readonly string[]): string[] {
  return types.filter((name) => !/^(null|false|void)$/.test(name));
}

function joined(values: readonly Node[], typesOf: (value: Node) => Evident): Evident {
  const all: string[] = [];
  for (const value of values) {
    const types = typesOf(value);
    if (!types) return undefined;
    all.push(...types);
  }
  return unique(all);
}

function ofOrigin(origin: Node, model: Model, wrappers: number): Evident {
  if (origin.kind === 'variable' && origin.name !== 'this') {
    const isFilled = definitionsOf(origin).every(
      (each) => each.kind === 'assigned' || (each.kind === 'extended' && each.operator === '[]'),
    );
    return isFilled ? ['array'] : undefined;
  }
  const native = model.nativeTypes.of(origin);
  if (!native.some((name) => OPEN.test(name))) return withoutAbsent(native);
  if (origin.kind !== 'methodCall' && origin.kind !== 'staticCall') return undefined;
  const routine = wrappers > 0 ? onlyTargetOf(origin, model) : undefined;
  // A template's call of a hidden method goes to `__call`.
  if (routine?.method?.visibility && routineOf(origin).file.kind === 'phtml') return undefined;
  return routine ? resultsOf(model)(wrappers - 1)(routine) : ofCoreCall(origin, model);
}

const resultsOf = perModel((model) =>
  memoize((wrappers: number) =>
    memoize((routine: Routine): Evident => {
      const values = returnsOf(routine.body, routine.nodes('return')).flatMap(({ value }) => value ?? []);
      const isOpen =
        values.some((value) => isVariable(value, 'this')) ||
        routine.nodes('construct').some(({ name }) => name === 'yield');
      // A method that gives only empty values is there for plugins to fill.
      const isHook = values.every((value) => value.kind === 'constant' || value.end - value.start <= 2);
      return isOpen || isHook ? undefined : joined(values, (value) => evidentTypesOf(value, model, wrappers));
    }),
  ),
);

function ofCoreCall(call: MemberCall, model: Model): Evident {
  const { types, members, kinds, classes, di } = model;
  const { name } = call;
  const [receiver, other] = types.classesOf(call.target);
  if (!receiver || other) return undefined;
  if (TEXT_OF_SALES.test(name) && receiver.startsWith('Magento\\Sales\\'))
    return members.method(receiver, name) && ['string'];
  // A module's rule may keep its websites in a column, as text.
  if (name === 'getWebsiteIds' && classes.is(receiver, 'Magento\\Rule\\Model\\AbstractModel')) return undefined;
  const entity = entityOfEvent(call, receiver);
  if (entity) return isDispatchedOtherwise(entity, model) ? undefined : [entity];
  const isBuilt =
    /^(create|get)$/.test(name) &&
    (classes.is(receiver, CORE.objectManager) ||
      (classes.get(receiver)?.generated?.kind === 'factory' && di.global.arguments(receiver).length === 0));
  const isDocumented =
    isCore(members.method(receiver, name)?.owner.component) &&
    (WELL_DOCUMENTED.test(name) ||
      BUILDERS.test(receiver) ||
      (kinds.isSession(receiver) && /^get(Customer|Quote|LastRealOrder)$/.test(name)) ||
      // Each entity has its own class of attributes.
      (/^get(ById|List)?$/.test(name) && kinds.isRepository(receiver) && !receiver.startsWith('Magento\\Eav\\')));
  const result = isBuilt || isDocumented ? types.of(call) : undefined;
  return !result || result.some((type) => OPEN.test(type)) ? undefined : withoutAbsent(result);
}

/** An event of the project has an id or a list under the key that core uses for an entity. */
const isDispatchedOtherwise = probePerModel('dispatched otherwise', (entity, { types, words }) =>
  nodesNamed('dispatch', words, 'methodCall')
    .flatMap(({ args: [, data] }) => (data?.kind === 'array' ? data.items : []))
    .some(
      (item) =>
        item.kind === 'pair' &&
        item.key.kind === 'string' &&
        item.key.value === shortName(entity).toLowerCase() &&
        types.of(item.value).some((type) => !isClassType(type) && !/^(mixed|object|null|false)$/.test(type)),
    ),
);

/** The routine asks what a variable is, or lets a call replace it. */
export function isTypeInDoubt(value: Node, { types }: Model): boolean {
  const doubts = (use: NodeOf<'variable' | 'methodCall'>): boolean => {
    const { parent } = use;
    if (parent?.kind === 'binary') return parent.operator === 'instanceof';
    if (parent?.kind === 'functionCall' && TYPE_TEST.test(parent.name)) return true;
    if (use.kind !== 'variable' || !parent || !('args' in parent) || parent.kind === 'construct') return false;
    return parent.args.includes(use) && takesByReference(parent, use, types.methodsCalledBy(parent)) === 'yes';
  };
  const routine = routineOf(value);
  if (value.kind === 'variable') return routine.variables(value.name).some(doubts);
  return (
    value.kind === 'methodCall' && routine.nodes('methodCall').some((use) => use.name === value.name && doubts(use))
  );
}

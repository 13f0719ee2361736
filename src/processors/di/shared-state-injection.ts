import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { isSuppliedByCaller } from '../../model/di/caller-supplied';
import { callsOn, readsOf } from '../../model/di/dependency-uses';
import { type Injected, injectedIn, isSharedInstance } from '../../model/di/injected';
import { atParameter, injects } from './injection-findings';
import { type Routine, routineOf } from '../../model/code/routine';
import { groupBy, unique } from '../../core/collections';
import { calledName } from '../../model/code/call-arguments';
import type { Node, NodeOf } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';

const BUILDERS = ['FilterBuilder', 'Search\\FilterGroupBuilder', 'SortOrderBuilder'].map(
  (name) => `Magento\\Framework\\Api\\${name}`,
);

/** Built as models, but meant to be shared. */
const SERVICES = [
  'Payment\\Model\\MethodInterface',
  'Tax\\Model\\Calculation',
  'Weee\\Model\\Tax',
  'Customer\\Model\\Visitor',
  'Catalog\\Model\\Product\\Action',
].map((name) => `Magento\\${name}`);

const CURRENT_PAGE = 'Magento\\Cms\\Model\\Page';
const CURRENCY = 'Magento\\Directory\\Model\\Currency';
const STATELESS_METHODS =
  /^(get(Resource)?Collection|getResource|getAvailable\w+|get\w*Options|toOptionArray|getCurrencyRates|getConfig\w+Currencies)$/;

/** A class always asks for the same entity type. */
const CHANGING_METHODS = /^(load(By\w+)?|save|set(?!Current|EntityTypeFilter)[A-Z]\w*|addData|add\w*Filter|join\w*)$/;

const processor: Processor = {
  identifier: 'sharedStateInjection',
  subject: 'di',
  perFile: true,
  fileType: 'php',
  rules: [
    {
      identifier: 'collectionMustUseFactory',
      name: 'Collection injected without a factory',
      level: 'warning',
      message: 'A collection is injected, so all its users share one instance.',
      longDescription:
        'A collection keeps its filters and loads its items once. The object manager gives the same instance to every class that injects it, so filters pile up across calls and classes, and those added after the first load are ignored. The second query of a request returns the rows of the first.',
      howToFix: "Inject the collection's generated factory and call `create()` for each query.",
      concepts: ['collection', 'factory_pattern'],
      example: 'Model/PendingOrders.php',
    },
    {
      identifier: 'statefulModelInjection',
      name: 'Entity model injected without a factory',
      level: 'warning',
      message: 'A model that holds one entity is injected, so all its users share one instance.',
      longDescription:
        "A model holds the data of one row. An injected one is shared for the whole process, so what one caller loads or sets is still there for the next. A failed load keeps the previous entity's data, and a second save updates the first row instead of adding one.",
      howToFix:
        "Inject the model's generated factory and call `create()` for each entity, or load it from its repository.",
      concepts: ['factory_pattern', 'repository_pattern'],
      example: 'Model/OrderStatus.php',
    },
    {
      identifier: 'statefulBuilderInjection',
      name: 'Search builder injected without a factory',
      level: 'note',
      optIn: true,
      message: 'A filter or sort order builder is injected, and keeps its state between calls.',
      longDescription:
        'Magento gives each class its own builder, and `create()` clears it, so this is safe in ordinary use. If an exception is thrown between a setter and `create()`, the half-built state leaks into the next call. That matters in consumers and other long-running processes.',
      howToFix: "Inject the builder's generated factory and create a builder for each search.",
      concepts: ['search_criteria', 'factory_pattern'],
      example: 'Model/NewestFirst.php',
    },
  ],

  *process(files, { model }) {
    for (const injected of injectedIn(files, model)) {
      const fault = injected.passedToParent ? undefined : faultOf(injected, model);
      if (!fault || isSuppliedByCaller(injected.owner, injected.parameter.name, model)) continue;
      if (takesRuntimeArguments(injected, model)) continue;
      const subject = injected.className.replace(/\\Proxy$/, '');
      const factory = `${model.classes.get(subject)?.name ?? subject}Factory`;
      yield {
        ...atParameter(injected, { factory }),
        rule: fault.rule,
        level: isChanged(injected, model) ? undefined : 'note',
        message: `${injects(injected)}, ${fault.reason}. Inject \`${factory}\` and call \`create()\` instead.`,
      };
    }
  },
};

export default processor;

function faultOf(injected: Injected, model: Model): { rule: string; reason: string } | undefined {
  const built = injected.requested && model.classes.get(model.di.global.instanceClass(injected.requested));
  if (!built || built.declaration.abstract) return undefined;
  if (model.classes.is(built, ...BUILDERS))
    return { rule: 'statefulBuilderInjection', reason: 'a builder that keeps its state until `create()` is reached' };
  if (model.kinds.isCollection(injected.className) && isSharedInstance(injected, model))
    return { rule: 'collectionMustUseFactory', reason: 'a shared collection that keeps its filters and items' };
  // Magento loads the page being shown into the shared instance, so a new one would be empty.
  if (
    model.classes.is(built, CURRENT_PAGE) &&
    !callsOn(injected, model)?.some(({ name }) => /^(load|save)$/.test(name))
  )
    return undefined;
  if (holdsEntity(built.name, model) && isSharedInstance(injected, model) && !isUsedWithoutState(injected, model))
    return { rule: 'statefulModelInjection', reason: 'a shared model that keeps the data of the last entity' };
  return undefined;
}

/** A required value that no di.xml gives shows that a factory builds the class, and its caller may pass the objects too. */
function takesRuntimeArguments({ owner }: Injected, { di, members }: Model): boolean {
  const isConfigured = (name: string): boolean =>
    di.areas().some((area) =>
      di
        .area(area)
        .arguments(owner.name)
        .some((argument) => argument.name === name),
    );
  const { parameters = [] } = members.constructorOf(owner)?.declaration ?? {};
  return parameters.some(
    ({ name, type, optional, variadic }) =>
      !optional && !variadic && !splitType(type).some(isClassType) && !isConfigured(name),
  );
}

function isUsedWithoutState(injected: Injected, model: Model): boolean {
  const uses = readsOf(injected, model)?.flatMap(throughAlias) ?? [];
  const isStateless = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' && STATELESS_METHODS.test(parent.name);
  return uses.length > 0 && uses.every(isStateless);
}

/** A read that is only put in a variable stands for the reads of that variable. */
function throughAlias(read: Node): Node[] {
  const { parent } = read;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable' || parent.parent?.kind !== 'block') return [read];
  return routineOf(read)
    .variables(parent.target.name)
    .filter((use) => use !== parent.target);
}

/** Payment methods and many services extend `AbstractModel` too, but have no row to hold. */
function holdsEntity(className: string, model: Model): boolean {
  return (
    model.kinds.isStatefulModel(className) &&
    !model.classes.is(className, ...SERVICES) &&
    (model.classes.ancestry(className).lineage.some(({ declaration }) => declaration.initClasses) ||
      model.kinds.apiInterfacesOf(className).some((name) => name.includes('\\Api\\Data\\')))
  );
}

/** The class is seen to leave something in the shared instance. A controller, a block or a setting's source runs once in a request. */
function isChanged(injected: Injected, model: Model): boolean {
  const changes = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' && CHANGING_METHODS.test(parent.name) && !isFinder(parent, model);
  const isOneOff =
    model.kinds.isSetup(injected.owner) || /\\(Controller|Block|Config\\Source)\\/.test(injected.owner.name);
  const uses = isOneOff ? [] : (readsOf(injected, model)?.flatMap(throughAlias) ?? []);
  if (
    !model.kinds.isCollection(injected.className) &&
    !model.classes.is(injected.className, ...BUILDERS) &&
    !meetsDatabase(uses, injected, model)
  )
    return false;
  return [...groupBy(uses, routineOf).values()].some((reads) => {
    const first = reads.find(changes);
    return first !== undefined && !replacesData(first.parent) && !reads.some(isReset);
  });
}

/** A model that is neither loaded nor saved only carries values. A currency's `load()` just sets its code. */
function meetsDatabase(uses: readonly Node[], { className }: Injected, { classes }: Model): boolean {
  const loads = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' && (parent.name.startsWith('load') || loads(parent));
  const saves = (routine: Routine): boolean => routine.nodes('methodCall').some(({ name }) => /^_?save/.test(name));
  return (uses.some(loads) && !classes.is(className, CURRENCY)) || unique(uses.map(routineOf)).some(saves);
}

/** As in `$collection->clear()->getSelect()->reset()`. */
function isReset(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === 'methodCall' && parent.target === node && (parent.name === 'reset' || isReset(parent));
}

/** `setData()` with an array drops what the model held. */
function replacesData(call: Node | undefined): boolean {
  return call?.kind === 'methodCall' && call.name === 'setData' && call.args.length === 1;
}

/** A `loadBy…()` that only asks for a collection, and so returns another object. */
function isFinder(call: NodeOf<'methodCall'>, { calls, types }: Model): boolean {
  if (call.name === 'loadByAttribute' && types.is(call.target, 'Magento\\Catalog\\Model\\AbstractModel')) return true;
  const routines = call.name.startsWith('loadBy') ? calls.targetsOf(call) : [];
  const asksForCollection = ({ parent }: Node): boolean => /^get(Resource)?Collection$/.test(calledName(parent));
  return routines.length > 0 && routines.every((routine) => routine.variables('this').every(asksForCollection));
}

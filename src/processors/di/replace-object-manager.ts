import { memoize } from '../../core/collections';
import type { ClassInfo } from '../../model/classes/class-info';
import { isOwn } from '../../model/code/call-graph';
import { enclosing, guardsOf } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { codeOf, routineOf } from '../../model/code/routine';
import { filesNaming } from '../../model/classes/class-mentions';
import { isRequiredObject, triedBefore } from '../../model/classes/required-objects';
import { CORE } from '../../model/classes/kinds';
import { objectsBuiltFor } from '../../model/di/object-graph';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { sameName } from '../../php/names';
import { contains, isVariable, namedClass, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { splitType } from '../../php/type-names';

const APP_OBJECT_MANAGER = 'Magento\\Framework\\App\\ObjectManager';
const AVAILABILITY_CHECK =
  /^(class_exists|interface_exists|version_compare|is(Module\w*|Output)?Enabled|is\w+(Installed|Available))$/i;
const SERVICE =
  /\\Helper\\|(Manager|Management|Service|Config|Registry|Logger|Filesystem|DirectoryList|ResourceConnection|Resolver|Timezone)(Interface)?$/;
const PLAIN_DATA = /^Magento\\Framework\\(DataObject|Event|Event\\Observer)$/;
const LONG_CONSTRUCTOR = 8;
const MANY_SUBCLASSES = 5;

const processor: Processor = {
  identifier: 'replaceObjectManager',
  subject: 'di',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Direct use of the object manager',
  level: 'warning',
  message: 'Code fetches a dependency from the object manager.',
  longDescription:
    'A dependency that is fetched from the object manager does not show in the constructor. `di.xml` cannot replace it for this class, compilation does not check that it exists, and a test cannot pass a double for it.',
  howToFix:
    'Inject the class through the constructor, or its factory where you called `create()`. In a template, use a view model.',
  concepts: ['object_manager', 'dependency_injection', 'factory_pattern'],
  example: 'Model/Greeting.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      const fetches = code
        .nodes('methodCall')
        .filter(
          (call) =>
            (call.name === 'get' || call.name === 'create') &&
            call.args.length > 0 &&
            isObjectManager(model, call.target),
        );
      for (const call of fetches) {
        const className = requestedClass(call);
        // An injected object manager with a computed name is how a pool or a factory has to work.
        const isNeeded = className ? isOptional(model, call, className) : !originsOf(call.target).some(isGetInstance);
        // magento.code.missing-class reports a class that is absent, and injecting it would stop the compiler.
        if (className && model.classes.exists(className) === 'no' && !model.di.isVirtualType(className)) continue;
        if (isNeeded || isAllowedPlace(model, call) || inspectsManager(call) || isIdleFallback(call)) continue;
        const needsFactory =
          !/(Factory|Repository(Interface)?)$/.test(className ?? '') &&
          ((call.name === 'create' && (call.args.length > 1 || !isService(className, model))) ||
            holdsState(className, model));
        const wanted = className ? `\`${className}${needsFactory ? 'Factory' : ''}\`` : 'a factory';
        const isCircular = !needsFactory && leadsBack(call, className, model);
        const needsProxy = isCircular || (!needsFactory && model.kinds.isCommand(routineOf(call).owner?.name ?? ''));
        const advice =
          file.kind === 'phtml'
            ? 'Get it from a view model.'
            : routineOf(call).method?.static
              ? `Pass ${wanted} in, or move the code to a class that injects it.`
              : `Inject ${wanted} through the constructor${needsProxy ? ', as a proxy in di.xml' : ''}.`;
        yield {
          file,
          at: call,
          level:
            className &&
            canInject(call) &&
            !isCircular &&
            !hasCostlyConstructor(call, model) &&
            !backsUpInjection(call) &&
            !isBuiltByHand(call, model) &&
            !isBesideComputedName(call, fetches)
              ? undefined
              : 'note',
          message: `${className ? `\`${className}\`` : 'A class'} is fetched from the object manager. ${advice}`,
          metadata: { class: className, method: call.name },
        };
      }
      for (const call of fetches.length === 0 ? code.nodes('staticCall').filter(isGetInstance) : []) {
        if (!isAllowedPlace(model, call))
          yield {
            file,
            at: call,
            level: 'note',
            message:
              '`ObjectManager::getInstance()` hides what this code depends on. Inject the dependencies through the constructor.',
          };
      }
    }
  },
};

export default processor;

function holdsState(className: string | undefined, { kinds }: Model): boolean {
  return (
    className !== undefined &&
    (kinds.isStatefulModel(className) || kinds.isCollection(className) || PLAIN_DATA.test(className))
  );
}

/** One instance serves all, even where the code calls `create()`. */
function isService(className: string | undefined, { kinds }: Model): boolean {
  return (
    className !== undefined &&
    (kinds.isResourceModel(className) ||
      kinds.isSession(className) ||
      (SERVICE.test(className) && !className.includes('\\Api\\Data\\')))
  );
}

function isGetInstance(node: Node): boolean {
  return (
    node.kind === 'staticCall' &&
    node.name === 'getInstance' &&
    node.target.kind === 'className' &&
    sameName(node.target.name, APP_OBJECT_MANAGER)
  );
}

function isObjectManager({ types }: Model, node: Node): boolean {
  return isGetInstance(node) || types.is(node, CORE.objectManager);
}

function requestedClass({ args: [argument] }: NodeOf<'methodCall'>): string | undefined {
  const [origin, ...others] = argument ? originsOf(argument) : [];
  return others.length === 0 ? namedClass(origin)?.replace(/\\{2,}/g, '\\') : undefined;
}

function isAllowedPlace({ kinds }: Model, node: Node): boolean {
  const { owner, method, file } = routineOf(node);
  // A bootstrap script, or an object that wakes up, has no constructor to inject into.
  if (!owner) return file.kind === 'php';
  if (
    kinds.isFactory(owner.name) ||
    /(Factory|\\Proxy)$/.test(owner.name) ||
    /^__(wakeup|unserialize)$/.test(method?.name ?? '')
  )
    return true;
  if (method?.name === '__construct') return isConstructorFallback(node);
  const callers = codeOf(file)
    .nodes('methodCall')
    .filter((call) => isVariable(call.target, 'this') && sameName(method?.name, call.name));
  return (
    method?.visibility === 'private' &&
    callers.length > 0 &&
    callers.every((call) => routineOf(call).method?.name === '__construct' && isConstructorFallback(call))
  );
}

/** `$dependency ?: ObjectManager::…` and its spellings, which keep a constructor backward compatible. */
function isConstructorFallback(node: Node): boolean {
  const optional =
    routineOf(node)
      .method?.parameters.filter((parameter) => parameter.optional ?? splitType(parameter.type).includes('null'))
      .map(({ name }) => name) ?? [];
  const assignment = enclosing(node, 'assign');
  const fallback = enclosing(node, 'binary');
  const tests = [
    ...guardsOf(node).map(({ condition }) => condition),
    ...(fallback?.operator === '??' ? [fallback.left] : []),
    ...(assignment?.operator === '??=' ? [assignment.target] : []),
  ];
  return tests.flatMap(subtree).some((part) => part.kind === 'variable' && optional.includes(part.name));
}

/** A class that may be absent cannot be a constructor's type. */
function isOptional(model: Model, call: Node, className: string): boolean {
  const owner = model.classes.ownerOf(className);
  const user = model.moduleOf(routineOf(call).file);
  if (owner && owner === user) return false;
  if (!model.classes.get(className))
    return !model.kinds.isLibrary(className) || !/^(Psr|Laminas|Symfony|Monolog)\\/.test(className);
  const isChecked = guardsOf(call)
    .flatMap(({ condition }) => subtree(condition))
    .some(
      (part) =>
        (part.kind === 'functionCall' || part.kind === 'methodCall') &&
        AVAILABILITY_CHECK.test(part.name) &&
        (part.args.length > 0 || part.name !== 'isEnabled'),
    );
  const isRemovable =
    owner?.name.startsWith('Magento_Inventory') === true &&
    !(user && owner.package && model.modules.requiredPackages(user).has(owner.package));
  return isChecked || isRemovable;
}

/** An enum, a trait, a static method and a function have no constructor of their own to inject into. A fallback has been offered one. */
function canInject(node: Node): boolean {
  const { owner, method } = routineOf(node);
  const choice = enclosing(node, 'ternary');
  const isFallback = enclosing(node, 'binary')?.operator === '??' || (choice !== undefined && !choice.then);
  return !isFallback && (owner ? owner.kind === 'class' && !method?.static : !method);
}

/** Building the fetched class builds the one that fetches it, so injecting it as it is would close a circle. */
function leadsBack(node: Node, className: string | undefined, model: Model): boolean {
  const owner = routineOf(node).owner?.name;
  return className !== undefined && owner !== undefined && ownObjectsBuiltFor(model)(className).has(owner);
}

const ownObjectsBuiltFor = perModel((model) => {
  const isForeign = (name: string): boolean => !isOwnCode(model.classes.get(name));
  return memoize((className: string) => new Set(objectsBuiltFor(className, model, isForeign)));
});

/** One more parameter would mean repeating a long constructor of core's, or changing those of many subclasses. */
function hasCostlyConstructor(node: Node, { classes, members }: Model): boolean {
  const { file, owner } = routineOf(node);
  if (!owner?.name) return false;
  const info = classes.declaredBy(file, owner);
  const hasOwn = ({ declaration }: ClassInfo): boolean =>
    declaration.methods.some(({ name }) => name === '__construct');
  const inherited = hasOwn(info) ? undefined : members.constructorOf(info);
  return (
    inherited?.declaration.final === true ||
    (inherited !== undefined && !isOwn(inherited) && inherited.declaration.parameters.length >= LONG_CONSTRUCTOR) ||
    classes.descendantsOf(info).filter(hasOwn).length >= MANY_SUBCLASSES
  );
}

/** It stands in for an object that the constructor requires, and so never runs. */
function isIdleFallback(node: Node): boolean {
  const tried = triedBefore(node);
  if (tried && isRequiredObject(tried)) return true;
  const { parent } = node;
  const target = parent?.kind === 'assign' ? parent.target : undefined;
  const testsTarget = (part: Node): boolean =>
    target !== undefined && ownPropertyName(part) === ownPropertyName(target) && isRequiredObject(part);
  return guardsOf(node, 1).some(({ condition }) => subtree(condition).some(testsTarget));
}

/** Those who write `new` would have to pass the dependency themselves. */
function isBuiltByHand(node: Node, model: Model): boolean {
  const name = routineOf(node).owner?.name;
  return (name ? filesNaming(name, model) : []).some(
    ({ file }) =>
      !/(^|\/)tests?\//i.test(file.path) &&
      model
        .code(file)
        .nodes('new')
        .some(({ target }) => target.kind === 'className' && target.name === name),
  );
}

/** The statement needs the object manager anyway. */
function isBesideComputedName(node: Node, fetches: readonly NodeOf<'methodCall'>[]): boolean {
  const outer = enclosing(node, 'methodCall');
  return outer !== undefined && fetches.some((other) => contains(outer, other) && !requestedClass(other));
}

/** A lazy getter for a property that the constructor sets already. */
function backsUpInjection(node: Node): boolean {
  const name = node.parent?.kind === 'assign' ? ownPropertyName(node.parent.target) : undefined;
  const { owner, method } = routineOf(node);
  const constructor = owner?.methods.find((each) => each !== method && each.name === '__construct');
  return name !== undefined && (constructor?.parameters.some(({ storedIn }) => storedIn === name) ?? false);
}

/** Asking which instances exist already is something that only the object manager can answer. */
function inspectsManager(node: Node): boolean {
  return routineOf(node).file.source.text.includes('_sharedInstances');
}

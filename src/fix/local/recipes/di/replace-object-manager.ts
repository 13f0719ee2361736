import { groupBy, unique } from '../../../../core/collections';
import type { ClassInfo } from '../../../../model/classes/class-info';
import { freeName, hasFixedSignature, isFreeParameter, ownConstructorOf } from '../../../../model/classes/constructors';
import { CORE } from '../../../../model/classes/kinds';
import { arePropertiesListed } from '../../../../model/classes/listed-properties';
import { enclosing, isConditional } from '../../../../model/code/control';
import { routineOf } from '../../../../model/code/routine';
import { isLeftAsGenerated } from '../../../../model/di/generated-wiring';
import type { Model } from '../../../../model/model';
import { isAlwaysInstalled } from '../../../../model/packages/optional-modules';
import type { ClassFacts } from '../../../../php/facts';
import { shortName } from '../../../../php/names';
import { isPositional, namedClass, type Node, type NodeOf } from '../../../../php/node';
import { classOfType } from '../../../../php/type-names';
import { canRepeatParameters, type Dependency, inject, propertyHolding } from '../../editing/dependencies';
import { Speller } from '../../editing/imports';
import { dropUnusedManagers, keepsManager, useDependency } from '../../editing/manager-calls';
import { allOf, noIf, not, provenBy } from '../../proof';
import { nodeAt, type Recipe, type Site } from '../../recipe';
import { DI_IS_READABLE, IS_NOT_A_PACKAGE, NO_UNSEEN_CALLER } from '../../shared-conditions';

interface Fetch extends Site {
  owner: ClassInfo;
  facts: ClassFacts;
  call: NodeOf<'methodCall'>;
  fetched: ClassInfo;
  /** The class to inject: the one fetched, or its factory. */
  type: string;
}

export const objectManager: Recipe<Fetch> = {
  rules: ['replaceObjectManager'],
  summary:
    'Injects the class, or its factory, through the constructor. There is no fix where `new` or a subclass calls that constructor, or the class keeps `ObjectManager::getInstance()` in a property',

  conditions: [
    IS_NOT_A_PACKAGE,
    DI_IS_READABLE,
    {
      holds: 'The class is in a module, is not abstract, and has a constructor of its own with injected classes',
      otherwise:
        'the class may be built by other means than the object manager, or its constructor differs between Magento versions',
      check: ({ owner }) =>
        provenBy(
          owner.component?.kind === 'module' &&
            !owner.declaration.abstract &&
            ownConstructorOf(owner)?.parameters.some(({ type }) => classOfType(type)),
        ),
    },
    {
      holds: 'Nothing is built earlier than today: it is a factory, or the constructor fetches it first thing',
      otherwise: ({ type }) => `\`${type}\` would be built with the class, earlier than today`,
      check: ({ call, owner }) => noIf(call.name === 'get' && !isFetchedAtOnce(call, owner)),
    },
    {
      holds: 'Every area shares the instance, and leaves a factory as Magento generates it',
      otherwise: ({ type }) => `di.xml changes what a constructor gets for \`${type}\``,
      check: ({ call, type, model }) =>
        noIf(
          model.di.areas().some((area) => !model.di.area(area).isShared(type)) ||
            (call.name === 'create' && !isLeftAsGenerated(type, model)),
        ),
    },
    {
      holds: 'The fetched class is not of a module that the code treats as optional',
      otherwise: ({ fetched }) => `the class could no longer be built where \`${fetched.name}\` is not installed`,
      check: ({ fetched, call, model }) => isAlwaysInstalled(fetched, call, model),
    },
    {
      holds: 'The object is not serialised, and no code lists its properties',
      otherwise: 'the object may be serialised, and with it the dependency',
      check: ({ owner, model }) => allOf(provenBy(!mayBeStored(owner, model)), not(arePropertiesListed(owner, model))),
    },
    NO_UNSEEN_CALLER,
  ],

  assess(site) {
    const { model } = site;
    const call = nodeAt(site, 'methodCall');
    const owner = call && model.types.ownerOf(call);
    const fetched = model.classes.get(namedClass(call?.args[0])?.replace(/\\{2,}/g, '\\'));
    if (!call || !owner?.name || owner.facts?.kind !== 'class' || !fetched || !isPositional(call)) return undefined;
    const type = model.classes.get(call.name === 'create' ? `${fetched.name}Factory` : fetched.name);
    const isUsable = call.name === 'create' ? type?.generated?.kind === 'factory' : call.args.length === 1;
    const hasThis = !routineOf(call).method?.static && !enclosing(call, 'closure');
    if (!type || !isUsable || !hasThis || !canInject(owner, model) || keepsManager(site.file)) return undefined;
    return {
      ...site,
      owner,
      facts: owner.facts,
      call,
      fetched,
      type: type.name,
      group: `constructor of ${owner.name}`,
    };
  },

  write(fetches) {
    const [{ model, file, owner, facts }] = fetches;
    const speller = new Speller(file);
    const added: Dependency[] = [];
    const add = (type: string, calls: readonly Node[]): string => {
      const [wanted, taken] = [propertyNameFor(type), added.map(({ name }) => name)];
      const isStored = calls.some((call) => routineOf(call).method !== ownConstructorOf(owner));
      const isFree = !isStored && !taken.includes(wanted) && isFreeParameter(wanted, owner, model);
      const name = isFree ? wanted : freeName(wanted, owner, model, taken);
      added.push({ name, type: speller.spell(type), isStored });
      return isStored ? `$this->${name}` : `$${name}`;
    };
    const uses = [...groupBy(fetches, ({ type }) => type)].flatMap(([type, own]) => {
      const calls = own.map(({ call }) => call);
      const held = propertyHolding(type, owner, model);
      const dependency = held ? `$this->${held}` : add(type, calls);
      return calls.flatMap((call) => useDependency(file, call, dependency));
    });
    const edits = [
      ...uses,
      ...dropUnusedManagers(
        file,
        fetches.map(({ call }) => call),
      ),
    ];
    const imports = speller.finish(edits);
    return {
      description: `Inject ${unique(fetches.map(({ type }) => `\`${type}\``)).join(', ')} through the constructor.`,
      edits: [...imports.edits, ...inject({ model, file, owner, facts }, added, edits)],
      claims: [...imports.claims, ...added.map(({ name }) => `constructor of ${owner.name} ${name}`)],
    };
  },
};

function canInject(owner: ClassInfo, model: Model): boolean {
  const constructor = model.members.constructorOf(owner);
  return (
    model.classes.ancestry(owner).lineageKnown &&
    !hasFixedSignature(owner, model) &&
    !constructor?.declaration.visibility &&
    (!constructor ||
      constructor.owner === owner ||
      (constructor.owner.declaration.kind === 'class' && canRepeatParameters(constructor.declaration)))
  );
}

function isFetchedAtOnce(call: Node, owner: ClassInfo): boolean {
  return (
    routineOf(call).method === ownConstructorOf(owner) &&
    !isConditional(call) &&
    !enclosing(call, 'try') &&
    !followsSetUp(call)
  );
}

/** Sessions and caches hold data objects. A block is one too, but is never stored. */
function mayBeStored(owner: ClassInfo, { classes, members, kinds }: Model): boolean {
  const hasHook = ['__sleep', '__serialize', '__wakeup', '__unserialize'].some((name) => members.method(owner, name));
  return (hasHook || classes.is(owner, CORE.dataObject)) && !kinds.isBlock(owner);
}

function propertyNameFor(type: string): string {
  return shortName(type)
    .replace(/Interface(?=Factory$|$)/, '')
    .replace(/^[A-Z]+?(?=[A-Z]?[^A-Z]|$)/, (head) => head.toLowerCase());
}

/** An earlier call, such as one that sets the area or the scope, may decide how the object is built. */
function followsSetUp(call: Node): boolean {
  const routine = routineOf(call);
  return [...routine.nodes('methodCall'), ...routine.nodes('staticCall')].some(
    ({ name, end }) => end <= call.start && !/^(__construct|create|(get|is|has)([A-Z]\w*)?)$/.test(name),
  );
}

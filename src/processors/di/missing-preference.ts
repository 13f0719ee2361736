import { groupBy } from '../../core/collections';
import type { ClassInfo } from '../../model/classes/class-info';
import { diTopic, GLOBAL } from '../../model/di/declarations';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import { levelAt } from '../../model/usage/di-users';
import type { FindingInput, Processor } from '../../model/processor';
import { isSuppliedByCaller } from '../../model/di/caller-supplied';
import { hasUnreadableDi, isNamedInCode, isNamedInXml } from '../../model/classes/class-mentions';
import { configuredArgumentsOf, type Injected, injectedOf } from '../../model/di/injected';
import { type BuildFault, buildFaultsOf, restsOnCustom } from '../../model/objects/build-faults';
import { atParameter, droppedDefaultOf, effectOf, injects, relatedToRoot } from './injection-findings';
import { perModel } from '../../model/per-model';

const processor: Processor = {
  identifier: 'magento.di.missing-preference',
  subject: 'di',
  fileType: ['php', 'xml', 'graphql'],
  name: 'Interface injected without a preference',
  level: 'error',
  message: 'An interface is injected, but no di.xml says which class implements it.',
  longDescription:
    'The object manager does not look for implementations. With no preference and no argument it tries to instantiate the interface itself, and PHP stops with "Cannot instantiate interface". `setup:di:compile` does not notice, so the failure comes when the class is first built.\n\nMany of core\'s interfaces have no preference either, or have one in a single area. Their objects come from a factory or a pool.',
  howToFix: 'Add a `<preference>` for the interface, or an `<argument>` for this parameter.',
  concepts: ['di_preference', 'dependency_injection'],
  example: 'etc/di.xml',

  *process(_files, { model }) {
    const reported = new Set<string>();
    for (const injected of injectedOf(model)) {
      const { owner, requested, argument, parameter } = injected;
      const wanted = argument ? undefined : model.classes.get(requested);
      if (wanted?.declaration.kind !== 'interface' || !wanted.file || !isOwnCode(wanted)) continue;
      // Reflection gives the name as it is declared, however the parameter spells it.
      const spellings = [injected.className, wanted.name];
      if (spellings.some((name) => model.di.global.preferencesFor(name).length > 0) || !model.moduleOf(wanted.file))
        continue;
      // With no implementation here, the interface is for another package to implement and to configure.
      const implementations = model.classes.descendantsOf(wanted).filter(isConcrete);
      if (implementations.length === 0 || isConfigured(injected, model) || hasUnreadableDi(model)) continue;
      if (!isBuiltByObjectManager(owner, model) || isSuppliedByCaller(owner, parameter.name, model)) continue;
      reported.add(wanted.name);
      const names = implementations.map(({ name }) => name);
      yield {
        ...atParameter(injected, { implementations: names }),
        message: `${injects(injected)}, which has no preference, so the class cannot be built. Add one in di.xml${names.length === 1 ? ` for \`${names.join()}\`` : ''}.`,
      };
    }
    // One preference mends every use of the project's own interface. Another's is mended where it is asked for.
    const faults = buildFaultsOf(model)
      .filter((fault) => 'obstacle' in fault)
      .filter(({ obstacle, through }) => obstacle.kind === 'interface' && !through && !reported.has(obstacle.name));
    const causes = groupBy(faults, (fault) => (isOwn(fault.obstacle.name, model) ? fault.obstacle.name : fault));
    for (const [first, ...others] of causes.values())
      if (first) yield findingOf(first, others, first.obstacle.name, model);
  },
};

export default processor;

/** Core's interfaces are handed out in these ways. */
const SOURCES = new Map([
  ['Magento\\Framework\\DB\\Adapter\\AdapterInterface', 'ResourceConnection::getConnection()'],
  ['Magento\\Framework\\Filesystem\\Directory\\ReadInterface', 'Filesystem::getDirectoryRead()'],
  ['Magento\\Framework\\Filesystem\\Directory\\WriteInterface', 'Filesystem::getDirectoryWrite()'],
  ['Magento\\Framework\\Controller\\ResultInterface', 'ResultFactory::create()'],
]);

function findingOf(fault: BuildFault, others: readonly BuildFault[], wanted: string, model: Model): FindingInput {
  const { site, requested } = fault;
  const elsewhere = model.di.areas().filter((area) => model.di.area(area).preferred(wanted) !== wanted);
  const dropped = droppedDefaultOf(fault);
  const lack =
    elsewhere.length > 0 ? `has a preference only in the ${elsewhere.join(' and ')} area` : 'has no preference';
  const level = levelAt(fault.root.site, model);
  const isOpen = 'obstacle' in fault && restsOnCustom(fault.obstacle, site.file, model);
  return {
    file: site.file,
    at: site.at,
    level: isOpen && level !== 'note' ? 'warning' : level,
    key: site.owner && site.parameter ? `${site.owner.name} $${site.parameter.name}` : requested,
    message: `The interface \`${wanted}\` ${lack}, so ${effectOf(fault)}. ${dropped?.advice ?? adviceOn(fault, wanted, model)}.`,
    premise: dropped?.premise,
    related: [
      ...relatedToRoot(fault),
      ...others.map(({ site: { file, at } }) => ({ message: 'It is asked for here too', file, at })),
    ],
    metadata: { class: site.owner?.name, parameter: site.parameter?.name, injected: requested },
  };
}

function adviceOn({ site }: BuildFault, wanted: string, model: Model): string {
  const source = SOURCES.get(wanted);
  if (source) return `Get it from \`${source}\``;
  if (isOwn(wanted, model)) return 'Add one in etc/di.xml';
  // A preference for another's interface would apply to the whole store.
  return site.parameter ? 'Pass an implementation as an `<argument>` in di.xml' : 'Name a class that implements it';
}

function isOwn(name: string, { classes }: Model): boolean {
  return isOwnCode(classes.get(name));
}

function isConcrete({ name, declaration }: ClassInfo): boolean {
  return name !== '' && declaration.kind === 'class' && !declaration.abstract;
}

/** Some area has a preference for the interface or an argument for the parameter, if only on a virtual type. */
function isConfigured(injected: Injected, model: Model): boolean {
  const { className, owner, parameter } = injected;
  return (
    model.di.areasUnder(GLOBAL).some((area) => area.preferencesFor(className).length > 0) ||
    configuredArgumentsOf(injected, model).length > 0 ||
    virtualTypesOf(model).some(
      (type) =>
        type.arguments?.some(({ name }) => name === parameter.name) &&
        model.classes.is(model.di.realClass(type.name), owner.name),
    )
  );
}

/** A class that nothing asks for cannot fail, and one that has a factory may get the object from its caller. */
function isBuiltByObjectManager(owner: ClassInfo, model: Model): boolean {
  if (!isConcrete(owner) || model.di.global.preferred(owner.name) !== owner.name) return false;
  const names = [owner.name, ...owner.declaration.interfaces];
  if (names.some((name) => isNamedInCode(`${name}Factory`, model))) return false;
  return (
    model.classes.is(owner, CORE.action) ||
    isNamedInXml(owner.name, model) ||
    injectedOf(model).some((each) => each.requested === owner.name && !isWiredElsewhere(each.owner, model))
  );
}

/** A library with its own namespace inside a module has its own container, unless XML hands it to Magento's. */
function isWiredElsewhere({ name, component }: ClassInfo, model: Model): boolean {
  const vendor = component?.name.replace(/_.*/, '\\').toLowerCase();
  return vendor !== undefined && !name.toLowerCase().startsWith(vendor) && !isNamedInXml(name, model);
}

const virtualTypesOf = perModel((model) =>
  model.modules.components
    .filter(({ role }) => role !== 'index')
    .flatMap((component) => model.di.areas().flatMap((area) => component.read(diTopic(area))?.types ?? []))
    .filter(({ name }) => model.di.isVirtualType(name)),
);

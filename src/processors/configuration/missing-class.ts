import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { isSlipOfAny } from '../../model/references/out-of-sight';
import { attribute, children, descendants, type XmlElement } from '../../xml/document';
import { type Absence, absenceOf } from '../../model/classes/absent-classes';
import { type ConfiguredClass, configuredClassesIn, doubledNamesIn } from '../../model/config/configured-classes';
import { contains } from '../../php/node';
import { filesNaming } from '../../model/classes/class-mentions';
import { classStringsIn } from '../../model/objects/placed-by-code';
import { placedClassesOf } from '../../model/objects/placed-classes';
import { compilerChecksPreferences } from '../../model/di/compiler-checks';
import { injectedOf } from '../../model/di/injected';
import { isOfUnknownReader } from '../../model/schemas/core-readers';
import { levelAt } from '../../model/usage/di-users';
import { isInWholeStore } from '../../model/packages/store-files';
import { doubtAboutHandle } from '../../model/usage/shown-layout';

/** Magento puts the names of these classes together from an input type, so a preference can add one. */
const NAMED_BY_INPUT =
  /^Magento\\(Eav\\Model\\Attribute\\Data|Customer\\Model\\Metadata\\Form|Framework\\Data\\Form\\Element)\\\w+$/;
/** Magento 2.4 has no such engine, so nothing is left to configure instead. */
const MYSQL_SEARCH = /^Magento\\(CatalogSearch\\Model|Framework\\Search)\\Adapter\\Mysql\\/;

const processor: Processor = {
  identifier: 'magento.config.missing-class',
  subject: 'configuration',
  perFile: true,
  fileType: ['xml', 'graphql', 'php', 'phtml'],
  name: 'Configuration names a missing class',
  level: 'error',
  message: 'Configuration names a class that is neither in the project nor in Magento.',
  longDescription:
    'Magento reads class names from XML and from `schema.graphqls` as plain text, and loads them only when the page, event or query needs them. A wrong name passes every PHP check, then fails the request or `setup:di:compile`.\n\nA `<type>` or a preference for a class that is gone breaks nothing, but its plugins and arguments silently stop applying. That is a warning.',
  howToFix: 'Correct the name, or remove the entry if its class was removed.',
  concepts: ['autoloading', 'di_compile', 'virtual_type'],
  example: 'etc/events.xml',

  *process(files, { model }) {
    for (const file of files) {
      if (file.facts.php) yield* missingInCode(file, model);
      if (file.kind === 'phtml') continue;
      // cronIntegrity reports a job's class.
      if (file.path.endsWith('crontab.xml')) continue;
      for (const { name, at } of doubledNamesIn(file, model))
        yield {
          file,
          at,
          level: 'warning',
          message: `XML does not escape backslashes, so with a doubled one this names no class. Write \`${name}\`.`,
          metadata: { class: name, absence: 'nowhere' },
        };
      for (const named of configuredClassesIn(file, model)) {
        const { name, use } = named;
        const absence = absenceOf(name, file, model);
        const level = absence && !isKnownToDi(named, model) && levelOf(named, absence, file, model);
        if (!absence || !level || declaresVirtualType(file, name)) continue;
        const effect = use === 'configures' ? ', so what is configured for it has no effect' : '';
        const doubt = level === 'note' ? undefined : doubtAboutHandle(file, model);
        yield {
          file,
          at: named.at,
          level: doubt?.level ?? level,
          message: `\`${name}\` ${absence.reason}${effect}. Correct the name or remove the entry.${doubt ? ` ${doubt.sentence}` : ''}`,
          metadata: { class: name, absence: absence.kind },
          premise: { release: absence.kind === 'otherVersion' },
        };
      }
    }
  },
};

export default processor;

function* missingInCode(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const { name, at } of classStringsIn(file, model)) {
    const absence = absenceOf(name, file, model);
    if (!absence || absence.kind === 'commerce' || isKnownToDi({ name, at, use: 'loads' }, model)) continue;
    yield {
      file,
      at,
      level: 'warning',
      message: `\`${name}\` ${absence.reason}, so Magento throws when it builds it. Correct the name.`,
      metadata: { class: name, absence: absence.kind },
      premise: { running: true },
    };
  }
}

/** The object manager builds a virtual type, and any name that has a preference. */
function isKnownToDi({ name, use, element }: ConfiguredClass, { di }: Model): boolean {
  if (di.isVirtualType(name)) return true;
  const isPreference = use === 'configures' && element?.name === 'preference';
  if (isPreference) return NAMED_BY_INPUT.test(name);
  return di.areas().some((area) => di.area(area).preferencesFor(name).length > 0);
}

/** A module may read a file of its own in the format of di.xml. */
function declaresVirtualType(file: ProjectFile, name: string): boolean {
  return children(file.facts.xml?.root, 'virtualType').some((type) => attribute(type, 'name') === name);
}

function levelOf(named: ConfiguredClass, absence: Absence, file: ProjectFile, model: Model): Level | undefined {
  const { use, element } = named;
  const subject =
    named.givenTo ?? (use === 'loads' && element?.name === 'preference' ? attribute(element, 'for') : undefined);
  // What is set for an absent class is never read.
  if (
    subject &&
    !model.di.isVirtualType(subject) &&
    absenceOf(subject, file, model) &&
    (named.givenTo ?? absence.kind === 'nowhere')
  )
    return undefined;
  if (absence.kind === 'commerce') {
    // Configuring Commerce's classes is the usual way to support both editions.
    const isBuilt = element?.name === 'preference' || attribute(element, 'xsi:type') === 'object';
    return isBuilt && model.classes.get(subject) ? 'warning' : undefined;
  }
  if (use === 'mentions') return isNamespace(named.name, model) ? undefined : 'warning';
  if (use === 'configures' && isForOlderMagento(named, model)) return 'note';
  if (use === 'configures') return missesItsInterface(named, model) ? 'error' : 'warning';
  // magento.di.unknown-argument says that the entry is dead.
  if (isUntakenArgument(named, file, model) || isOverriddenBlock(named, file, model)) return 'note';
  const isOpen =
    isPlainValue(named, file) && !placedClassesOf(model).some((it) => it.file === file && it.name === named.name);
  // Only the code that reads a setting or a string knows whether it builds that class.
  if (isOpen)
    return file.path.endsWith('config.xml') || levelAt({ file, at: named.at }, model) !== 'error' ? 'note' : 'warning';
  if (isBuiltOnDemand(named, file, model)) return 'warning';
  // Nothing is known to ask for a name that is no known type.
  const replacesUnknown =
    element?.name === 'preference' && !model.classes.get(subject) && !model.di.isVirtualType(subject ?? '');
  if (replacesUnknown && !compilerChecksPreferences(model) && isInWholeStore(file, model)) return 'warning';
  // When a module's own reader builds a class is not known.
  if (isOfUnknownReader(file, model.moduleOf(file)) || isOutranked(named, file, model)) return 'warning';
  return absence.kind === 'strangeModule' ? 'warning' : levelAt({ file, at: named.at }, model);
}

/** The compiler looks for the source of every proxy and factory in di.xml. */
function isPlainValue({ name, element, at }: ConfiguredClass, file: ProjectFile): boolean {
  if (file.path.endsWith('etc/config.xml')) return element?.attributes.backend_model !== at;
  return (
    file.path.endsWith('di.xml') && attribute(element, 'xsi:type') === 'string' && !/(\\Proxy|Factory)$/.test(name)
  );
}

/** A class that is handed over by its name is built only if its holder gets that far. */
function isBuiltOnDemand(named: ConfiguredClass, file: ProjectFile, model: Model): boolean {
  return isPlainValue(named, file) && named.element?.name === 'argument' && isInWholeStore(file, model);
}

/** Arguments for a class that Magento has dropped do no harm, nor does a plugin that also hooks a class which is there. */
function isForOlderMagento({ name, element }: ConfiguredClass, { classes, di }: Model): boolean {
  if (element?.name !== 'type' || !name.startsWith('Magento\\')) return false;
  if (MYSQL_SEARCH.test(name)) return true;
  const siblings = classes.namesIn(name.slice(0, name.lastIndexOf('\\')));
  const isRegisteredElsewhere = (plugin: XmlElement): boolean =>
    di.registrationsOf(attribute(plugin, 'type') ?? '').some(({ target }) => classes.get(target));
  return !isSlipOfAny(name, siblings) && children(element, 'plugin').every(isRegisteredElsewhere);
}

/** A later preference for the same type wins. */
function isOutranked({ element }: ConfiguredClass, file: ProjectFile, { di }: Model): boolean {
  const area = element?.name === 'preference' ? di.areaOf(file) : undefined;
  const last = area
    ? di
        .area(area)
        .preferencesFor(attribute(element, 'for') ?? '')
        .at(-1)
    : undefined;
  return last !== undefined && last.origin?.element !== element;
}

/** Of two blocks of one name in a file, the later one is built. */
function isOverriddenBlock({ element }: ConfiguredClass, file: ProjectFile, { layout }: Model): boolean {
  const name = element?.name === 'block' ? attribute(element, 'name') : undefined;
  const last = name ? layout.of(file)?.blocks?.findLast((block) => block.name === name && block.class) : undefined;
  return last !== undefined && last.origin?.element !== element;
}

function isNamespace(name: string, { classes }: Model): boolean {
  const owner = classes.ownerOf(name);
  const folder = `${name.slice(owner?.namespaces[0]?.length).replaceAll('\\', '/')}/`;
  // An index does not list folders, but those of core's modules are rarely deep.
  if (!owner || owner.role === 'index') return name.split('\\').length <= 3;
  return [...owner.files.keys()].some((path) => path.startsWith(folder));
}

/** The preference was meant for an interface of its class, which is left without one. */
function missesItsInterface({ name, element }: ConfiguredClass, model: Model): boolean {
  const { classes, di } = model;
  const isAskedFor = (type: string): boolean =>
    filesNaming(`${type}Factory`, model).length > 0 ||
    filesNaming(type, model).some(({ file }) => file.facts.xml) ||
    injectedOf(model).some(({ className }) => className === type);
  const replacement = element?.name === 'preference' ? attribute(element, 'type') : undefined;
  return classes
    .ancestry(replacement ?? '')
    .interfaces.some(
      (meant) =>
        shortName(meant.name) === shortName(name) &&
        di.global.preferencesFor(meant.name).length === 0 &&
        isAskedFor(meant.name),
    );
}

/** The object manager builds only the arguments that the constructor has a parameter for. */
function isUntakenArgument({ at }: ConfiguredClass, file: ProjectFile, { di, members }: Model): boolean {
  const type = file.facts.xml?.root.children.find((each) => contains(each, at));
  const name = attribute(
    descendants(type, 'argument').find((each) => contains(each, at)),
    'name',
  );
  const owner = name && di.areaOf(file) ? attribute(type, 'name') : undefined;
  const constructor = owner ? members.constructorOf(di.realClass(owner)) : undefined;
  return constructor?.declaration.parameters.every((parameter) => parameter.name !== name) ?? false;
}

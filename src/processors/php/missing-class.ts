import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import { isBundledInStore } from '../../model/packages/bundled-libraries';
import { isOwnCode } from '../../model/packages/ownership';
import { laterReleaseOf, laterReleaseOfTemplateVariables } from '../../model/packages/version-needs';
import type { FindingInput, Processor } from '../../model/processor';
import { sameName, shortName } from '../../php/names';
import { contains, isVariable, namedClass, type Node, type NodeOf } from '../../php/node';
import { classOfType, isClassType, splitType } from '../../php/type-names';
import { isNeverLoaded } from '../../model/classes/autoloading';
import { type MeantClass, meantClass, unimportedPart } from '../../model/classes/meant-class';
import { replacementOf } from '../../model/classes/replacements';
import { absentLibraryOf } from '../../model/classes/absent-library';
import { isInIdleFallback } from '../../model/classes/required-objects';
import { type Absence, absenceOf } from '../../model/classes/absent-classes';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import {
  type ClassName,
  type ClassUse,
  isDeclaredConditionally,
  methodAround,
  useOf,
} from '../../model/classes/class-uses';
import { isHyvaTemplate } from '../../model/view/hyva';

const processor: Processor = {
  identifier: 'magento.code.missing-class',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Missing class',
  level: 'error',
  message: 'Code uses a class that is neither in the project nor in Magento.',
  longDescription:
    'PHP looks a class up only when it is needed, so a forgotten import, a wrong namespace or a class that Magento has removed goes unseen until that line runs. In a constructor or an `extends` it also stops `setup:di:compile`.\n\nA class of Adobe Commerce in a package that can be installed on Open Source is a warning, like one that an older release which composer.json allows lacks. So is a missing class in a `catch`, after `instanceof` or before `::class`, where nothing fails but nothing ever matches.',
  howToFix:
    'Import the class or correct its name. Replace a class that Magento has removed; put an optional one behind a check that its module is enabled.',
  concepts: ['autoloading', 'di_compile'],
  example: 'Model/DeliveryDate.php',

  *process(files, { model }) {
    for (const file of files) {
      const names = model
        .code(file)
        .classNames()
        .filter(({ name }) => !model.classes.get(name));
      const reported = new Set<string>();
      // A property's type is reported only when nothing else in the file shows the fault.
      for (const written of names.sort(
        (a, b) => Number(isPropertyType(a)) - Number(isPropertyType(b)) || a.start - b.start,
      )) {
        // One wrong import is one cause.
        const isImported = file.facts.php?.imports.some(({ name }) => name === written.name) ?? false;
        const key =
          isPropertyType(written) || isImported
            ? written.name
            : `${written.name} ${model.symbolAt(file, written.start)}`;
        const finding = reported.has(key) ? undefined : check(written, file, model);
        if (!finding) continue;
        if (!('kind' in written && isInIdleFallback(written))) reported.add(key).add(written.name);
        yield finding;
      }
      yield* newerThanAllowed(file, model);
      if (file.kind === 'phtml') yield* newerVariable(file, model);
    }
  },
};

export default processor;

/** One for a file, at the first class without which it does not compile or run. */
function* newerThanAllowed(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const written of model.code(file).classNames()) {
    const release = model.classes.get(written.name) && laterReleaseOf(written.name, file, model);
    const use = release ? useOf(written, file) : '';
    if (!/^(inherits|injects|loads)$/.test(use)) continue;
    if ('kind' in written ? isBehindAvailabilityCheck(written, model) : isDeclaredConditionally(written, file))
      continue;
    if (isNeverLoaded(file, model)) return;
    yield {
      file,
      at: written,
      level: 'warning',
      message: `\`${written.name}\` came with Magento ${release}, but composer.json allows older releases, where ${use === 'loads' ? 'this line throws' : '`setup:di:compile` fails on this class'}. Raise the constraint, or do without it.`,
      metadata: { class: written.name, absence: 'otherVersion' },
    };
    return;
  }
}

function* newerVariable(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const uses = model
    .code(file)
    .nodes('variable')
    .filter(({ name }) => name === 'escaper' || name === 'secureRenderer');
  const [at] = uses.every(({ parent }) => parent?.kind === 'methodCall') ? uses : [];
  const release = at && laterReleaseOfTemplateVariables(file, model);
  // Hyvä itself needs Magento 2.4.
  if (!at || !release || isHyvaTemplate(file) || isBehindAvailabilityCheck(at, model)) return;
  const message = `Templates are given \`$${at.name}\` since Magento ${release}, but composer.json allows older releases, where this one throws. Raise the constraint.`;
  yield { file, at, level: 'warning', message, metadata: { absence: 'otherVersion' } };
}

function check(written: ClassName, file: ProjectFile, model: Model): FindingInput | undefined {
  const { name } = written;
  const absence = absenceOf(name, file, model);
  const use = useOf(written, file);
  const level = absence && levelOf(written, use, absence, file, model);
  if (!absence || !level || isGuarded(written, absence, file, model)) return undefined;
  if (isNeverLoaded(file, model)) return undefined;
  const imported = file.facts.php?.imports.find((candidate) => candidate.name === name);
  const library = absence.kind === 'nowhere' ? absentLibraryOf(name, file, model) : undefined;
  const near = absence.kind === 'nowhere' && !library ? meantClass(name, file, model) : undefined;
  const meant =
    use === 'catches' && near && model.classes.isSubtype(near.name, 'Throwable') === 'no' ? undefined : near;
  const replacement = absence.kind === 'otherVersion' ? replacementOf(name, model) : undefined;
  const effect = (level === 'warning' && EFFECTS[use]) || '';
  const advice = library
    ? `The module uses many classes of \`${library}\` that it does not hold, probably those of an SDK that is not installed. Require that package, or restore the files.`
    : replacement
      ? `Use \`${replacement}\` instead.`
      : adviceOn(name, absence, meant, file, model);
  const isIdle = 'kind' in written && isInIdleFallback(written);
  return {
    file,
    at: written,
    cause: library && `absent library ${library}`,
    level: isIdle || (use !== 'inherits' && use !== 'injects' && isBundledInStore(file, model)) ? 'note' : level,
    message: `\`${absence.kind === 'magento1' ? shortName(name) : name}\` ${absence.reason}${isIdle ? ', though this fallback never runs' : effect}. ${advice}`,
    related: imported && [{ message: 'Imported here', file, at: imported }],
    metadata: {
      class: name,
      absence: absence.kind,
      ...(meant && { meant: meant.name }),
      ...(replacement && { replacement }),
    },
    premise: { release: absence.kind === 'otherVersion' },
  };
}

function adviceOn(
  name: string,
  { kind }: Absence,
  meant: MeantClass | undefined,
  file: ProjectFile,
  { classes }: Model,
): string {
  if (meant?.lacks === 'import') return `Import \`${meant.name}\`, if that is meant.`;
  if (meant?.lacks === 'backslash') return `Write \`\\${meant.name}\`, with its leading backslash.`;
  if (meant) return `Did you mean \`${meant.name}\`?`;
  const isUnimported = kind === 'nowhere' && unimportedPart(name, file) === shortName(name);
  // An import does not bring back a class that Magento has dropped.
  if (isUnimported && classes.magentoVersionsWith(shortName(name)).length > 0) return ADVICE.otherVersion;
  return isUnimported ? `Import \`${shortName(name)}\` or correct the name.` : ADVICE[kind];
}

const EFFECTS: Partial<Record<ClassUse, string>> = {
  catches: ', so this never catches anything',
  names: ', so this gives a name that matches no class',
  tests: ', so this is never true',
};

const ADVICE: Record<Absence['kind'], string> = {
  nowhere: 'Correct the name.',
  strangeModule: 'Correct the name, or require the package that has it.',
  otherVersion: 'Replace it.',
  magento1: 'Inject the Magento 2 class that does the same.',
  commerce: 'Require its module, or use it only after checking that the module is enabled.',
};

function levelOf(
  written: ClassName,
  use: ClassUse,
  { kind }: Absence,
  file: ProjectFile,
  model: Model,
): Level | undefined {
  const isNowhere = kind === 'nowhere' || kind === 'magento1';
  switch (use) {
    case 'inherits':
    case 'injects':
    case 'loads':
      return isNowhere || kind === 'otherVersion' ? 'error' : 'warning';
    case 'types':
      // A plugin on a missing class is never called, and its entry in di.xml is reported.
      if (isPluginTarget(written, file, model)) return undefined;
      if (isPropertyType(written) && isOfIdleProperty(written, file, model)) return isNowhere ? 'note' : undefined;
      // Code for another version or edition is not called in this one.
      return isNowhere && !hasAlternative(written, file) ? 'error' : undefined;
    case 'catches':
      return isNowhere ? 'warning' : undefined;
    case 'names':
      if (!isNowhere || !('kind' in written) || isConfiguredName(written.name, model)) return undefined;
      return isInstantiated(written, model) ? 'error' : 'warning';
    case 'tests':
      return isNowhere && unimportedPart(written.name, file) ? 'warning' : undefined;
    default:
      return undefined;
  }
}

function isPropertyType(written: ClassName): boolean {
  return 'use' in written && written.use === 'property';
}

/** PHP looks at a property's type only when something is assigned to it. */
function isOfIdleProperty({ name }: ClassName, file: ProjectFile, { classes, words }: Model): boolean {
  return classes.in(file).every((owner) => {
    const isKin = (other: ProjectFile): boolean =>
      owner.declaration.kind === 'trait' ||
      classes
        .in(other)
        .some((it) => it.declaration.kind === 'trait' || classes.is(it, owner.name) || classes.is(owner, it.name));
    return owner.declaration.properties
      .filter(({ type }) => splitType(type).includes(name))
      .every(
        ({ name: property, visibility }) =>
          !words.some(
            property,
            (other) => other.source.text.includes(`->${property}`) && (!visibility || other === file || isKin(other)),
          ),
      );
  });
}

/** One of several classes in a union type. */
function hasAlternative({ name }: ClassName, file: ProjectFile): boolean {
  const types = (file.facts.php?.classes ?? []).flatMap(({ methods, properties }) => [
    ...properties.map(({ type }) => type),
    ...methods.flatMap(({ returns, parameters }) => [returns, ...parameters.map(({ type }) => type)]),
  ]);
  return types.map(splitType).some((members) => members.includes(name) && members.filter(isClassType).length > 1);
}

/** `X::class` loads nothing, unless it is what the object manager or a model's `_init()` is given. */
function isInstantiated({ parent }: NodeOf<'className'>, model: Model): boolean {
  const call = parent?.parent;
  if (call?.kind !== 'methodCall') return false;
  if (call.name === '_init') return isVariable(call.target, 'this');
  return /^(get|create)$/.test(call.name) && call.args[0] === parent && model.types.is(call.target, CORE.objectManager);
}

function isConfiguredName(name: string, { di }: Model): boolean {
  return di.isVirtualType(name) || di.global.preferred(name) !== name;
}

/** Shared code probes for another platform's class by its bare name. */
function isNamedBy(argument: Node | undefined, name: string): boolean {
  return sameName(namedClass(argument), name) || (argument?.kind === 'string' && argument.value === shortName(name));
}

function isGuarded(written: ClassName, absence: Absence, file: ProjectFile, model: Model): boolean {
  const isProbed = model
    .code(file)
    .nodes('functionCall')
    .some((call) => call.name.endsWith('_exists') && isNamedBy(call.args[0], written.name));
  if (isProbed) return true;
  // No check of versions or modules helps a class that is nowhere.
  const owner = model.classes.ownerOf(written.name);
  if (absence.kind === 'nowhere' && owner && (isOwnCode(owner) || owner === model.moduleOf(file))) return false;
  if (!('kind' in written)) return isDeclaredConditionally(written, file);
  return (
    isBehindAvailabilityCheck(written, model) ||
    (absence.kind !== 'nowhere' && needsAbsentArgument(written, file, model))
  );
}

/** The method, such as a plugin's, can be called only with an object of a module that is not there. */
function needsAbsentArgument(written: ClassName, file: ProjectFile, model: Model): boolean {
  const method = methodAround(written, file);
  return (
    method?.body !== undefined &&
    contains(method.body, written) &&
    method.parameters.some(({ type }) => {
      const name = classOfType(type);
      return name?.startsWith('Magento\\') && !model.classes.get(name);
    })
  );
}

function isPluginTarget({ name }: ClassName, file: ProjectFile, { di }: Model): boolean {
  return (file.facts.php?.classes ?? []).some((owner) =>
    di.registrationsOf(owner.name).some(({ target }) => sameName(target, name)),
  );
}

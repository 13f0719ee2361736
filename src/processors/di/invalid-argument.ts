import type { ProjectFile } from '../../facts/project-file';
import type { DiArgument } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import { type Mismatch, mismatchOf, valueFaultOf } from '../../model/objects/argument-values';
import { parameterSite } from '../../model/objects/build-requests';
import { activeDiFilesOf, givenArgumentsOf } from '../../model/objects/given-arguments';
import { incompleteItemsOf, poolItemsOf } from '../../model/objects/pool-items';
import { levelAt } from '../../model/usage/di-users';
import type { FindingInput, Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { attribute, attributeSpan, descendants, openingTag } from '../../xml/document';

const VIEW_XML = /^(view\/\w+|\w+_\w+)\/(layout|page_layout|ui_component)\//;
const EFFECTS: Record<Mismatch['breaks'], string> = {
  compile: ', so `setup:di:compile` fails',
  build: ', so building the class throws',
  developer: ', so building the class throws in developer mode',
  silent: '',
};

const processor: Processor = {
  identifier: 'magento.di.invalid-argument',
  subject: 'di',
  fileType: ['xml', 'php'],
  name: 'Argument that does not fit',
  level: 'error',
  message: 'The value of an argument does not fit its xsi:type, or the parameter that takes it.',
  longDescription:
    'The schema accepts any text in an `<argument>` or `<item>`. Magento evaluates it by its `xsi:type`, and throws on a boolean such as `yes`, a number with a unit, or a constant that does not exist. In di.xml that stops `setup:di:compile` and every request of the area.\n\nA value that can be read may still not fit the constructor: an object of another class, a string for an array. PHP rejects it when the class is first built. A subclass inherits arguments by name, so it fails too if it reuses a name for another type.',
  howToFix: "Give the value the `xsi:type` that the parameter's type calls for, and spell it as that type demands.",
  concepts: ['dependency_injection', 'di_compile'],
  example: 'etc/di.xml',

  *process(files, { model }) {
    for (const { file, area } of activeDiFilesOf(model)) yield* unreadableInDi(file, area, model);
    for (const file of files) if (file.kind === 'xml') yield* unreadableInView(file, model);
    yield* mismatched(model);
    yield* inherited(model);
    yield* misplacedItems(model);
  },
};

export default processor;

function* unreadableInDi(file: ProjectFile, area: string, model: Model): Iterable<FindingInput> {
  const flatten = (argument: DiArgument): DiArgument[] => [argument, ...(argument.items ?? []).flatMap(flatten)];
  for (const type of model.di.declarationsIn(file).types) {
    for (const { name, origin } of (type.arguments ?? []).flatMap(flatten)) {
      const found = origin && valueFaultOf(origin.element, model);
      if (!origin || !found) continue;
      // An empty element keeps the text of the one that it is merged with.
      const twins = model.di.area(area).stages.at(-1)?.types.get(type.name) ?? [];
      if (!origin.element.text && twins.length > 1) continue;
      const effect =
        attribute(origin.element, 'xsi:type') === 'object' && origin.element.text
          ? 'building the class throws'
          : '`setup:di:compile` fails, and so do requests in developer mode';
      const message = `${found.fault}, so ${effect}. ${found.advice}`;
      yield { file, at: origin.element, key: `${type.name} ${name}`, message };
    }
  }
}

function* unreadableInView(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const module = model.moduleOf(file);
  const folder = module && VIEW_XML.exec(file.path.slice(module.folder.length))?.[2];
  if (!module || !folder || !model.modules.isEnabled(module)) return;
  const effect =
    folder === 'ui_component'
      ? 'the grid or form does not load'
      : 'the page throws in developer mode, and lacks the block in production';
  for (const element of descendants(file.facts.xml?.root)) {
    const isValue = (element.name === 'argument' || element.name === 'item') && element.text;
    const found = isValue ? valueFaultOf(element, model) : undefined;
    if (found) yield { file, at: element, message: `${found.fault}, so ${effect}. ${found.advice}` };
  }
}

function* mismatched(model: Model): Iterable<FindingInput> {
  for (const { argument, parameter, taker, declarer, areas, isCertain } of givenArgumentsOf(model)) {
    if (!isCertain) continue;
    const { file, element } = argument.origin;
    const mismatch = valueFaultOf(element, model) ? undefined : mismatchOf(argument, parameter, areas, model);
    if (!mismatch || (taker.declaration.abstract && mismatch.breaks !== 'compile' && isRedeclared(taker.name)))
      continue;
    const site = parameterSite(declarer, parameter);
    const takes = parameter.type ? `takes \`${parameter.type}\` as` : 'has no type for';
    yield {
      file,
      at: argument.items ? attributeSpan(element, 'xsi:type') : element,
      key: `${taker.name} ${argument.name}`,
      level:
        mismatch.breaks === 'silent'
          ? 'warning'
          : mismatch.breaks === 'compile'
            ? 'error'
            : levelAt({ file, at: element }, model),
      message: `\`${shortName(taker.name)}\` ${takes} \`$${parameter.name}\`, but is given ${mismatch.given}${EFFECTS[mismatch.breaks]}. ${mismatch.advice}`,
      related: site ? [{ message: 'The parameter', file: site.file, at: site.at }] : [],
      metadata: { class: taker.name, parameter: parameter.name },
    };
  }

  function isRedeclared(base: string): boolean {
    return model.classes.descendantsOf(base).some((heir) => model.members.constructorOf(heir)?.owner === heir);
  }
}

/** A parameter that has the name of an argument which was meant for a supertype's. */
function* inherited(model: Model): Iterable<FindingInput> {
  const { global } = model.di;
  const direct = new Set<DiArgument['origin']>(
    givenArgumentsOf(model).flatMap(({ argument, parameter, areas }) =>
      mismatchOf(argument, parameter, areas, model) ? argument.origin : [],
    ),
  );
  for (const owner of model.filesOfType('php').flatMap((file) => model.classes.in(file))) {
    const { parent, abstract } = owner.declaration;
    if (!parent || abstract || model.members.constructorOf(owner)?.owner !== owner) continue;
    if (owner.component && !model.modules.isEnabled(owner.component)) continue;
    for (const { parameter, argument } of global.injections(owner.name)) {
      if (!argument || direct.has(argument.origin) || parameter.variadic) continue;
      const mismatch = mismatchOf(argument, parameter, model.di.areasUnder(global.name), model);
      const site = parameterSite(owner, parameter);
      if (!site || !mismatch || mismatch.breaks === 'silent' || isOverridden(owner.name, argument, model)) continue;
      yield {
        file: site.file,
        at: site.at,
        key: `${owner.name} $${parameter.name}`,
        cause: `arguments inherited by ${owner.name}`,
        message: `\`${shortName(owner.name)}\` inherits the di.xml argument \`${parameter.name}\` of its parent, which is ${mismatch.given}${EFFECTS[mismatch.breaks]}. Rename the parameter, or give the class an argument of its own.`,
        metadata: { class: owner.name, parameter: parameter.name },
      };
    }
  }
}

/** An area, a virtual type or a subclass passes something else, and may be the only way in which it is built. */
function isOverridden(className: string, { name, type, value }: DiArgument, { di, classes }: Model): boolean {
  const family = [className, ...di.virtualTypesOf(className), ...classes.descendantsOf(className).map((it) => it.name)];
  return di
    .areasUnder(di.global.name)
    .flatMap((area) => family.flatMap((member) => area.arguments(member)))
    .some((other) => other.name === name && (other.type !== type || other.value !== value));
}

function* misplacedItems(model: Model): Iterable<FindingInput> {
  for (const { item, key, role } of incompleteItemsOf(model)) {
    const place = { file: item.origin.file, at: openingTag(item.origin.element) };
    const message = `The entry for ${role.label} must be an array with a \`${key}\` item${item.items?.some(({ name }) => name === key) ? ' other than 0' : ''}, or ${role.effect}. Add it.`;
    yield { ...place, key: `${item.name} ${key}`, level: levelAt(place, model), message };
  }
  for (const { item, holds, role } of poolItemsOf(model)) {
    if (item.type !== (holds === 'object' ? 'string' : 'object') || role.level) continue;
    if (item.type === 'object' && role.takesObject) continue;
    const { file, element } = item.origin;
    const wanted = holds === 'object' ? 'an object, not its class name' : 'a class name, not an object';
    yield {
      file,
      at: attributeSpan(element, 'xsi:type'),
      key: `${item.name} ${element.text}`,
      level: levelAt({ file, at: element }, model),
      message: `Here ${role.label} must be ${wanted}, so ${role.effect}. Use \`xsi:type="${holds}"\`.`,
    };
  }
}

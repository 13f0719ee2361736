import { groupBy, memoize } from '../../core/collections';
import type { Span } from '../../core/source-text';
import { configuredClassesIn } from '../../model/config/configured-classes';
import type { ProjectFile } from '../../facts/project-file';
import { type Component, isStoreCode } from '../../model/packages/component';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { classOfType } from '../../php/type-names';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import {
  type ClassName,
  type ClassUse,
  isDeclaredConditionally,
  methodAround,
  useOf,
} from '../../model/classes/class-uses';
import { perModel } from '../../model/per-model';
import { acrossFiles } from '../../model/search/summaries';

/** No store runs without these, or without what they require. */
const ESSENTIAL_MODULES = [
  'Magento_Store',
  'Magento_Backend',
  'Magento_Checkout',
  'Magento_Cron',
  'Magento_Webapi',
  'Magento_CatalogSearch',
];
const HARD_USES: readonly ClassUse[] = ['injects', 'inherits', 'loads'];
const MAY_HOLD_MODULES = /mage|module|m2|extension/;

/** Libraries have models and APIs too, but not these folders. */
const OF_MODULE =
  /^(\w+)\\(\w+)\\((Block|Helper|Ui|ViewModel|Gateway\\(Helper|Config)|Api\\Data|Model\\(ResourceModel|Config|Source))\\|Api\\\w+(Repository|Management)Interface$)/;

interface Use {
  file: ProjectFile;
  written: ClassName;
  kind: ClassUse;
  needed: Component;
}

const processor: Processor = {
  identifier: 'magento.module.undeclared-dependency',
  subject: 'configuration',
  fileType: ['php', 'xml'],
  name: 'Undeclared module dependency',
  level: 'warning',
  message: 'A module needs the classes of another that neither its composer.json nor its sequence brings in.',
  longDescription:
    "Stores often remove the modules they do not use, such as GraphQL, multi-source inventory or payment methods. Composer keeps a module only if something requires it, so there this code fails, and with a constructor parameter or a parent class so does `setup:di:compile`.\n\nThe same goes for a module of a vendor of whom composer.json requires nothing. Each pair of modules is reported once. Modules that no store can remove, and a store's own `app/code`, are left out.",
  howToFix:
    'Require the package in composer.json and list the module in the `sequence` of module.xml. If it is optional, fetch its classes only after checking that it is enabled.',
  concepts: ['module_sequence', 'di_compile'],
  example: 'composer.json',

  *process(files, { model }) {
    yield* strangers(files, model);
    for (const [module, uses] of groupBy(undeclaredUses(model), ({ file }) => model.moduleOf(file))) {
      if (!module) continue;
      for (const [needed, all] of groupBy(uses, (use) => use.needed)) {
        const [first] = all.sort((a, b) => HARD_USES.indexOf(a.kind) - HARD_USES.indexOf(b.kind));
        if (!first) continue;
        yield {
          file: first.file,
          at: first.written,
          key: `${module.name} ${needed.name}`,
          message: `\`${module.name}\` needs \`${first.written.name}\`, but does not declare \`${needed.name}\`. ${needed.package ? `Require \`${needed.package}\` in composer.json and add` : 'Add'} the module to the sequence.`,
          metadata: {
            module: module.name,
            dependency: needed.name,
            package: needed.package,
            class: first.written.name,
          },
        };
      }
    }
  },
};

export default processor;

/** One finding for each absent module of another vendor that a package needs, although it asks for nothing of that vendor. */
function* strangers(files: readonly ProjectFile[], model: Model): Iterable<FindingInput> {
  const told = new Set<string>();
  for (const file of files) {
    const module = model.moduleOf(file);
    if (!module?.package || !presentFor(model)(module)) continue;
    for (const { name, at } of neededClassesIn(file, model)) {
      const [, vendor = '', part] = OF_MODULE.exec(name) ?? [];
      const isAskedFor = (other: string): boolean =>
        other.toLowerCase().replaceAll('-', '').includes(vendor.toLowerCase());
      if (
        !part ||
        vendor === 'Magento' ||
        model.classes.get(name) ||
        model.classes.ownerOf(name) ||
        model.di.isVirtualType(name)
      )
        continue;
      const key = `${module.name} ${vendor}_${part}`;
      if (told.has(key) || [module.name, ...module.sequence, ...module.requires].some(isAskedFor)) continue;
      told.add(key);
      const message = `\`${module.name}\` needs \`${name}\`, but composer.json requires no package of \`${vendor}\`. Require it, or move this to a module of its own.`;
      yield { file, at, key, message, metadata: { module: module.name, dependency: `${vendor}_${part}`, class: name } };
    }
  }
}

function neededClassesIn(file: ProjectFile, model: Model): { name: string; at: Span }[] {
  if (file.kind === 'xml')
    return file.path.includes('/ui_component/')
      ? configuredClassesIn(file, model).filter(({ use }) => use === 'loads')
      : [];
  // Known classes are passed over first, so that an edit to a body does not outdate the whole rule.
  return (file.facts.php?.references ?? [])
    .filter(({ name }) => OF_MODULE.test(name) && !model.classes.get(name))
    .filter((written) => useOf(written, file) === 'injects' && !isDeclaredConditionally(written, file))
    .map((at) => ({ name: at.name, at }));
}

function broughtInBy(roots: readonly Component[], { modules }: Model): Set<Component> {
  const present = new Set(roots);
  for (const { package: own, requires, sequence } of present) {
    for (const name of own ? [own, ...requires] : requires)
      for (const other of modules.inPackage(name)) present.add(other);
    for (const other of sequence.flatMap((name) => modules.get(name) ?? [])) present.add(other);
  }
  return present;
}

/** It depends on a module or metapackage that is not at hand, whose own requirements are not known. */
function mayBringInMore(module: Component, { modules }: Model): boolean {
  const isAbsent = (name: string): boolean => modules.inPackage(name).length === 0;
  const vendor = `${module.package?.split('/')[0]}/`;
  const absent = [...modules.requiredPackages(module)].filter(
    (name) => isAbsent(name) && (!name.startsWith('magento/') || module.requires.includes(name)),
  );
  return (
    absent.some((name) => !/composer|magento2-base/.test(name) && MAY_HOLD_MODULES.test(name.replace(vendor, ''))) ||
    module.sequence.some((name) => !modules.get(name) && name.startsWith(module.name.replace(/_.*/, '_')))
  );
}

const undeclaredUses = acrossFiles(
  'undeclared dependencies',
  (file, model) => {
    const present = file.kind === 'php' && model.reportsOn(file) && presentFor(model)(model.moduleOf(file));
    return present ? hardUsesIn(file, present, model) : [];
  },
  ({ needed, kind, written }) => `${needed.name} ${kind} ${written.name}`,
);

/** What is installed wherever a module is. Undefined where that is not known, or does not matter. */
const presentFor = perModel((model) =>
  memoize((module: Component | undefined) => {
    if (module?.kind !== 'module' || isStoreCode(module) || mayBringInMore(module, model)) return undefined;
    return broughtInBy([module, ...ESSENTIAL_MODULES.flatMap((name) => model.modules.get(name) ?? [])], model);
  }),
);

function hardUsesIn(file: ProjectFile, present: ReadonlySet<Component>, model: Model): Use[] {
  return model
    .code(file)
    .classNames()
    .flatMap((written) => {
      const needed = model.classes.get(written.name)?.component;
      if (needed?.kind !== 'module' || present.has(needed)) return [];
      const kind = useOf(written, file);
      return HARD_USES.includes(kind) && !isOptional(written, file, needed, model)
        ? { file, written, kind, needed }
        : [];
    });
}

function isOptional(written: ClassName, file: ProjectFile, needed: Component, model: Model): boolean {
  if (!('kind' in written)) return isDeclaredConditionally(written, file);
  // Only the other module can call a method that takes one of its objects.
  const parameters = methodAround(written, file)?.parameters ?? [];
  return (
    parameters.some(({ type }) => model.classes.get(classOfType(type))?.component === needed) ||
    isBehindAvailabilityCheck(written, model)
  );
}

import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { unmappedPrefixOf } from '../../model/classes/autoloading';
import { isStoreCode } from '../../model/packages/component';
import type { ClassInfo } from '../../model/classes/class-info';
import { filesNaming } from '../../model/classes/class-mentions';
import { readManifest } from '../../model/packages/composer';
import { isEstablished } from '../../model/packages/established';
import { folderOf } from '../../model/packages/find-components';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import type { FindingInput, Processor } from '../../model/processor';
import { sameName, shortName } from '../../php/names';
import { type ClassName, type ClassUse, useOf } from '../../model/classes/class-uses';
import { configuredClassesIn } from '../../model/config/configured-classes';
import { isInWholeStore } from '../../model/packages/store-files';
import { attribute } from '../../xml/document';

const AUTOLOADED: readonly ClassUse[] = ['inherits', 'injects', 'loads', 'names'];

/** Nearly every request, or every configuration page, has loaded these before it runs a module's code. */
const LOADED_ANYWAY = new Set([
  ...[
    ...['DataObject', 'Filesystem', 'Filesystem\\DirectoryList', 'App\\Filesystem\\DirectoryList'],
    ...['ObjectManagerInterface', 'App\\ObjectManager', 'App\\State', 'App\\DeploymentConfig'],
    ...['Filesystem\\Driver\\File', 'Filesystem\\DriverPool', 'Component\\ComponentRegistrar'],
  ].map((name) => `Magento\\Framework\\${name}`),
  'Magento\\Config\\Model\\Config\\Source\\Yesno',
  'Psr\\Log\\LoggerInterface',
]);

const processor: Processor = {
  identifier: 'magento.code.class-name-case',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml', 'xml', 'graphql'],
  name: 'Class name in the wrong case',
  level: 'error',
  message: 'A class is spelt in one letter case here and in another in its file name or declaration.',
  longDescription:
    'PHP ignores the case of class names, but the autoloader turns them into paths, and di.xml matches them as text. A miscased name works on macOS and Windows, or when the class happens to be loaded already, and fails on a Linux server. A plugin or preference for a miscased name silently does nothing.\n\nWhere PHP only compares the name and never loads it, as in `instanceof`, where it may be loaded already, where only settings are lost, or where only a declaration differs from its file, the finding is a warning or a note.',
  howToFix: 'Spell the file name, the declaration and every reference alike.',
  concepts: ['autoloading'],
  example: 'Model/CartLink.php',

  *process(files, { model }) {
    for (const file of files) {
      if (file.facts.php) {
        yield* miscasedDeclarations(file, model);
        yield* miscasedInCode(file, model);
      } else {
        const configured = configuredClassesIn(file, model);
        for (const { name, at, use, element } of configured) {
          const right = rightSpelling(name, model);
          if (!right || use === 'mentions' || model.di.isVirtualType(name)) continue;
          const isLoaded =
            LOADED_ANYWAY.has(right) ||
            configured.some(
              (other) => other.name === right && other.at.start < at.start && file.path.endsWith('system.xml'),
            );
          // A preference for a miscased name is never applied, so its class is never loaded.
          const isIdle = configured.some(
            (other) =>
              other.element === element &&
              other.use === 'configures' &&
              element?.name === 'preference' &&
              rightSpelling(other.name, model),
          );
          // A class that is handed over by its name is loaded only if its holder gets that far.
          const isText =
            file.path.endsWith('di.xml') && attribute(element, 'xsi:type') === 'string' && isInWholeStore(file, model);
          yield {
            ...reference(file, at, name, right),
            level: isLoaded || isIdle || isText || use === 'configures' ? 'warning' : undefined,
          };
        }
      }
    }
  },
};

export default processor;

function* miscasedDeclarations(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const info of model.classes.in(file)) {
    const expected = nameByPath(info, model);
    if (!info.facts || !expected || expected === info.name) continue;
    const isInNamespace = shortName(expected) === shortName(info.name);
    yield {
      file,
      at: (isInNamespace ? file.facts.php?.namespace : undefined) ?? info.facts.nameAt,
      // The class loads as long as it is asked for as its path spells it.
      level: isAskedForAsDeclared(info, model) ? 'error' : 'warning',
      message: `\`${info.name}\` is declared in the file from which the autoloader loads \`${expected}\`. Spell both in the same case.`,
      metadata: { class: info.name, expected },
    };
  }
}

function isAskedForAsDeclared({ name, file }: ClassInfo, model: Model): boolean {
  return filesNaming(name, model).some(
    (other) =>
      other.file !== file &&
      (other.file.source.text.includes(name) ||
        model
          .code(other.file)
          .classNames()
          .some((it) => it.name === name)),
  );
}

/** Once for each spelling: at its import, or else at its first use. */
function* miscasedInCode(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const names = model.code(file).classNames();
  const seen = new Set<string>();
  for (const written of names) {
    const { name } = written;
    const right = rightSpelling(name, model);
    if (!right || seen.has(name) || model.classes.get(name)?.file === file) continue;
    seen.add(name);
    const uses = names.filter((other) => other.name === name);
    const loading = uses.find((other) => AUTOLOADED.includes(useOf(other, file)));
    const at = file.facts.php?.imports.find((imported) => imported.name === name) ?? loading ?? written;
    // `instanceof` ignores case and loads nothing.
    const isCosmetic = uses.every((other) => useOf(other, file) === 'tests');
    // What the constructor is given under the right name is loaded by then.
    const isLoaded = names.some((other) => other.name === right && useOf(other, file) === 'injects');
    // By the time a method runs, other code has usually loaded a class whose constant or static method it uses.
    const isFirstToLoad = uses.some((other) =>
      !('kind' in other)
        ? AUTOLOADED.includes(useOf(other, file)) && !isInjectedOnceLoaded(other, right, file, model)
        : other.parent?.kind === 'new' && !mayBeLoadedBefore(right, file, model),
    );
    yield {
      ...reference(file, at, name, right),
      level: isCosmetic || isLoaded ? 'note' : isFirstToLoad && !LOADED_ANYWAY.has(right) ? 'error' : 'warning',
    };
  }
}

/** Code that has been in use gets by where a library, or its own file, loads the class under the right name first. */
function mayBeLoadedBefore(right: string, file: ProjectFile, model: Model): boolean {
  const loads = (other: ClassName): boolean => other.name === right && useOf(other, file) === 'loads';
  return (
    isEstablished(file, model) && (!isOwnCode(model.classes.get(right)) || model.code(file).classNames().some(loads))
  );
}

/** The compiler has loaded a library's classes by the time it reads constructors, and compiled code asks by the right name. */
function isInjectedOnceLoaded(written: ClassName, right: string, file: ProjectFile, model: Model): boolean {
  return (
    useOf(written, file) === 'injects' && !model.classes.get(right)?.generated && mayBeLoadedBefore(right, file, model)
  );
}

function reference(file: ProjectFile, at: Span, name: string, right: string): FindingInput {
  return {
    file,
    at,
    message: `\`${name}\` differs in case from the class \`${right}\`. Spell it as it is declared.`,
    metadata: { class: name, expected: right },
  };
}

/** Undefined when the name is right. A name that matches the file is right: the declaration is reported instead. */
function rightSpelling(name: string, model: Model): string | undefined {
  const info = model.classes.get(name);
  // PHP's own classes are never autoloaded.
  if (!info?.component || info.name === name) return undefined;
  const source = model.classes.get(info.generated?.source) ?? info;
  const byPath = nameByPath(source, model) ?? source.name;
  return byPath === source.name || !name.startsWith(byPath) ? info.name : undefined;
}

/** The class's name as its path spells it. Undefined when that is another name altogether. */
function nameByPath({ name, file, component }: ClassInfo, model: Model): string | undefined {
  if (!file || !model.classes.filesFor(name).includes(file)) return undefined;
  // magento.code.unloadable-class reports an entry of composer.json that suits no class.
  const isMapped = component && !isStoreCode(component) && !unmappedPrefixOf(model)(component);
  const manifest = isMapped ? component.manifest : undefined;
  const roots = [
    ...(manifest ? readManifest(manifest).autoload : []).map(({ prefix, folder }) => ({
      prefix,
      folder: folderOf(manifest?.path ?? '') + folder,
    })),
    { prefix: '', folder: /^(.*\/)?app\/code\//.exec(file.path)?.[0] ?? '' },
    // Nothing else says how the module's own prefix is spelt.
    ...(component?.namespaces ?? []).map((prefix) => ({
      prefix: name.slice(0, prefix.length),
      folder: component?.folder ?? '',
    })),
  ];
  const spellings = roots
    .filter(({ folder }) => file.path.startsWith(folder))
    .map(({ prefix, folder }) => prefix + file.path.slice(folder.length, -'.php'.length).replaceAll('/', '\\'));
  return spellings.find((spelling) => sameName(spelling, name));
}

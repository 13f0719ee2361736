import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import {
  type Autoloader,
  autoloaderOf,
  isAutoloaded,
  isIncludedByHand,
  namesLoadedFrom,
  unmappedPrefixOf,
} from '../../model/classes/autoloading';
import { filesNaming, type Mention } from '../../model/classes/class-mentions';
import { isDeclaredConditionally } from '../../model/classes/class-uses';
import { isSpareCopy } from '../../model/classes/dead-code';
import { properPathOf } from '../../model/config/config-places';
import type { Model } from '../../model/model';
import { type Component, isStoreCode } from '../../model/packages/component';
import { asObject, asText, readJsonObject, readManifest } from '../../model/packages/composer';
import { folderOf } from '../../model/packages/find-components';
import { isOwnCode } from '../../model/packages/ownership';
import { isInWholeStore } from '../../model/packages/store-files';
import type { FindingInput, Processor } from '../../model/processor';
import { mayBeAction } from '../../model/usage/class-users';
import { isInFinishedModule } from '../../model/usage/unused-files';
import type { ClassFacts } from '../../php/facts';
import { namespaceOf, shortName } from '../../php/names';

/** Magento works out the names of these classes from their paths. */
const FOUND_BY_PATH =
  /^(Controller\/|Setup\/(Patch\/(Data|Schema)\/|((Install|Upgrade)(Schema|Data)|Recurring(Data)?|Uninstall)\.php$))/;
/** Setup passes over such a script in silence. */
const SKIPPED_IF_LOST = /^Setup\/\w+\.php$/;
/** Others, such as `lib` and `view`, hold no classes of the module. */
const CLASS_PATH = /^([A-Z]\w*\/)*\w+\.php$/;
const BACKUP = /(_(old|backup|bak|bkp?|copy|orig)(\d\w*)?|\/_\w+|_)\.php$/i;
const MOST_RELATED = 5;

const processor: Processor = {
  identifier: 'magento.code.unloadable-class',
  subject: 'php',
  fileType: ['php', 'json'],
  name: 'Class that the autoloader cannot find',
  level: 'error',
  message: "A class's name does not match its file, or composer.json does not map its namespace.",
  longDescription:
    'The autoloader finds a class only in the file that its name spells, below `app/code` or a `psr-4` folder of composer.json. A class anywhere else is not found when it is needed.\n\nA wrong `psr-4` entry goes unseen while the module lies in `app/code`, and breaks every class once Composer installs it. The finding is a warning for a class that nothing names, or whose users all use the class after which its file is named too, and a note for such a leftover in a store.',
  howToFix: 'Make the namespace and the name match the path, or correct `autoload` in composer.json.',
  concepts: ['autoloading'],
  example: 'Cron/Tidy.php',

  *process(_, { model }) {
    for (const module of model.modules.components) {
      const autoloader = module.kind === 'module' && isOwnCode(module) && autoloaderOf(model)(module);
      // In app/code, a folder without a registration is a backup.
      if (!autoloader || (isStoreCode(module) && hasRegisteredTwin(module, model))) continue;
      const unmapped = unmappedNamespace(module, model);
      if (unmapped?.file.role === 'project' && !isCopiedToAppCode(module)) yield unmapped;
      const lost = (unmapped && autoloader.manifest ? [] : [...module.files]).flatMap(([path, file]) =>
        file.role === 'project' && CLASS_PATH.test(path) ? [...misplacedIn(file, path, autoloader, model)] : [],
      );
      yield* foldedByFolder(lost, module);
    }
  },
};

export default processor;

/** Where a module's folder does not spell its name, that is the one cause of all its lost classes. */
function foldedByFolder(lost: FindingInput[], module: Component): FindingInput[] {
  const proper = `app/code/${module.name.replace('_', '/')}/`;
  if (!isStoreCode(module) || module.folder.endsWith(proper)) return lost;
  const ofFolder = lost.filter(({ key }) => key?.startsWith(`${module.name.replace('_', '\\')}\\`));
  const first = ofFolder.find(({ level }) => level === 'error') ?? ofFolder[0];
  if (!first || ofFolder.length < 2) return lost;
  const others = ofFolder.filter((each) => each !== first);
  const folded = {
    ...first,
    message: `The autoloader looks for \`${first.key}\` and the other classes of \`${module.name}\` in ${proper}, not in this folder. Move the module there, or remove it.`,
    related: others.slice(0, MOST_RELATED).map(({ file, at }) => ({ message: 'Also here', file, at })),
  };
  return [folded, ...lost.filter((each) => !ofFolder.includes(each))];
}

function hasRegisteredTwin({ name, files }: Component, { words }: Model): boolean {
  return !files.has('registration.php') && words.filesWith(name).some(({ path }) => path.endsWith('/registration.php'));
}

/** Magento's Composer installer copies what `extra.map` lists to app/code, where no `psr-4` entry is needed. */
function isCopiedToAppCode({ name, manifest }: Component): boolean {
  const { type, extra } = manifest ? readJsonObject(manifest) : {};
  const { map } = asObject(extra);
  const isToOwnFolder = (entry: unknown): boolean =>
    asText(asObject(entry)[1])?.replace(/^\/|\/$/g, '') === name.replace('_', '/');
  return type === 'magento2-module' && Array.isArray(map) && map.some(isToOwnFolder);
}

function unmappedNamespace(module: Component, model: Model): FindingInput | undefined {
  const { manifest } = module;
  const prefix = unmappedPrefixOf(model)(module);
  if (!manifest || !prefix) return undefined;
  // A module that was copied out of a package of several may carry that package's manifest.
  const { autoload } = readManifest(manifest);
  if (isStoreCode(module) && autoload.length > 1 && autoload.some((each) => each.prefix === prefix)) return undefined;
  const entry = `${JSON.stringify(prefix)}: ${JSON.stringify(module.folder.slice(folderOf(manifest.path).length))}`;
  return {
    file: manifest,
    at: autoloadSection(manifest),
    key: module.name,
    level: levelOfUnmapped(module, manifest, model),
    message: `No \`psr-4\` entry leads to the classes of \`${module.name}\`, so none of them is found once Composer installs the package. Put \`${entry}\` under \`autoload\`, \`psr-4\`.`,
    metadata: { module: module.name, prefix },
  };
}

/** In app/code, or without any `autoload`, the module may never be meant to run from vendor/. */
function levelOfUnmapped(module: Component, manifest: ProjectFile, model: Model): Level {
  if (isStoreCode(module)) return isInWholeStore(manifest, model) ? 'note' : 'warning';
  return readJsonObject(manifest).autoload ? 'error' : 'warning';
}

function autoloadSection({ source }: ProjectFile): Span {
  const root = parseTree(source.text);
  const [key] = [['autoload', 'psr-4'], ['autoload'], ['name']].flatMap(
    (path) => (root && findNodeAtLocation(root, path)?.parent?.children?.[0]) ?? [],
  );
  return key ? { start: key.offset, end: key.offset + key.length } : { start: 0, end: 1 };
}

function* misplacedIn(file: ProjectFile, path: string, autoloader: Autoloader, model: Model): Iterable<FindingInput> {
  const classes = file.facts.php?.classes.filter(({ name }) => name) ?? [];
  const lost = classes.filter(({ name }) => !isAutoloaded(name, file, autoloader));
  const [expected] = namesLoadedFrom(file, autoloader).sort((a, b) => a.length - b.length);
  if (lost.length === 0 || !expected) return;
  for (const declared of lost) {
    const isMain = lost.length === classes.length && declared === lost[0];
    const isWanted =
      isMain &&
      !standsInForCore(declared.name, file, model) &&
      ((FOUND_BY_PATH.test(path) && (!path.startsWith('Controller/') || mayBeAction(declared))) ||
        usersOf(expected, model).length > 0);
    if (!isWanted && mayLoadOtherwise(declared, file, model)) continue;
    const isCopy =
      isMain &&
      (belongsToPackage(declared.name, model) || standsInForCore(declared.name, file, model) || BACKUP.test(path));
    const isSpare = !isWanted && (isCopy || isSpareCopy(file, model));
    const users = [declared.name, ...(isMain ? [expected] : [])]
      .flatMap((name) => usersOf(name, model))
      .filter((user) => user.file !== file);
    if (!isMain && users.length === 0) continue;
    const mayBeLoaded = !isMain && users.some((user) => alsoNames(user.file, expected, model));
    const effect = isSpare
      ? 'this copy is never loaded'
      : mayBeLoaded
        ? 'it is found only once that class has been loaded'
        : 'it is not found when it is needed';
    const isInNamespace = isMain && shortName(expected) === shortName(declared.name);
    const mend = isInNamespace ? `the namespace to \`${namespaceOf(expected)}\`` : `it to \`${expected}\``;
    yield {
      file,
      at: (isInNamespace ? file.facts.php?.namespace : undefined) ?? declared.nameAt,
      key: declared.name,
      level: isWanted
        ? SKIPPED_IF_LOST.test(path)
          ? 'warning'
          : 'error'
        : isCopy
          ? 'note'
          : users.length > 0 && !isSpare && !mayBeLoaded
            ? 'error'
            : users.length === 0 && isInFinishedModule(file, model)
              ? 'note'
              : 'warning',
      message: `\`${declared.name}\` is declared in the file from which the autoloader loads \`${expected}\`, so ${effect}. ${isMain ? `Change ${mend}, or move the file.` : 'Give it a file of its own.'}`,
      related: users.slice(0, MOST_RELATED).map((user) => ({ message: 'Needed here', ...user })),
      metadata: { class: declared.name, expected },
    };
  }
}

/** Code that uses the class after which a file is named may have loaded that file by then. */
function alsoNames(user: ProjectFile, main: string, model: Model): boolean {
  return user.kind !== 'xml' && filesNaming(main, model).some(({ file }) => file === user);
}

/** The autoloader takes the name from core, or from a package that composer.lock installs. */
function belongsToPackage(name: string, { classes, modules }: Model): boolean {
  return (
    classes.magentoVersionsWith(name).length > 0 || (classes.isInLockedPackage(name) && !modules.ofNamespace(name))
  );
}

function usersOf(name: string, model: Model): Mention[] {
  const isRead = ({ file }: Mention): boolean =>
    file.kind !== 'xml' || !properPathOf(model, file.path.slice(model.moduleOf(file)?.folder.length), file);
  return [name, `${name}Factory`, `${name}\\Proxy`].flatMap((spelling) => filesNaming(spelling, model)).filter(isRead);
}

/** It has the name of a class that Magento has dropped, and code for older releases asks for that name. */
function standsInForCore(name: string, own: ProjectFile, model: Model): boolean {
  return (
    name.startsWith('Magento\\') &&
    !model.moduleOf(own)?.name.startsWith('Magento_') &&
    model.classes.magentoVersionsWith(name).length === 0 &&
    filesNaming(name, model).some(({ file }) => file !== own && file.kind === 'php')
  );
}

/** It is included by name, stands in for a class that may be missing, or is a bundled library's. */
function mayLoadOtherwise(declared: ClassFacts, file: ProjectFile, model: Model): boolean {
  const hasOwnAutoloader = (other: ProjectFile): boolean =>
    model
      .code(other)
      .nodes('functionCall')
      .some(({ name }) => name === 'spl_autoload_register');
  return (
    isIncludedByHand(file.path, model) ||
    isDeclaredConditionally(declared, file) ||
    [...(model.modules.componentOf(file)?.files.values() ?? [])].some(hasOwnAutoloader)
  );
}

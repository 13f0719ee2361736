import { groupBy, memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import { subtree } from '../../php/node';
import type { Model } from '../model';
import { governingManifestOf } from '../packages/allowed-versions';
import { type Component, isStoreCode } from '../packages/component';
import { asObject, asText, jsonFaultOf, readJsonObject, readManifest } from '../packages/composer';
import { folderOf } from '../packages/find-components';
import { perModel } from '../per-model';
import { includesIn } from '../search/nodes';

/** Classes whose names begin with `prefix` are looked for below `folder`, which is relative to the checkout. */
export interface AutoloadRoot {
  prefix: string;
  folder: string;
}

export interface Autoloader {
  roots: AutoloadRoot[];
  /** Files and folders that Composer searches whatever their names. */
  mapped: string[];
  /** The composer.json that it comes from. Absent for app/code, and for a module that is to be copied there. */
  manifest?: ProjectFile;
}

/** How a component's classes are found once it is installed. Undefined when nothing says. */
export const autoloaderOf = perModel((model) =>
  memoize((component: Component): Autoloader | undefined => {
    const manifests = filesAbove(component, 'composer.json', model);
    if (manifests.some(jsonFaultOf) || isLoadedByHand(component, model)) return undefined;
    const appCode = /^(.*\/)?app\/code\//.exec(component.folder)?.[0];
    // Composer never reads the manifest of a module in app/code.
    const read = appCode ? manifests.filter(({ path }) => !path.startsWith(appCode)) : manifests;
    const [roots, mapped] = [read.flatMap(rootsIn), read.flatMap(mappedIn)];
    if (appCode) return { roots: [{ prefix: '', folder: appCode }, ...roots], mapped };
    const { manifest } = component;
    if (manifest && !isStoreCode(component) && !isCopiedToAppCode(manifest)) return { roots, mapped, manifest };
    const prefix = component.kind === 'module' ? usualPrefixOf(component) : undefined;
    return prefix ? { roots: [{ prefix, folder: component.folder }], mapped } : undefined;
  }),
);

/** A registration.php in or above its folder gives the autoloader paths of its own. */
function isLoadedByHand(component: Component, model: Model): boolean {
  return filesAbove(component, 'registration.php', model).some((file) =>
    /\b((set|add)Psr4|addClassMap|spl_autoload_register)\s*\(/i.test(file.source.text),
  );
}

/** The user's files of a name, in a component's folder or in one around it. */
function filesAbove({ folder }: Component, name: string, model: Model): ProjectFile[] {
  return filesNamed(model)(name).filter(({ path }) => folder.startsWith(folderOf(path)));
}

const filesNamed = perModel(({ filesLike }) =>
  memoize((name: string) =>
    filesLike(new RegExp(`(^|/)${name.replaceAll('.', '\\.')}$`)).filter(({ role }) => role !== 'vendor'),
  ),
);

/** The names for which the autoloader would open a file. */
export function namesLoadedFrom({ path }: ProjectFile, { roots }: Autoloader): string[] {
  return roots
    .filter(({ folder }) => path.startsWith(folder))
    .map(({ prefix, folder }) => prefix + nameInPath(path.slice(folder.length)));
}

export function isAutoloaded(name: string, file: ProjectFile, autoloader: Autoloader): boolean {
  // PSR-0 reads an underscore as a folder.
  const spellings = [name, name.replace(/_(?=[^\\]*$)/g, '\\')];
  return (
    autoloader.mapped.some((path) => file.path.startsWith(path)) ||
    namesLoadedFrom(file, autoloader).some((loaded) => spellings.some((spelling) => sameName(spelling, loaded)))
  );
}

/** A file of classes in a package, but outside its modules and all that it autoloads, such as a build tool's input. */
export function isNeverLoaded(file: ProjectFile, model: Model): boolean {
  const component = model.modules.componentOf(file);
  if (component?.kind !== 'library' || !file.facts.php?.classes.length) return false;
  const { roots = [], mapped = [] } = autoloaderOf(model)(component) ?? {};
  const covered = [...roots.map(({ folder }) => folder), ...mapped];
  return roots.length > 0 && !covered.some((path) => file.path.startsWith(path)) && !isIncludedByHand(file.path, model);
}

/** A file without a namespace that Magento does not load, such as part of another application that a module ships. */
export function isForeignScript(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (file.kind !== 'php' || !module || /\bMagento\\|^\s*(<\?php\s+)?namespace\s/m.test(file.source.text)) return false;
  const autoloader = autoloaderOf(model)(module);
  const isMapped = autoloader?.mapped.some((path) => file.path.startsWith(path));
  const isInSubfolder = file.path.includes('/', module.folder.length);
  return isInSubfolder && !isMapped && !isIncludedByHand(file.path, model);
}

/** Whether an `include` or `require` in the user's code may name a file of this name. */
export function isIncludedByHand(path: string, model: Model): boolean {
  return includedNames(model).has(baseName(path));
}

/**
 * The namespace of a module whose classes agree on one, if its composer.json leads to none of them. Not asked of a
 * module in a whole store's app/code, whose composer.json nothing reads.
 */
export const unmappedPrefixOf = perModel((model) =>
  memoize((module: Component): string | undefined => {
    const { manifest, folder } = module;
    if (module.kind !== 'module' || !manifest || jsonFaultOf(manifest)) return undefined;
    const isLoose =
      isStoreCode(module) &&
      folderOf(manifest.path) === folder &&
      !governingManifestOf(manifest, model) &&
      !model.release;
    const own = { roots: rootsIn(manifest), mapped: mappedIn(manifest), manifest };
    const autoloader = isLoose ? own : autoloaderOf(model)(module);
    if (!autoloader?.manifest) return undefined;
    const { roots, mapped } = autoloader;
    // Composer compares a prefix letter for letter on any system.
    const canLoad = (file: ProjectFile): boolean =>
      (file.kind === 'php' ? (file.facts.php?.classes ?? []) : []).some(({ name }) =>
        isAutoloaded(name, file, { roots: roots.filter(({ prefix }) => name.startsWith(prefix)), mapped }),
      );
    // Where the entry is that of the module's name, it is the classes that are wrong.
    const isAsNamed = roots.some(
      (root) => root.prefix === `${module.name.replace('_', '\\')}\\` && root.folder === folder,
    );
    return isAsNamed || [...module.files.values()].some(canLoad) ? undefined : usualPrefixOf(module);
  }),
);

/** The namespace that most classes of a module have, for the folders that they are in. */
function usualPrefixOf({ files }: Component): string | undefined {
  const prefixes = [...files].flatMap(([path, file]) => {
    const tail = `\\${nameInPath(path)}`;
    const declared = file.kind === 'php' ? file.facts.php?.classes.find(({ name }) => name.endsWith(tail)) : undefined;
    return declared?.name.slice(0, 1 - tail.length) ?? [];
  });
  return [...groupBy(prefixes, (prefix) => prefix).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

function rootsIn(manifest: ProjectFile): AutoloadRoot[] {
  const base = folderOf(manifest.path);
  const { autoload, 'autoload-dev': forDevelopment } = readJsonObject(manifest);
  const others = [asObject(autoload)['psr-0'], asObject(forDevelopment)['psr-0']].flatMap((entries) =>
    Object.values(asObject(entries)).flatMap(pathsIn),
  );
  return [
    ...readManifest(manifest).autoload.map(({ prefix, folder }) => ({ prefix, folder: base + folder })),
    ...others.map((folder) => ({ prefix: '', folder: base + folder.replace(/([^/])$/, '$1/') })),
  ];
}

function mappedIn(manifest: ProjectFile): string[] {
  const { autoload, 'autoload-dev': forDevelopment } = readJsonObject(manifest);
  const { classmap, files } = asObject(autoload);
  const tools = Object.values(asObject(asObject(forDevelopment)['psr-4']));
  return [classmap, files, ...tools].flatMap(pathsIn).map((path) => folderOf(manifest.path) + path.replace(/\*.*/, ''));
}

function pathsIn(value: unknown): string[] {
  return [value].flat().flatMap((path) => asText(path)?.replace(/^\.(\/|$)/, '') ?? []);
}

/** Magento's Composer plugin copies what `extra.map` lists. */
function isCopiedToAppCode(manifest: ProjectFile): boolean {
  return asObject(readJsonObject(manifest).extra).map !== undefined;
}

function nameInPath(path: string): string {
  return path.replace(/\.php$/, '').replaceAll('/', '\\');
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).toLowerCase();
}

const includedNames = perModel(
  (model) =>
    new Set(
      includesIn(model.words)
        .flatMap(subtree)
        .flatMap((node) => (node.kind === 'string' ? baseName(node.value) : [])),
    ),
);

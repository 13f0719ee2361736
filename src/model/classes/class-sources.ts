import { append, groupBy, once } from '../../core/collections';
import { Input, noteRead } from '../../core/reads';
import { pathInput } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts } from '../../php/facts';
import { namespaceOf, sameName, shortName } from '../../php/names';
import type { ClassInfo } from './class-info';
import { readManifest } from '../packages/composer';
import { folderOf } from '../packages/find-components';
import type { IndexView } from '../index/view';
import type { Modules } from '../packages/modules';
import { PHP_CLASSES } from './php-library';

/** Finds a class's declaration: in the project, then in vendor/, then in an index. Keys are names in lower case. */
export class ClassSources {
  /** The classes of the user's own code, anonymous ones included. */
  private readonly ownByFacts = new Map<ClassFacts, ClassInfo>();
  private readonly ownByKey = new Map<string, ClassInfo>();

  constructor(
    private readonly files: readonly ProjectFile[],
    private readonly modules: Modules,
    private readonly indexes: readonly IndexView[],
    /** Any file that comes or goes may change these answers. */
    private readonly allPaths: Input | undefined,
  ) {
    const declared = files
      .filter((file) => file.role !== 'vendor' && file.facts.php)
      .flatMap((file) => (file.facts.php?.classes ?? []).map((facts) => ({ file, facts })));
    for (const [key, twins] of groupBy(declared, ({ facts }) => facts.name.toLowerCase())) {
      for (const { file, facts } of twins.length > 1 ? this.loadedFirst(twins) : twins) {
        const info = { ...this.describe(file, facts), uncertain: key !== '' && twins.length > 1 };
        this.ownByFacts.set(facts, info);
        // Without it, its twin would be certain.
        if (info.uncertain && allPaths) noteRead(pathInput(file.path));
        if (key && !this.ownByKey.has(key)) this.ownByKey.set(key, info);
      }
    }
  }

  own(): Iterable<ClassInfo> {
    noteRead(this.allPaths);
    return this.ownByFacts.values();
  }

  ownAs(facts: ClassFacts): ClassInfo | undefined {
    return this.ownByFacts.get(facts);
  }

  /** A class that is found outside the user's code stands until one of theirs `displaces` it. */
  find(key: string): ClassInfo | undefined {
    const own = this.ownByKey.get(key);
    const found = own ?? this.elsewhere(key);
    if (own) noteRead(own.file?.inputs?.members);
    else if (!found && this.allPaths) noteRead(absentClassInput(key));
    return found;
  }

  /** Whether a class of the user's has a name that would mean another class without it. */
  displaces({ name, uncertain }: ClassInfo): boolean {
    return name !== '' && (uncertain === true || this.elsewhere(name.toLowerCase()) !== undefined);
  }

  /** The keys of the user's and the indexed classes in a namespace. */
  keysIn(namespace: string): string[] {
    noteRead(this.allPaths);
    const indexed = this.indexes.flatMap((index) => index.classesBeside(`${namespace}\\x`));
    return [
      ...(this.ownByNamespace().get(namespace) ?? []),
      ...indexed.filter((key) => namespaceOf(key) === namespace),
    ];
  }

  /** The keys of the user's and the indexed classes with a short name. */
  keysNamed(short: string): string[] {
    noteRead(this.allPaths);
    return [...(this.ownByShortName().get(short) ?? []), ...this.indexes.flatMap((index) => index.classesNamed(short))];
  }

  describe(file: ProjectFile, facts: ClassFacts): ClassInfo {
    return { name: facts.name, declaration: facts, facts, file, component: this.modules.componentOf(file) };
  }

  /** The files that an autoloader would try for a class, whatever their letter case. */
  filesFor(key: string): ProjectFile[] {
    noteRead(this.allPaths);
    return this.triedFor(key);
  }

  /** Of two declarations, the one in a backup of a file or of a module comes last. */
  private loadedFirst<T extends { file: ProjectFile; facts: ClassFacts }>(twins: T[]): T[] {
    const rankOf = ({ file, facts }: T): number => {
      const module = this.modules.componentOf(file);
      return Number(!isNamedAfter(file, facts.name) || (module !== undefined && this.modules.isMisplaced(module)));
    };
    return twins.toSorted((a, b) => rankOf(a) - rankOf(b));
  }

  private triedFor(key: string): ProjectFile[] {
    const paths: string[] = [];
    for (let end = key.indexOf('\\'); end > 0; end = key.indexOf('\\', end + 1)) {
      for (const folder of this.autoloadFolders().get(key.slice(0, end + 1)) ?? [])
        paths.push(`${folder}${key.slice(end + 1).replaceAll('\\', '/')}.php`);
    }
    return paths.flatMap((path) => this.phpFiles().get(path) ?? []);
  }

  private elsewhere(key: string): ClassInfo | undefined {
    return inPhp(key) ?? this.inVendor(key) ?? this.inIndex(key);
  }

  private inVendor(key: string): ClassInfo | undefined {
    if (this.vendorFilesByName().size === 0) return undefined;
    const psr0Path = `/${key.replace(/[\\_]/g, '/')}.php`;
    const psr0 =
      this.vendorFilesByName()
        .get(baseName(psr0Path))
        ?.filter((file) => file.path.toLowerCase().endsWith(psr0Path)) ?? [];
    for (const file of [...this.triedFor(key), ...psr0]) {
      const facts =
        file.role === 'vendor' ? file.facts.php?.classes.find(({ name }) => sameName(name, key)) : undefined;
      if (facts) return { ...this.describe(file, facts), uncertain: facts.conditional };
    }
    return undefined;
  }

  private inIndex(key: string): ClassInfo | undefined {
    for (const index of this.indexes) {
      const found = index.findClass(key);
      const component = found && this.modules.get(found.component);
      // A module in the checkout replaces its indexed twin whole, so a class deleted from it is gone.
      if (found && component?.role === 'index')
        return {
          name: found.declaration.name,
          declaration: found.declaration,
          component,
          uncertain: component.approximate || found.declaration.conditional,
        };
    }
    return undefined;
  }

  private readonly ownByNamespace = once(() => groupBy(this.ownByKey.keys(), namespaceOf));

  private readonly ownByShortName = once(() => groupBy(this.ownByKey.keys(), shortName));

  private readonly phpFiles = once(
    () => new Map(this.files.filter((file) => file.kind === 'php').map((file) => [file.path.toLowerCase(), file])),
  );

  private readonly vendorFilesByName = once(() =>
    groupBy(
      this.files.filter((file) => file.role === 'vendor' && file.kind === 'php'),
      (file) => baseName(file.path).toLowerCase(),
    ),
  );

  private readonly autoloadFolders = once(() => {
    const folders = new Map<string, string[]>();
    const add = (prefix: string, folder: string): void => {
      if (!folders.get(prefix.toLowerCase())?.includes(folder.toLowerCase()))
        append(folders, prefix.toLowerCase(), folder.toLowerCase());
    };
    for (const { role, namespaces, folder, manifest } of this.modules.components) {
      for (const prefix of role === 'index' ? [] : namespaces) add(prefix, folder);
      if (manifest)
        for (const entry of readManifest(manifest).autoload) add(entry.prefix, folderOf(manifest.path) + entry.folder);
    }
    return folders;
  });
}

export function absentClassInput(name: string): Input {
  return new Input(`\0class ${name.toLowerCase()}`);
}

export function isNamedAfter({ path }: ProjectFile, className: string): boolean {
  return baseName(path) === `${shortName(className)}.php`;
}

function inPhp(key: string): ClassInfo | undefined {
  const declaration = key.startsWith('magento\\') ? undefined : PHP_CLASSES.get(key);
  return declaration && { name: declaration.name, declaration, extension: declaration.extension };
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

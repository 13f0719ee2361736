import { append, memoize, once, unique } from '../../core/collections';
import type { Probes } from '../../core/probes';
import { identityOfFile } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassDeclaration } from '../../php/declarations';
import type { ClassFacts } from '../../php/facts';
import { trimBackslash } from '../../php/names';
import { namedClass } from '../../php/node';
import type { Answer } from '../answer';
import { isOwnFile } from '../packages/ownership';
import type { ClassInfo } from './class-info';
import type { ClassSources } from './class-sources';
import { type Component, isCore } from '../packages/component';
import { lockedPackages } from '../packages/libraries';
import { absentRequirementsOf, mayBeInAbsentPackage } from './shared-namespaces';
import { generateClass, generatorSource } from './generated-classes';
import type { IndexView } from '../index/view';
import type { Modules } from '../packages/modules';
import { nodesNamed } from '../search/nodes';
import type { WordIndex } from '../search/word-index';

export type ClassOrName = ClassInfo | string;

export interface Ancestry {
  /** The class, its traits, then each parent with its traits: the order in which PHP finds a member. */
  readonly lineage: readonly ClassInfo[];
  readonly interfaces: readonly ClassInfo[];
  /** Its own name and all its supertypes' in lower case, those that could not be found included. */
  readonly names: ReadonlySet<string>;
  /** Every parent and trait is known for certain. */
  readonly lineageKnown: boolean;
  /** Every interface is, too. */
  readonly known: boolean;
}

const FRAMEWORK = 'magento/framework';
/** Magento keeps these in pub/errors, and whoever uses them includes them. */
const NOT_AUTOLOADED = /^Magento\\Framework\\Error\\Processor(Factory)?$/;

/** Classes and their ancestry. A name may have a leading backslash, and its case is ignored. */
export class Classes {
  private readonly descendantsByKey: (key: string) => readonly ClassInfo[];
  private readonly filesByKey: (key: string) => ProjectFile[];

  constructor(
    private readonly sources: ClassSources,
    private readonly modules: Modules,
    private readonly core: IndexView,
    private readonly files: readonly ProjectFile[],
    private readonly words: WordIndex,
    probes: Probes,
  ) {
    this.descendantsByKey = probes.define(
      'descendants',
      (key) => this.descendants().get(key) ?? [],
      (infos) => infos.map(({ name, file }) => `${name} ${file ? identityOfFile(file) : ''}`).join(),
    );
    this.filesByKey = probes.define(
      'autoloaded',
      (key) => sources.filesFor(key),
      (found) => found.map(identityOfFile).join(),
    );
  }

  /** A declared class, or one that Magento would generate. */
  get(name: ClassOrName | undefined): ClassInfo | undefined {
    return typeof name === 'string' ? this.lookUp(name) : name;
  }

  /** The classes declared in a file, anonymous ones included. */
  in(file: ProjectFile): ClassInfo[] {
    return (file.facts.php?.classes ?? []).map((facts) => this.declaredBy(file, facts));
  }

  declaredBy(file: ProjectFile, facts: ClassFacts): ClassInfo {
    return this.sources.ownAs(facts) ?? this.get(facts.name) ?? this.sources.describe(file, facts);
  }

  /** @internal Whether a file has a class whose name would mean another class without it. */
  isDisplacing(file: ProjectFile): boolean {
    return this.in(file).some((info) => this.sources.displaces(info));
  }

  /** `no` only for a name in the namespace of code that is known in full, or one that another Magento version has. */
  exists(written: string): Answer {
    const name = trimBackslash(written);
    if (this.get(name)) return 'yes';
    if (this.mayBeAlias(name) || /\\Tests?\\/.test(name)) return 'unknown';
    // A module's file that declares another class than its path spells is the fault itself.
    const isAtFault = (file: ProjectFile): boolean =>
      isOwnFile(file, { modules: this.modules }) && this.modules.componentOf(file)?.kind === 'module';
    if (this.filesFor(name).some((file) => !file.facts.php?.classes.length || isAtFault(file))) return 'unknown';
    if (NOT_AUTOLOADED.test(name)) return 'unknown';
    const source = generatorSource(name);
    if (source && this.exists(source) === 'unknown' && !source.endsWith('\\')) return 'unknown';
    const owner = this.ownerOf(name);
    if (owner) return owner.approximate || this.mayBeInPackage(name, owner) ? 'unknown' : 'no';
    const isElsewhere = this.modules.get(FRAMEWORK)?.approximate === false && this.inOtherVersion(source ?? name);
    return isElsewhere && !this.isInLockedPackage(name) && !this.isInRequiredLibrary(source ?? name) ? 'no' : 'unknown';
  }

  /** The user's code gives the name to `class_alias()`. */
  mayBeAlias(name: string): boolean {
    return this.aliases().has(keyOf(name));
  }

  /** A package that is locked, but neither installed nor indexed in that version, autoloads the name. */
  isInLockedPackage(name: string): boolean {
    return this.prefixesOutOfSight().some((prefix) => name.startsWith(prefix));
  }

  /** The module, or the framework, that a class belongs to or would belong to. */
  ownerOf(name: string): Component | undefined {
    const owner = this.get(name)?.component ?? this.modules.ofNamespace(trimBackslash(name));
    // Adobe Commerce adds the ForeignKey namespace to the framework.
    return owner ?? (/^\\?Magento\\Framework\\(?!ForeignKey\\)/i.test(name) ? this.modules.get(FRAMEWORK) : undefined);
  }

  /** The indexed Magento releases that declare a class. */
  magentoVersionsWith(name: string): string[] {
    return this.core.versionsWithClass(trimBackslash(name));
  }

  /** Every indexed Magento release, oldest first. */
  get magentoVersions(): readonly string[] {
    return this.core.versions;
  }

  /** A class as the newest indexed Magento release that has it declares it, with the name of its module or library. */
  inOtherVersion(name: string): { declaration: ClassDeclaration; component: string } | undefined {
    return this.core.findInAnyVersion(trimBackslash(name));
  }

  /** A class of core as each indexed release declares it. */
  inEachVersion(name: string): ClassDeclaration[] {
    return this.magentoVersionsWith(name).flatMap((version) => this.core.findIn(version, name) ?? []);
  }

  /** In lower case: the user's own and the indexed classes that are directly in a namespace. */
  namesIn(namespace: string): string[] {
    return this.sources.keysIn(keyOf(namespace));
  }

  /** The user's own and the indexed classes with a short name. Vendor code is not searched. */
  withShortName(short: string): string[] {
    return unique(this.sources.keysNamed(short.toLowerCase()).flatMap((key) => this.get(key)?.name ?? []));
  }

  /** The files in the checkout that an autoloader would try for a name, whatever their letter case. */
  filesFor(name: string): ProjectFile[] {
    return [...this.filesByKey(keyOf(name))];
  }

  ancestry(subject: ClassOrName): Ancestry {
    const info = this.get(subject);
    return info ? this.ancestryOf(info) : this.unknownAncestry(typeof subject === 'string' ? subject : '');
  }

  /** Whether a class is, extends or implements any of the others for certain. */
  is(subject: ClassOrName | undefined, ...supertypes: string[]): boolean {
    if (subject === undefined) return false;
    const { names } = this.ancestry(subject);
    return supertypes.some((supertype) => names.has(keyOf(supertype)));
  }

  isSubtype(subject: ClassOrName, supertype: string): Answer {
    if (this.is(subject, supertype)) return 'yes';
    const { known, lineageKnown } = this.ancestry(subject);
    return known || (lineageKnown && this.get(supertype)?.declaration.kind === 'class') ? 'no' : 'unknown';
  }

  parentOf(subject: ClassOrName): ClassInfo | undefined {
    return this.get(this.get(subject)?.declaration.parent);
  }

  /** The user's own classes that extend, implement or use this one, at any distance. Vendor code is not searched. */
  descendantsOf(subject: ClassOrName): readonly ClassInfo[] {
    return this.descendantsByKey(keyOf(typeof subject === 'string' ? subject : subject.name));
  }

  private mayBeInPackage(name: string, module: Component): boolean {
    const locked = lockedPackages(this.files);
    const absent = absentRequirementsOf(module, this.modules).filter((required) => !locked.has(required));
    return mayBeInAbsentPackage(name, module, absent) || (!isCore(module) && this.isInLockedPackage(name));
  }

  /** Magento has dropped, or not yet brought, a library that the user's code asks for itself. */
  private isInRequiredLibrary(name: string): boolean {
    const library = this.inOtherVersion(name)?.component ?? '';
    const present = this.modules.get(library);
    if (present) return present.approximate;
    return this.modules.components.some(({ role, requires }) => role !== 'index' && requires.includes(library));
  }

  private readonly prefixesOutOfSight = once(() =>
    [...lockedPackages(this.files)]
      .filter(
        ([name]) =>
          !/^(magento|mage-os)\/(?!zend)/.test(name) && this.modules.inPackage(name).every((it) => it.approximate),
      )
      .flatMap(([, { prefixes }]) => prefixes),
  );

  private readonly lookUp = memoize((written: string): ClassInfo | undefined => {
    const name = trimBackslash(written);
    const declared = this.declared(name.toLowerCase());
    const source = declared ? undefined : this.get(generatorSource(name));
    return declared ?? (source && generateClass(name, source));
  });

  private readonly declared = memoize((key: string) => this.sources.find(key));

  private readonly unknownAncestry = memoize((name: string): Ancestry => ({
    lineage: [],
    interfaces: [],
    names: new Set([keyOf(name)]),
    lineageKnown: false,
    known: false,
  }));

  private readonly ancestryOf = memoize((info: ClassInfo): Ancestry => {
    const lineage = new Set<ClassInfo>();
    const interfaces = new Set<ClassInfo>();
    const names = new Set<string>();
    const gaps = new Set<Set<ClassInfo>>();
    const visit = (subject: ClassOrName, into: Set<ClassInfo>): void => {
      const found = this.get(subject);
      names.add(keyOf(typeof subject === 'string' ? subject : subject.name));
      if (!found || found.uncertain) gaps.add(into);
      if (!found || into.has(found)) return;
      into.add(found);
      const { traits, parent, interfaces: implemented, kind } = found.declaration;
      // PHP gives an enum members that its declaration does not show.
      if (kind === 'enum') gaps.add(into);
      for (const trait of traits) visit(trait, lineage);
      if (parent) visit(parent, lineage);
      for (const name of implemented) visit(name, interfaces);
    };
    visit(info, lineage);
    return {
      lineage: [...lineage],
      interfaces: [...interfaces],
      names,
      lineageKnown: !gaps.has(lineage),
      known: gaps.size === 0,
    };
  });

  private readonly descendants = once(() => {
    const descendants = new Map<string, ClassInfo[]>();
    for (const info of this.sources.own()) {
      for (const name of this.ancestryOf(info).names) if (name !== keyOf(info.name)) append(descendants, name, info);
    }
    return descendants;
  });

  private readonly aliases = once(() => {
    const calls = nodesNamed('class_alias', this.words, 'functionCall');
    return new Set(calls.flatMap((call) => namedClass(call.args[1])?.toLowerCase() ?? []));
  });
}

const keyOf = memoize((name: string): string => trimBackslash(name).toLowerCase());

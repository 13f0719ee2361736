import type { Probes } from '../../core/probes';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassDeclaration } from '../../php/declarations';
import type { ClassFacts } from '../../php/facts';
import type { Answer } from '../answer';
import type { ClassInfo } from './class-info';
import type { ClassSources } from './class-sources';
import { type Component } from '../packages/component';
import type { IndexView } from '../index/view';
import type { Modules } from '../packages/modules';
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
/** Classes and their ancestry. A name may have a leading backslash, and its case is ignored. */
export declare class Classes {
    private readonly sources;
    private readonly modules;
    private readonly core;
    private readonly files;
    private readonly words;
    private readonly descendantsByKey;
    private readonly filesByKey;
    constructor(sources: ClassSources, modules: Modules, core: IndexView, files: readonly ProjectFile[], words: WordIndex, probes: Probes);
    /** A declared class, or one that Magento would generate. */
    get(name: ClassOrName | undefined): ClassInfo | undefined;
    /** The classes declared in a file, anonymous ones included. */
    in(file: ProjectFile): ClassInfo[];
    declaredBy(file: ProjectFile, facts: ClassFacts): ClassInfo;
    /** `no` only for a name in the namespace of code that is known in full, or one that another Magento version has. */
    exists(written: string): Answer;
    /** The user's code gives the name to `class_alias()`. */
    mayBeAlias(name: string): boolean;
    /** A package that is locked, but neither installed nor indexed in that version, autoloads the name. */
    isInLockedPackage(name: string): boolean;
    /** The module, or the framework, that a class belongs to or would belong to. */
    ownerOf(name: string): Component | undefined;
    /** The indexed Magento releases that declare a class. */
    magentoVersionsWith(name: string): string[];
    /** Every indexed Magento release, oldest first. */
    get magentoVersions(): readonly string[];
    /** A class as the newest indexed Magento release that has it declares it, with the name of its module or library. */
    inOtherVersion(name: string): {
        declaration: ClassDeclaration;
        component: string;
    } | undefined;
    /** A class of core as each indexed release declares it. */
    inEachVersion(name: string): ClassDeclaration[];
    /** In lower case: the user's own and the indexed classes that are directly in a namespace. */
    namesIn(namespace: string): string[];
    /** The user's own and the indexed classes with a short name. Vendor code is not searched. */
    withShortName(short: string): string[];
    /** The files in the checkout that an autoloader would try for a name, whatever their letter case. */
    filesFor(name: string): ProjectFile[];
    ancestry(subject: ClassOrName): Ancestry;
    /** Whether a class is, extends or implements any of the others for certain. */
    is(subject: ClassOrName | undefined, ...supertypes: string[]): boolean;
    isSubtype(subject: ClassOrName, supertype: string): Answer;
    parentOf(subject: ClassOrName): ClassInfo | undefined;
    /** The user's own classes that extend, implement or use this one, at any distance. Vendor code is not searched. */
    descendantsOf(subject: ClassOrName): readonly ClassInfo[];
    private mayBeInPackage;
    /** Magento has dropped, or not yet brought, a library that the user's code asks for itself. */
    private isInRequiredLibrary;
    private readonly prefixesOutOfSight;
    private readonly lookUp;
    private readonly declared;
    private readonly unknownAncestry;
    private readonly ancestryOf;
    private readonly descendants;
    private readonly aliases;
}

import type { ProjectFile } from '../facts/project-file';
import type { ClassFacts } from '../php/facts';
import type { Answer } from './answer';
import type { ClassInfo } from './class-info';
import type { ClassSources } from './class-sources';
import type { Component } from './component';
import type { IndexView } from './index/view';
import type { Modules } from './modules';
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
    constructor(sources: ClassSources, modules: Modules, core: IndexView, files: readonly ProjectFile[]);
    /** A declared class, or one that Magento would generate. */
    get(name: ClassOrName | undefined): ClassInfo | undefined;
    /** The classes declared in a file, anonymous ones included. */
    in(file: ProjectFile): ClassInfo[];
    declaredBy(file: ProjectFile, facts: ClassFacts): ClassInfo;
    /** `no` only for a name in the namespace of code that is known in full, or one that another Magento version has. */
    exists(written: string): Answer;
    /** The module, or the framework, that a class belongs to or would belong to. */
    ownerOf(name: string): Component | undefined;
    /** The indexed Magento releases that declare a class. */
    magentoVersionsWith(name: string): string[];
    /** The files in the checkout that an autoloader would try for a name, whatever their letter case. */
    filesFor(name: string): ProjectFile[];
    ancestry(subject: ClassOrName): Ancestry;
    /** Whether a class is, extends or implements any of the others for certain. */
    is(subject: ClassOrName | undefined, ...supertypes: string[]): boolean;
    isSubtype(subject: ClassOrName, supertype: string): Answer;
    parentOf(subject: ClassOrName): ClassInfo | undefined;
    /** The user's own classes that extend, implement or use this one, at any distance. Vendor code is not searched. */
    descendantsOf(subject: ClassOrName): readonly ClassInfo[];
    /** The module has no such sub-namespace, and requires an absent package that is named like it. */
    private mayBeInPackage;
    private readonly lookUp;
    private readonly declared;
    private readonly unknownAncestry;
    private readonly ancestryOf;
    private readonly descendants;
    private readonly aliases;
    /** An SDK such as `acme/search-client` may declare classes in the namespace of the module `Acme_Search`. */
    private readonly sharesNamespace;
}

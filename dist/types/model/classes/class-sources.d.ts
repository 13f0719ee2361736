import { Input } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts } from '../../php/facts';
import type { ClassInfo } from './class-info';
import type { IndexView } from '../index/view';
import type { Modules } from '../packages/modules';
/** Finds a class's declaration: in the project, then in vendor/, then in an index. Keys are names in lower case. */
export declare class ClassSources {
    private readonly files;
    private readonly modules;
    private readonly indexes;
    /** Any file that comes or goes may change these answers. */
    private readonly allPaths;
    /** The classes of the user's own code, anonymous ones included. */
    private readonly ownByFacts;
    private readonly ownByKey;
    constructor(files: readonly ProjectFile[], modules: Modules, indexes: readonly IndexView[], 
    /** Any file that comes or goes may change these answers. */
    allPaths: Input | undefined);
    own(): Iterable<ClassInfo>;
    ownAs(facts: ClassFacts): ClassInfo | undefined;
    /** A class that is found outside the user's code stands until one of theirs `displaces` it. */
    find(key: string): ClassInfo | undefined;
    /** Whether a class of the user's has a name that would mean another class without it. */
    displaces({ name, uncertain }: ClassInfo): boolean;
    /** The keys of the user's and the indexed classes in a namespace. */
    keysIn(namespace: string): string[];
    /** The keys of the user's and the indexed classes with a short name. */
    keysNamed(short: string): string[];
    describe(file: ProjectFile, facts: ClassFacts): ClassInfo;
    /** The files that an autoloader would try for a class, whatever their letter case. */
    filesFor(key: string): ProjectFile[];
    /** Of two declarations, the one in a backup of a file or of a module comes last. */
    private loadedFirst;
    private triedFor;
    private elsewhere;
    private inVendor;
    private inIndex;
    private readonly ownByNamespace;
    private readonly ownByShortName;
    private readonly phpFiles;
    private readonly vendorFilesByName;
    private readonly autoloadFolders;
}
export declare function absentClassInput(name: string): Input;
export declare function isNamedAfter({ path }: ProjectFile, className: string): boolean;

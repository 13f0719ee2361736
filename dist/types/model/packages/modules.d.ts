import type { ProjectFile } from '../../facts/project-file';
import { type Component } from './component';
export interface ModuleSwitch {
    enabled: boolean;
    file: ProjectFile;
    start: number;
    end: number;
}
/** Every module, theme and library that the project runs with. */
export declare class Modules {
    readonly components: readonly Component[];
    private readonly areAllEnabled;
    private readonly byName;
    private readonly byFile;
    private readonly byNamespace;
    private readonly byPackage;
    /** Of two components with one name, the earlier counts. */
    constructor(components: readonly Component[], areAllEnabled?: boolean);
    get(name: string): Component | undefined;
    /** The module, theme or library that holds a file. */
    componentOf(file: ProjectFile): Component | undefined;
    inPackage(name: string): readonly Component[];
    /** The module whose namespace a class name is in, whether or not the class exists. */
    ofNamespace(className: string): Component | undefined;
    /** The entries of a store's app/etc/config.php, in order. Empty outside a store. */
    readonly switches: () => ReadonlyMap<string, ModuleSwitch>;
    /** A module that config.php does not list yet is enabled by the next `setup:upgrade`. */
    isEnabled(module: Component): boolean;
    /** A folder in a store's app/code that Magento never sees, such as a backup of a module. */
    isUnregistered(module: Component): boolean;
    /** Only a config.php that setup wrote lists every module. */
    isWholeStore(): boolean;
    /** The enabled modules in load order. */
    readonly ordered: () => readonly Component[];
    /** Whether `sequence`, directly or through other modules, puts a module after another. */
    loadsAfter(module: Component, other: Component): boolean;
    /** All packages that a component's package brings in, itself included. Absent ones are named but not followed. */
    readonly requiredPackages: (key: Component) => ReadonlySet<string>;
    private readonly sequenceOf;
    private sortAsSetupDoes;
}

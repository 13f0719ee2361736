import type { FileRole, ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';
export interface ComponentSummary {
    /** `Vendor_Module`, a theme's `frontend/Vendor/name`, a library's package name, or `app/etc`. */
    name: string;
    kind: 'module' | 'theme' | 'library' | 'application';
    /** The Composer package that ships it. */
    package?: string;
    /** The packages that this package requires. */
    requires: string[];
    sequence: string[];
    /** A module's class name prefixes, each ending in a backslash. */
    namespaces: string[];
    parentTheme?: string;
}
/** A module, theme or library, whether it is in the checkout or in an index. */
export interface Component extends ComponentSummary {
    readonly role: FileRole | 'index';
    /** From the root, ending in a slash; empty for the root itself and for indexed components. */
    readonly folder: string;
    /** By path from `folder`. Empty for indexed components. */
    readonly files: ReadonlyMap<string, ProjectFile>;
    /** Its schemas, scripts, translations and web assets, likewise. */
    readonly resources: ReadonlyMap<string, ProjectFile>;
    /** The nearest composer.json at or above `folder`. */
    readonly manifest?: ProjectFile;
    /** True when it comes from the index of another Magento version, so that what it lacks may yet exist. */
    readonly approximate: boolean;
    read<T>(topic: Topic<T>): T | undefined;
}
/** One kind of configuration, as plain data: read from a component's files, or from an index table of that name. */
export interface Topic<T> {
    table: string;
    extract(component: Component): T | undefined;
}
/** Where configuration was declared. An index does not keep it. */
export interface Origin {
    file: ProjectFile;
    element: XmlElement;
}
export declare function rootElement(component: Component, path: string): XmlElement | undefined;
export declare function isCore(component: Component | undefined): boolean;
export declare function unlessEmpty<T>(items: T[]): T[] | undefined;
/** Part of one store's own code, not of a package that others install. */
export declare function isStoreCode(component: Component | undefined): boolean;

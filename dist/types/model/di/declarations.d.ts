import type { ProjectFile } from '../../facts/project-file';
import type { Component, Origin, Topic } from '../packages/component';
export declare const GLOBAL = "global";
/** Class names have no leading backslash. */
export interface DiDeclarations {
    preferences: Preference[];
    types: TypeDeclaration[];
}
export interface Preference {
    for: string;
    type: string;
    origin?: Origin;
}
/** A `<type>` or a `<virtualType>`. */
export interface TypeDeclaration {
    name: string;
    virtual?: true;
    /** What a virtual type is based on. A redeclaration may leave it out. */
    base?: string;
    shared?: boolean;
    arguments?: DiArgument[];
    plugins?: PluginDeclaration[];
    origin?: Origin;
}
export interface DiArgument {
    name: string;
    /** Its `xsi:type`. */
    type: string;
    /** The class of an `object`, or a `string` that looks like a class name. Other values are read from `origin`. */
    value?: string;
    shared?: boolean;
    items?: DiArgument[];
    origin?: Origin;
}
export interface PluginDeclaration {
    name: string;
    type?: string;
    sortOrder?: number;
    disabled?: boolean;
    origin?: Origin;
}
/** The area of a di.xml by its path in a component. Magento ignores an area that nothing registers. */
export declare function diAreaOfPath(component: Component | undefined, path: string): string | undefined;
export declare function diAreasOf(component: Component): string[];
export declare const diTopic: (key: string) => Topic<DiDeclarations>;
export declare const diDeclarationsIn: (key: ProjectFile) => DiDeclarations;

import type { ClassDeclaration } from '../../php/declarations';
import type { Component } from '../packages/component';
import type { IndexStore } from './store';
export declare const COMPONENTS_TABLE = "components";
/** One version of an index. It does not depend on the checkout, so several models can share it. */
export declare class IndexView {
    private readonly store;
    readonly version: string;
    readonly components: readonly Component[];
    constructor(store: IndexStore, version: string, approximate: boolean);
    /** By name in lower case. */
    readonly findClass: (key: string) => {
        declaration: ClassDeclaration;
        component: string;
    } | undefined;
    /** All versions of the index, oldest first. */
    get versions(): readonly string[];
    /** As the newest version that has it. */
    findInAnyVersion(name: string): {
        declaration: ClassDeclaration;
        component: string;
    } | undefined;
    /** As one version of the index has it. */
    findIn(version: string, name: string): ClassDeclaration | undefined;
    /** The names, in lower case, of the classes that share a table with this one. */
    classesBeside(name: string): string[];
    /** In lower case. This reads every table of classes. */
    readonly classesNamed: (key: string) => string[];
    private readonly keysOf;
    private readonly classTables;
    versionsWithClass(name: string): string[];
}

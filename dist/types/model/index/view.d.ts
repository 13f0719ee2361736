import type { ClassDeclaration } from '../../php/declarations';
import type { Component } from '../component';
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
    versionsWithClass(name: string): string[];
}

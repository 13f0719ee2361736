import type { Component } from '../packages/component';
import { type DiArgument, type PluginDeclaration, type Preference, type TypeDeclaration } from './declarations';
export type Declared<T> = T & {
    component: Component;
};
export interface MergedType {
    base?: string;
    shared?: boolean;
    arguments: DiArgument[];
    plugins: Declared<PluginDeclaration>[];
}
/** One of the steps in which Magento reads di.xml: app/etc, all modules' global files, or all their files of an area. */
export declare class Stage {
    /** By `for`, in load order. */
    readonly preferences: Map<string, Declared<Preference>[]>;
    readonly types: Map<string, {
        declaration: TypeDeclaration;
        component: Component;
    }[]>;
    constructor(components: readonly Component[], area: string);
    /**
     * A `<type>` and a `<virtualType>` of one name are not merged: the kind that first appears later replaces the other.
     * Says which kind that is, if the stage has both.
     */
    prevailingKind(name: string): 'type' | 'virtualType' | undefined;
    /** Within a stage, later attributes win and array items accumulate. */
    readonly type: (key: string) => MergedType | undefined;
}
export declare function mergeArguments(earlier: readonly DiArgument[], later: readonly DiArgument[]): DiArgument[];
export declare function replaceArguments(earlier: readonly DiArgument[], later: readonly DiArgument[]): DiArgument[];
/** The merged entry is placed where its class was last named. */
export declare function mergePlugins<T extends Declared<PluginDeclaration>>(earlier: readonly T[], later: readonly T[]): T[];

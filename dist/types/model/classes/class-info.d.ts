import type { ProjectFile } from '../../facts/project-file';
import type { ClassDeclaration } from '../../php/declarations';
import type { ClassFacts } from '../../php/facts';
import type { Component } from '../packages/component';
export interface ClassInfo {
    /** As declared. It may differ in case from the name that was asked for. */
    readonly name: string;
    readonly declaration: ClassDeclaration;
    /** Set, like `file`, for a class in the checkout. */
    readonly facts?: ClassFacts;
    readonly file?: ProjectFile;
    readonly component?: Component;
    /** Set for a class of PHP itself, which is described as the newest PHP has it. */
    readonly extension?: string;
    /** Set for a class that Magento generates. */
    readonly generated?: {
        kind: 'factory' | 'proxy' | 'interceptor' | 'other';
        source: string;
    };
    /** Its members may differ from the declaration: it is generated, declared twice or on a condition, or indexed for another version. */
    readonly uncertain?: boolean;
}
export declare function isConcrete({ declaration }: ClassInfo): boolean;

import { type Call, type Node } from '../../php/node';
import type { ClassInfo } from '../class-info';
import type { Classes } from '../classes';
import type { Members, Method } from '../members';
import type { Layout } from '../view/layout';
import type { MagentoConventions } from './call-types';
/** The types that a value may have. `mixed` stands for the part that is not known. */
export type Type = readonly string[];
/** Local type inference. Nodes must have been reached through `codeOf()`. */
export declare class Types {
    private readonly classes;
    private readonly members;
    private readonly layout;
    private readonly conventions;
    /** Docblocks are often wrong, so an error must not rest on one. */
    private readonly trustsDocblocks;
    private readonly known;
    private depth;
    constructor(classes: Classes, members: Members, layout: Layout, conventions: MagentoConventions, 
    /** Docblocks are often wrong, so an error must not rest on one. */
    trustsDocblocks: boolean);
    of(node: Node): Type;
    classesOf(node: Node): string[];
    /** Whether a value may be an instance of any of these classes. */
    is(node: Node, ...supertypes: string[]): boolean;
    /** The declared methods that a call may reach: one for each class of its receiver. For `new`, the constructor. */
    methodsCalledBy(call: Call): Method[];
    /** The class whose code holds a node. */
    ownerOf(node: Node): ClassInfo | undefined;
    propertyType(className: string, name: string): Type;
    private infer;
    private forReceivers;
    private namedType;
    private thisType;
    private blockType;
    private variableType;
    private definedType;
    /** Applies the `instanceof` tests that hold where a variable or an own property is read. */
    private narrowed;
    private readonly instanceTests;
    private elementType;
    private readonly propertyTypes;
    private callType;
    private returnType;
    /** The native type, unless the docblock says more. */
    private declared;
}

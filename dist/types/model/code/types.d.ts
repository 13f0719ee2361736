import { type Call, type Node } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import type { Classes } from '../classes/classes';
import type { Members, Method } from '../classes/members';
import type { Layout } from '../view/layout';
import { type MagentoConventions } from './call-types';
import { type Type } from './type-sets';
export type { Type };
/** The types of values, from the flow engine's states. Nodes must have been reached through `codeOf()`. */
export declare class Types {
    private readonly classes;
    private readonly members;
    private readonly layout;
    private readonly conventions;
    /** Docblocks are often wrong, so an error must not rest on one. */
    private readonly trustsDocblocks;
    private readonly solver;
    private readonly stateTypes;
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
    private answer;
    private infer;
    /** What a property, an element or a call gives, whatever the routine has found out about it. */
    private pathType;
    private forReceivers;
    private namedType;
    private thisType;
    private blockType;
    private variableType;
    private entryType;
    private elementType;
    private readonly propertyQuestions;
    private callType;
    private returnType;
    /** The summary of a method that declares no type. An override may return something else. */
    private readonly resultQuestions;
    /** The native type, unless the docblock says more. */
    private declared;
}

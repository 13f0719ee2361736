import { type Node } from '../../../php/node';
import type { Classes } from '../../classes';
import { type CallGraph } from '../call-graph';
import type { Types } from '../types';
import { type Sources } from './sources';
import { type FlowPolicy, type Source } from './trail';
/** Light data flow: follows a value back through variables, arrays, properties, strings and the user's own methods. */
export declare class Flow {
    private readonly classes;
    private readonly types;
    private readonly calls;
    private readonly sources;
    constructor(classes: Classes, types: Types, calls: CallGraph, sources: Sources);
    /** The least trusted source that reaches a value without being sanitised. Undefined when none is known. */
    sourceOf(node: Node, policy: FlowPolicy): Source | undefined;
    private stepsFrom;
    private fromItem;
    private fromVariable;
    private fromDefinition;
    private fromParameter;
    /** Any method of the class may have written the property. */
    private fromProperty;
    private fromCall;
    private fromElementWrite;
    private writtenKeys;
    private keyOf;
}

import type { Node } from '../../../php/node';
import type { Classes } from '../../classes/classes';
import type { CallGraph } from '../call-graph';
import type { Types } from '../types';
import type { Sources } from './sources';
import type { FlowPolicy, Source } from './trail';
/** Taint tracking: follows a value back through variables, arrays, properties, strings and the user's own methods. */
export declare class Flow {
    private readonly classes;
    private readonly types;
    private readonly calls;
    private readonly sources;
    private readonly tracerFor;
    constructor(classes: Classes, types: Types, calls: CallGraph, sources: Sources);
    /**
     * The least trusted source that reaches a value without being sanitised. Undefined when none is known.
     * Answers are kept for each policy object, so use one for all sinks of a kind.
     */
    sourceOf(node: Node, policy: FlowPolicy): Source | undefined;
}

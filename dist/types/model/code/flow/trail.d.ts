import type { Node } from '../../../php/node';
import type { MemberCall } from '../call-graph';
import type { Routine } from '../routine';
/** Stands for an array key that is not known. */
export declare const ANY_KEY = "*";
/** Stands for the end of a path that was too long to keep. It equals no key that the code writes. */
export declare const LOST_KEYS = "\u2026";
/** What a method's summary depends on, of the call that the search has entered. */
export interface Frame {
    id: number;
    routine: Routine;
    /** The keys and paths that its parameters are given. */
    texts: readonly string[];
    /** How many methods have handed those down. */
    wrappers: number;
    /** What the caller calls the object. */
    receiver: string;
    isOnThis: boolean;
}
/** A place that the search for a value's source has reached. */
export interface Trail {
    node: Node;
    /** The element of the node's value that is wanted, outermost key first. Empty for all of it. */
    keys: readonly string[];
    /** The name of the array that the last key was read from. */
    holder?: string;
    frame?: Frame;
    /** Sources here do not count, but arguments that were passed in still do. */
    muted?: boolean;
    /** A test has shown the value to be a string, so it is none of the arrays that it may otherwise be. */
    isText?: boolean;
}
export interface Source {
    /** `parameter` is that of a public method: nothing is known of what it is given. */
    kind: 'request' | 'setting' | 'stored' | 'parameter';
    node: Node;
    /** In snake case: the field, the setting's last segment or the parameter. Empty when it is not known. */
    field: string;
    /** The name of the variable or getter that the field was read from. */
    holder?: string;
    /** The holder may be an entity, but its class is not known. */
    presumed?: boolean;
    /**
     * `instance`: it was given to some object of the class, maybe not this one. `checked`: another method tests it.
     * `callers`: the parameter's callers are known, and none of them handles outside data.
     */
    doubt?: 'instance' | 'checked' | 'callers';
}
/** What one kind of sink fears, and what makes a value harmless to it. */
export interface FlowPolicy {
    accepts(source: Source): boolean;
    sanitises(node: Node): boolean;
    /** A test of the value, such as `in_array()` or a validator, does not make it harmless. */
    ignoresChecks?: boolean;
    /** Does not guess what another object holds from what any instance of its class was given. */
    ignoresOtherObjects?: boolean;
    /** The expression answers for the values that it reads itself. */
    mutes?(node: Node): boolean;
    /** Whether to look at what this call passes to the method that holds the sink. */
    followsCaller?(call: MemberCall): boolean;
}

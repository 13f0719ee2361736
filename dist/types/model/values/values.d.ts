import { type Node, type NodeOf } from '../../php/node';
import type { Method } from '../classes/members';
import type { Type } from '../code/types';
import type { Model } from '../model';
import { Absences } from './absences';
import { type Cause, type CauseKind, type Step } from './cause';
/** One reason why a value can be null or false. */
export interface NullCause {
    kind: CauseKind;
    value: 'null' | 'false';
    /** A clause for a message. */
    reason: string;
    /** From where it comes to where it was last seen. Each step can be a finding's related location. */
    path: Omit<Step, 'previous'>[];
}
/** What is known of an expression where it stands. */
export interface Value {
    types: Type;
    /** Empty when no cause is known, which does not rule null out. */
    nulls: NullCause[];
    /** Whether a variable can be read before it is assigned: on every path, on some, or on none that is known. */
    unset: 'always' | 'sometimes' | 'no';
}
/** Whether values can be null or unset, and why. */
export declare class Values {
    private readonly model;
    readonly absences: Absences;
    constructor(model: Model);
    of(node: Node): Value;
    /** The causes at a node, with those that callers pass in the place of a parameter. */
    causesAt(node: Node): Cause[];
    /** Which of null and false a method's body returns. */
    emptyResultsOf(method: Method): string[];
    unsetAt(variable: NodeOf<'variable'>): {
        how: Value['unset'];
        cause?: Cause;
        branch?: Node;
    };
    private passedFor;
    private readonly solver;
    private readonly questions;
    private handedOver;
}
export declare const valuesOf: (model: Model) => Values;

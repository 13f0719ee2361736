import type { Call, Node, NodeOf } from '../../php/node';
import type { Answer } from '../answer';
import type { MemberCall } from '../code/call-graph';
import { type Routine } from '../code/routine';
import { type Absence } from './cause';
/** What the analysis needs to know of code outside the routine. */
export interface Callees {
    resultOf(call: MemberCall, absences: Absences): Absence;
    takesByReference(call: Call, variable: Node): Answer;
    mayNotReturn(call: MemberCall): boolean;
}
/** Whether values can be null, false or unset, and why. It reads the flow engine's states. */
export declare class Absences {
    private readonly callees;
    private readonly solver;
    constructor(callees: Callees);
    /** Every cause, also those that the conditions on the way probably rule out. */
    of(node: Node): Absence;
    /** The causes that no condition on the way to a node seems to rule out. */
    at(node: Node): Absence;
    /** The same for a variable, with the paths on which it is not assigned. */
    ofVariable(variable: NodeOf<'variable'>): Absence;
    /** A method's summary: what it returns, in terms of its parameters. */
    resultOf(routine: Routine): Absence;
    /** Whether a routine can plainly get to its end without a `return`. */
    reachesItsEnd(routine: Routine): boolean;
    private readonly resultQuestions;
    private answer;
    private evaluate;
    private fallback;
    private alternative;
    private ofPath;
    private inState;
    private evaluateState;
    private written;
    private passed;
    private joined;
}

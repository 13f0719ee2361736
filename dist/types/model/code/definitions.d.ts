import type { ParameterFacts } from '../../php/facts';
import type { Node, NodeOf } from '../../php/node';
import { type State } from './engine/state';
import { type Write, writeAt } from './engine/writes';
export { writeAt };
/** One way in which a variable got its value. */
export type Definition = Write | {
    kind: 'parameter';
    parameter: ParameterFacts;
}
/** Not set by the routine on some path: a template's own variables, or one that a call fills by reference. */
 | {
    kind: 'outside';
};
/** The writes that may have given a variable its value where it is read, latest first. */
export declare function definitionsOf(variable: NodeOf<'variable'>): Definition[];
/** Whether the same writes reach two reads of a variable. */
export declare function haveSameWrites(a: Node, b: Node): boolean;
/**
 * The expressions that a value may come from, seen through variables, ternaries, `??`, `match` and assignments.
 * A variable stays in the result where something other than a plain assignment may have set it.
 */
export declare function originsOf(root: Node, seen?: Set<Node>): Node[];
/** The writes, joins, entries and `unset()`s behind a state. Those in `seen` are passed over, and the rest are added to it. */
export declare function reachingStates(state: State, seen?: Set<State>): Generator<State>;

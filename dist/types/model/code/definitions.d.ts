import type { ParameterFacts } from '../../php/facts';
import { type Node, type NodeOf } from '../../php/node';
/** One way in which a variable got its value. `at` is the variable where it is written. */
export type Definition = {
    kind: 'assigned';
    at: Node;
    value: Node;
}
/** `.=`, `+=` and the like, or a write to an element: `value` joins what the variable held. */
 | {
    kind: 'extended';
    at: Node;
    value: Node;
    operator: string;
}
/** The value or key of a `foreach`, or a destructured part. */
 | {
    kind: 'element' | 'key';
    at: Node;
    source: Node;
} | {
    kind: 'caught';
    at: Node;
    types: string[];
} | {
    kind: 'parameter';
    parameter: ParameterFacts;
}
/** Not set by the routine on some path: a template's own variables, or one that a call fills by reference. */
 | {
    kind: 'outside';
}
/** Bound by `global`, `static` or a reference. */
 | {
    kind: 'unknown';
    at: Node;
};
type Write = Extract<Definition, {
    at: Node;
}>;
/** The writes that may have given a variable its value where it is read, latest first. */
export declare function definitionsOf(variable: NodeOf<'variable'>): Definition[];
/**
 * The expressions that a value may come from, seen through variables, ternaries, `??`, `match` and assignments.
 * A variable stays in the result where something other than a plain assignment may have set it.
 */
export declare function originsOf(node: Node, seen?: Set<Node>): Node[];
/** How a variable is written at this place, if it is. */
export declare function writeAt(at: Node): Write | undefined;
export {};

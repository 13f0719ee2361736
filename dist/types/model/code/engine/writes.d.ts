import type { Node } from '../../../php/node';
/** One way in which code sets a variable or a property. `at` is the variable where it is written. */
export type Write = {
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
}
/** Bound by `global`, `static` or a reference. */
 | {
    kind: 'unknown';
    at: Node;
};
/** How a variable is written at this place, if it is. */
export declare function writeAt(at: Node): Write | undefined;

import { type Node, type NodeKind, type NodeOf } from '../../php/node';
/** A condition that is known to be true, or false, where a node runs. */
export interface Guard {
    condition: Node;
    holds: boolean;
}
export type Loop = NodeOf<'loop' | 'foreach'>;
/** The nearest node of a kind around a node. */
export declare function enclosing<K extends NodeKind>(node: Node, kind: K): NodeOf<K> | undefined;
/** The loops that repeat a node, innermost first: not one whose iterable or set-up it is, nor any beyond a closure. */
export declare function loopsAround(node: Node): Loop[];
/** Whether a node runs, exactly once, each time its parent does. */
export declare function runsWithParent(node: Node): boolean;
/** Whether a branch, loop or closure stands between a node and its routine. Earlier returns are not counted. */
export declare function isConditional(node: Node): boolean;
/** Whether an earlier node has run wherever a later one does. */
export declare function alwaysPrecedes(earlier: Node, later: Node): boolean;
/** Whether control never passes from a statement to the next. `break` and `continue` count unless `leavesRoutine`. */
export declare function alwaysExits(node: Node | undefined, leavesRoutine?: boolean): boolean;
/** Whether a node comes after a statement that always exits. */
export declare function isUnreachable(node: Node): boolean;
/** What enclosing branches and earlier exits establish, split at `!`, `&&` and `||`. Innermost first, until there are `most`. */
export declare function guardsOf(node: Node, most?: number): Guard[];
/** Makes a test of whether any whole condition over a node is of a kind. It looks at each condition once, for all nodes. */
export declare function anyGuard(matches: (condition: Node) => boolean): (node: Node) => boolean;
/** A routine's or closure's own `return` statements. */
export declare function returnsOf(body: NodeOf<'block'>, all: readonly NodeOf<'return'>[]): NodeOf<'return'>[];

import type { Span } from '../core/source-text';
import type { ParameterFacts } from './facts';
/**
 * Code as a small tree of plain data. Names are resolved, concatenations are flat, and each loop, branch and
 * language construct has one form, so that a processor need not know PHP's many spellings.
 */
interface Nodes {
    string: {
        value: string;
    };
    number: {
        value: string;
    };
    /** `true`, `false` and `null` in lower case; other global and magic constants as written. */
    constant: {
        name: string;
    };
    /** Without the `$`. */
    variable: {
        name: string;
    };
    /** Fully qualified, or `self`, `static` or `parent`. */
    className: {
        name: string;
    };
    /** `name` is empty, and `dynamic` set, when the name is computed. */
    property: {
        target: Node;
        name: string;
        dynamic?: Node;
        nullsafe?: true;
    };
    staticProperty: {
        target: Node;
        name: string;
        dynamic?: Node;
    };
    /** `name` is `class` for `X::class`. */
    classConstant: {
        target: Node;
        name: string;
        dynamic?: Node;
    };
    methodCall: {
        target: Node;
        name: string;
        nameStart: number;
        args: Node[];
        dynamic?: Node;
        nullsafe?: true;
    };
    staticCall: {
        target: Node;
        name: string;
        nameStart: number;
        args: Node[];
        dynamic?: Node;
    };
    /** In lower case, without a leading backslash. */
    functionCall: {
        name: string;
        args: Node[];
    };
    /** A call of a value, such as `$proceed()`. */
    invoke: {
        target: Node;
        args: Node[];
    };
    /** An anonymous class has an `other` target, and is among the file's classes. */
    new: {
        target: Node;
        args: Node[];
    };
    namedArgument: {
        name: string;
        value: Node;
    };
    /** Without a value in a first-class callable, `f(...)`, whose call is the part of an `other`. */
    spread: {
        value?: Node;
    };
    /** Also a destructuring target. An item is a value, a `pair` or a `spread`. */
    array: {
        items: Node[];
    };
    pair: {
        key: Node;
        value: Node;
    };
    index: {
        target: Node;
        key?: Node;
    };
    /** `.` chains, interpolated strings and heredocs. */
    concat: {
        parts: Node[];
    };
    /** `and` and `or` appear as `&&` and `||`. */
    binary: {
        operator: string;
        left: Node;
        right: Node;
    };
    /** `!`, `-`, `+`, `~`, `@`, `&`, `++`, `--`, `clone`, or a cast such as `(int)`. */
    unary: {
        operator: string;
        value: Node;
    };
    ternary: {
        condition: Node;
        then?: Node;
        else: Node;
    };
    assign: {
        operator: string;
        target: Node;
        value: Node;
    };
    /** An arrow function's body is a block with one `return`. */
    closure: {
        arrow?: true;
        parameters: ParameterFacts[];
        returns?: string;
        uses: Node[];
        body: NodeOf<'block'>;
    };
    construct: {
        name: Construct;
        args: Node[];
    };
    return: {
        value?: Node;
    };
    block: {
        statements: Node[];
    };
    /** `elseif` is an `if` inside `else`. */
    if: {
        condition: Node;
        then: NodeOf<'block'>;
        else?: NodeOf<'block'>;
    };
    loop: {
        form: 'for' | 'while' | 'do';
        setup: Node[];
        condition?: Node;
        step: Node[];
        body: NodeOf<'block'>;
    };
    foreach: {
        source: Node;
        key?: Node;
        value: Node;
        body: NodeOf<'block'>;
    };
    switch: {
        match?: true;
        subject: Node;
        cases: NodeOf<'case'>[];
    };
    /** The default case has no tests. The body is a block, or a value in a `match`. */
    case: {
        tests: Node[];
        body: Node;
    };
    try: {
        body: NodeOf<'block'>;
        catches: NodeOf<'catch'>[];
        finally?: NodeOf<'block'>;
    };
    catch: {
        types: NodeOf<'className'>[];
        variable?: Node;
        body: NodeOf<'block'>;
    };
    /** Text outside PHP tags. Read it from the file's source. */
    html: object;
    /** Anything else, such as `$$name`. */
    other: {
        parts: Node[];
    };
}
/** `echo` covers `print` and `<?=`, `include` its three siblings, and `shell` backticks. */
export type Construct = 'echo' | 'isset' | 'empty' | 'unset' | 'exit' | 'include' | 'eval' | 'shell' | 'yield' | 'throw' | 'global' | 'static' | 'break' | 'continue' | 'goto';
export type NodeKind = keyof Nodes;
interface NodeBase extends Span {
    /** Set when the model first reads the function. Not stored. */
    parent?: Node;
}
export type NodeOf<K extends NodeKind> = K extends NodeKind ? NodeBase & {
    kind: K;
} & Nodes[K] : never;
export type Node = NodeOf<NodeKind>;
export type Call = NodeOf<'methodCall' | 'staticCall' | 'functionCall' | 'invoke' | 'new'>;
type Visit = (child: Node, parent: Node) => void;
/** Visits a node's direct children in source order. */
export declare function forEachChild(node: Node, visit: Visit): void;
/** The node and everything below it, in source order. */
export declare function subtree(root: Node): Node[];
export declare function contains(outer: Span, inner: Span): boolean;
export declare function isVariable(node: Node | undefined, name: string): node is NodeOf<'variable'>;
export declare function isNull(node: Node | undefined): boolean;
/** The name in `$this->name`. */
export declare function ownPropertyName(node: Node | undefined): string | undefined;
export declare function isParentCall(node: Node): node is NodeOf<'staticCall'>;
/** Whether each argument goes to the parameter at its own position: no spread and no names. */
export declare function isPositional(call: Call): boolean;
export declare function isArgument(node: Node): boolean;
/** The class that `X::class` or a string that looks like a class name stands for. */
export declare function namedClass(node: Node | undefined): string | undefined;
/** The member's name in `->name()` or `::name()`. */
export declare function nameSpan(call: NodeOf<'methodCall' | 'staticCall'>): Span;
export {};

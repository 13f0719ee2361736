import type { Span } from '../core/source-text';
import type { ParameterFacts } from './facts';

/**
 * Code as a small tree of plain data. Names are resolved, concatenations are flat, and each loop, branch and
 * language construct has one form, so that a processor need not know PHP's many spellings.
 */
interface Nodes {
  string: { value: string };
  number: { value: string };
  /** `true`, `false` and `null` in lower case; other global and magic constants as written. */
  constant: { name: string };
  /** Without the `$`. */
  variable: { name: string };
  /** Fully qualified, or `self`, `static` or `parent`. */
  className: { name: string };
  /** `name` is empty, and `dynamic` set, when the name is computed. */
  property: { target: Node; name: string; dynamic?: Node; nullsafe?: true };
  staticProperty: { target: Node; name: string; dynamic?: Node };
  /** `name` is `class` for `X::class`. */
  classConstant: { target: Node; name: string; dynamic?: Node };
  methodCall: { target: Node; name: string; nameStart: number; args: Node[]; dynamic?: Node; nullsafe?: true };
  staticCall: { target: Node; name: string; nameStart: number; args: Node[]; dynamic?: Node };
  /** In lower case, without a leading backslash. */
  functionCall: { name: string; args: Node[] };
  /** A call of a value, such as `$proceed()`. */
  invoke: { target: Node; args: Node[] };
  /** An anonymous class has an `other` target, and is among the file's classes. */
  new: { target: Node; args: Node[] };
  namedArgument: { name: string; value: Node };
  /** Without a value in a first-class callable, `f(...)`, whose call is the part of an `other`. */
  spread: { value?: Node };
  /** Also a destructuring target. An item is a value, a `pair` or a `spread`. */
  array: { items: Node[] };
  pair: { key: Node; value: Node };
  index: { target: Node; key?: Node };
  /** `.` chains, interpolated strings and heredocs. */
  concat: { parts: Node[] };
  /** `and` and `or` appear as `&&` and `||`. */
  binary: { operator: string; left: Node; right: Node };
  /** `!`, `-`, `+`, `~`, `@`, `&`, `++`, `--`, `clone`, or a cast such as `(int)`. */
  unary: { operator: string; value: Node };
  ternary: { condition: Node; then?: Node; else: Node };
  assign: { operator: string; target: Node; value: Node };
  /** An arrow function's body is a block with one `return`. */
  closure: { arrow?: true; parameters: ParameterFacts[]; returns?: string; uses: Node[]; body: NodeOf<'block'> };
  construct: { name: Construct; args: Node[] };
  return: { value?: Node };
  block: { statements: Node[] };
  /** `elseif` is an `if` inside `else`. */
  if: { condition: Node; then: NodeOf<'block'>; else?: NodeOf<'block'> };
  loop: { form: 'for' | 'while' | 'do'; setup: Node[]; condition?: Node; step: Node[]; body: NodeOf<'block'> };
  foreach: { source: Node; key?: Node; value: Node; body: NodeOf<'block'> };
  switch: { match?: true; subject: Node; cases: NodeOf<'case'>[] };
  /** The default case has no tests. The body is a block, or a value in a `match`. */
  case: { tests: Node[]; body: Node };
  try: { body: NodeOf<'block'>; catches: NodeOf<'catch'>[]; finally?: NodeOf<'block'> };
  catch: { types: NodeOf<'className'>[]; variable?: Node; body: NodeOf<'block'> };
  /** Text outside PHP tags. Read it from the file's source. */
  html: object;
  /** Anything else, such as `$$name`. */
  other: { parts: Node[] };
}

/** `echo` covers `print` and `<?=`, `include` its three siblings, and `shell` backticks. */
export type Construct =
  | 'echo'
  | 'isset'
  | 'empty'
  | 'unset'
  | 'exit'
  | 'include'
  | 'eval'
  | 'shell'
  | 'yield'
  | 'throw'
  | 'global'
  | 'static'
  | 'break'
  | 'continue'
  | 'goto';

export type NodeKind = keyof Nodes;

interface NodeBase extends Span {
  /** Set when the model first reads the function. Not stored. */
  parent?: Node;
}

export type NodeOf<K extends NodeKind> = K extends NodeKind ? NodeBase & { kind: K } & Nodes[K] : never;

export type Node = NodeOf<NodeKind>;

export type Call = NodeOf<'methodCall' | 'staticCall' | 'functionCall' | 'invoke' | 'new'>;

type Visit = (child: Node, parent: Node) => void;

/** Visits a node's direct children in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'property':
    case 'staticProperty':
    case 'classConstant':
      visit(node.target, node);
      return visitOne(node.dynamic, node, visit);
    case 'methodCall':
    case 'staticCall':
      visit(node.target, node);
      visitOne(node.dynamic, node, visit);
      return visitAll(node.args, node, visit);
    case 'invoke':
    case 'new':
      visit(node.target, node);
      return visitAll(node.args, node, visit);
    case 'functionCall':
    case 'construct':
      return visitAll(node.args, node, visit);
    case 'namedArgument':
    case 'spread':
    case 'unary':
    case 'return':
      return visitOne(node.value, node, visit);
    case 'array':
      return visitAll(node.items, node, visit);
    case 'pair':
      visit(node.key, node);
      return visit(node.value, node);
    case 'index':
      visit(node.target, node);
      return visitOne(node.key, node, visit);
    case 'concat':
    case 'other':
      return visitAll(node.parts, node, visit);
    case 'binary':
      visit(node.left, node);
      return visit(node.right, node);
    case 'ternary':
    case 'if':
      visit(node.condition, node);
      visitOne(node.then, node, visit);
      return visitOne(node.else, node, visit);
    case 'assign':
      visit(node.target, node);
      return visit(node.value, node);
    case 'closure':
      return visitAll([...node.uses, node.body], node, visit);
    case 'block':
      return visitAll(node.statements, node, visit);
    case 'loop':
      return visitAll(
        node.form === 'do' ? [node.body, node.condition] : [...node.setup, node.condition, ...node.step, node.body],
        node,
        visit,
      );
    case 'foreach':
      return visitAll([node.source, node.key, node.value, node.body], node, visit);
    case 'switch':
      return visitAll([node.subject, ...node.cases], node, visit);
    case 'case':
      return visitAll([...node.tests, node.body], node, visit);
    case 'try':
      return visitAll([node.body, ...node.catches, node.finally], node, visit);
    case 'catch':
      return visitAll([...node.types, node.variable, node.body], node, visit);
  }
}

function visitOne(child: Node | undefined, parent: Node, visit: Visit): void {
  if (child) visit(child, parent);
}

function visitAll(children: readonly (Node | undefined)[], parent: Node, visit: Visit): void {
  for (const child of children) if (child) visit(child, parent);
}

/** The node and everything below it, in source order. */
export function subtree(root: Node): Node[] {
  const nodes: Node[] = [];
  const collect = (node: Node): void => {
    nodes.push(node);
    forEachChild(node, collect);
  };
  collect(root);
  return nodes;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function isVariable(node: Node | undefined, name: string): node is NodeOf<'variable'> {
  return node?.kind === 'variable' && node.name === name;
}

export function isNull(node: Node | undefined): boolean {
  return node?.kind === 'constant' && node.name === 'null';
}

/** The name in `$this->name`. */
export function ownPropertyName(node: Node | undefined): string | undefined {
  return node?.kind === 'property' && node.name && isVariable(node.target, 'this') ? node.name : undefined;
}

export function isParentCall(node: Node): node is NodeOf<'staticCall'> {
  return node.kind === 'staticCall' && node.target.kind === 'className' && node.target.name === 'parent';
}

/** Whether each argument goes to the parameter at its own position: no spread and no names. */
export function isPositional(call: Call): boolean {
  return call.args.every((argument) => argument.kind !== 'spread' && argument.kind !== 'namedArgument');
}

export function isArgument(node: Node): boolean {
  return node.parent !== undefined && 'args' in node.parent && node.parent.args.includes(node);
}

/** The class that `X::class` or a string that looks like a class name stands for. */
export function namedClass(node: Node | undefined): string | undefined {
  if (node?.kind === 'classConstant' && node.name === 'class' && node.target.kind === 'className')
    return node.target.name;
  if (node?.kind === 'string' && /^\\?[A-Za-z_]\w*(\\\w+)+$/.test(node.value)) return node.value.replace(/^\\/, '');
  return undefined;
}

/** The member's name in `->name()` or `::name()`. */
export function nameSpan(call: NodeOf<'methodCall' | 'staticCall'>): Span {
  return { start: call.nameStart, end: call.nameStart + call.name.length };
}

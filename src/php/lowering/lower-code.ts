import type { Span } from '../../core/source-text';
import type { Ast, AstOf } from '../parser/ast';
import { checkArray, checkNumber, checkParameters } from '../compile-errors';
import type { ParameterFacts } from '../facts';
import { lowerConcatenation } from './lower-concatenation';
import { lowerControl } from './lower-control';
import { lowerType } from './lower-type';
import { type CodeWalk, flag, type Lowering, nameIn, spanOf } from './lowering';
import { type Construct, isNull, type Node, type NodeOf } from '../node';
import { allowsNull } from '../type-names';

const OPERATORS: Record<string, string | undefined> = { and: '&&', or: '||', '<>': '!=' };
/**
 * All that reads the nodes is recursive. Blocks and argument lists count as levels too: the parser's stack holds only
 * about 600 of those, and how many exactly varies from run to run.
 */
const DEEPEST = 800;
const METHOD_LOOKUPS = new Set(['propertylookup', 'nullsafepropertylookup', 'staticlookup']);
const DECLARATIONS = new Set(['class', 'interface', 'trait', 'enum', 'function']);
/** The commonest nodes get a slot for their parent, which is cheaper than adding it later. */
const parent = undefined;
const TRAILING_COMMA = /\s*,/y;

/** Turns statements and expressions into nodes. */
export class CodeLowering implements CodeWalk {
  /** The outermost list to assign to that was met last. */
  private list?: Span;

  private depth = 0;

  constructor(readonly file: Lowering) {}

  block(ast: Ast | null, fallback: Span): NodeOf<'block'> {
    if (!ast) return { kind: 'block', start: fallback.end, end: fallback.end, statements: [] };
    const { depth } = this;
    if (ast.kind === 'block') this.depth++;
    const statements = this.statements(ast.kind === 'block' ? ast.children : [ast], ast.loc.start.offset).slice();
    this.depth = depth;
    const start = Math.min(ast.loc.start.offset, statements[0]?.start ?? Infinity);
    return { kind: 'block', start, end: Math.max(ast.loc.end.offset, statements.at(-1)?.end ?? 0), parent, statements };
  }

  statements(list: readonly (Ast | null)[], from: number, into: Node[] = []): Node[] {
    for (const ast of list) {
      if (!ast) continue;
      if (ast.kind === 'block' || ast.kind === 'declare') this.statements(ast.children, from, into);
      else if (DECLARATIONS.has(ast.kind)) this.file.declare(ast, from);
      else if (ast.kind === 'throw') into.push(this.construct('throw', ast, [ast.what]));
      else if (ast.kind === 'label') this.file.labels.add(nameIn(ast.name));
      else if (ast.kind !== 'noop' && ast.kind !== 'halt') into.push(this.node(ast));
      from = ast.loc.end.offset;
    }
    return into;
  }

  parameters(list: readonly AstOf<'parameter'>[]): ParameterFacts[] {
    this.noteTrailingComma(list, 'a trailing comma in a parameter list');
    const parameters = list.map((ast): ParameterFacts => {
      const typeAt = ast.type ? spanOf(ast.type) : undefined;
      if (typeAt && ast.nullable) typeAt.start = this.file.text.lastIndexOf('?', typeAt.start);
      const span = { start: typeAt?.start ?? ast.loc.start.offset, end: ast.loc.end.offset };
      if (ast.flags) this.file.note('constructor property promotion', span);
      if (ast.readonly) this.file.note('a readonly property', span);
      if (ast.value?.kind === 'new') this.file.note('new in an initializer', spanOf(ast.value));
      const { type, exact } = lowerType(this.file, ast, 'parameter');
      const fallback = this.optional(ast.value);
      return {
        name: ast.name.name,
        type,
        exactType: exact,
        docType: undefined,
        storedIn: undefined,
        optional: flag(ast.value || ast.variadic),
        nullDefault: flag(isNull(fallback) && !allowsNull(type)),
        variadic: flag(ast.variadic),
        byReference: flag(ast.byref),
        start: span.start,
        end: span.end,
        typeAt,
        default: fallback,
        promoted: flag(ast.flags || ast.flagsSet || ast.readonly),
      };
    });
    checkParameters(this.file, parameters);
    return parameters;
  }

  optional(ast: Ast | null | false): Node | undefined {
    return ast ? this.node(ast) : undefined;
  }

  node(ast: Ast): Node {
    if (++this.depth > DEEPEST) throw new RangeError('The code is nested too deeply.');
    const node = this.lower(ast);
    this.depth--;
    return node;
  }

  private lower(ast: Ast): Node {
    const start = ast.loc.start.offset;
    const end = ast.loc.end.offset;
    switch (ast.kind) {
      case 'expressionstatement':
        return this.node(ast.expression);
      case 'encapsedpart':
        if (ast.curly && ast.syntax === 'simple') this.file.note('${…} in a string', { start, end });
        return this.node(ast.expression);
      case 'literal':
        return this.node(ast.value);
      case 'variable': {
        if (typeof ast.name !== 'string') return { kind: 'other', start, end, parts: [this.node(ast.name)] };
        if (!ast.byref) return { kind: 'variable', start, end, parent, name: ast.name };
        const value: Node = { kind: 'variable', start: end - ast.name.length - 1, end, name: ast.name };
        return { kind: 'unary', start, end, operator: '&', value };
      }
      case 'string':
      case 'nowdoc':
        return { kind: 'string', start, end, parent, value: ast.value };
      case 'identifier':
        return { kind: 'string', start, end, parent, value: ast.name };
      case 'number':
        checkNumber(this.file, ast);
        return { kind: 'number', start, end, parent, value: String(ast.value) };
      case 'boolean':
      case 'magic':
        return { kind: 'constant', start, end, parent, name: String(ast.value) };
      case 'nullkeyword':
        return { kind: 'constant', start, end, parent, name: 'null' };
      case 'name':
        return {
          kind: 'constant',
          start,
          end,
          name: this.globalName(ast).replace(/^(true|false|null)$/i, (word) => word.toLowerCase()),
        };
      case 'encapsed':
        if (ast.type === 'shell') return this.construct('shell', ast, ast.value);
        return { kind: 'concat', start, end, parts: this.nodes(ast.value) };
      case 'propertylookup':
      case 'nullsafepropertylookup':
      case 'staticlookup':
        return this.member(ast);
      case 'offsetlookup': {
        if (this.file.text[end - 1] === '}') this.file.note('an offset in curly braces', { start, end });
        const target = this.node(ast.what);
        return {
          kind: 'index',
          start: this.file.outer(ast.what, target).start,
          end,
          target,
          key: this.optional(ast.offset),
        };
      }
      case 'call':
        return asClosureIfCallable(this.call(ast));
      case 'new':
        return { kind: 'new', start, end, target: this.classTarget(ast.what), args: this.arguments(ast.arguments) };
      case 'namedargument':
        this.file.note('a named argument', { start, end });
        return { kind: 'namedArgument', start, end, name: ast.name, value: this.node(ast.value) };
      case 'variadic':
        return { kind: 'spread', start, end, value: this.node(ast.what) };
      case 'variadicplaceholder':
        this.file.note('a first-class callable', { start, end });
        return { kind: 'spread', start, end };
      case 'array':
      case 'list':
        if (ast.kind === 'list' && !this.isInList(ast)) this.list = spanOf(ast);
        checkArray(this.file, ast, this.isInList(ast));
        return { kind: 'array', start, end, parent, items: this.nodes(ast.items) };
      case 'entry':
        return this.entry(ast);
      case 'bin':
        return ast.type === '.' ? lowerConcatenation(this, ast) : this.binary(ast);
      case 'unary':
        return this.unary(ast.type, ast, ast.what);
      case 'pre':
      case 'post':
        return this.unary(ast.type + ast.type, ast, ast.what);
      case 'cast':
        if (ast.type === 'unset') this.file.note('the (unset) cast', { start, end });
        if (/real/i.test(ast.raw)) this.file.note('the (real) cast', { start, end });
        return this.unary(`(${ast.type === 'binary' ? 'string' : ast.type})`, ast, ast.expr);
      case 'silent':
        return this.unary('@', ast, ast.expr);
      case 'clone':
        return this.unary('clone', ast, ast.what);
      case 'byref':
        return this.unary('&', ast, ast.what);
      case 'retif':
        return this.ternary(ast);
      case 'assign':
      case 'assignref':
        return this.assignment(ast);
      case 'closure':
      case 'arrowfunc': {
        this.file.closures++;
        const closure = this.closure(ast);
        this.file.closures--;
        return closure;
      }
      default:
        return lowerControl(this, ast);
    }
  }

  private isInList({ loc }: Ast): boolean {
    return this.list !== undefined && this.list.start <= loc.start.offset && loc.start.offset < this.list.end;
  }

  nodes(list: readonly (Ast | null)[]): Node[] {
    // An array that grows by `push` keeps room for 17, which doubles the size of the facts.
    const nodes = new Array<Node>(list.length);
    let count = 0;
    for (const ast of list) if (ast && ast.kind !== 'noop') nodes[count++] = this.node(ast);
    return count === list.length ? nodes : nodes.slice(0, count);
  }

  construct(name: Construct, ast: Ast, args: readonly (Ast | null)[]): Node {
    return { kind: 'construct', start: ast.loc.start.offset, end: ast.loc.end.offset, name, args: this.nodes(args) };
  }

  private arguments(list: readonly Ast[]): Node[] {
    this.depth++;
    const nodes = this.nodes(list);
    this.depth--;
    return nodes;
  }

  private globalName(ast: AstOf<'name'>): string {
    // The first segment of a qualified function or constant may be an imported namespace.
    return ast.resolution === 'qn' ? this.file.names.resolve(ast.name, 'code') : ast.name.replace(/^\\/, '');
  }

  classTarget(ast: Ast): Node {
    if (ast.kind === 'class') this.file.declare(ast, ast.loc.start.offset);
    const name = this.file.className(ast);
    return name === undefined
      ? this.node(ast)
      : { kind: 'className', start: ast.loc.start.offset, end: ast.loc.end.offset, parent, name };
  }

  private member(
    ast: AstOf<'propertylookup' | 'nullsafepropertylookup' | 'staticlookup'>,
  ): NodeOf<'property' | 'staticProperty' | 'classConstant'> {
    const { what, offset } = ast;
    const target = ast.kind === 'staticlookup' ? this.classTarget(what) : this.node(what);
    const { start } = this.file.outer(what, target);
    const end = ast.loc.end.offset;
    if (what.kind === 'new' && !what.parenthesizedExpression)
      this.file.note('a member of new without parentheses', { start, end });
    if (ast.kind === 'staticlookup' && offset.kind === 'variable' && typeof offset.name === 'string') {
      return { kind: 'staticProperty', start, end, target, name: offset.name };
    }
    const name = offset.kind === 'identifier' ? offset.name : '';
    const dynamic = name ? undefined : this.node(offset);
    if (ast.kind === 'staticlookup') {
      const isClass = name.toLowerCase() === 'class';
      if (isClass && target.kind !== 'className') this.file.note('::class on an object', { start, end });
      return { kind: 'classConstant', start, end, parent, target, name: isClass ? 'class' : name, dynamic };
    }
    const nullsafe = flag(ast.kind === 'nullsafepropertylookup');
    if (nullsafe) this.file.note('the ?-> operator', { start, end });
    return { kind: 'property', start, end, parent, target, name, dynamic, nullsafe };
  }

  private call(ast: AstOf<'call'>): Node {
    const { what } = ast;
    const end = ast.loc.end.offset;
    this.noteTrailingComma(ast.arguments, 'a trailing comma in a call');
    if (what.kind === 'name') {
      return {
        kind: 'functionCall',
        start: what.loc.start.offset,
        end,
        name: this.globalName(what).toLowerCase(),
        args: this.arguments(ast.arguments),
      };
    }
    // A method's name and its call become one node, so they count as one level.
    const isMethod = !what.parenthesizedExpression && METHOD_LOOKUPS.has(what.kind);
    const callee = isMethod ? this.lower(what) : this.node(what);
    const args = this.arguments(ast.arguments);
    const { start } = this.file.outer(what, callee);
    if (what.parenthesizedExpression || !('offset' in what) || !('name' in callee) || !('target' in callee)) {
      return { kind: 'invoke', start, end, target: callee, args };
    }
    const { target, name, dynamic } = callee;
    const nameStart = callee.end - name.length;
    if (callee.kind === 'property')
      return {
        kind: 'methodCall',
        start,
        end,
        parent,
        target,
        name,
        nameStart,
        args,
        dynamic,
        nullsafe: callee.nullsafe,
      };
    if (callee.kind !== 'staticProperty')
      return { kind: 'staticCall', start, end, parent, target, name, nameStart, args, dynamic };
    const variable: Node = { kind: 'variable', start: nameStart - 1, end: callee.end, name };
    return { kind: 'staticCall', start, end, parent, target, name: '', nameStart, args, dynamic: variable };
  }

  private entry(ast: AstOf<'entry'>): Node {
    const span = spanOf(ast);
    const key = this.optional(ast.key);
    const value = ast.byRef ? this.unary('&', ast.value, ast.value) : this.node(ast.value);
    if (!ast.unpack) return key ? { kind: 'pair', start: span.start, end: span.end, parent, key, value } : value;
    this.file.note('a spread in an array', span);
    return { kind: 'spread', start: span.start, end: span.end, value };
  }

  private binary(ast: AstOf<'bin'>): Node {
    const left = this.node(ast.left);
    const right = ast.type === 'instanceof' ? this.classTarget(ast.right) : this.node(ast.right);
    const { start } = this.file.outer(ast.left, left);
    const { end } = this.file.outer(ast.right, right);
    if (ast.type === '|>') this.file.note('the |> operator', { start, end });
    return { kind: 'binary', start, end, parent, operator: OPERATORS[ast.type] ?? ast.type, left, right };
  }

  private unary(operator: string, ast: Ast, operand: Ast): Node {
    const value = this.node(operand);
    const inner = this.file.outer(operand, value);
    const end = ast.kind === 'post' || ast.kind === 'clone' ? Math.max(ast.loc.end.offset, inner.end) : inner.end;
    return { kind: 'unary', start: Math.min(ast.loc.start.offset, inner.start), end, operator, value };
  }

  private ternary(ast: AstOf<'retif'>): Node {
    const condition = this.node(ast.test);
    const then = this.optional(ast.trueExpr);
    const otherwise = this.node(ast.falseExpr);
    const span = {
      start: this.file.outer(ast.test, condition).start,
      end: this.file.outer(ast.falseExpr, otherwise).end,
    };
    const isNested =
      ast.test.kind === 'retif' &&
      this.file.outer({ ...ast.test, parenthesizedExpression: true }, condition).start === condition.start;
    if (isNested && condition.kind === 'ternary' && (then ?? condition.then))
      this.file.note('a nested ternary without parentheses', span);
    return { kind: 'ternary', start: span.start, end: span.end, condition, then, else: otherwise };
  }

  private assignment(ast: AstOf<'assign' | 'assignref'>): Node {
    const target = this.node(ast.left);
    const value = ast.kind === 'assignref' ? this.unary('&', ast.right, ast.right) : this.node(ast.right);
    const operator = ast.kind === 'assign' ? ast.operator : '=';
    const { end } = this.file.outer(ast.right, value);
    if (operator === '??=') this.file.note('the ??= operator', { start: target.start, end });
    return { kind: 'assign', start: target.start, end, parent, operator, target, value };
  }

  private closure(ast: AstOf<'closure' | 'arrowfunc'>): Node {
    const span = spanOf(ast);
    const signature = { parameters: this.parameters(ast.arguments), returns: lowerType(this.file, ast, 'return').type };
    if (ast.kind === 'closure')
      return {
        kind: 'closure',
        start: span.start,
        end: span.end,
        ...signature,
        uses: this.nodes(ast.uses),
        body: this.block(ast.body, span),
      };
    this.file.note('an arrow function', span);
    const value = this.optional(ast.body);
    const at = { start: value?.start ?? span.end, end: span.end };
    return {
      kind: 'closure',
      start: span.start,
      end: span.end,
      arrow: true,
      ...signature,
      uses: [],
      body: { kind: 'block', ...at, statements: [{ kind: 'return', ...at, value }] },
    };
  }

  private noteTrailingComma(
    list: readonly Ast[],
    feature: 'a trailing comma in a call' | 'a trailing comma in a parameter list',
  ): void {
    const last = list.at(-1);
    if (!last) return;
    TRAILING_COMMA.lastIndex = last.loc.end.offset;
    if (TRAILING_COMMA.test(this.file.text))
      this.file.note(feature, { start: TRAILING_COMMA.lastIndex - 1, end: TRAILING_COMMA.lastIndex });
  }
}

/** `f(...)` gives a closure, so the call must not stand where its result would. */
function asClosureIfCallable(call: Node): Node {
  const [first] = 'args' in call ? call.args : [];
  return first?.kind === 'spread' && !first.value
    ? { kind: 'other', start: call.start, end: call.end, parts: [call] }
    : call;
}

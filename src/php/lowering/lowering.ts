import { countLeading } from '../../core/sorted';
import type { Span } from '../../core/source-text';
import type { Ast, Located } from '../parser/ast';
import type { ClassReference, PhpFacts } from '../facts';
import type { SyntaxFeature } from '../features';
import { NameScope } from '../names';
import type { Construct, Node, NodeOf } from '../node';

/** How the lowering of control flow reaches back into that of expressions. */
export interface CodeWalk {
  readonly file: Lowering;
  node(ast: Ast): Node;
  optional(ast: Ast | null): Node | undefined;
  nodes(list: readonly (Ast | null)[]): Node[];
  block(ast: Ast | null, fallback: Span): NodeOf<'block'>;
  construct(name: Construct, ast: Ast, args: readonly (Ast | null)[]): Node;
  classTarget(ast: Ast): Node;
}

/** The state of one walk over a file's AST. */
export class Lowering {
  readonly facts: PhpFacts = {
    imports: [],
    classes: [],
    functions: [],
    references: [],
    hints: [],
    noEscape: [],
    features: [],
  };
  names = new NameScope();
  /** The enclosing class, for `self` and `parent` in types. */
  owner: { name: string; parent?: string } | undefined;
  /** How many closures enclose the walk. One may be bound to any class. */
  closures = 0;
  /** Each `goto`, and the file's labels. */
  readonly jumps: ({ label: string } & Span)[] = [];
  readonly labels = new Set<string>();

  constructor(
    readonly text: string,
    private readonly comments: readonly Span[],
    /** Takes a class or function declaration, which may stand anywhere in code. */
    readonly declare: (declaration: Ast, after: number) => void,
  ) {}

  note(feature: SyntaxFeature, { start, end }: Span): void {
    this.facts.features.push({ feature, start, end });
  }

  reject(message: string, { start, end }: Span): void {
    (this.facts.compileErrors ??= []).push({ message, start, end });
  }

  /** The last docblock between two offsets. */
  docBetween(from: number, to: number): Span | undefined {
    let low = countLeading(this.comments, ({ end }) => end <= to);
    for (let comment = this.comments[--low]; comment && comment.start >= from; comment = this.comments[--low]) {
      if (this.text.startsWith('/**', comment.start)) return comment;
    }
    return undefined;
  }

  /** An operand's span with its parentheses, which the parser leaves out of the enclosing expression's range. */
  outer(ast: Ast, node: Span): Span {
    if (!ast.parenthesizedExpression) return node;
    const { text } = this;
    const span = { start: node.start, end: node.end };
    for (;;) {
      let before = span.start - 1;
      let after = span.end;
      while (before > 0 && text.charAt(before) <= ' ') before--;
      while (after < text.length && text.charAt(after) <= ' ') after++;
      if (text[before] !== '(' || text[after] !== ')') return span;
      span.start = before;
      span.end = after + 1;
    }
  }

  className(ast: Ast): string | undefined {
    switch (ast.kind) {
      case 'name':
        return ast.resolution === 'rn' ? this.names.qualify(ast.name) : this.names.resolve(ast.name, 'code');
      case 'selfreference':
        return 'self';
      case 'staticreference':
        return 'static';
      case 'parentreference':
        return 'parent';
      default:
        return undefined;
    }
  }

  reference(ast: Ast, use: ClassReference['use']): string {
    const name = this.className(ast) ?? '';
    this.facts.references.push({ name, use, start: ast.loc.start.offset, end: ast.loc.end.offset });
    return name;
  }
}

export function spanOf({ loc }: Located): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

export function flag(value: unknown): true | undefined {
  return value ? true : undefined;
}

/** The parser gives some names as text and some as nodes. */
export function nameIn(name: string | { name: string }): string {
  return typeof name === 'string' ? name : name.name;
}

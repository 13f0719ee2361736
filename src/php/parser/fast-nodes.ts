import type { Ast } from './ast';
import type { Internals } from './engine-internals';

const nothing = (): void => undefined;
const itself = (replacement: unknown): unknown => replacement;

/**
 * php-parser makes each node through a chain of inherited constructors, and each start of a node with three closures.
 * This writes the common kinds as literals, and keeps only the offsets of their positions.
 */
export function buildCommonNodes({ lexer, parser, ast }: Internals): void {
  const build = (kind: string, start: number, fields: unknown[]): Ast => {
    const end = parser.prev[2];
    const loc = { start: { offset: Math.min(start, end) }, end: { offset: Math.max(start, end) } };
    const [a, b, c, d] = fields;
    switch (kind) {
      case 'variable':
        return { kind, loc, name: a } as Ast;
      case 'identifier':
        return { kind, loc, name: a } as Ast;
      case 'name':
        return { kind, loc, name: (a as string).replace(/\\$/, ''), resolution: b, destroy: itself } as Ast;
      case 'string':
        return { kind, loc, value: b, raw: d } as Ast;
      case 'entry':
        return { kind, loc, key: a, value: b, byRef: c, unpack: d } as Ast;
      case 'return':
        return { kind, loc, expr: a } as Ast;
      case 'block':
        return { kind: a ?? kind, loc, children: (b as unknown[]).filter(Boolean) } as Ast;
      case 'propertylookup':
      case 'staticlookup':
      case 'offsetlookup':
        return ast.resolvePrecedence({ kind, loc, what: a, offset: b } as Ast, parser);
      case 'call':
        return ast.resolvePrecedence({ kind, loc, what: a, arguments: b } as Ast, parser);
      case 'expressionstatement':
        return ast.resolvePrecedence({ kind, loc, expression: a } as Ast, parser);
      case 'assign':
        return ast.resolvePrecedence({ kind, loc, left: a, right: b, operator: c } as Ast, parser);
      case 'bin':
        return ast.resolvePrecedence({ kind, loc, type: a, left: b, right: c } as Ast, parser);
      default: {
        const construct = ast[kind] as new (...values: unknown[]) => Ast;
        return ast.resolvePrecedence(new construct(...fields, null, loc), parser);
      }
    }
  };

  parser.node = (kind, start = lexer.yylloc.first_offset) => {
    const finish = (...fields: unknown[]): Ast => build(kind ?? (fields.shift() as string), start, fields);
    finish.destroy = nothing;
    return finish;
  };

  parser.next = () => {
    // A closing tag stands for a semicolon, but is no part of the statement.
    if (parser.token !== ';' || lexer.yytext === ';') parser.prev[2] = lexer.offset;
    parser.token = lexer.lex() || parser.EOF;
    return parser;
  };
}

import type { Ast } from './ast';
import type { Internals, Parser } from './engine-internals';

const MAY_NAME_ARGUMENT = /\s*(:(?!:)|[/#])/y;
const CLOSURE_AFTER_FUNCTION = /\s*&?\s*\(/y;
const CLOSURE_AFTER_STATIC = /\s+(fn|function)\b/iy;
const CLASS_AFTER_READONLY = /\s+(class|final|abstract)\b/iy;

/** Corrects php-parser's grammar where it differs from PHP's, or is slow. */
export function patchGrammar(engine: Internals): void {
  const { lexer, parser } = engine;
  const { raiseError, check_heredoc_indentation_level: checkIndentation, read_argument: readArgument } = parser;

  // The original accepts the end of the file, and stretches the statement's expression over the semicolon.
  parser.expectEndOfStatement = () => parser.expect(';') && Boolean(parser.next());
  // A named argument may follow a spread since PHP 8.1.
  parser.raiseError = (message) => message.includes('after a variadic argument') || raiseError.call(parser, message);
  // An empty line needs no indentation, whatever ends it.
  parser.check_heredoc_indentation_level = (text, ...indentation) =>
    checkIndentation.call(parser, text.replace(/\r\n?/g, '\n'), ...indentation);
  // The original searches all keywords to see whether an argument is named.
  parser.read_argument = () => {
    MAY_NAME_ARGUMENT.lastIndex = lexer.offset;
    const isPlain =
      parser.token === lexer.tok.T_VARIABLE || (lexer.yytext !== '...' && !MAY_NAME_ARGUMENT.test(lexer._input));
    return isPlain ? parser.read_expr() : readArgument.call(parser);
  };

  rejectNamelessFunctions(parser);
  readRareStatements(engine);
  readRunsInALoop(engine);
}

function rejectNamelessFunctions(parser: Parser): void {
  const original = parser.read_function_declaration;
  parser.read_function_declaration = (...options) => {
    const ast = original.call(parser, ...options);
    if (ast.kind !== 'closure' && !ast.name.name) parser.raiseError('the function has no name');
    return ast;
  };
}

/** A closure as a statement, and a readonly class inside a block. */
function readRareStatements({ lexer, parser }: Internals): void {
  const isAt = (token: number, rest: RegExp): boolean => {
    if (parser.token !== token) return false;
    rest.lastIndex = lexer.offset;
    return rest.test(lexer._input);
  };
  const { T_FUNCTION, T_STATIC, T_READ_ONLY } = lexer.tok;
  for (const reader of ['read_top_statement', 'read_inner_statement', 'read_statement'] as const) {
    const original = parser[reader];
    parser[reader] = () => {
      if (isAt(T_READ_ONLY, CLASS_AFTER_READONLY)) return parser.read_class_declaration_statement();
      if (!isAt(T_FUNCTION, CLOSURE_AFTER_FUNCTION) && !isAt(T_STATIC, CLOSURE_AFTER_STATIC))
        return original.call(parser);
      const closure = parser.read_expr();
      parser.expectEndOfStatement();
      return closure;
    };
  }
}

/**
 * The original reads `a . b . c` from the right, by recursion, and then rotates the tree at every step. That takes
 * quadratic time, and overflows the stack on a few thousand operands.
 */
function readRunsInALoop({ lexer, parser }: Internals): void {
  const readExpression = parser.read_expr;
  const operators = new Map<Parser['token'], string>([
    ['.', '.'],
    [lexer.tok.T_BOOLEAN_AND, '&&'],
    [lexer.tok.T_BOOLEAN_OR, '||'],
  ]);
  parser.read_expr = (operand) => {
    if (operand || parser.token === '@') return readExpression.call(parser, operand);
    const start = lexer.yylloc.first_offset;
    let left = parser.read_expr_item();
    const { token } = parser;
    const type = endsExpression(token) ? undefined : operators.get(token);
    if (!type) return readRest(left);
    const finish = parser.node('bin', start);
    for (;;) {
      if (parser.next().token === '@') return finish(type, left, parser.read_expr());
      const right = parser.read_expr_item();
      if (parser.token !== token) return finish(type, left, readRest(right));
      left = { kind: 'bin', type, left, right, loc: { start: left.loc.start, end: right.loc.end } };
    }
  };

  const endsExpression = (token: Parser['token']): boolean =>
    typeof token === 'number'
      ? token === lexer.tok.T_DOUBLE_ARROW
      : token === ';' || token === ',' || token === ')' || token === ']';

  // Most operands are whole expressions, and need not be tried against every operator.
  const readRest = (first: Ast): Ast => {
    if (endsExpression(parser.token)) return first;
    const { start } = first.loc;
    const whole = readExpression.call(parser, first);
    whole.loc.start = start.offset < whole.loc.start.offset ? start : whole.loc.start;
    return whole;
  };
}

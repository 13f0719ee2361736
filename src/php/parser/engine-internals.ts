import type { Ast, AstOf } from './ast';

export type Token = number | string | false;

type TokenName =
  | 'T_WHITESPACE'
  | 'T_COMMENT'
  | 'T_FUNCTION'
  | 'T_STATIC'
  | 'T_READ_ONLY'
  | 'T_VARIABLE'
  | 'T_STRING'
  | 'T_NAME_QUALIFIED'
  | 'T_NAME_FULLY_QUALIFIED'
  | 'T_NAME_RELATIVE'
  | 'T_OBJECT_OPERATOR'
  | 'T_DOUBLE_ARROW'
  | 'T_CONSTANT_ENCAPSED_STRING'
  | 'T_BOOLEAN_AND'
  | 'T_BOOLEAN_OR';

/** The parts of php-parser's lexer that are replaced or called here. */
export interface Lexer {
  _input: string;
  offset: number;
  yytext: string;
  yylloc: { first_offset: number; prev_offset: number };
  done: boolean;
  curCondition: string;
  /** Tokens that were read ahead. */
  tokens: unknown[];
  tok: Record<TokenName, number>;
  keywords: Record<string, number | undefined>;
  lex: (this: Lexer) => Token;
  popState(): void;
  matchST_IN_SCRIPTING: (this: Lexer) => Token;
  matchST_LOOKING_FOR_PROPERTY: (this: Lexer) => Token;
  matchST_ATTRIBUTE: (this: Lexer) => Token;
  matchINITIAL: (this: Lexer) => Token;
  consume_LABEL: (this: Lexer) => Lexer;
}

/** The same for its parser. */
export interface Parser {
  token: Token;
  EOF: number;
  /** The line, column and offset at which the last token ended. */
  prev: [number, number, number];
  next(): Parser;
  expect(token: string): boolean;
  /** Starts a node, by default at the current token. The result ends it. */
  node(kind?: string, start?: number): (...fields: unknown[]) => Ast;
  raiseError: (this: Parser, message: string) => unknown;
  expectEndOfStatement: (this: Parser) => boolean;
  check_heredoc_indentation_level: (this: Parser, text: string, ...indentation: unknown[]) => void;
  read_top_statement: (this: Parser) => Ast;
  read_inner_statement: (this: Parser) => Ast;
  read_statement: (this: Parser) => Ast;
  read_function_declaration: (this: Parser, ...options: unknown[]) => AstOf<'function' | 'method' | 'closure'>;
  read_class_declaration_statement(): Ast;
  read_argument: (this: Parser) => Ast;
  /** Given an operand that was read already, it reads the rest of the expression. */
  read_expr: (this: Parser, operand?: Ast) => Ast;
  read_expr_item(): Ast;
}

export interface Internals {
  lexer: Lexer;
  parser: Parser;
  /** Holds the constructor of each kind of node. */
  ast: Record<string, unknown> & { resolvePrecedence(node: Ast, parser: Parser): Ast };
  parseCode(text: string, file: string): AstOf<'program'>;
}

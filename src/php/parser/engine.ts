import { Engine } from 'php-parser';
import { messageOf } from '../../core/errors';
import type { Span } from '../../core/source-text';
import type { AstOf } from './ast';
import type { Internals } from './engine-internals';
import { readCommonTokens } from './fast-lexer';
import { buildCommonNodes } from './fast-nodes';
import { patchGrammar } from './grammar-patches';

export interface Dialect {
  version: '8.5' | '7.4';
  shortTags: boolean;
}

export interface Parsed {
  program: AstOf<'program'>;
  /** In source order. */
  comments: Span[];
  /** Qualified names with white space in them, which only PHP 7 reads. */
  splitNames: Span[];
}

export interface Rejection extends Span {
  message: string;
}

const WHITESPACE = /[ \t\r\n]+/y;
const LABEL_REST = /[\w\u007f-\uffff]*/y;
const LINE_COMMENT = /(?:[^\r\n?]+|\?(?!>))*/y;

class TunedEngine {
  private readonly engine: Internals;
  private comments: Span[] = [];
  private splitNames: Span[] = [];

  constructor({ version, shortTags }: Dialect) {
    const options = { parser: { version }, lexer: { short_tags: shortTags }, ast: { withPositions: true } };
    this.engine = new Engine(options) as unknown as Internals;
    this.scanInBulk(version);
    buildCommonNodes(this.engine);
    patchGrammar(this.engine);
    // The lexer reserves these words whatever the version.
    if (version === '7.4') Object.assign(this.engine.lexer.keywords, { match: undefined, readonly: undefined });
  }

  parse(text: string): Parsed | Rejection {
    this.comments = [];
    this.splitNames = [];
    this.engine.parser.prev = [0, 0, 0];
    try {
      return { program: this.engine.parseCode(text, 'file'), comments: this.comments, splitNames: this.splitNames };
    } catch (error) {
      if (error instanceof RangeError) throw error;
      const { yylloc, offset } = this.engine.lexer;
      // The lexer no longer counts lines, so those in its messages would be wrong.
      const message = messageOf(error).replace(
        /^Parse Error : (syntax error, )?| \(T_\w+\)| (on|at) line \d+.*$/gs,
        '',
      );
      return { message, start: Math.min(yylloc.first_offset, text.length), end: Math.min(offset, text.length) };
    }
  }

  /** Takes blanks, comments and markup in one step each, and notes where the comments are. */
  private scanInBulk(version: Dialect['version']): void {
    const { lexer } = this.engine;
    const {
      matchST_IN_SCRIPTING: matchCode,
      matchINITIAL: matchMarkup,
      matchST_LOOKING_FOR_PROPERTY: matchMember,
    } = lexer;
    const skip = (pattern: RegExp): void => {
      pattern.lastIndex = lexer.offset;
      if (pattern.test(lexer._input)) lexer.offset = pattern.lastIndex;
    };
    const skipComment = (): boolean => {
      const { _input: text, offset: start } = lexer;
      const next = text[start + 1];
      if (text[start] === '#' ? next !== '[' || version === '7.4' : next === '/') skip(LINE_COMMENT);
      else if (text[start] === '/' && next === '*') {
        const close = text.indexOf('*/', start + 2);
        if (close < 0) throw new SyntaxError('unterminated comment');
        lexer.offset = close + 2;
      } else return false;
      // The parser sometimes looks ahead and rewinds.
      if (start >= (this.comments.at(-1)?.end ?? 0)) this.comments.push({ start, end: lexer.offset });
      return true;
    };
    const noteSplitName = (name: Span): void => {
      if (name.start >= (this.splitNames.at(-1)?.end ?? 0)) this.splitNames.push(name);
    };
    readCommonTokens(lexer, skipComment, version === '7.4' ? noteSplitName : undefined);
    lexer.matchST_IN_SCRIPTING = () => {
      const character = lexer._input[lexer.offset];
      if (character === ' ' || character === '\n' || character === '\t' || character === '\r') {
        skip(WHITESPACE);
        return lexer.tok.T_WHITESPACE;
      }
      return (character === '/' || character === '#') && skipComment() ? lexer.tok.T_COMMENT : matchCode.call(lexer);
    };
    lexer.matchST_LOOKING_FOR_PROPERTY = () => {
      const character = lexer._input[lexer.offset];
      return (character === '/' || character === '#') && skipComment() ? lexer.tok.T_COMMENT : matchMember.call(lexer);
    };
    // An attribute holds ordinary code, of which the lexer's state for attributes knows only a part.
    lexer.matchST_ATTRIBUTE = () => {
      lexer.popState();
      return false;
    };
    lexer.consume_LABEL = () => {
      const start = lexer.offset;
      skip(LABEL_REST);
      lexer.yytext += lexer._input.slice(start, lexer.offset);
      return lexer;
    };
    lexer.matchINITIAL = () => {
      const tag = lexer._input.indexOf('<?', lexer.offset);
      const end = tag < 0 ? lexer._input.length : tag;
      lexer.yytext += lexer._input.slice(lexer.offset, end);
      lexer.offset = end;
      return matchMarkup.call(lexer);
    };
  }
}

const engines = new Map<string, TunedEngine>();

export function parseAs(text: string, dialect: Dialect): Parsed | Rejection {
  const key = `${dialect.version} ${dialect.shortTags}`;
  const engine = engines.get(key) ?? new TunedEngine(dialect);
  // A failed parse can leave the lexer in any state, so an engine is kept only after a success.
  engines.delete(key);
  const result = engine.parse(text);
  if ('program' in result) engines.set(key, engine);
  return result;
}

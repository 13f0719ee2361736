import type { Span } from '../../core/source-text';
import type { Lexer, Token } from './engine-internals';

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, TAB, LF, CR] = [32, 9, 10, 13];
const BACKSLASH = code('\\');
const QUOTE = code("'");
const GREATER = code('>');

/** The lexer looks beyond these words to decide what they are. */
const CONTEXTUAL_WORDS = ['yield', 'enum', 'b'];

/** `include_once`. Some that begin with `__` are longer. */
const LONGEST_KEYWORD = 12;

const SEGMENTS = /(?:[ \t\r\n]*\\[ \t\r\n]*[a-z_][\w\u007f-\uffff]*)+/iy;
const BLANKS = /[ \t\r\n]+/g;

const isLetter = (unit: number): boolean => (unit > 96 && unit < 123) || (unit > 64 && unit < 91) || unit === 95;
const isInLabel = (unit: number): boolean => isLetter(unit) || (unit > 47 && unit < 58) || unit > 126;

/**
 * php-parser's lexer builds each token a character at a time. This reads the common tokens of code in one step, and
 * leaves the rest to it. Only offsets stay right; lines and columns are derived from them later.
 * Given `noteSplitName`, it reads a name across white space, as PHP 7 does.
 */
export function readCommonTokens(lexer: Lexer, skipComment: () => boolean, noteSplitName?: (name: Span) => void): void {
  const { lex: readAnyToken, tok } = lexer;
  const words = new Map<string, Token>();

  const take = (start: number, end: number, token: Token, text: string): Token => {
    lexer.yylloc.first_offset = start;
    lexer.offset = end;
    lexer.yytext = text;
    return token;
  };
  const endOfLabel = (input: string, at: number): number => {
    while (isInLabel(input.charCodeAt(at))) at++;
    return at;
  };
  const wordToken = (word: string): Token => {
    // A longer word would be a slice that keeps its whole file alive.
    if (word.length > LONGEST_KEYWORD && !word.startsWith('__')) return tok.T_STRING;
    let token = words.get(word);
    if (token === undefined) {
      const lower = word.toLowerCase();
      const keyword = lexer.keywords[lower];
      token = CONTEXTUAL_WORDS.includes(lower) ? false : typeof keyword === 'number' ? keyword : tok.T_STRING;
      words.set(word, token);
    }
    return token;
  };

  const splitName = (input: string, start: number): Token => {
    const firstEnd = endOfLabel(input, start);
    const first = input.slice(start, firstEnd);
    // In `new \Foo` the name begins at the backslash.
    if (first && input.charCodeAt(firstEnd) !== BACKSLASH && wordToken(first) !== tok.T_STRING) return false;
    SEGMENTS.lastIndex = firstEnd;
    const written = first + (SEGMENTS.exec(input)?.[0] ?? '');
    const text = written.replace(BLANKS, '');
    // `\ Foo` stays a syntax error, which baselines know it as.
    if (text === written || /^\\\s/.test(written)) return false;
    const end = start + written.length;
    noteSplitName?.({ start, end });
    return qualifiedName(start, end, text);
  };

  const qualifiedName = (start: number, end: number, text: string): Token => {
    if (text.charCodeAt(0) === BACKSLASH) return take(start, end, tok.T_NAME_FULLY_QUALIFIED, text);
    return take(start, end, /^namespace\\/i.test(text) ? tok.T_NAME_RELATIVE : tok.T_NAME_QUALIFIED, text);
  };

  const name = (input: string, start: number): Token => {
    const firstEnd = endOfLabel(input, start);
    let end = firstEnd;
    while (input.charCodeAt(end) === BACKSLASH && isLetter(input.charCodeAt(end + 1))) end = endOfLabel(input, end + 1);
    if (end === start || end === input.length || input.charCodeAt(end) === BACKSLASH) return false;
    const text = input.slice(start, end);
    if (end === firstEnd) {
      const token = wordToken(text);
      return token && take(start, end, token, text);
    }
    return qualifiedName(start, end, text);
  };

  const singleQuoted = (input: string, start: number): Token => {
    for (let at = start + 1; at < input.length - 1; at++) {
      const unit = input.charCodeAt(at);
      if (unit === QUOTE) return take(start, at + 1, tok.T_CONSTANT_ENCAPSED_STRING, input.slice(start, at + 1));
      if (unit === BACKSLASH) at++;
    }
    return false;
  };

  const commonToken = (input: string, start: number): Token => {
    const next = input.charCodeAt(start + 1);
    const character = input.charAt(start);
    switch (character) {
      case '$': {
        const end = isLetter(next) ? endOfLabel(input, start + 1) : input.length;
        return end < input.length && take(start, end, tok.T_VARIABLE, input.slice(start, end));
      }
      case ';':
      case ',':
      case ')':
      case '[':
      case ']':
        return take(start, start + 1, character, character);
      case '(':
        // A letter or a blank may begin a cast.
        return !isLetter(next) && next !== SPACE && next !== TAB && take(start, start + 1, '(', '(');
      case '-':
        if (next !== GREATER || !isLetter(input.charCodeAt(start + 2))) return false;
        isMemberNext = start + 2;
        return take(start, start + 2, tok.T_OBJECT_OPERATOR, '->');
      case '=':
        if (next === GREATER && start + 2 < input.length) return take(start, start + 2, tok.T_DOUBLE_ARROW, '=>');
        return next === SPACE && take(start, start + 1, '=', '=');
      case "'":
        return singleQuoted(input, start);
      default:
        if (character !== '\\' && !isLetter(input.charCodeAt(start))) return false;
        return (noteSplitName !== undefined && splitName(input, start)) || name(input, start);
    }
  };

  let isMemberNext = -1;
  lexer.lex = () => {
    const input = lexer._input;
    const previous = lexer.offset;
    // The parser ends the input early at `__halt_compiler()`.
    const isAtEnd = lexer.done || previous >= input.length - 1;
    if (isAtEnd || lexer.curCondition !== 'ST_IN_SCRIPTING' || lexer.tokens.length > 0) return readAnyToken.call(lexer);
    lexer.yylloc.prev_offset = previous;
    if (previous === isMemberNext && input.startsWith('->', previous - 2) && isLetter(input.charCodeAt(previous))) {
      const end = endOfLabel(input, previous);
      lexer.done = end >= input.length;
      return take(previous, end, tok.T_STRING, input.slice(previous, end));
    }
    let at = previous;
    for (;;) {
      let unit = input.charCodeAt(at);
      while (unit === SPACE || unit === LF || unit === TAB || unit === CR) unit = input.charCodeAt(++at);
      lexer.offset = at;
      if ((unit !== 47 && unit !== 35) || !skipComment()) break;
      at = lexer.offset;
    }
    const token = at < input.length - 1 && commonToken(input, at);
    if (token) return token;
    lexer.done = at >= input.length;
    return readAnyToken.call(lexer);
  };
}

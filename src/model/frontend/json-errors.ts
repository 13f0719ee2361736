import { type ParseError, printParseErrorCode } from 'jsonc-parser';
import type { Span } from '../../core/source-text';

export const TRAILING_COMMA = 'a comma follows the last item';

/** A parser's error in plain words, at the character to change. */
export function describeJsonError({ error, offset, length }: ParseError, json: string): Span & { message: string } {
  const before = json.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[}\]]/.test(json.charAt(offset)))
    return { start: before.length - 1, end: before.length, message: TRAILING_COMMA };
  const start = Math.min(offset, Math.max(0, json.trimEnd().length - 1));
  const code = printParseErrorCode(error)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase();
  const isUnquoted = code === 'invalid symbol' && /['\w]/.test(json.charAt(offset));
  return {
    start,
    end: start + Math.max(1, length),
    message: isUnquoted ? 'keys and strings need double quotes' : code,
  };
}

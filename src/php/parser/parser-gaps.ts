import type { Span } from '../../core/source-text';

const blank = (text: string): string => ' '.repeat(text.length);
const padded = (replacement: string) => (text: string) => replacement.padEnd(text.length);

/** Valid PHP that php-parser rejects, each with a rewrite of the same length that it accepts. */
const BRIDGES: readonly [RegExp, (match: string) => string][] = [
  [/\(\s*void\s*\)/gi, blank],
  // An opening tag may end the file.
  [/<\?php$/gi, blank],
  [/\byield(?! from)(?:\s|\/\*[^*]*\*\/|(?:\/\/|#).*\n)+from\b/gi, padded('yield from')],
  [/\benum(?:[\t\r\n]|\s*\/\*[^*]*\*\/)(?:\s|\/\*[^*]*\*\/)*/gi, padded('enum')],
  [/\bb(?=<<<)/gi, blank],
  [/(?<=\buse\s*\([^()]*),(?=\s*\))/gi, blank],
  [/(?<=\bdefault\s*),(?=\s*=>)/gi, blank],
  [/\bdeclare\s*\(\s*ticks\s*=\s*\d+\s*\)/gi, blank],
  [/\binstanceof(?=\s*\()/gi, padded('===')],
  // `var` is older than property types.
  [/\bvar(?=\s+[?\\a-z])/gi, blank],
  [/(?<=\b(?:public|protected|private)\()set(?=\))/gi, () => 'set'],
  [/(?<=[(,]\s*)final(?=\s+(?:public|protected|private|readonly)\b)/gi, blank],
  [/(?<=[(,]\s*)final(?=\s+[?\\\w$])/gi, blank],
  // After a visibility, a parenthesis is taken for `(set)`. The facts list an intersection like a union anyway.
  [/\(\s*[\w\\]+(?:\s*&\s*[\w\\]+)+\s*\)(?=\s*\|)/g, (type) => type.replace(/[()]/g, ' ').replaceAll('&', '|')],
  // These are functions since PHP 8.4 and 8.5, and may be called as any other is.
  [/\b(?:clone|exit|die)(?=\s*\()/gi, (word) => `_${word.slice(1)}`],
];

/** Valid PHP that php-parser rejects and that no such rewrite covers. Each ends at or after the rejected token. */
const GAPS: readonly RegExp[] = [
  // A keyword as a whole namespace.
  /\bnamespace\s+\w+(?=\s*[;{])/gi,
  // A write to a member of `new X()`.
  /\bnew\s+[\w\\$]+\s*\([^;]*\)\s*(->|::|\[)[^;=]*(=|\+\+|--)/gi,
  // Property hooks in a promoted parameter or an interface.
  /\$\w+(\s*=[^;{}]+)?\s*\{\s*(#\[.*\]\s*)?(final\s+)?&?[gs]et\s*[;({=]/g,
];

/** A heredoc inside the interpolation of another, which derails the lexer for the rest of the file. */
const NESTED_HEREDOC = /\{\$[^{}\n]*<<</;

const REACH = 200;

/** The texts that result from rewriting each gap near a rejection, nearest first. */
export function bridgesOver(text: string, rejection: Span): string[] {
  return BRIDGES.flatMap(([pattern, rewrite]) =>
    matchesNear(pattern, text, rejection, 120).map((match) => ({ ...match, rewrite })),
  )
    .sort((a, b) => b.start - a.start)
    .map(({ start, end, rewrite }) => text.slice(0, start) + rewrite(text.slice(start, end)) + text.slice(end));
}

export function isKnownGap(text: string, rejection: Span): boolean {
  return NESTED_HEREDOC.test(text) || GAPS.some((pattern) => matchesNear(pattern, text, rejection, 0).length > 0);
}

function matchesNear(pattern: RegExp, text: string, rejection: Span, slack: number): Span[] {
  const from = Math.max(0, rejection.start - REACH);
  return [...text.slice(from, rejection.end + REACH).matchAll(pattern)]
    .map((match) => ({ start: from + match.index, end: from + match.index + match[0].length }))
    .filter((match) => match.start <= rejection.end && rejection.start <= match.end + slack);
}

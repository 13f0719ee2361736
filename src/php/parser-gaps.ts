import type { Span } from '../core/source-text';

/** Valid PHP that php-parser rejects, each with a rewrite of the same length that it accepts. */
const BRIDGES: readonly [RegExp, (match: string) => string][] = [
  [/\(\s*void\s*\)/gi, (cast) => ' '.repeat(cast.length)],
  // A closing tag may end the file.
  [/<\?php$/gi, (tag) => ' '.repeat(tag.length)],
  [/\byield\s{2,}from\b|\byield[\t\n]from\b/gi, (words) => 'yield from'.padEnd(words.length)],
];

/** Valid PHP that php-parser rejects and that no such rewrite covers. */
const GAPS: readonly RegExp[] = [
  // A closure as a statement of its own.
  /[;{}]\s*(static\s+)?function\s*&?\([^()]*\)\s*use\b/gi,
  // A comment between an arrow and the member's name.
  /->\s*(\/[/*]|#)/g,
  /\b(public|protected|private)\(set\)/gi,
  /\bfinal\s+(public|protected|private|readonly)\b[^;(){}]*\$/gi,
  /#\[/g,
];

const REACH = 200;

/** The text with the gap near a rejection rewritten, if there is one. */
export function bridgeGap(text: string, rejection: Span): string | undefined {
  for (const [pattern, rewrite] of BRIDGES) {
    const match = matchNear(pattern, text, rejection, 20);
    if (match) return text.slice(0, match.start) + rewrite(text.slice(match.start, match.end)) + text.slice(match.end);
  }
  return undefined;
}

export function isKnownGap(text: string, rejection: Span): boolean {
  return GAPS.some((pattern) => matchNear(pattern, text, rejection, 2));
}

function matchNear(pattern: RegExp, text: string, rejection: Span, slack: number): Span | undefined {
  const from = Math.max(0, rejection.start - REACH);
  return [...text.slice(from, rejection.end + REACH).matchAll(pattern)]
    .map((match) => ({ start: from + match.index, end: from + match.index + match[0].length }))
    .find((match) => match.start <= rejection.end && rejection.start <= match.end + slack);
}

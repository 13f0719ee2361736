import type { Span } from '../core/source-text';
import { type Parsed, parseAs, type Rejection } from './parser/engine';
import type { PhpFacts } from './facts';
import { lowerFile } from './lowering/lower-file';
import { bridgesOver, isKnownGap } from './parser/parser-gaps';

export interface PhpResult {
  php?: PhpFacts;
  directives?: (Span & { text: string })[];
  syntaxError?: Rejection;
  skipped?: string;
}

const MOST_GAPS = 50;
const MOST_TRIES = 3;

export function parsePhp(text: string, hasBom = false): PhpResult {
  try {
    const parsed = parseAnyVersion(text);
    if ('program' in parsed)
      return { php: lowerFile(text, parsed, hasBom), directives: directivesOf(text, parsed.comments) };
    return isKnownGap(text, parsed)
      ? { skipped: `the PHP parser does not know its syntax (${parsed.message})` }
      : { syntaxError: parsed };
  } catch (error) {
    if (error instanceof RangeError) return { skipped: 'its code is nested too deeply' };
    throw error;
  }
}

/** A file is valid if PHP 8.5 or 7.4 reads it, with short open tags on or off. */
export function parseAnyVersion(text: string): Parsed | Rejection {
  const shortTags = /<\?(?!php|=|xml)/i.test(text);
  const first = parseBridgingGaps(text, shortTags);
  if ('program' in first) return first;
  const fallbacks = [
    parseAs(text, { version: '7.4', shortTags }),
    ...(shortTags ? [parseBridgingGaps(text, false)] : []),
  ];
  return fallbacks.find((result) => 'program' in result) ?? first;
}

function parseBridgingGaps(original: string, shortTags: boolean): Parsed | Rejection {
  const dialect = { version: '8.5', shortTags } as const;
  // With short tags on, an XML declaration in the markup would be read as code.
  let text = shortTags ? original.replaceAll('<?xml', '< xml') : original;
  let result = parseAs(text, dialect);
  for (let gaps = 0; gaps < MOST_GAPS && !('program' in result); gaps++) {
    const rejectedAt = result.start;
    // A rewrite counts only if it gets the parser further.
    const step = bridgesOver(text, result)
      .slice(0, MOST_TRIES)
      .map((bridged) => ({ bridged, outcome: parseAs(bridged, dialect) }))
      .find(({ outcome }) => 'program' in outcome || outcome.start > rejectedAt);
    if (!step) break;
    text = step.bridged;
    result = step.outcome;
  }
  return result;
}

function directivesOf(text: string, comments: readonly Span[]): PhpResult['directives'] {
  if (!text.includes('easyaudit-ignore')) return undefined;
  // A template's markup may carry them as HTML comments, which PHP does not see.
  const inMarkup = [...text.matchAll(/<!--\s*easyaudit-ignore[^]{0,1000}?-->/g)]
    .map((match) => ({ start: match.index, end: match.index + match[0].length }))
    .filter(({ start }) => !comments.some((comment) => comment.start <= start && start < comment.end));
  return [...comments, ...inMarkup]
    .map((span) => ({ ...span, text: text.slice(span.start, span.end) }))
    .filter((comment) => comment.text.includes('easyaudit-ignore'))
    .sort((a, b) => a.start - b.start);
}

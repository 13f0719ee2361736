import { createHash } from 'node:crypto';
import type { Span } from '../../core/source-text';
import { acorn } from '../../facts/script/syntax';
import type { MethodFacts } from '../../php/facts';
import { lowerFile } from '../../php/lowering/lower-file';
import { parseAnyVersion } from '../../php/parse';
import { shapeOf } from '../../php/shape';

// data/history holds these digests: a change to how they are made needs a rebuild of it.

/** Only the few versions of one file or method are ever compared, so 36 bits are plenty. */
const LENGTH = 6;

/** Knockout, old browsers and Magento's emails read some comments, and PHP runs inside them. */
const MARKUP_COMMENT = /<!--(?!\s*(?:\/?ko\b|\[if\b|<!\[endif|@subject|@styles))(?:(?!<\?)[^])*?-->/g;
/** In a script or style. Elsewhere than at the start of a line or after a statement, these marks may be part of a URL. */
const EMBEDDED_COMMENT =
  /(?<=^[ \t]*|[;{},][ \t]+)(?:\/\*(?:(?!<\?)[^])*?\*\/|\/\/(?![\w.-]+\/|.*(?:<\?|<\/|\?>)).*)/gm;

export interface ClassDigests {
  file: string;
  /** Its traits, then its parent: where PHP goes on to look for a method. */
  parents: string[];
  /** For each method that has a body: the digest of the body, a dot, and that of the signature. */
  methods: Map<string, string>;
}

/** Of a template, script or layout file. Comments and white space do not count. */
export function digestOfFile(path: string, text: string): string {
  if (path.endsWith('.js')) return digest(tokensOf(text));
  if (path.endsWith('.xml')) return digest(squeeze(text.replace(/<!--[^]*?-->/g, '')));
  const parsed = path.endsWith('.phtml') ? parseAnyVersion(text) : undefined;
  const code = parsed && 'program' in parsed ? without(parsed.comments, text, { start: 0, end: text.length }) : text;
  // Without their comments, some PHP tags are left empty.
  const markup = code.replace(/<\?php\s*(\?>|$)/g, '').replace(MARKUP_COMMENT, '');
  return digest(squeeze(markup.replace(EMBEDDED_COMMENT, '').replace(/\?>\s*<\?php/g, ' ')));
}

/** Undefined for a file that does not parse or declares no class. */
export function digestsOfClass(text: string): ClassDigests | undefined {
  const parsed = parseAnyVersion(text);
  if (!('program' in parsed)) return undefined;
  const owner = lowerFile(text, parsed, false).classes.find(({ name }) => name);
  if (!owner) return undefined;
  const code = (span: Span): string => squeeze(without(parsed.comments, text, span));
  // The shape adds what the text lacks: the blanks in strings, and the classes that imports stand for.
  const digestsOf = ({ name, start, body, parameters, returns }: MethodFacts): [string, string][] => {
    if (!body) return [];
    const head = [code({ start, end: body.start }), returns, ...parameters.map(({ type }) => type)];
    return [[name, `${digest(code(body) + shapeOf(body))}.${digest(head.join())}`]];
  };
  const methods = new Map(owner.methods.flatMap(digestsOf));
  return {
    file: digest([code({ start: 0, end: text.length }), ...methods.values()].join()),
    parents: [...owner.traits, ...(owner.parent ? [owner.parent] : [])],
    methods,
  };
}

function without(comments: readonly Span[], text: string, { start, end }: Span): string {
  const inside = comments.filter((comment) => comment.start >= start && comment.end <= end);
  return [...inside, { start: end }].map((next, n) => text.slice(inside[n - 1]?.end ?? start, next.start)).join(' ');
}

/** A blank stays only where it parts two words. */
function squeeze(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/ (?!\w)|(?<!\w) /g, '')
    .trim();
}

function tokensOf(script: string): string {
  try {
    return Array.from(acorn().tokenizer(script, { ecmaVersion: 'latest' }), ({ start, end }) =>
      script.slice(start, end),
    ).join(' ');
  } catch {
    return squeeze(script.replace(EMBEDDED_COMMENT, ''));
  }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, LENGTH);
}

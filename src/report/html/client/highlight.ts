// Colours a few lines cut from the middle of a file, where a real lexer would not know its state.

export interface Token {
  /** A class of code.css, or empty. */
  kind: string;
  text: string;
}

const KEYWORDS = `abstract array as bool break case catch class clone const continue declare default do echo else elseif
  empty endfor endforeach endif endswitch endwhile enum extends false final finally float fn for foreach function if
  implements instanceof int interface isset match mixed namespace new null parent private protected public readonly
  return self static string switch throw trait true try unset use void while yield`.split(/\s+/);

// Each group is named after the kind of token it matches.
const PHP = anyOf({
  comment: /\/\*[^]*?(?:\*\/|$(?![^]))|(?:\/\/|#(?!\[)).*|^[ \t]*\*(?:[ /].*)?$/,
  string: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/,
  variable: /\$\w+/,
  keyword: new RegExp(`<\\?(?:php|=)?|\\?>|(?<!->|::|\\\\)\\b(?:${KEYWORDS.join('|')})\\b`),
  call: /\b[a-z_]\w*(?=\()/,
  number: /\b\d[\d.]*/,
});
const MARKUP = anyOf({
  comment: /<!--[^]*?(?:-->|$(?![^]))/,
  tag: /<[/?]?[\w:.-]+|[/?]?>/,
  attribute: /(?<![\w:.-])[\w:.-]+(?==["'])/,
  string: /(?<==)(?:"[^"\n]*"?|'[^'\n]*'?)/,
});
const JSON_TEXT = anyOf({ attribute: /"(?:[^"\\\n]|\\.)*"(?=\s*:)/, string: /"(?:[^"\\\n]|\\.)*"/ });

/** The tokens of each line. Joined, they are the line again. */
export function highlight(lines: readonly string[], file: string): Token[][] {
  const rows: Token[][] = [[]];
  for (const { kind, text } of tokensOf(lines.join('\n'), file.slice(file.lastIndexOf('.') + 1))) {
    text.split('\n').forEach((part, position) => {
      if (position > 0) rows.push([]);
      rows.at(-1)?.push({ kind, text: part });
    });
  }
  return rows;
}

function tokensOf(text: string, extension: string): Token[] {
  if (extension === 'php') return tokenize(text, PHP);
  if (extension === 'phtml') return templateTokens(text);
  if (extension === 'xml' || extension === 'html') return tokenize(text, MARKUP);
  return extension === 'json' || extension === 'lock' ? tokenize(text, JSON_TEXT) : [{ kind: '', text }];
}

function templateTokens(text: string): Token[] {
  const firstTag = /<\?|\?>/.exec(text)?.[0];
  const startsInPhp = firstTag ? firstTag === '?>' : !/<\/?[a-z]/.test(text);
  return text
    .split(/(?=<\?)|(?<=\?>)/)
    .flatMap((part, position) =>
      tokenize(part, part.startsWith('<?') || (position === 0 && startsInPhp) ? PHP : MARKUP),
    );
}

function tokenize(text: string, pattern: RegExp): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const { 0: match, index, groups = {} } of text.matchAll(pattern)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) ?? '';
    tokens.push({ kind: '', text: text.slice(end, index) }, { kind, text: match });
    end = index + match.length;
  }
  return [...tokens, { kind: '', text: text.slice(end) }];
}

function anyOf(patterns: Record<string, RegExp>): RegExp {
  const groups = Object.entries(patterns).map(([kind, { source }]) => `(?<${kind}>${source})`);
  return new RegExp(groups.join('|'), 'gm');
}

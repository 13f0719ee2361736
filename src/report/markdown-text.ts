import { escapeHtml, splitCode } from './plain-text';

// Control characters would end a line or a table row, and bidirectional controls reorder what follows them.
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu;

// An underscore inside a word, as in Vendor_Module, never starts emphasis.
const INLINE_SYNTAX = /[\\`*[\]|~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi;
const BLOCK_SYNTAX = /(?<=^\s*)[-+=]|(?<=^\s*\d+)[.)](?=\s|$)/g;

// GitHub finds mentions, references, addresses and emoji in the rendered text, where a backslash is already gone.
const AUTOLINK_START = /@(?=\S)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)|:(?=[\w+-]+:(?!:))/gi;
const ZERO_WIDTH_SPACE = '\u200b';

const MIN_FENCE_LENGTH = 3;

/** Untrusted text as one line that GitHub shows as it is, also in a table cell or a link's label. */
export function escapeMarkdown(text: string): string {
  const line = breakAutolinks(oneLine(text)).replace(/^\s+/, ' ');
  return escapeHtml(line.replace(INLINE_SYNTAX, '\\$&').replace(BLOCK_SYNTAX, '\\$&'), /[&<>]/g);
}

/** Untrusted text as code within a line, also in a table cell. */
export function inlineCode(text: string): string {
  const code = oneLine(text);
  if (code.trim() === '') return code;
  // A pipe between backticks must be escaped inside a table and must not be outside one. This form holds in both.
  if (code.includes('|')) return `<code>${escapeMarkdown(code)}</code>`;
  const fence = '`'.repeat(longestBacktickRun(code) + 1);
  const padding = /^[` ]|[` ]$/.test(code) ? ' ' : '';
  return fence + padding + code + padding + fence;
}

/** Untrusted lines as a fenced block, which they cannot close. It must start a line. */
export function codeFence(code: string, language = ''): string {
  const fence = '`'.repeat(Math.max(MIN_FENCE_LENGTH, longestBacktickRun(code) + 1));
  return `${fence}${language}\n${code}${code === '' || code.endsWith('\n') ? '' : '\n'}${fence}`;
}

/** A finding's message as one line: names in backticks stay code, and nothing else has a meaning. */
export function messageMarkdown(message: string): string {
  return splitCode(message)
    .map(({ text, isCode }) => (isCode ? inlineCode(text) : escapeMarkdown(text)))
    .join('');
}

/** A link to `url`. The label is Markdown, as the other functions here return it. */
export function markdownLink(label: string, url: string): string {
  return `[${label}](${url.replace(/[\s()<>|\\]/g, percentEncode)})`;
}

/** A table whose cells are Markdown, as the other functions here return it. */
export function markdownTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Keeps GitHub from notifying people or linking to issues and sites. The text looks the same. */
export function breakAutolinks(text: string): string {
  return text.replace(AUTOLINK_START, `$&${ZERO_WIDTH_SPACE}`);
}

export function oneLine(text: string): string {
  return text.replace(UNPRINTABLE, ' ');
}

/** A relative path as a relative URI. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

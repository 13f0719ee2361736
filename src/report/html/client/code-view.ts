import type { PageFinding } from '../page-data';
import { element, type Child } from './dom';
import { highlight, type Token } from './highlight';

/** The lines around a finding, highlighted, with its range marked. */
export function snippetView({ file, snippet, startLine, startColumn, endLine, endColumn }: PageFinding): HTMLElement {
  const indent = commonIndent(snippet.lines);
  const rows = highlight(snippet.lines, file).map((tokens, position) => {
    const line = snippet.startLine + position;
    const piece = (from: number, to: number): Child[] => slice(tokens, Math.max(from, indent), to);
    if (line < startLine || line > endLine) return row('', String(line), piece(0, Infinity));

    const from = line === startLine ? startColumn - 1 : indentOf(snippet.lines[position] ?? '');
    const to = Math.max(from, line === endLine ? endColumn - 1 : Infinity);
    const mark = element('mark', '', ...piece(from, to));
    return row('hit', String(line), [...piece(0, from), mark.hasChildNodes() && mark, ...piece(to, Infinity)]);
  });
  return element('div', 'code snippet', ...rows);
}

export function diffView(diff: string): HTMLElement {
  // A file's header is two lines, which tells it from a removed line that starts with dashes.
  const [preamble = '', ...parts] = diff.split(/^(?:(?:diff|index|new file|={3}).*\n)*--- (.*)\n\+\+\+ (.*)\n/m);
  const rows = hunkRows(preamble);
  for (let at = 0; at < parts.length; at += 3) {
    const [before = '', after = '', hunks = ''] = parts.slice(at, at + 3);
    const path = (after === '/dev/null' ? before : after).replace(/^[ab]\//, '');
    rows.push(element('div', 'file', before === '/dev/null' ? `${path} (new file)` : path), ...hunkRows(hunks));
  }
  return element('div', 'code diff', ...rows);
}

function hunkRows(hunks: string): HTMLElement[] {
  const lines = hunks.split(/\r?\n/).filter((line) => /^[-+ @]/.test(line));
  const indent = commonIndent(lines.filter((line) => !line.startsWith('@')).map((line) => line.slice(1)));
  return lines.map((line) => {
    const code = line.slice(1 + indent);
    if (line.startsWith('+')) return row('added', '+', [element('ins', '', code)]);
    if (line.startsWith('-')) return row('removed', '−', [element('del', '', code)]);
    return line.startsWith('@') ? row('hunk', '', [line]) : row('', '', [code]);
  });
}

function row(kind: string, gutter: string, content: Child[]): HTMLElement {
  return element('div', `line ${kind}`, element('span', 'gutter', gutter), element('code', '', ...content));
}

/** The tokens between two offsets of their line. */
function slice(tokens: readonly Token[], from: number, to: number): Child[] {
  let offset = 0;
  return tokens.map(({ kind, text }) => {
    const part = text.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    offset += text.length;
    return part !== '' && (kind ? element('span', kind, part) : part);
  });
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function commonIndent(lines: readonly string[]): number {
  const indents = lines.filter((line) => line.trim() !== '').map(indentOf);
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
}

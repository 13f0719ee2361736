import type { SourceText, Span } from '../../core/source-text';
import type { Directive } from '../../facts/file-facts';
import type { ProjectFile } from '../../facts/project-file';

/** A directive opens a line of its comment, so that prose is none. XML forbids `--` in comments, hence `: reason`. */
const DIRECTIVE = /^([\s/*#]*|<!--\s*)(easyaudit-ignore[\w-]*):?(.*?)(\s--.*|:\s.*|-->.*|\*\/.*|\?>.*)?$/;
const REASON = /^(?:\s--(?!>)|:)(.*?)(?:-->|\*\/|\?>|$)/;
const ONLY_DELIMITERS = /^\s*(?:<\?php|\?>)?\s*$/;
const NO_CODE = /^\s*(?:<\?php\s*)?(?:$|\/\/|#(?!\[)|\*|\/\*(?!.*\*\/\s*(?!\?>)\S)|<!--(?!.*-->\s*\S))/;
const CONTINUATION = /^\s*(?:->|\?[-?:\s]|[.:]\s|&&|\|\|)/;
const MAX_STATEMENT_LINES = 50;

export interface Suppression {
  /** `easyaudit-ignore`, `easyaudit-ignore-file`, or a misspelling. */
  keyword: string;
  at: Span;
  /** As written. None means every rule. */
  rules: { id: string; at: Span }[];
  reason?: string;
  /** The lines that the comment is about, counted in the source `asEdited`. */
  firstLine: number;
  lastLine: number;
}

export function suppressionsOf(file: ProjectFile): Suppression[] {
  return (file.facts.directives ?? []).flatMap((comment) =>
    [...comment.text.matchAll(/.+/g)].flatMap((line) => {
      const [, lead = '', keyword, list = '', rest = ''] = DIRECTIVE.exec(line[0]) ?? [];
      if (keyword === undefined) return [];
      const start = comment.start + line.index + lead.length;
      const listStart = comment.start + line.index + line[0].indexOf(list, lead.length + keyword.length);
      const rules = [...list.matchAll(/[^\s,]+/g)].map(({ 0: id, index }) => ({
        id,
        at: { start: listStart + index, end: listStart + index + id.length },
      }));
      const reason = REASON.exec(rest)?.[1]?.trim() || undefined;
      return {
        keyword,
        at: { start, end: start + keyword.length },
        rules,
        reason,
        ...linesOf(comment, file.source.asEdited),
      };
    }),
  );
}

/** A comment beside code is about that line. One that stands alone is about the next statement or tag. */
function linesOf(comment: Directive, source: SourceText): { firstLine: number; lastLine: number } {
  const { startLine, startColumn, endLine, endColumn } = source.region({
    start: comment.start,
    end: comment.start + comment.text.trimEnd().length,
  });
  const beside = [source.line(startLine).slice(0, startColumn - 1), source.line(endLine).slice(endColumn - 1)];
  if (!beside.every((text) => ONLY_DELIMITERS.test(text))) return { firstLine: startLine, lastLine: endLine };

  let line = endLine + 1;
  while (line < source.lineCount && NO_CODE.test(source.line(line))) line++;
  return { firstLine: startLine, lastLine: endOfStatement(source, line) };
}

/** Follows open brackets, an open tag and chained calls, but never enters a block. */
function endOfStatement(source: SourceText, first: number): number {
  let text = '';
  for (let line = first; line < first + MAX_STATEMENT_LINES; line++) {
    text += `${source.line(line)}\n`;
    const code = text.replace(/<\?(?:php|=).*?\?>|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\/\/[^\n]*/gs, '');
    const isOpen = /^\s*<\w/.test(code)
      ? !code.includes('>')
      : code.split(/[([]/).length > code.split(/[)\]]/).length || /(?:[=.]|^\s*#\[.*\])\s*$/.test(code);
    if (/\{\s*$/.test(code) || !(isOpen || CONTINUATION.test(source.line(line + 1)))) return line;
  }
  return first + MAX_STATEMENT_LINES - 1;
}

import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { codeOf } from '../code/routine';
import { HOLE } from '../code/strings';

/** The span covers `name="value"`. */
export interface MarkupAttribute extends Span {
  /** In lower case. */
  name: string;
  value: string;
}

/** The span covers the opening tag. */
export interface MarkupTag extends Span {
  /** In lower case. */
  name: string;
  attributes: MarkupAttribute[];
  /** What a `<script>` or `<style>` holds. */
  content?: Span & { text: string };
}

const COMMENT_OR_TAG = /<!--.*?(?:-->|$)|<([a-z][\w:-]*)((?:"[^"]*"|'[^']*'|<%.*?%>|[^'"<>])*)>/gis;
const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;

/** The text that a template prints as it stands. Each character of PHP is a `HOLE`, so offsets are the file's. */
export function markupOf(file: ProjectFile): string {
  const { text } = file.source;
  if (file.kind !== 'phtml') return text;
  let markup = '';
  for (const { start, end } of codeOf(file)
    .nodes('html')
    .toSorted((a, b) => a.start - b.start)) {
    markup = markup.padEnd(start, HOLE) + text.slice(Math.max(start, markup.length), end);
  }
  return markup.padEnd(text.length, HOLE);
}

/** The opening tags of a template, except those in comments, scripts and styles. */
export function tagsOf(file: ProjectFile): MarkupTag[] {
  const markup = markupOf(file);
  const tags: MarkupTag[] = [];
  const scanner = new RegExp(COMMENT_OR_TAG);
  for (let match = scanner.exec(markup); match; match = scanner.exec(markup)) {
    const [, written, attributes = ''] = match;
    if (!written) continue;
    const name = written.toLowerCase();
    const end = scanner.lastIndex;
    const tag: MarkupTag = {
      name,
      start: match.index,
      end,
      attributes: readAttributes(attributes, end - 1 - attributes.length),
    };
    if (name === 'script' || name === 'style') {
      const closing = new RegExp(`</${name}|$`, 'gi');
      closing.lastIndex = end;
      scanner.lastIndex = closing.exec(markup)?.index ?? markup.length;
      tag.content = { start: end, end: scanner.lastIndex, text: markup.slice(end, scanner.lastIndex) };
    }
    tags.push(tag);
  }
  return tags;
}

export function markupAttribute(tag: MarkupTag, name: string): MarkupAttribute | undefined {
  return tag.attributes.find((candidate) => candidate.name === name);
}

function readAttributes(text: string, offset: number): MarkupAttribute[] {
  return [...text.matchAll(ATTRIBUTE)].map(({ 0: written, 1: name = '', 2: double, 3: single, 4: bare, index }) => ({
    name: name.toLowerCase(),
    value: double ?? single ?? bare ?? '',
    start: offset + index,
    end: offset + index + written.length,
  }));
}

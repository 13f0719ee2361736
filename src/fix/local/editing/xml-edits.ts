import type { ProjectFile } from '../../../facts/project-file';
import type { XmlElement } from '../../../xml/document';
import type { Edit } from '../../edits';
import { indentAt, indentUnitOf, insert, lineStartOf, opensLine, replace } from './text';

/** A tab stands for one level of the file's own indentation. */
export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `\t${line}`);
}

/** Adds lines after the last child of an element. */
export function appendTo(file: ProjectFile, element: XmlElement, lines: readonly string[]): Edit {
  const outer = indentAt(file, element.start);
  const [sibling] = element.children;
  const unit = sibling && opensLine(file, sibling.start) ? indentAt(file, sibling.start).slice(outer.length) : '';
  const text = indented(lines)
    .map((line) => `${outer}${line.replaceAll('\t', unit || indentUnitOf(file))}\n`)
    .join('');
  if (element.openEnd === element.end) {
    const [slash = ''] = /\s*\/>$/.exec(file.source.slice(element)) ?? [];
    const [, name] = /^<([^\s/>]+)/.exec(file.source.slice(element)) ?? [];
    return replace(file, { start: element.end - slash.length, end: element.end }, `>\n${text}${outer}</${name}>`);
  }
  const closing = file.source.text.lastIndexOf('</', element.end - 1);
  return opensLine(file, closing)
    ? insert(file, lineStartOf(file, closing), text)
    : insert(file, closing, `\n${text}${outer}`);
}

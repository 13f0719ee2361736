import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { markupAttribute, tagsOf } from '../view/markup';

/** The tags that load a script and are never closed. HTML does not let `/>` close one. */
export function openScriptsIn(file: ProjectFile): Span[] {
  const { text } = file.source;
  if (file.kind !== 'phtml' || !text.includes('src=')) return [];
  // PHP may print the closing tag.
  return tagsOf(file).filter(
    (tag) => tag.name === 'script' && markupAttribute(tag, 'src') && !/<\/script/i.test(text.slice(tag.end)),
  );
}

import type { ProjectFile } from '../../facts/project-file';
import { type MarkupAttribute, tagsOf } from '../view/markup';

/** These are parsed in full elsewhere. */
const HAS_OWN_CHECK = /^data-(mage-init|bind)$/;

/** The data attributes in double quotes that end at the first key of the JSON in them. */
export function cutJsonIn(file: ProjectFile): MarkupAttribute[] {
  const { text } = file.source;
  if (file.kind === 'js' || !/="[[{\s]+"\w/.test(text)) return [];
  return tagsOf(file)
    .flatMap(({ attributes }) => attributes)
    .filter(({ name }) => name.startsWith('data-') && !HAS_OWN_CHECK.test(name))
    .filter(({ value, end }) => /^[[\s]*\{\s*$/.test(value) && /^"[\w-]+"\s*:/.test(text.slice(end - 1, end + 80)));
}

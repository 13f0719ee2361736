import type { ProjectFile } from '../../facts/project-file';
import { markupAttribute, type MarkupTag, tagsOf } from '../view/markup';

/** Void elements, and those of SVG, where `/>` does close. */
const CLOSES_ITSELF =
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|svg|g|path|use|circle|ellipse|rect|line|poly\w+|stop|tspan|textpath)$/i;
/** A browser ends these at the next of their kind, and a paragraph at any block. */
const ENDS_AT_SIBLING = /^(t[dhr]|d[dt]|li|option|p|h\d)$/;
const ENDS_AT_TWIN = /^(a|button)$/;
/** Bindings that replace, repeat or hide what an element holds. Magento takes most as an element or attribute too. */
const RULES_CONTENT = 'text|html|i18n|translate|render|template|each|foreach|repeat|if|ifnot|visible|options';
const SHORTHAND = new RegExp(`^(${RULES_CONTENT})$`);
const BINDING = new RegExp(`(^|,)\\s*(${RULES_CONTENT})\\s*:`);
/** White space and the comments that Knockout does not read, then an end tag or the start of anything else. */
const NEXT = /(?:\s|<!--(?!\s*\/?ko\b)[^]*?-->)*(?:<\/([\w:-]+)\s*>|<([\w:-]+)|(\S))?/y;

/** The elements of a Knockout template that end in `/>`, so that their binding takes over what follows them. */
export function swallowingTagsIn(file: ProjectFile): MarkupTag[] {
  if (file.kind !== 'html' || !/(^|\/)web\/templates?\//.test(file.path)) return [];
  const { text } = file.source;
  return (text.includes('/>') ? tagsOf(file) : []).filter(
    (tag) => text[tag.end - 2] === '/' && staysOpen(tag) && rulesContent(tag) && isFollowed(tag, text),
  );
}

function staysOpen({ name }: MarkupTag): boolean {
  return !CLOSES_ITSELF.test(name) && !ENDS_AT_SIBLING.test(name);
}

function rulesContent(tag: MarkupTag): boolean {
  // SVG has a `<text>` too.
  if (tag.name === 'text') return markupAttribute(tag, 'args') !== undefined;
  return (
    [tag, ...tag.attributes].some(({ name }) => SHORTHAND.test(name)) ||
    BINDING.test(markupAttribute(tag, 'data-bind')?.value ?? '')
  );
}

/** The end tag of its parent closes it before it takes anything in. */
function isFollowed({ name, end }: MarkupTag, text: string): boolean {
  const scanner = new RegExp(NEXT);
  scanner.lastIndex = end;
  const [, , opened, other] = scanner.exec(text) ?? [];
  return opened === name ? !ENDS_AT_TWIN.test(name) : (opened ?? other) !== undefined;
}

import { countLeading } from '../../core/sorted';
import type { Span } from '../../core/source-text';
import { contains } from '../../php/node';
import { HOLE } from '../code/strings';
import { markupAttribute, type MarkupTag } from './markup';

/**
 * How a browser reads what a template prints at some place.
 * - `code`: JavaScript, outside any string. `json`: the same in a block of data.
 * - `handler`: an event attribute, whose entities are decoded before it runs.
 * - `address`: the start of a link, where a scheme can stand.
 */
export type OutputPlace = 'code' | 'json' | 'handler' | 'address' | 'unquoted attribute';

const JAVASCRIPT = /^(|module|(text|application)\/(java|ecma)script)$/i;
const JSON_TYPE = /json|x-magento-init/i;
const CLOSED_STRING_OR_COMMENT =
  /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`|\/\*[^]*?\*\/|\/\/.*\n/g;

/** Undefined for text, a quoted attribute and a string in a script: HTML escaping keeps a value inside those. */
export function outputPlaceOf(at: Span, tags: readonly MarkupTag[]): OutputPlace | undefined {
  const tag = tags[countLeading(tags, ({ start }) => start <= at.start) - 1];
  if (tag?.content && contains(tag.content, at)) return tag.name === 'script' ? placeInScript(at, tag) : undefined;

  const attribute = tag?.attributes.find((each) => contains(each, at));
  if (!attribute?.value) return undefined;
  const { name, value, start, end } = attribute;
  if (/^on[a-z]+$/.test(name)) return 'handler';
  if (end - start === `${name}=${value}`.length) return 'unquoted attribute';
  const before = value.slice(0, at.start - (end - 1 - value.length));
  return /^(href|action|formaction)$/.test(name) &&
    before.replaceAll(HOLE, '') === '' &&
    before.length < LONGEST_OPENING
    ? 'address'
    : undefined;
}

/** Of `<?php echo ` and a comment. A longer run of PHP has printed the start of the address already. */
const LONGEST_OPENING = 16;

function placeInScript(at: Span, tag: MarkupTag): OutputPlace | undefined {
  const type = markupAttribute(tag, 'type')?.value ?? '';
  const before = tag.content?.text.slice(0, at.start - tag.content.start) ?? '';
  if (/["'`]|\/[/*]/.test(before.replace(CLOSED_STRING_OR_COMMENT, ''))) return undefined;
  return JAVASCRIPT.test(type) ? 'code' : JSON_TYPE.test(type) ? 'json' : undefined;
}

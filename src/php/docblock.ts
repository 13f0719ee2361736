import type { NameScope } from './names';
import { isBuiltInType } from './type-names';

export interface DocTag {
  name: string;
  /** As written. Empty when the tag has none. */
  type: string;
  /** A variable without its `$`, or a method's name. */
  subject?: string;
}

const TAG = /@(var|param|return|method|property(?:-read|-write)?)[ \t]+([^\r\n]*)/g;

const SYNONYMS: Record<string, string> = {
  integer: 'int',
  boolean: 'bool',
  double: 'float',
  number: 'float',
  numeric: 'mixed',
  scalar: 'mixed',
  $this: 'static',
  this: 'static',
  self: 'static',
  list: 'array',
  callback: 'callable',
};

export function docTags(comment: string): DocTag[] {
  const tags: DocTag[] = [];
  TAG.lastIndex = 0;
  for (let match = TAG.exec(comment); match; match = TAG.exec(comment)) {
    const [, name = '', rest = ''] = match;
    tags.push(name === 'method' ? methodTag(rest) : typedTag(name, rest));
  }
  return tags;
}

/** The class that a deprecation points to, as written. */
export function successorIn(comment: string): string | undefined {
  if (!comment.includes('@deprecated')) return undefined;
  const written = /@(?:see|deprecated)\b[^\n\\]*?(\\?[A-Z]\w*(?:\\\w+)+)/.exec(comment)?.[1];
  // Core often leaves out the leading backslash.
  return written?.startsWith('Magento\\') ? `\\${written}` : written;
}

function methodTag(text: string): DocTag {
  const [, type = '', subject] = /^(?:static\s+(?=\S+\s+\w+\s*\())?(?:([^\s(]+)\s+)?(\w+)\s*\(/.exec(text) ?? [];
  return { name: 'method', type, subject };
}

function typedTag(name: string, text: string): DocTag {
  if (name !== 'return' && text.startsWith('$')) {
    const [, subject, rest = ''] = /^\$(\w*)\s*(.*)/.exec(text) ?? [];
    // `@var $name Type` is common in templates; after `@param $name` comes prose.
    return { name, type: name === 'var' ? leadingType(rest) : '', subject };
  }
  const type = leadingType(text);
  return { name, type, subject: /^\s*&?(?:\.\.\.)?\$(\w+)/.exec(text.slice(type.length))?.[1] };
}

/** Up to the first blank that is outside brackets and not next to a `|`. */
function leadingType(text: string): string {
  const plain = /^[\w\\]+(?= [^|]|$)/.exec(text)?.[0];
  if (plain) return plain;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ('<({'.includes(character)) depth++;
    else if ('>)}'.includes(character)) depth--;
    else if (character === '*' && depth === 0) return text.slice(0, at);
    else if (depth <= 0 && character <= ' ' && text[at - 1] !== '|' && text[at + 1] !== '|') return text.slice(0, at);
  }
  return text;
}

/** A docblock type in the form that declarations use. What cannot be read becomes `mixed`. */
export function resolveDocType(written: string, names: NameScope): string | undefined {
  if (isBuiltInType(written) || !written) return written || undefined;
  const isOneClass = /^\\?\w+(\\\w+)+$/.test(written) && !/^\\?\d/.test(written);
  return isOneClass ? names.resolve(written, 'doc') : [...new Set(membersOf(written, names))].join('|');
}

function membersOf(written: string, names: NameScope): string[] {
  return splitOutsideBrackets(written, '|&').flatMap((member): string[] => {
    if (member.startsWith('?')) return [...membersOf(member.slice(1), names), 'null'];
    if (member === '[]') return ['array'];
    if (member.endsWith('[]')) return arrayOf(member.slice(0, -2).replace(/^\((.*)\)$/, '$1'), names);
    const [, name = '', rest] = /^([$\w\\-]*)(.*)$/s.exec(member) ?? [];
    const lower = name.toLowerCase();
    if (rest?.startsWith('<') && /^(array|list|iterable|non-empty-(array|list))$/.test(lower)) {
      return arrayOf(splitOutsideBrackets(rest.slice(1, -1), ',').at(-1) ?? '', names);
    }
    if (isBuiltInType(lower)) return [lower];
    if (Object.hasOwn(SYNONYMS, lower)) return [SYNONYMS[lower] ?? 'mixed'];
    return /^\\?[A-Za-z_][\w\\]*$/.test(name) && !rest?.startsWith('::') ? [names.resolve(name, 'doc')] : ['mixed'];
  });
}

function arrayOf(element: string, names: NameScope): string[] {
  return membersOf(element, names).map((member) => (member === 'mixed' ? 'array' : `${member}[]`));
}

function splitOutsideBrackets(text: string, separators: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ('<({'.includes(character)) depth++;
    else if ('>)}'.includes(character)) depth--;
    else if (depth === 0 && separators.includes(character)) {
      parts.push(text.slice(from, at).trim());
      from = at + 1;
    }
  }
  return [...parts, text.slice(from).trim()];
}

import { didYouMean } from '../../core/suggest';
import { attribute, type XmlElement } from '../document';
import type { Fault } from './fault';
import { type Mismatch, wanted } from './values';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const MOST_LISTED = 12;
const LONGEST_QUOTE = 80;

/** What is wrong, as a clause without a full stop, and what to do, as sentences. */
export type Description = [problem: string, advice: string];

export function describeFault(fault: Fault): Description {
  const { element } = fault;
  const tag = tagOf(element);
  switch (fault.kind) {
    case 'unknown-element':
      return unknownElement(fault);
    case 'namespace':
      return [`${tag} is in the namespace "${element.namespace}"`, 'Remove its prefix or the xmlns attribute.'];
    case 'too-many':
      return [`${tagOf(fault.parent)} has one ${tag} too many`, 'Join them, or remove one.'];
    case 'order':
      return [`In ${tagOf(fault.parent)}, ${tag} must come before ${tagOf(fault.other)}`, 'Move it up.'];
    case 'conflict':
      return [
        `${tagOf(fault.parent)} cannot hold ${tag} ${fault.other ? `after ${tagOf(fault.other)}` : 'here'}`,
        'Move or remove it.',
      ];
    case 'missing-element': {
      const names = fault.names.map((name) => tagOf({ name }));
      const lacked = names.length === 0 ? 'a child element' : listed(names, fault.isChoice ? 'or' : 'and');
      return [`${labelOf(element)} lacks ${lacked}`, 'Add what it lacks, or remove it.'];
    }
    case 'unknown-attribute':
      return [
        `${tag} has no attribute ${code(fault.attribute)}`,
        unknownAttribute(element, fault.attribute, fault.allowed),
      ];
    case 'unbound-prefix':
      return [
        `The prefix of ${code(fault.attribute)} is not properly declared`,
        fault.attribute.startsWith('xsi:') ? `Give the root element ${code(XSI)}.` : 'Correct or remove it.',
      ];
    case 'missing-attribute':
      return fault.names.length > 1
        ? [`${labelOf(element)} lacks the attributes ${listed(fault.names.map(code), 'and')}`, 'Add them.']
        : [`${labelOf(element)} lacks the attribute ${code(fault.names.join())}`, 'Add it.'];
    case 'missing-type':
      return [`${labelOf(element)} has no \`xsi:type\``, `Give it one of ${listed(fault.allowed.map(code), 'or')}.`];
    case 'unknown-type': {
      const type = attribute(element, 'xsi:type') ?? '';
      const advice = nearest(synonymOf(type, fault.allowed), fault.allowed);
      return [
        `${tag} cannot have the \`xsi:type\` ${quoted(type)}`,
        advice || (fault.allowed.length > 0 ? `Use ${listed(fault.allowed.map(code), 'or')}.` : 'Remove it.'),
      ];
    }
    case 'value':
      return [
        `${fault.attribute ? `In ${tag}, ${code(fault.attribute)}` : tag} cannot be ${quoted(fault.value)}`,
        valueAdvice(fault.value, fault.mismatch),
      ];
    case 'text':
      return strayText(element);
    case 'duplicate':
      return [`Another ${tagOf(fault.other)} already has ${code(fault.key)}`, 'Join the two, or change one.'];
    case 'dangling':
      return [
        `The ${code(fault.key)} of ${tag} names nothing that is declared`,
        nearest(attribute(element, fault.attribute ?? '') ?? '', fault.allowed) || 'Declare it, or correct the name.',
      ];
  }
}

/** The allowed attribute, not yet on the element, that a wrong one most likely stands for. */
export function intendedAttribute(element: XmlElement, name: string, allowed: string[]): string | undefined {
  const free = allowed.filter((candidate) => !element.attributes[candidate]);
  return /"(.*)"/.exec(nearest(synonymOf(name, free), free))?.[1];
}

export function idAttributeOf(element: XmlElement): string | undefined {
  return ['id', 'name', 'url', 'for'].find((name) => attribute(element, name));
}

/** The tag with what identifies it. */
export function labelOf(element: XmlElement): string {
  const key = idAttributeOf(element);
  return key ? code(`<${element.name} ${key}=${quoted(attribute(element, key) ?? '')}>`) : tagOf(element);
}

/** Words that mean the same, of which each schema takes one. */
const SYNONYMS = [
  ['class', 'instance', 'type'],
  ['name', 'id', 'referenceId'],
  ['sortOrder', 'order', 'position'],
  ['number', 'int', 'integer', 'float'],
  ['boolean', 'bool'],
  ['string', 'varchar', 'text'],
  ['object', 'class'],
  ['href', 'src'],
];

function synonymOf(word: string, allowed: string[]): string {
  const synonyms = SYNONYMS.filter((words) => words.includes(word)).flat();
  return [...synonyms, word.replace(/(Name|_name)$/, '')].find((synonym) => allowed.includes(synonym)) ?? word;
}

/** Of short words, two edits make any other. */
function nearest(word: string, allowed: string[]): string {
  const isKin = (candidate: string): boolean =>
    Math.min(candidate.length, word.length) > 4 || candidate[0]?.toLowerCase() === word[0]?.toLowerCase();
  return didYouMean(word.slice(0, LONGEST_QUOTE * 2), allowed.filter(isKin)).trim();
}

function unknownElement({ element, parent, allowed, fitsIn = [] }: Fault & { kind: 'unknown-element' }): Description {
  const tags = (names: string[]): string[] => names.map((name) => tagOf({ name }));
  const near = nearest(element.name, allowed);
  if (!parent) return [`The root element cannot be ${tagOf(element)}`, near || `Use ${listed(tags(allowed), 'or')}.`];
  const problem = `${tagOf(parent)} cannot hold ${tagOf(element)}`;
  const homes = fitsIn.includes(`${element.name}s`) ? [`${element.name}s`] : fitsIn;
  if (homes.length > 0) return [problem, `It belongs inside ${listed(tags(homes), 'or')}.`];
  return [problem, near || `It takes ${allowed.length > 0 ? listed(tags(allowed), 'and') : 'no elements'}.`];
}

function unknownAttribute(element: XmlElement, name: string, allowed: string[]): string {
  const intended = intendedAttribute(element, name, allowed);
  if (intended) return `Did you mean "${intended}"?`;
  return allowed.length > 0 ? `Remove it: the element takes ${listed(allowed.map(code), 'and')}.` : 'Remove it.';
}

function valueAdvice(value: string, mismatch: Mismatch): string {
  const near = mismatch.expected === 'one of' && nearest(value, mismatch.values);
  const offender = mismatch.expected === 'pattern' ? mismatch.offender : undefined;
  if (offender === undefined) return near || `It must be ${wanted(mismatch)}.`;
  return `Leave out ${/\s/.test(offender) ? 'blanks and line breaks' : `"${offender}"`}: it must be ${wanted(mismatch)}.`;
}

function strayText(element: XmlElement): Description {
  const label = labelOf(element);
  if (element.text !== '') return [`${label} cannot hold the text ${quoted(element.text)}`, 'Remove the text.'];
  const invisible = /[^ \t\r\n]/.exec(element.rawText ?? '')?.[0].charCodeAt(0);
  if (invisible === undefined)
    return [`${label} must be empty, without even a blank or line break`, 'End it with `/>`.'];
  const hex = invisible.toString(16).toUpperCase().padStart(4, '0');
  return [`${label} holds the invisible character U+${hex}`, 'Replace it with an ordinary blank.'];
}

function tagOf({ name }: { name: string }): string {
  return code(`<${name}>`);
}

function code(text: string): string {
  return `\`${text}\``;
}

function quoted(text: string): string {
  return `"${(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).replace(/\s+/g, ' ')}"`;
}

function listed(words: string[], conjunction: 'and' | 'or'): string {
  const shown = words.length > MOST_LISTED ? [...words.slice(0, MOST_LISTED - 1), 'others'] : words;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : shown.join();
}

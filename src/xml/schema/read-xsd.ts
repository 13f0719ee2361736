import { attribute, child, children, descendants, type XmlElement } from '../document';
import {
  type AttributeRule,
  type AttributeSet,
  BOUNDS,
  type ComplexRule,
  type Definitions,
  type ElementRule,
  type Facets,
  type GrammarFile,
  type KeyRule,
  type Particle,
  type SimpleRule,
  type TypeRule,
} from './grammar';

const XML_SCHEMA = 'http://www.w3.org/2001/XMLSchema';

/** Keeps the structure of an XSD file, and drops its annotations. */
export function readXsd(root: XmlElement): GrammarFile {
  if (!isSupported(root)) return { definitions: {}, unsupported: true };
  const includes = root.children
    .filter(({ name }) => name === 'include' || name === 'redefine')
    .map((element) => ({
      location: attribute(element, 'schemaLocation')?.trim() ?? '',
      redefined: element.name === 'redefine' ? definitionsIn(element) : undefined,
    }));
  return { includes: some(includes), definitions: definitionsIn(root) };
}

function isSupported(root: XmlElement): boolean {
  const isPlain = (element: XmlElement): boolean =>
    element.name !== 'import' &&
    !attribute(element, 'substitutionGroup') &&
    (attribute(element, 'namespace') ?? '##any') === '##any';
  return (
    root.name === 'schema' &&
    root.namespace === XML_SCHEMA &&
    // As the default namespace, it would make a name without a prefix a built-in one.
    attribute(root, 'xmlns') === undefined &&
    attribute(root, 'targetNamespace') === undefined &&
    descendants(root).every(isPlain)
  );
}

function definitionsIn(parent: XmlElement): Definitions {
  const byName = <T>(tags: string[], read: (element: XmlElement) => T): Record<string, T> | undefined => {
    const entries = named(parent, tags).map((element): [string, T] => [nameOf(element), read(element)]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return {
    elements: byName(['element'], readElement),
    types: byName(['simpleType', 'complexType'], readType),
    groups: byName(['group'], (group) => particlesIn(group)[0] ?? { sequence: [] }),
    attributeGroups: byName(['attributeGroup'], readAttributes),
    attributes: byName(['attribute'], readAttribute),
  };
}

function readElement(element: XmlElement): ElementRule {
  const [inline] = named(element, ['simpleType', 'complexType']);
  return {
    name: nameOf(element),
    type: reference(element, 'type') ?? (inline && readType(inline)),
    nillable: flag(element, 'nillable'),
    fixed: attribute(element, 'fixed'),
    fallback: attribute(element, 'default'),
    keys: some(named(element, ['unique', 'key', 'keyref']).map(readKey)),
  };
}

function readKey(key: XmlElement): KeyRule {
  return {
    name: nameOf(key),
    selected: attribute(child(key, 'selector'), 'xpath') ?? '',
    fields: children(key, 'field').map((field) => attribute(field, 'xpath') ?? ''),
    required: key.name === 'key' || undefined,
    refers: reference(key, 'refer'),
  };
}

function readType(type: XmlElement): TypeRule {
  return type.name === 'simpleType' ? readSimple(type) : readComplex(type);
}

function readComplex(type: XmlElement): ComplexRule {
  const [wrapper] = named(type, ['simpleContent', 'complexContent']);
  const body = (wrapper && named(wrapper, ['extension', 'restriction'])[0]) ?? type;
  const isMixed = flag(wrapper?.attributes.mixed ? wrapper : type, 'mixed');
  return {
    holds: wrapper?.name === 'simpleContent' ? 'text' : isMixed ? 'mixed' : 'elements',
    abstract: flag(type, 'abstract'),
    base: reference(body, 'base'),
    restricts: body.name === 'restriction' || undefined,
    content: particlesIn(body)[0],
    facets: readFacets(body),
    ...readAttributes(body),
  };
}

function particlesIn(parent: XmlElement): Particle[] {
  return named(parent, ['element', 'group', 'any', 'sequence', 'choice', 'all']).map((element) => {
    const most = attribute(element, 'maxOccurs')?.trim() ?? '1';
    const least = Number(attribute(element, 'minOccurs') ?? 1);
    return {
      ...termOf(element),
      min: least === 1 ? undefined : least,
      max: most === '1' ? undefined : most === 'unbounded' ? 'many' : Number(most),
    };
  });
}

function termOf(element: XmlElement): Particle {
  const ref = reference(element, 'ref');
  switch (element.name) {
    case 'element':
      return ref ? { ref } : { element: readElement(element) };
    case 'group':
      return { group: ref ?? '' };
    case 'any':
      return { any: strictness(element) };
    case 'sequence':
      return { sequence: particlesIn(element) };
    case 'choice':
      return { choice: particlesIn(element) };
    default:
      return { all: particlesIn(element) };
  }
}

function readAttributes(parent: XmlElement): AttributeSet {
  const wildcard = child(parent, 'anyAttribute');
  return {
    attributes: some(children(parent, 'attribute').map(readAttribute)),
    attributeGroups: some(children(parent, 'attributeGroup').map((group) => reference(group, 'ref') ?? '')),
    anyAttribute: wildcard && strictness(wildcard),
  };
}

function readAttribute(element: XmlElement): AttributeRule {
  const ref = reference(element, 'ref');
  const use = attribute(element, 'use');
  return {
    name: ref ?? nameOf(element),
    ref: ref ? true : undefined,
    type: simpleTypeOf(element, 'type'),
    use: use === 'required' || use === 'prohibited' ? use : undefined,
    fixed: attribute(element, 'fixed'),
    fallback: attribute(element, 'default'),
  };
}

function readSimple(type: XmlElement): SimpleRule {
  const [body = type] = named(type, ['restriction', 'list', 'union']);
  if (body.name === 'list') return { list: simpleTypeOf(body, 'itemType') };
  if (body.name !== 'union') return { base: simpleTypeOf(body, 'base'), facets: readFacets(body) };
  const members = attribute(body, 'memberTypes')?.match(/\S+/g) ?? [];
  return { union: [...members.map(typeName), ...children(body, 'simpleType').map(readSimple)] };
}

function simpleTypeOf(element: XmlElement, name: string): string | SimpleRule | undefined {
  const inline = child(element, 'simpleType');
  return reference(element, name) ?? (inline && readSimple(inline));
}

function readFacets(restriction: XmlElement): Facets | undefined {
  const all = (name: string): string[] | undefined =>
    some(children(restriction, name).map((facet) => attribute(facet, 'value') ?? ''));
  const facets: Facets = { values: all('enumeration'), patterns: all('pattern'), whiteSpace: all('whiteSpace')?.[0] };
  for (const name of BOUNDS) {
    const bound = Number(all(name)?.[0]);
    if (Number.isFinite(bound)) facets[name] = bound;
  }
  return Object.values(facets).some((facet) => facet !== undefined) ? facets : undefined;
}

function strictness(wildcard: XmlElement): 'strict' | 'lax' | 'skip' {
  const value = attribute(wildcard, 'processContents');
  return value === 'lax' || value === 'skip' ? value : 'strict';
}

function reference(element: XmlElement, name: string): string | undefined {
  const value = attribute(element, name)?.trim();
  return value && typeName(value);
}

/** Without a target namespace or an import, only a built-in name can have a prefix. */
function typeName(name: string): string {
  return name.replace(/^[^:]+:/, 'xs:');
}

function named(parent: XmlElement, tags: string[]): XmlElement[] {
  return parent.children.filter(({ name }) => tags.includes(name));
}

function nameOf(element: XmlElement): string {
  return attribute(element, 'name')?.trim() ?? '';
}

function flag(element: XmlElement, name: string): true | undefined {
  return /^\s*(true|1)\s*$/.test(attribute(element, name) ?? '') || undefined;
}

function some<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

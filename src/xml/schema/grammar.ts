/** What an XSD file allows, as plain data. A built-in type's name starts with `xs:`. */
export interface GrammarFile {
  /** The files that it builds on, each with the definitions that it replaces there. */
  includes?: { location: string; redefined?: Definitions }[];
  definitions: Definitions;
  /** It uses a part of XML Schema that is not modelled, such as a target namespace. */
  unsupported?: true;
}

export interface Definitions {
  elements?: Record<string, ElementRule>;
  types?: Record<string, TypeRule>;
  groups?: Record<string, Particle>;
  attributeGroups?: Record<string, AttributeSet>;
  attributes?: Record<string, AttributeRule>;
}

export type TypeRule = SimpleRule | ComplexRule;

export interface ElementRule {
  name: string;
  /** Anything goes when absent. */
  type?: string | TypeRule;
  nillable?: true;
  fixed?: string;
  /** Stands for the text of an empty element. */
  fallback?: string;
  keys?: KeyRule[];
}

/** The `fields` of the `selected` elements differ, or with `refers` are among those of another key. */
export interface KeyRule {
  name: string;
  selected: string;
  fields: string[];
  required?: true;
  refers?: string;
}

export type Particle = { min?: number; max?: number | 'many' } & (
  | { element: ElementRule }
  | { ref: string }
  | { group: string }
  | { any: 'strict' | 'lax' | 'skip' }
  | { sequence: Particle[] }
  | { choice: Particle[] }
  | { all: Particle[] }
);

export interface AttributeRule {
  name: string;
  /** It is declared at the top of a file. */
  ref?: true;
  type?: string | SimpleRule;
  use?: 'required' | 'prohibited';
  fixed?: string;
  fallback?: string;
}

export interface AttributeSet {
  attributes?: AttributeRule[];
  attributeGroups?: string[];
  anyAttribute?: 'strict' | 'lax' | 'skip';
}

export interface ComplexRule extends AttributeSet {
  /** `text` has only text of its base's type. `mixed` has text between its elements. */
  holds: 'elements' | 'mixed' | 'text';
  abstract?: true;
  base?: string;
  /** It replaces what its base holds, where others add to that. */
  restricts?: true;
  content?: Particle;
  facets?: Facets;
}

export interface SimpleRule {
  base?: string | SimpleRule;
  facets?: Facets;
  list?: string | SimpleRule;
  union?: (string | SimpleRule)[];
}

export const BOUNDS = [
  'length',
  'minLength',
  'maxLength',
  'minInclusive',
  'maxInclusive',
  'minExclusive',
  'maxExclusive',
] as const;

export type Facets = Partial<Record<(typeof BOUNDS)[number], number>> & {
  values?: string[];
  /** Any one of them must match. */
  patterns?: string[];
  whiteSpace?: string;
};

/** The grammar is broken, too large, or beyond what is modelled. Nothing can be said of its documents. */
export class UnusableGrammar extends Error {}

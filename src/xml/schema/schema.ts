import { memoize, once } from '../../core/collections';
import { Automaton, type State } from './automaton';
import {
  type AttributeRule,
  type AttributeSet,
  type ComplexRule,
  type ElementRule,
  type Particle,
  type SimpleRule,
  type TypeRule,
  UnusableGrammar,
} from './grammar';
import type { LinkedGrammar } from './link-grammar';
import { Patterns } from './pattern';
import type { ValueType } from './values';

export type Wildcard = { any: 'strict' | 'lax' | 'skip' };
/** What takes one child element. */
export type Slot = ElementRule | Wildcard;

export interface AttributeUse {
  type: ValueType;
  required: boolean;
  fixed?: string;
  fallback?: string;
}

/** A type, with all that it inherits. */
export interface ElementType {
  base?: ElementType;
  abstract: boolean;
  attributes: ReadonlyMap<string, AttributeUse>;
  anyAttribute?: Wildcard['any'];
  /** Absent when it takes no elements. */
  content?: State<Slot>;
  /** Text of one type, any text, blanks between elements, or not even those. */
  text: ValueType | 'any' | 'blanks' | 'none';
}

const ANY_VALUE: ValueType = { builtin: 'anySimpleType', facets: [] };
/** Unions of unions multiply. */
const MOST_MEMBERS = 100;

/** A grammar's types, each worked out when a document first needs it. Throws `UnusableGrammar`. */
export class Schema {
  readonly automaton = new Automaton<Slot>((slot, name) => 'any' in slot || slot.name === name);
  readonly patterns = new Patterns();
  readonly anyType: ElementType = {
    abstract: false,
    attributes: new Map(),
    anyAttribute: 'lax',
    content: this.automaton.repeat(this.automaton.leaf({ any: 'lax' }), 0, Infinity),
    text: 'any',
  };

  constructor(readonly grammar: LinkedGrammar) {}

  typeOf({ type }: ElementRule): ElementType {
    return type === undefined ? this.anyType : this.type(type);
  }

  /** The type that an `xsi:type` names, if there is one. */
  namedType(name: string): ElementType | undefined {
    return this.grammar.types.has(name) && !name.includes(' ') ? this.type(name) : undefined;
  }

  derivesFrom(type: ElementType | undefined, ancestor: ElementType): boolean {
    return ancestor === this.anyType || type === ancestor || (!!type && this.derivesFrom(type.base, ancestor));
  }

  /** The names that an `xsi:type` may give to an element of a type. */
  subtypesOf(ancestor: ElementType): string[] {
    return [...this.grammar.types.keys()].filter((name) => {
      const type = this.namedType(name);
      return type && !type.abstract && this.derivesFrom(type, ancestor);
    });
  }

  /** The elements that a content model names. */
  readonly elementsIn = memoize((content: State<Slot>): ReadonlyMap<string, ElementRule> => {
    const elements = new Map<string, ElementRule>();
    const states = new Set([content]);
    for (const state of states) {
      if (state.kind === 'leaf' && 'name' in state.leaf) elements.set(state.leaf.name, state.leaf);
      else if (state.kind === 'then') states.add(state.first).add(state.rest);
      else if (state.kind === 'repeat') states.add(state.part);
      else if ('parts' in state) for (const part of state.parts) states.add(part);
    }
    return elements;
  });

  /** Whether an element's validity can depend on the inside of another, through an `xs:ID` or a reference to a key. */
  readonly linksElements = once((): boolean =>
    Object.values(this.grammar).some((rules: Map<string, unknown>) =>
      /"xs:ID"|"refers":/.test(JSON.stringify([...rules.values()])),
    ),
  );

  private readonly type = memoize((type: string | TypeRule): ElementType => {
    if (type === 'xs:anyType') return this.anyType;
    if (typeof type === 'string' && !type.startsWith('xs:')) return this.type(definition(this.grammar.types, type));
    if (typeof type !== 'string' && 'holds' in type) return this.complexType(type);
    const base = typeof type === 'string' || !type.base ? undefined : this.type(type.base);
    return { base, abstract: false, attributes: new Map(), text: this.valueType(type) };
  });

  private complexType(rule: ComplexRule): ElementType {
    const base = rule.base === undefined ? undefined : this.type(rule.base);
    const extended = rule.restricts ? undefined : base;
    const attributes = new Map(base?.attributes);
    const sets = this.attributeSets(rule);
    for (const attribute of sets.flatMap((set) => set.attributes ?? [])) {
      if (attribute.use !== 'prohibited') attributes.set(attribute.name, this.attributeUse(attribute));
      else if (rule.restricts) attributes.delete(attribute.name);
    }
    const anyAttribute = sets.find((set) => set.anyAttribute)?.anyAttribute ?? extended?.anyAttribute;
    return { base, abstract: rule.abstract === true, attributes, anyAttribute, ...this.contentOf(rule, base) };
  }

  private contentOf(rule: ComplexRule, base: ElementType | undefined): Pick<ElementType, 'content' | 'text'> {
    if (rule.holds === 'text') {
      const text = typeof base?.text === 'object' ? base.text : ANY_VALUE;
      return { text: rule.facets ? { ...text, facets: [rule.facets, ...text.facets] } : text };
    }
    const extended = rule.restricts ? undefined : base;
    const own = rule.content && !isEmpty(rule.content) ? this.particle(rule.content) : undefined;
    if (!own && rule.holds !== 'mixed') return { content: extended?.content, text: extended?.text ?? 'none' };
    const parts = [extended?.content, own].filter((part) => part !== undefined);
    return {
      content: parts.length > 0 ? this.automaton.sequence(parts) : undefined,
      text: rule.holds === 'mixed' ? 'any' : 'blanks',
    };
  }

  private attributeSets(first: AttributeSet): AttributeSet[] {
    const sets = new Set([first]);
    for (const set of sets)
      for (const name of set.attributeGroups ?? []) sets.add(definition(this.grammar.attributeGroups, name));
    return [...sets];
  }

  private attributeUse(rule: AttributeRule): AttributeUse {
    const declared = rule.ref ? definition(this.grammar.attributes, rule.name) : rule;
    return {
      type: this.valueType(declared.type),
      required: rule.use === 'required',
      fixed: rule.fixed ?? declared.fixed,
      fallback: rule.fallback ?? declared.fallback,
    };
  }

  private readonly valueType = memoize((type: string | SimpleRule | undefined): ValueType => {
    if (type === undefined) return ANY_VALUE;
    if (typeof type === 'string')
      return type.startsWith('xs:')
        ? { builtin: type.slice('xs:'.length), facets: [] }
        : this.valueType(definition(this.grammar.types, type));
    if (type.list) return { ...ANY_VALUE, list: this.valueType(type.list) };
    if (type.union) {
      const union = type.union.map(this.valueType);
      if (membersOf({ ...ANY_VALUE, union }) > MOST_MEMBERS) throw new UnusableGrammar('a union is too large');
      return { ...ANY_VALUE, union };
    }
    const base = this.valueType(type.base);
    return type.facets ? { ...base, facets: [type.facets, ...base.facets] } : base;
  });

  private readonly particle = memoize((particle: Particle): State<Slot> => {
    const { min = 1, max = 1 } = particle;
    return this.automaton.repeat(this.term(particle), min, max === 'many' ? Infinity : max);
  });

  private term(particle: Particle): State<Slot> {
    const { automaton, grammar } = this;
    if ('element' in particle) return automaton.leaf(particle.element);
    if ('ref' in particle) return automaton.leaf(definition(grammar.elements, particle.ref));
    if ('group' in particle) return this.particle(definition(grammar.groups, particle.group));
    if ('any' in particle) return automaton.leaf(particle);
    if ('sequence' in particle) return automaton.sequence(particle.sequence.map(this.particle));
    if ('choice' in particle) return automaton.either(particle.choice.map(this.particle));
    return automaton.each(particle.all.map(this.particle));
  }
}

function definition<T>(definitions: ReadonlyMap<string, T>, name: string): T {
  const found = definitions.get(name);
  if (!found) throw new UnusableGrammar(`${name} is not defined`);
  return found;
}

function isEmpty(particle: Particle): boolean {
  if ('choice' in particle) return particle.choice.length === 0 && particle.min === 0;
  return ('sequence' in particle ? particle.sequence : 'all' in particle ? particle.all : undefined)?.length === 0;
}

function membersOf({ list, union }: ValueType): number {
  return (union ?? (list ? [list] : [])).reduce((count, member) => count + membersOf(member), 1);
}

import {
  type AttributeRule,
  type AttributeSet,
  type Definitions,
  type ElementRule,
  type GrammarFile,
  type Particle,
  type TypeRule,
  UnusableGrammar,
} from './grammar';

/** Finds the file that a location names, seen from the file at another. One file always gets the same `location`. */
export type GrammarSource = (location: string, from?: string) => { location: string; file: GrammarFile } | undefined;

export interface LinkedGrammar {
  elements: Map<string, ElementRule>;
  types: Map<string, TypeRule>;
  groups: Map<string, Particle>;
  attributeGroups: Map<string, AttributeSet>;
  attributes: Map<string, AttributeRule>;
}

/** Pools the definitions of a file and of all that it includes. */
export function linkGrammar(entry: string, source: GrammarSource): LinkedGrammar {
  const linked: LinkedGrammar = {
    elements: new Map(),
    types: new Map(),
    groups: new Map(),
    attributeGroups: new Map(),
    attributes: new Map(),
  };
  const seen = new Set<string>();
  const load = (wanted: string, from?: string): void => {
    const { location, file } = source(wanted, from) ?? {};
    if (location === undefined || !file || file.unsupported) throw new UnusableGrammar(`${wanted} cannot be read`);
    if (seen.has(location)) return;
    seen.add(location);
    for (const { location: included, redefined } of file.includes ?? []) {
      load(included, location);
      if (redefined) redefine(linked, redefined);
    }
    define(linked.elements, file.definitions.elements);
    define(linked.types, file.definitions.types);
    define(linked.groups, file.definitions.groups);
    define(linked.attributeGroups, file.definitions.attributeGroups);
    define(linked.attributes, file.definitions.attributes);
  };
  load(entry);
  return linked;
}

function define<T>(known: Map<string, T>, added: Record<string, T> = {}): void {
  for (const [name, rule] of Object.entries(added)) if (!known.has(name)) known.set(name, rule);
}

/** Inside its replacement, a name still means the old definition. Everywhere else it means the new one. */
function redefine(linked: LinkedGrammar, { types, groups, attributeGroups }: Definitions): void {
  // libxml derives a type from the one that it replaces, whatever base it names. Magento's di.xml relies on that.
  replace(linked.types, types, (type, rename, name) => ({ ...type, base: rename(name) }));
  replace(linked.groups, groups, withGroupsRenamed);
  replace(linked.attributeGroups, attributeGroups, (set, rename) => ({
    ...set,
    attributeGroups: set.attributeGroups?.map(rename),
  }));
}

type Rename = (name: string) => string;

function replace<T>(
  known: Map<string, T>,
  replacements: Record<string, T> = {},
  renamed: (rule: T, rename: Rename, name: string) => T,
): void {
  for (const [name, rule] of Object.entries(replacements)) {
    const old = known.get(name);
    // No name in a schema has a blank.
    const oldName = `${name} ${known.size}`;
    if (old) known.set(oldName, old);
    known.set(
      name,
      renamed(rule, (used) => (used === name ? oldName : used), name),
    );
  }
}

function withGroupsRenamed(particle: Particle, rename: Rename): Particle {
  const inner = (parts: Particle[]): Particle[] => parts.map((part) => withGroupsRenamed(part, rename));
  if ('group' in particle) return { ...particle, group: rename(particle.group) };
  if ('sequence' in particle) return { ...particle, sequence: inner(particle.sequence) };
  return 'choice' in particle ? { ...particle, choice: inner(particle.choice) } : particle;
}

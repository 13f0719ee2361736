import { descendants, type XmlElement } from '../document';
import { type Fault, UNKNOWN_VALUE } from './fault';
import type { KeyRule } from './grammar';
import type { ElementType } from './schema';
import { canonical } from './values';

/** The type that an element was validated with. Nothing is known of the elements that have none. */
export type TypeLookup = (element: XmlElement) => ElementType | undefined;

interface Entry {
  element: XmlElement;
  /** Absent for a field that the element lacks. */
  values: (string | undefined)[];
}

/** A key, and an element whose declaration sets it for all that it holds. */
export interface ScopedKey {
  scope: XmlElement;
  key: KeyRule;
}

/** Checks a key, or a reference to one of those that are `visible`: the keys of its scope and of the elements in that. */
export function keyFaults(scoped: ScopedKey, visible: () => ScopedKey[], typeOf: TypeLookup): Iterable<Fault> {
  const entriesOf = ({ scope, key }: ScopedKey): Entry[] =>
    select(scope, key.selected).map((element) => ({
      element,
      values: key.fields.map((field) => valueOf(element, field.trim(), typeOf)),
    }));
  const { key } = scoped;
  if (key.refers === undefined) return duplicates(key, entriesOf(scoped));
  const targets = visible().filter((other) => other.key.name === key.refers);
  return dangling(key, entriesOf(scoped), targets.flatMap(entriesOf));
}

function* duplicates(key: KeyRule, entries: Entry[]): Iterable<Fault> {
  const seen = new Map<string, XmlElement>();
  for (const entry of entries) {
    const { element, values } = entry;
    const absent = attributesOf(key).filter((name, n) => name && values[n] === undefined);
    if (key.required && absent.length > 0) yield { kind: 'missing-attribute', element, names: absent };
    if (!isKnown(entry)) continue;
    const other = seen.get(JSON.stringify(values));
    if (other) yield { kind: 'duplicate', ...placeOf(key, entry), other };
    else seen.set(JSON.stringify(values), element);
  }
}

function* dangling(key: KeyRule, references: Entry[], targets: Entry[]): Iterable<Fault> {
  if (targets.some(({ values }) => values.includes(UNKNOWN_VALUE))) return;
  const known = new Set(targets.map(({ values }) => JSON.stringify(values)));
  const allowed = targets.flatMap(({ values }) => values[0] ?? []);
  for (const entry of references) {
    if (isKnown(entry) && !known.has(JSON.stringify(entry.values)))
      yield { kind: 'dangling', ...placeOf(key, entry), allowed };
  }
}

function placeOf(key: KeyRule, { element, values }: Entry): { element: XmlElement; attribute?: string; key: string } {
  const names = attributesOf(key);
  const parts = values.map((value, n) => (names[n] ? `${names[n]}="${value}"` : `"${value}"`));
  return { element, attribute: names[0] || undefined, key: parts.join(' ') };
}

/** Empty for a field that is not an attribute of the selected element. */
function attributesOf({ fields }: KeyRule): string[] {
  return fields.map((field) => /^\s*@([\w.-]+)\s*$/.exec(field)?.[1] ?? '');
}

function isKnown({ values }: Entry): boolean {
  return values.every((value) => value !== undefined && value !== UNKNOWN_VALUE);
}

function valueOf(selected: XmlElement, field: string, typeOf: TypeLookup): string | undefined {
  const [path = '', name] = field.split('@');
  const [element] = select(selected, path.replace(/\/$/, '') || '.');
  if (!element) return undefined;
  const type = typeOf(element);
  const use = name === undefined ? undefined : type?.attributes.get(name);
  const written = name === undefined ? (element.rawText ?? element.text) : element.attributes[name]?.value;
  const value = written ?? use?.fallback;
  if (value === undefined) return type ? undefined : UNKNOWN_VALUE;
  const valueType = name === undefined ? type?.text : use?.type;
  if (!type) return value;
  return typeof valueType === 'object' && value !== UNKNOWN_VALUE ? canonical(valueType, value) : UNKNOWN_VALUE;
}

/** The paths that XML Schema allows: names, `*` and `.`, perhaps after `.//`, with `|` between alternatives. */
function select(scope: XmlElement, paths: string): XmlElement[] {
  const found = paths.split('|').flatMap((written) => {
    const path = written.replace(/\s|child::/g, '');
    const isDeep = path.startsWith('.//');
    return path
      .slice(isDeep ? 3 : 0)
      .split('/')
      .reduce(
        (elements, step) =>
          step === '.'
            ? elements
            : elements.flatMap(({ children }) => children.filter(({ name }) => step === '*' || name === step)),
        isDeep ? descendants(scope, undefined, [scope]) : [scope],
      );
  });
  return [...new Set(found)];
}

import { attribute, type XmlElement } from '../document';
import { placeChildren } from './children';
import { type Fault, UNKNOWN_VALUE } from './fault';
import { type ElementRule, type KeyRule, UnusableGrammar } from './grammar';
import { keyFaults, type ScopedKey } from './keys';
import type { ElementType, Schema, Slot } from './schema';
import { canonical, mismatchOf, type ValueType } from './values';

/** Any element may have these. */
const INSTANCE_ATTRIBUTES = /^(xmlns(:|$)|xsi:(type|nil|schemaLocation|noNamespaceSchemaLocation)$)/;

/**
 * All that makes a document invalid, or nothing at all if the schema cannot be used.
 * The inside of an element that `isTrusted` is checked only where the rest depends on it.
 */
export function validate(
  schema: Schema,
  root: XmlElement,
  isTrusted: (element: XmlElement) => boolean = () => false,
): Fault[] | undefined {
  try {
    return new Validation(schema, isTrusted).run(root);
  } catch (error) {
    // Definitions that contain themselves overflow the stack.
    if (error instanceof UnusableGrammar || error instanceof RangeError) return undefined;
    throw error;
  }
}

class Validation {
  private readonly faults: Fault[] = [];
  private readonly types = new Map<XmlElement, ElementType>();
  private readonly keys: ScopedKey[] = [];
  private readonly ids = new Map<string, XmlElement>();

  constructor(
    private readonly schema: Schema,
    private readonly isTrusted: (element: XmlElement) => boolean,
  ) {}

  run(root: XmlElement): Fault[] {
    this.inSlot(root, { any: 'strict' }, undefined);
    return this.faults;
  }

  private inSlot(element: XmlElement, slot: Slot, parent: XmlElement | undefined): void {
    if ('name' in slot) return this.declared(element, slot);
    if (slot.any === 'skip') return;
    const { elements } = this.schema.grammar;
    const rule = element.namespace ? undefined : elements.get(element.name);
    if (rule || slot.any === 'lax') this.declared(element, rule ?? { name: element.name });
    else if (element.namespace) this.faults.push({ kind: 'namespace', element });
    else this.faults.push({ kind: 'unknown-element', element, parent, allowed: [...elements.keys()] });
  }

  private declared(element: XmlElement, rule: ElementRule): void {
    if (this.isTrusted(element) && !this.schema.linksElements()) return;
    const type = this.typeOf(element, this.schema.typeOf(rule));
    if (!type) return;
    this.types.set(element, type);
    this.attributes(element, type);
    const firstKey = this.keys.length;
    if (this.isNil(element, rule)) this.content(element, rule, { ...type, content: undefined, text: 'none' });
    else this.content(element, rule, type);
    if (rule.keys) this.checkKeys(element, rule.keys, firstKey);
  }

  private checkKeys(scope: XmlElement, keys: KeyRule[], firstVisible: number): void {
    const own = keys.map((key) => ({ scope, key }));
    const visible = (): ScopedKey[] => this.keys.slice(firstVisible);
    this.keys.push(...own);
    for (const key of own)
      for (const fault of keyFaults(key, visible, (inner) => this.types.get(inner))) this.faults.push(fault);
  }

  private typeOf(element: XmlElement, declared: ElementType): ElementType | undefined {
    const { schema } = this;
    const written = element.attributes['xsi:type'];
    const name = written?.value;
    const type = name === undefined ? declared : schema.namedType(name);
    if (written?.unbound) this.faults.push({ kind: 'unbound-prefix', element, attribute: 'xsi:type' });
    else if (type && !type.abstract && schema.derivesFrom(type, declared)) return type;
    else if (name === undefined)
      this.faults.push({ kind: 'missing-type', element, allowed: schema.subtypesOf(declared) });
    // Of the built-in types, only some are modelled.
    else if (!/^xsd?:/.test(name))
      this.faults.push({ kind: 'unknown-type', element, attribute: 'xsi:type', allowed: schema.subtypesOf(declared) });
    return undefined;
  }

  private isNil(element: XmlElement, rule: ElementRule): boolean {
    const nil = attribute(element, 'xsi:nil');
    if (nil === undefined) return false;
    if (rule.nillable) this.value(element, 'xsi:nil', nil, { builtin: 'boolean', facets: [] });
    else if (rule.type) this.faults.push({ kind: 'unknown-attribute', element, attribute: 'xsi:nil', allowed: [] });
    return rule.nillable === true && /^\s*(true|1)\s*$/.test(nil);
  }

  private attributes(element: XmlElement, type: ElementType): void {
    const isOpen = type.anyAttribute === 'lax' || type.anyAttribute === 'skip';
    for (const [name, { value, unbound }] of Object.entries(element.attributes)) {
      const use = type.attributes.get(name);
      if (use) this.value(element, name, value, use.type, use.fixed);
      else if (isOpen || (type.anyAttribute && this.schema.grammar.attributes.has(name))) continue;
      else if (unbound) this.faults.push({ kind: 'unbound-prefix', element, attribute: name });
      else if (!INSTANCE_ATTRIBUTES.test(name))
        this.faults.push({ kind: 'unknown-attribute', element, attribute: name, allowed: [...type.attributes.keys()] });
    }
    const names: string[] = [];
    for (const [name, use] of type.attributes) if (use.required && !element.attributes[name]) names.push(name);
    if (names.length > 0) this.faults.push({ kind: 'missing-attribute', element, names });
  }

  private content(element: XmlElement, rule: ElementRule, type: ElementType): void {
    const text = element.rawText ?? element.text;
    const hasChildren = element.children.length > 0;
    if (typeof type.text === 'object') {
      const value = text || (rule.fixed ?? rule.fallback ?? '');
      if (!hasChildren) this.value(element, undefined, value, type.text, rule.fixed);
    } else if (
      text !== UNKNOWN_VALUE &&
      (type.text === 'none' ? text !== '' : type.text === 'blanks' && /[^ \t\r\n]/.test(text))
    )
      this.faults.push({ kind: 'text', element });

    if (!type.content && !hasChildren) return;
    const { slots, faults } = placeChildren(this.schema, element, type.content ?? this.schema.automaton.end);
    this.faults.push(...faults);
    element.children.forEach((inner, n) => slots[n] && this.inSlot(inner, slots[n], element));
  }

  private value(element: XmlElement, name: string | undefined, value: string, type: ValueType, fixed?: string): void {
    if (value === UNKNOWN_VALUE) return;
    const limited = fixed === undefined ? type : { ...type, facets: [{ values: [fixed] }, ...type.facets] };
    const mismatch = mismatchOf(limited, value, this.schema.patterns);
    if (mismatch) this.faults.push({ kind: 'value', element, attribute: name, value, mismatch });
    else if (type.builtin === 'ID' && name !== undefined) {
      const id = canonical(type, value);
      const other = this.ids.get(id);
      if (other) this.faults.push({ kind: 'duplicate', element, attribute: name, key: `${name}="${id}"`, other });
      else this.ids.set(id, element);
    }
  }
}

import { append, memoize } from '../core/collections';
import { attribute, descendants, type XmlElement } from './document';

export interface MergeRules {
  /** By a pattern for an element's path, the attribute or attributes that identify it among its siblings. */
  ids?: Record<string, string | string[]>;
  /** An element with another `xsi:type` replaces the one that it matches. */
  typed?: true;
  /** Elements deeper than this are appended, never matched. The root is at 1. */
  depth?: number;
}

/** Magento throws when it cannot match an element, or copy its text. */
export type Clash = { element: XmlElement } & (
  | { kind: 'ambiguous'; matches: XmlElement[]; lackedId?: string }
  | { kind: 'apostrophe'; attribute: string }
  | { kind: 'ampersand'; match: XmlElement }
);

/** Magento assigns text to `nodeValue`, which reads it as markup once more. */
const OPEN_ENTITY = /&(?!#)[^;&]*$/;

/** Whether a document whose elements merge by `name` can clash although no names repeat. */
export function mayClash(root: XmlElement): boolean {
  return descendants(root).some(
    (element) => /^0?$|'/.test(attribute(element, 'name') ?? '-') || OPEN_ENTITY.test(element.text),
  );
}

/** Merges documents as Magento's `Config\Dom` does, and leaves them unchanged. */
export class MergedDocument {
  root: XmlElement | undefined;
  readonly clashes: Clash[] = [];
  /** Of the elements that were copied in order to be changed. */
  private readonly parts = new Map<XmlElement, XmlElement[]>();
  /** For a parent, the positions of its children by name, and by name and id. */
  private readonly positions = new Map<XmlElement, Map<string, number[]>>();
  private readonly patterns: [RegExp, string | string[]][];

  constructor(private readonly rules: MergeRules) {
    this.patterns = Object.entries(rules.ids ?? {}).map(([path, ids]) => [new RegExp(`^${path}$`), ids]);
  }

  add(root: XmlElement): void {
    this.root = this.root ? this.merge(this.root, root, `/${root.name}`, 1) : root;
  }

  /** The elements of the documents that an element of the result was made from, in order. */
  partsOf(element: XmlElement): readonly XmlElement[] {
    return this.parts.get(element) ?? [element];
  }

  private merge(base: XmlElement, added: XmlElement, path: string, depth: number): XmlElement {
    const [oldType, newType] = [base, added].map((element) => attribute(element, 'xsi:type'));
    if (this.rules.typed && oldType !== undefined && newType !== undefined && oldType !== newType) return added;

    const merged = this.parts.has(base)
      ? base
      : { ...base, attributes: { ...base.attributes }, children: [...base.children] };
    if (merged !== base) this.parts.set(merged, [base]);
    append(this.parts, merged, added);
    // Magento copies an attribute by its name, to where its prefix is declared.
    for (const [name, value] of Object.entries(added.attributes))
      if (!value.unbound || !name.startsWith('xsi:')) merged.attributes[name] = value;
    const hasText = /[^ \t\r\n]/.test(added.rawText ?? added.text);
    if (hasText && added.children.length === 0 && merged.children.length === 0) this.replaceText(merged, added);
    for (const inner of added.children) this.mergeChild(merged, inner, path, depth + 1);
    return merged;
  }

  private replaceText(merged: XmlElement, added: XmlElement): void {
    Object.assign(merged, { text: added.text, rawText: added.rawText });
    // With blanks around it, the text may be a CDATA section that is copied as such.
    if (added.rawText === undefined && OPEN_ENTITY.test(added.text))
      this.clashes.push({ kind: 'ampersand', element: added, match: merged });
  }

  private mergeChild(parent: XmlElement, element: XmlElement, parentPath: string, depth: number): void {
    const path = `${parentPath}/${element.name}`;
    const positions = this.positionsIn(parent, parentPath);
    const isMatched = depth <= (this.rules.depth ?? Infinity) && !element.namespace;
    const [first, second] = (isMatched && positions.get(this.query(element, path))) || [];
    const [match, rival] = [first, second].map((position) => parent.children[position ?? -1]);
    if (match && rival)
      this.clashes.push({
        kind: 'ambiguous',
        element,
        matches: [match, rival],
        lackedId: this.lackedId(element, path),
      });
    else if (match && first !== undefined) parent.children[first] = this.merge(match, element, path, depth);
    else this.register(positions, element, path, parent.children.push(element) - 1);
  }

  private query(element: XmlElement, path: string): string {
    const names = [this.idsAt(path) ?? []].flat();
    const values = names.map((name) => attribute(element, name) ?? '');
    const quoted = names.find((_, n) => values[n]?.includes("'"));
    if (quoted) this.clashes.push({ kind: 'apostrophe', element, attribute: quoted });
    return this.lackedId(element, path) ? element.name : [element.name, ...values].join('\0');
  }

  /** Without a value for its one id, an element matches every sibling of its name. To PHP, "0" is no value. */
  private lackedId(element: XmlElement, path: string): string | undefined {
    const id = this.idsAt(path);
    return typeof id === 'string' && ['', '0'].includes(attribute(element, id) ?? '') ? id : undefined;
  }

  private positionsIn(parent: XmlElement, path: string): Map<string, number[]> {
    const known = this.positions.get(parent);
    if (known) return known;
    const positions = new Map<string, number[]>();
    parent.children.forEach((inner, n) => this.register(positions, inner, `${path}/${inner.name}`, n));
    this.positions.set(parent, positions);
    return positions;
  }

  private register(positions: Map<string, number[]>, element: XmlElement, path: string, position: number): void {
    const values = [this.idsAt(path) ?? []].flat().map((name) => attribute(element, name));
    append(positions, element.name, position);
    if (values.length > 0 && !values.includes(undefined))
      append(positions, [element.name, ...values].join('\0'), position);
  }

  private readonly idsAt = memoize((path: string) => this.patterns.find(([pattern]) => pattern.test(path))?.[1]);
}

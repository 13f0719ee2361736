import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { descendants, type XmlElement } from '../../xml/document';
import { type Clash, MergedDocument } from '../../xml/merge';
import type { Fault } from '../../xml/schema/fault';
import type { Schema } from '../../xml/schema/schema';
import { validate } from '../../xml/schema/validate';
import type { Origin } from '../packages/component';
import type { ReadDocument } from './documents';
import type { Reader } from './reader';

/** One file among those that are merged. */
export interface Contribution {
  root: XmlElement;
  /** Its module's or theme's name. */
  owner: string;
  /** Absent for an indexed file. */
  document?: ReadDocument;
}

export interface Blame {
  /** The project's own element that causes it. */
  origin: Origin;
  attribute?: string;
  /** What it collides with, in the same or another module. */
  other?: { owner: string; origin?: Origin };
}

/** Merges files in order, and traces each fault of the result to the project's element that brought it in. */
export class Merge {
  private readonly merged: MergedDocument;
  private readonly ownFiles = new Map<XmlElement, ProjectFile>();
  private owners: Map<XmlElement, string> | undefined;

  constructor(
    reader: Reader,
    private readonly contributions: readonly Contribution[],
  ) {
    this.merged = new MergedDocument(reader);
    for (const { root, document } of contributions) {
      this.merged.add(root);
      if (document?.file.role !== 'project') continue;
      for (const element of descendants(root, undefined, [root]))
        this.ownFiles.set(element, document.included.get(element) ?? document.file);
    }
  }

  faults(schema: Schema): (Blame & { fault: Fault })[] {
    const { root } = this.merged;
    const isTrusted = (element: XmlElement): boolean => !this.merged.partsOf(element).some((part) => this.own(part));
    return ((root && validate(schema, root, isTrusted)) ?? []).flatMap((fault) => {
      const blame = this.blame(fault);
      return blame ? { ...blame, fault } : [];
    });
  }

  clashes(): (Blame & { clash: Clash })[] {
    return this.merged.clashes.flatMap((clash) => {
      const origin = this.own(clash.element);
      if (clash.kind === 'apostrophe') return origin ? { clash, origin, attribute: clash.attribute } : [];
      if (clash.kind === 'ampersand')
        return origin ? { clash, origin, other: this.describe(this.firstPart(clash.match)) } : [];
      const [first, second] = clash.matches.map((match) => this.firstPart(match));
      const blame = second && first && (this.between(clash.element, second) ?? this.between(first, clash.element));
      return blame ? { ...blame, clash } : [];
    });
  }

  /** By an element's name and then an attribute's, the values in the merged document. */
  readonly valuesOf = memoize((name: string) => {
    const elements = descendants(this.merged.root, name);
    return memoize((key: string): string[] => elements.flatMap(({ attributes }) => attributes[key]?.value ?? []));
  });

  private blame(fault: Fault): Blame | undefined {
    const { element, attribute } = fault;
    const parts = this.merged.partsOf(element);
    if ('other' in fault && fault.other) {
      const blame = this.between(this.supplier(element, attribute), this.supplier(fault.other, attribute));
      return blame && { ...blame, attribute };
    }
    const isOfText = fault.kind === 'text' || (fault.kind === 'value' && attribute === undefined);
    const cause = isOfText
      ? parts.findLast(({ text, rawText }) => text === element.text && rawText === element.rawText)
      : this.supplier(element, attribute);
    const origin = cause && this.own(cause);
    if (origin) return { origin, attribute };
    return this.retyping(('parent' in fault && fault.parent) || element);
  }

  /** What another module gave an element was valid until the project changed that element's type. */
  private retyping(element: XmlElement): Blame | undefined {
    const first = this.firstPart(element);
    const retyped = this.supplier(element, 'xsi:type');
    const isRetyped = retyped.attributes['xsi:type']?.value !== first.attributes['xsi:type']?.value;
    const retyping = isRetyped && this.own(retyped);
    return retyping ? { origin: retyping, attribute: 'xsi:type', other: this.describe(first) } : undefined;
  }

  private between(element: XmlElement, other: XmlElement): Blame | undefined {
    const origin = this.own(element);
    if (origin) return { origin, other: this.describe(other) };
    const earlier = this.own(other);
    return earlier && { origin: earlier, other: this.describe(element) };
  }

  /** The part that gave an element one of its attributes, or else that declared it. */
  private supplier(element: XmlElement, name: string | undefined): XmlElement {
    const parts = name === undefined ? [] : this.merged.partsOf(element);
    return parts.findLast(({ attributes }) => Object.hasOwn(attributes, name ?? '')) ?? this.firstPart(element);
  }

  private firstPart(element: XmlElement): XmlElement {
    return this.merged.partsOf(element)[0] ?? element;
  }

  private own(element: XmlElement): Origin | undefined {
    const file = this.ownFiles.get(element);
    return file && { file, element };
  }

  private describe(element: XmlElement): Blame['other'] {
    this.owners ??= new Map(
      this.contributions.flatMap(({ root, owner }) =>
        descendants(root, undefined, [root]).map((one) => [one, owner] as const),
      ),
    );
    return { owner: this.owners.get(element) ?? '', origin: this.own(element) };
  }
}

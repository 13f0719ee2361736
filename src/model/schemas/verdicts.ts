import { groupBy, unique } from '../../core/collections';
import type { Clash } from '../../xml/merge';
import { intendedAttribute } from '../../xml/schema/describe';
import type { Fault } from '../../xml/schema/fault';
import type { Origin } from '../packages/component';
import type { Blame } from './merged-faults';
import type { Reader } from './reader';

export interface Rejection extends Blame {
  fault: Fault;
  /** Absent when the file only names its schema, and what reads it is unknown. */
  reader: Reader | undefined;
  /** Judged by the grammar of another Magento release. */
  approximate: boolean;
  /** The id of a declared element that would supply what this one lacks, and that its own id is a slip of. */
  intendedId?: string;
}

export interface XmlVerdicts {
  rejections: Rejection[];
  clashes: (Blame & { clash: Clash })[];
}

/** One mistake often breaks several rules of a schema, and again once merged. Keeps the verdict that names it best. */
export function withoutEchoes({ rejections, clashes }: XmlVerdicts): XmlVerdicts {
  const byPlace = groupBy(rejections, ({ origin }) => placeOf(origin));
  const isExplained = (origin: Origin | undefined): boolean => origin !== undefined && byPlace.has(placeOf(origin));
  const open = clashes.filter(({ origin, other }) => !isExplained(origin) && !isExplained(other?.origin));
  return {
    rejections: [...byPlace.values()].flatMap(ofOneElement),
    clashes: firstOfEach(open, ({ origin }) => placeOf(origin)),
  };
}

function ofOneElement(rejections: Rejection[]): Rejection[] {
  const intended = rejections.map(({ fault }) =>
    fault.kind === 'unknown-attribute' ? intendedAttribute(fault.element, fault.attribute, fault.allowed) : undefined,
  );
  const lacking = unique(rejections.flatMap(({ fault }) => (fault.kind === 'missing-attribute' ? fault.names : [])));
  // A second copy of an element lacks only what it would have had by merging with the first.
  const isCopy = rejections.some(({ fault }) => fault.kind === 'duplicate');
  const names = lacking.filter((name) => !isCopy && !intended.includes(name));
  const distinct = firstOfEach(rejections, ({ fault, attribute }) =>
    attribute === undefined ? fault.kind : `@${attribute}`,
  );
  return distinct.flatMap((rejection) => {
    const { fault } = rejection;
    if (fault.kind !== 'missing-attribute') return rejection;
    return names.length > 0 ? { ...rejection, fault: { ...fault, names } } : [];
  });
}

function firstOfEach<T>(items: T[], keyOf: (item: T) => string): T[] {
  return [...groupBy(items, keyOf).values()].flatMap((group) => group.slice(0, 1));
}

function placeOf({ file, element }: Origin): string {
  return `${element.start} ${file.path}`;
}

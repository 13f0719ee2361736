import type { Span } from '../../core/source-text';
import type { Visibility } from '../../php/declarations';
import { shortName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';

/** Why PHP objects to a class when it links it with its parent, interfaces and traits. */
export interface LinkFault {
  kind: 'ancestry' | 'override' | 'unimplemented';
  at: Span;
  /** Tells the faults of one class apart. */
  key: string;
  /** A sentence without its full stop. */
  problem: string;
  advice: string;
  /** Set where PHP only deprecates it, since this version. */
  deprecatedIn?: string;
  /** The declaration that it disagrees with. */
  against?: { owner: ClassInfo; declaration?: object };
}

export function classLabel({ name }: ClassInfo): string {
  return name ? shortName(name) : 'class@anonymous';
}

export function isNarrower(own: Visibility | undefined, inherited: Visibility | undefined): boolean {
  return own !== inherited && (own === 'private' || inherited === undefined);
}

/** Where a class names its parent, an interface or a trait; else its own name. */
export function placeOfAncestor({ facts, file }: ClassInfo, name: string | undefined): Span {
  const named = file?.facts.php?.references.find(
    (reference) =>
      reference.name === name &&
      ['extends', 'implements', 'trait'].includes(reference.use) &&
      reference.start >= (facts?.start ?? 0),
  );
  return named ?? facts?.nameAt ?? { start: 0, end: 0 };
}

import type { XmlElement } from '../document';
import type { Mismatch } from './values';

/** Stands for a value that an index does not keep. No document can hold this character. */
export const UNKNOWN_VALUE = '\0';

/** One reason why a document is invalid. It is about `element`, or about that element's `attribute`. */
export type Fault = { element: XmlElement; attribute?: string } &
  /** `fitsIn` has those of the allowed elements that could hold it. */
  (
    | { kind: 'unknown-element'; parent?: XmlElement; allowed: string[]; fitsIn?: string[] }
    | { kind: 'namespace' }
    | { kind: 'too-many'; parent: XmlElement; other: XmlElement }
    | { kind: 'order'; parent: XmlElement; other: XmlElement }
    | { kind: 'conflict'; parent: XmlElement; other?: XmlElement }
    /** It needs all of the `names`, or with `isChoice` one of them. */
    | { kind: 'missing-element'; names: string[]; isChoice: boolean }
    | { kind: 'unknown-attribute'; attribute: string; allowed: string[] }
    | { kind: 'unbound-prefix'; attribute: string }
    | { kind: 'missing-attribute'; names: string[] }
    | { kind: 'missing-type' | 'unknown-type'; allowed: string[] }
    | { kind: 'value'; value: string; mismatch: Mismatch }
    | { kind: 'text' }
    | { kind: 'duplicate'; key: string; other: XmlElement }
    | { kind: 'dangling'; key: string; allowed: string[] }
  );

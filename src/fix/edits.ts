import type { Span } from '../core/source-text';

/** Replaces a range of a file's decoded text. A file that does not exist yet has the empty text. */
export interface Edit extends Span {
  file: string;
  text: string;
}

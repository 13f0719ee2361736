import type { Span } from '../../core/source-text';

export interface CompileFault {
  at: Span;
  /** A clause that can follow a colon. */
  message: string;
  /** The first PHP version that objects, if an older one does not. */
  since?: string;
  /** Set where PHP goes on after a warning or a deprecation, which Magento's error handler then throws. */
  tolerated?: { as: 'warning' | 'deprecation'; advice: string };
}

export function faultAt({ start, end }: Span, message: string, since?: string): CompileFault {
  return { at: { start, end }, message, since };
}

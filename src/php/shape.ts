import type { Node } from './node';

const PLACES = new Set(['start', 'end', 'nameStart', 'parent', 'typeAt']);

/** A text that is the same for two pieces of code that differ only in comments, blanks, quotes and imports. */
export function shapeOf(node: Node | undefined): string {
  return JSON.stringify(node ?? null, (key, value: unknown) => (PLACES.has(key) ? undefined : value));
}

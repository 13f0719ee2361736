const WINDOW = 100;
const MULTIPLIER = 37;
const END_OF_FILE = '\uffff';
const WORD = 2 ** 32;

/**
 * GitHub's `primaryLocationLineHash` for the lines of one text: a hash of the 100 characters from the line's start,
 * blanks left out, and how often that hash has occurred so far. Only the lines that are asked for are hashed.
 */
export function lineHasher(text: string): (line: number) => string {
  const compact = text.replaceAll('\r\n', '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
  const windowAt = (start: number): string => compact.slice(start, start + WINDOW).replaceAll('\r', '\n');
  const starts = [0];
  for (let end = compact.indexOf('\n'); end >= 0; end = compact.indexOf('\n', end + 1)) starts.push(end + 1);
  const occurrences = occurrencesOf(starts.map(windowAt));
  return (line) => `${hash(windowAt(starts[line - 1] ?? compact.length))}:${occurrences[line - 1] ?? 1}`;
}

/** How often each has occurred so far. Only these counts outlive the call, not the many windows. */
function occurrencesOf(windows: readonly string[]): number[] {
  const counts = new Map<string, number>();
  return windows.map((window) => {
    const count = (counts.get(window) ?? 0) + 1;
    counts.set(window, count);
    return count;
  });
}

// A wrapping 64-bit polynomial, kept in two halves because BigInt is many times slower.
function hash(window: string): string {
  let high = 0;
  let low = 0;
  for (let at = 0; at < WINDOW; at++) {
    const sum = low * MULTIPLIER + (at < window.length ? window.charCodeAt(at) : 0);
    low = sum >>> 0;
    high = (high * MULTIPLIER + (sum - low) / WORD) >>> 0;
  }
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, '0');
}

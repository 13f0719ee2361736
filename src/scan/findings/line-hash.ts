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
  const lines: { window: string; occurrence: number }[] = [];
  const occurrences = new Map<string, number>();
  let start = 0;
  return (line) => {
    while (lines.length < line) {
      const window = compact.slice(start, start + WINDOW).replaceAll('\r', '\n');
      const occurrence = (occurrences.get(window) ?? 0) + 1;
      occurrences.set(window, occurrence);
      lines.push({ window, occurrence });
      start = compact.indexOf('\n', start) + 1 || compact.length;
    }
    const { window = '', occurrence = 1 } = lines[line - 1] ?? {};
    return `${hash(window)}:${occurrence}`;
  };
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

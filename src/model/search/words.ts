import type { ProjectFile } from '../../facts/project-file';

/** The lower-case letter or digit of each byte. 0 ends a word. */
const LETTERS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const letter = String.fromCharCode(byte);
  return /\w/.test(letter) ? letter.toLowerCase().charCodeAt(0) : 0;
});

/** Calls back with a hash of each word, whatever its letter case. Hashes are small enough for V8 to hold unboxed. */
export function forEachWord(bytes: Uint8Array, visit: (hash: number) => void): void {
  let hash = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0x20;
    const letter = LETTERS[byte] ?? 0;
    if (letter !== 0) hash = Math.imul(hash ^ letter, 0x9e3779b1) || 1;
    // UTF-16 has a zero beside each letter.
    else if (byte !== 0 && hash !== 0) {
      visit(hash >>> 2);
      hash = 0;
    }
  }
}

export function wordsIn(file: Pick<ProjectFile, 'bytes'>): Set<number> {
  const words = new Set<number>();
  forEachWord(file.bytes(), (hash) => words.add(hash));
  return words;
}

/** An argument as it must be typed into a shell. A scanned path can hold anything, and people paste what we print. */
export function shellWord(text: string): string {
  return /^[\w./:@,=+-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

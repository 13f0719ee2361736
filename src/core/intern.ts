/** Far above the distinct names of a whole store. It bounds a process that scans for a long time. */
const MOST_STRINGS = 1_000_000;

const known = new Map<string, string>();

/** One copy of a name, cut loose from the text that it was sliced from. V8 compares such strings by address. */
export function intern(text: string): string {
  let copy = known.get(text);
  if (copy === undefined) {
    if (known.size >= MOST_STRINGS) known.clear();
    copy = Object.keys({ __proto__: null, [text]: 0 })[0] ?? text;
    known.set(copy, copy);
  }
  return copy;
}

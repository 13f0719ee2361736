import { memoize, once } from '../../core/collections';
import { Input, noteRead, unrecorded } from '../../core/reads';
import { listingInput } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import { forEachWord, wordsIn } from './words';

/** About this many bytes of code bring one new word to a file. */
const BYTES_PER_BUCKET = 64;
/** A hash, a file, and the next entry of the bucket. */
const FIELDS = 3;

/**
 * Finds the few files of the user's own that can matter to a question, without a look at the others' code. An answer
 * that comes from here stands until one of those files changes, or another comes to have the word.
 */
export class WordIndex {
  constructor(private readonly files: readonly ProjectFile[]) {}

  /** In the order of all files: those that have every word of a text, in any letter case and any place. */
  readonly filesWith = memoize((text: string): readonly ProjectFile[] => {
    const { files, word } = this.candidates(text);
    noteRead(word);
    for (const file of files) noteRead(file.inputs?.content);
    return files;
  });

  /** Whether any of those files passes a test. A yes stands for as long as that one file does. */
  some(text: string, test: (file: ProjectFile) => boolean = () => true): boolean {
    const { files, word } = this.candidates(text);
    for (const file of files) {
      noteRead(file.inputs?.content);
      if (test(file)) return true;
    }
    noteRead(word);
    return false;
  }

  private readonly candidates = memoize((text: string): { files: readonly ProjectFile[]; word?: Input } => {
    const [rarest, ...others] = [...wordsIn({ bytes: () => Buffer.from(text) })]
      .map((hash) => ({ hash, files: this.table()(hash) }))
      .sort((a, b) => a.files.size - b.files.size);
    if (!rarest) return { files: this.files, word: this.isRecorded() ? listingInput('') : undefined };
    const files = [...rarest.files].filter((file) => others.every((other) => other.files.has(file)));
    return { files, word: this.isRecorded() ? new Input(rarest.hash) : undefined };
  });

  readonly isRecorded = once(() => this.files.some(({ inputs }) => inputs));

  // The words stand for what the table has read.
  private readonly table = once(() => memoize(unrecorded(() => tableOf(this.files))));
}

function tableOf(files: readonly ProjectFile[]): (hash: number) => ReadonlySet<ProjectFile> {
  const size = files.reduce((sum, file) => sum + file.bytes().length, 0);
  const buckets = new Int32Array(Math.ceil(size / BYTES_PER_BUCKET) + 1);
  let entries = new Int32Array(2 * FIELDS * buckets.length);
  let end = FIELDS;
  let position = 0;
  const add = (hash: number): void => {
    const bucket = hash % buckets.length;
    const first = buckets[bucket] ?? 0;
    for (let at = first; at !== 0 && entries[at + 1] === position; at = entries[at + 2] ?? 0)
      if (entries[at] === hash) return;
    if (end === entries.length) {
      const full = entries;
      (entries = new Int32Array(2 * end)).set(full);
    }
    buckets[bucket] = end;
    entries[end++] = hash;
    entries[end++] = position;
    entries[end++] = first;
  };
  for (const file of files) {
    forEachWord(file.bytes(), add);
    position++;
  }

  return (hash) => {
    const found: ProjectFile[] = [];
    for (let at = buckets[hash % buckets.length] ?? 0; at !== 0; at = entries[at + 2] ?? 0) {
      const file = entries[at] === hash && files[entries[at + 1] ?? 0];
      if (file) found.push(file);
    }
    return new Set(found.reverse());
  };
}

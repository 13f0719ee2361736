import type { FileKind } from '../../facts/file-facts';

/** Files in shared memory, from which every thread takes the next batch that nobody has claimed. */
export interface WorkQueue {
  kinds: FileKind[];
  /** File `n` is the bytes from `offsets[n]` to `offsets[n + 1]`. */
  offsets: number[];
  bytes: Uint8Array;
  claimed: Int32Array;
}

/** A worker's message: the encoded facts of some files, by their place in the queue. */
export type ParsedBatch = [position: number, facts: Uint8Array][];

const BATCH = 16;

export function createQueue(files: readonly { kind: FileKind; bytes(): Uint8Array }[]): WorkQueue {
  const offsets = [0];
  for (const file of files) offsets.push((offsets.at(-1) ?? 0) + file.bytes().length);
  const bytes = new Uint8Array(new SharedArrayBuffer(offsets.at(-1) ?? 0));
  files.forEach((file, position) => bytes.set(file.bytes(), offsets[position]));
  return { kinds: files.map(({ kind }) => kind), offsets, bytes, claimed: new Int32Array(new SharedArrayBuffer(4)) };
}

/** The positions of the next batch. Empty when all is claimed. */
export function claimBatch({ claimed, kinds }: WorkQueue): number[] {
  const first = Atomics.add(claimed, 0, BATCH);
  return Array.from({ length: Math.max(0, Math.min(BATCH, kinds.length - first)) }, (_, step) => first + step);
}

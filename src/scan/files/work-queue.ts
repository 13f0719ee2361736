import type { FileKind } from '../../facts/file-facts';

/** Files from which every thread takes the next batch that nobody has claimed. */
export interface WorkQueue {
  kinds: FileKind[];
  contents: Uint8Array[];
  claimed: Int32Array;
}

/** A worker's message: the encoded facts of some files, by their place in the queue. */
export type ParsedBatch = [position: number, facts: Uint8Array][];

const BATCH = 16;
const SLAB_BYTES = 1024 * 1024;

let slab: Buffer = Buffer.alloc(0);

/** Room for a file in memory that threads share, so that handing it to a worker copies nothing. */
export function allocateShared(size: number): Buffer {
  if (size > slab.length) slab = Buffer.from(new SharedArrayBuffer(Math.max(size, SLAB_BYTES)));
  const room = slab.subarray(0, size);
  // Facts begin with numbers, which must be aligned.
  slab = slab.subarray(size + (-size & 3));
  return room;
}

export function inSharedMemory(bytes: Uint8Array): Uint8Array {
  if (bytes.buffer instanceof SharedArrayBuffer) return bytes;
  const copy = allocateShared(bytes.length);
  copy.set(bytes);
  return copy;
}

export function createQueue(files: readonly { kind: FileKind; bytes(): Uint8Array }[]): WorkQueue {
  return {
    kinds: files.map(({ kind }) => kind),
    contents: files.map((file) => file.bytes()),
    claimed: new Int32Array(new SharedArrayBuffer(4)),
  };
}

/** The positions of the next batch. Empty when all is claimed. */
export function claimBatch({ claimed, kinds }: WorkQueue): number[] {
  const first = Atomics.add(claimed, 0, BATCH);
  return Array.from({ length: Math.max(0, Math.min(BATCH, kinds.length - first)) }, (_, step) => first + step);
}

// What the threads that run rules tell each other.
import type { SharedFile } from '../files/checkout-file';
import type { ScanOptions } from '../options';
import type { Job, Work } from './jobs';

export interface WorkerInput extends Pick<ScanOptions, 'magentoVersions' | 'indexes' | 'mode'> {
  files: SharedFile[];
  /** The identifiers of built-in processors. */
  processors: string[];
  /** The thread that has taken each batch of jobs, or 0. */
  claims: Int32Array;
  thread: number;
  /** The main one included. */
  threads: number;
}

export interface WorkerOutput {
  work: Work;
  /** By their place among the files. */
  filesRead: number[];
}

export const MAIN_THREAD = 1;
/** Neighbouring files ask about the same classes, so a thread takes several. */
const BATCH = 32;

/** Each thread starts with a batch of its own. The first has the checks of the whole project. */
export function createClaims(files: number, workers: number): Int32Array {
  const claims = new Int32Array(new SharedArrayBuffer(4 * (Math.ceil((files + 1) / BATCH) + workers)));
  for (let batch = 0; batch <= workers; batch++) claims[batch] = MAIN_THREAD + batch;
  return claims;
}

/**
 * Takes batches that nobody has, as they are needed: first a stretch of its own, then the others' from their ends.
 * Threads that took turns through one module would each work out all about it.
 */
export function* claimJobs(jobs: readonly Job[], claims: Int32Array, thread: number, threads: number): Generator<Job> {
  const batches = Array.from({ length: Math.ceil(jobs.length / BATCH) }, (_, batch) => batch);
  const isOwn = (batch: number): boolean =>
    MAIN_THREAD + (batch < threads ? batch : Math.floor((batch * threads) / batches.length)) === thread;
  for (const batch of [...batches.filter(isOwn), ...batches.filter((it) => !isOwn(it)).reverse()]) {
    if ([0, thread].includes(Atomics.compareExchange(claims, batch, 0, thread)))
      yield* jobs.slice(batch * BATCH, (batch + 1) * BATCH);
  }
}

export function jobsOfThread(jobs: readonly Job[], claims: Int32Array, thread: number): Job[] {
  return jobs.filter((_, position) => Atomics.load(claims, Math.floor(position / BATCH)) === thread);
}

import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import { packagePath } from '../../core/package';
import type { Notice } from '../../core/report';
import type { Processor } from '../../model/processor';
import type { CheckoutFile } from '../files/checkout-file';
import type { ScanOptions } from '../options';
import { type Check, isPortable } from './checks';
import { doJobs, jobsOf, type Work } from './jobs';
import { NOTHING_STANDS } from './ledger';
import { claimJobs, createClaims, jobsOfThread, MAIN_THREAD, type WorkerInput, type WorkerOutput } from './shares';

/** A worker must link a model of its own and warm up, which takes about as long as judging this much source. */
const BYTES_PER_WORKER = 12_000_000;
/** Each holds a model, which takes up to this many times the size of the source. */
const MEMORY_PER_BYTE = 25;
const MOST_WORKERS = 3;
/** The stack is smaller than the main thread's, which has the last word on a check that fails. */
const WORKER_LIMITS = { stackSizeMb: 0.9, maxYoungGenerationSizeMb: 48 };

/** Workers that each link the same model, and take files from the calling thread until all are judged. */
export class RuleThreads {
  readonly notices: Notice[] = [];
  private readonly claims: Int32Array;
  private readonly workers: { worker: Worker; output: Promise<WorkerOutput | Error> }[];

  private constructor(
    private readonly files: readonly CheckoutFile[],
    count: number,
    input: Omit<WorkerInput, 'files' | 'claims' | 'thread' | 'threads'>,
  ) {
    this.claims = createClaims(files.length, count);
    const shared = { ...input, files: files.map((file) => file.shared()), claims: this.claims, threads: count + 1 };
    this.workers = Array.from({ length: count }, (_, position) => {
      const workerData: WorkerInput = { ...shared, thread: MAIN_THREAD + 1 + position };
      const worker = new Worker(packagePath('dist/rule-worker.js'), { workerData, resourceLimits: WORKER_LIMITS });
      const output = new Promise<WorkerOutput | Error>((resolve) => {
        worker.once('message', resolve).on('error', resolve);
        worker.once('exit', () => resolve(new Error('it stopped early')));
      });
      return { worker, output };
    });
  }

  /** Undefined where threads are not worth their start. */
  static start(
    files: readonly CheckoutFile[],
    processors: readonly Processor[],
    { threads, magentoVersions, indexes, mode }: ScanOptions,
  ): RuleThreads | undefined {
    const portable = processors.filter(isPortable);
    const size = files.reduce((sum, file) => sum + (file.role === 'project' ? file.bytes().length : 0), 0);
    const models = Math.floor(
      Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 / (size * MEMORY_PER_BYTE),
    );
    const worthwhile = Math.max(
      0,
      Math.min(Math.floor(size / BYTES_PER_WORKER), availableParallelism() - 1, models - 1),
    );
    const count = Math.min(threads ?? worthwhile, MOST_WORKERS);
    if (count === 0 || !portable.some(({ perFile }) => perFile)) return undefined;
    const input = { processors: portable.map(({ identifier }) => identifier), magentoVersions, indexes, mode };
    return new RuleThreads(files, count, input);
  }

  /** Does all jobs of the checks, which must be those of the portable processors. */
  async share(checks: readonly Check[]): Promise<Work[]> {
    const { files, claims } = this;
    const jobs = jobsOf(checks, NOTHING_STANDS);
    const work = [doJobs(claimJobs(jobs, claims, MAIN_THREAD, this.workers.length + 1), checks, files)];
    for (const [position, { output }] of this.workers.entries()) {
      const own = jobsOfThread(jobs, claims, MAIN_THREAD + 1 + position);
      const result = own.length > 0 ? await output : undefined;
      if (result instanceof Error) {
        const message = `A worker thread failed (${messageOf(result)}), so its files were checked without it.`;
        this.notices.push({ level: 'note', message });
        work.push(doJobs(own, checks, files));
      } else if (result) {
        // The caches must know each installed file that has mattered.
        for (const read of result.filesRead) files[read]?.bytes();
        work.push(result.work);
      }
    }
    return work;
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map(({ worker }) => worker.terminate()));
  }
}

import { availableParallelism } from 'node:os';
import { messageOf } from '../../core/errors';
import type { Notice } from '../../core/report';
import { encodeFacts } from '../../facts/codec';
import { extractFacts } from '../../facts/extract';
import type { ScanOptions } from '../options';
import { cacheFileOf } from './cache-folder';
import type { CheckoutFile } from './checkout-file';
import { FactCache } from './fact-cache';
import { parseOnThreads, type ParseSink } from './parse-threads';
import type { ProjectFolders } from './project-folders';
import { inSharedMemory } from './work-queue';

/** A worker takes about as long to start and warm up as this much source takes to parse. */
const BYTES_PER_WORKER = 4_000_000;
/** The calling thread has to decode what all workers send. */
const MOST_WORKERS = 6;

/** Gives files their facts: from the cache, from worker threads, or by parsing them here. */
export class FactLoader {
  readonly notices: Notice[] = [];
  private isFirstLoad = true;

  constructor(
    private readonly folders: ProjectFolders,
    private readonly options: ScanOptions,
  ) {}

  async load(files: readonly CheckoutFile[]): Promise<void> {
    const { isFirstLoad } = this;
    this.isFirstLoad = false;
    // Later loads differ by a few overlaid files, which are not worth reading the cache again.
    let cache = isFirstLoad ? this.openCache() : undefined;
    const pending = files.filter((file) => {
      // Reading gives a file that cannot be read its facts.
      file.bytes();
      if (!file.hasFacts) file.encodedFacts = cache?.get(file.digest);
      return !file.hasFacts;
    });

    const write = (use: (open: FactCache) => void): void => {
      const failures = this.notices.length;
      this.withCache(() => cache && use(cache));
      if (this.notices.length > failures) cache = undefined;
    };
    let parsed = 0;
    const finish = (file: CheckoutFile): void => {
      const { encodedFacts } = file;
      if (encodedFacts) write((open) => open.set(file.digest, encodedFacts));
      if (isFirstLoad) this.options.onProgress?.(++parsed, pending.length);
    };
    const sink: ParseSink = {
      parseHere(file) {
        const facts = extractFacts(file.kind, file.bytes());
        if (facts.skipped) file.facts = facts;
        else file.encodedFacts = inSharedMemory(encodeFacts(facts));
        finish(file);
      },
      accept(file, encoded) {
        file.encodedFacts = inSharedMemory(encoded);
        finish(file);
      },
    };
    const threads = this.threadsFor(pending, isFirstLoad);
    if (threads === 0) for (const file of pending) sink.parseHere(file);
    const [failure] = threads > 0 ? await parseOnThreads(pending, threads, sink) : [];
    if (failure)
      this.notices.push({
        level: 'note',
        message: `A worker thread failed (${failure}), so its files were parsed without it.`,
      });
    write((open) => open.save());
  }

  private threadsFor(files: readonly CheckoutFile[], isFirstLoad: boolean): number {
    const size = files.reduce((sum, file) => sum + file.bytes().length, 0);
    const worthwhile = Math.min(Math.floor(size / BYTES_PER_WORKER), availableParallelism() - 1, MOST_WORKERS);
    const { threads = worthwhile } = this.options;
    return Math.min(isFirstLoad ? threads : Math.min(threads, worthwhile), files.length);
  }

  private openCache(): FactCache | undefined {
    return this.withCache(() => {
      const file = cacheFileOf('facts', this.folders, this.options);
      return file === undefined ? undefined : new FactCache(file);
    });
  }

  /** A cache is only a short cut, so no trouble with it may stop a scan. */
  private withCache<T>(use: () => T): T | undefined {
    try {
      return use();
    } catch (error) {
      this.notices.push({
        level: 'note',
        message: `The cache folder was not used: ${(error as NodeJS.ErrnoException).code ?? messageOf(error)}.`,
      });
      return undefined;
    }
  }
}

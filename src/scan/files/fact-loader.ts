import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from '../../core/errors';
import type { Notice } from '../../core/report';
import { decodeFacts, encodeFacts } from '../../facts/codec';
import type { ScanOptions } from '../options';
import type { CheckoutFile } from './checkout-file';
import { FactCache } from './fact-cache';
import { parseOnThreads, type ParseSink } from './parse-threads';
import { pathWithin, type ProjectFolders } from './project-folders';

/** A worker takes about as long to start and warm up as this much source takes to parse. */
const BYTES_PER_WORKER = 1_500_000;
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
    const cache = isFirstLoad ? this.openCache() : undefined;
    const keys = new Map<CheckoutFile, string>();
    const pending = files.filter((file) => {
      const bytes = file.bytes();
      if (file.hasFacts || !cache) return !file.hasFacts;
      const key = FactCache.keyOf(file.kind, bytes);
      const cached = cache.get(key);
      if (cached) file.facts = decodeFacts(cached);
      else keys.set(file, key);
      return !cached;
    });

    let parsed = 0;
    const finish = (file: CheckoutFile, encoded: () => Uint8Array): void => {
      const key = keys.get(file);
      if (key && !file.facts.skipped) cache?.set(key, encoded());
      if (isFirstLoad) this.options.onProgress?.(++parsed, pending.length);
    };
    const sink: ParseSink = {
      parseHere(file) {
        const { facts } = file;
        finish(file, () => encodeFacts(facts));
      },
      accept(file, encoded) {
        file.facts = decodeFacts(encoded);
        finish(file, () => encoded);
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
    this.withCache(() => cache?.save());
  }

  private threadsFor(files: readonly CheckoutFile[], isFirstLoad: boolean): number {
    const size = files.reduce((sum, file) => sum + file.bytes().length, 0);
    const worthwhile = Math.min(Math.floor(size / BYTES_PER_WORKER), availableParallelism() - 1, MOST_WORKERS);
    const { threads = worthwhile } = this.options;
    return Math.min(isFirstLoad ? threads : Math.min(threads, worthwhile), files.length);
  }

  private openCache(): FactCache | undefined {
    const { cacheDir, trustCache } = this.options;
    if (cacheDir === undefined) return undefined;
    const { root, path } = this.folders;
    return this.withCache(() => {
      // A pull request could commit a cache that hides its own findings.
      if (
        !trustCache &&
        [resolve(cacheDir), resolveLinks(resolve(cacheDir))].some((folder) => pathWithin(root, folder) !== undefined)
      ) {
        throw new Error('it is inside the scanned checkout, where it cannot be trusted');
      }
      return new FactCache(cacheDir, join(root, path));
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

function resolveLinks(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(resolveLinks(dirname(path)), basename(path));
}

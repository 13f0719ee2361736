import { deserialize, serialize } from 'node:v8';
import type { Checkout } from '../checkout';
import { attempt, readEntry, today, writeEntry } from '../files/cache-entry';
import { cacheFileOf } from '../files/cache-folder';
import type { ScanOptions } from '../options';
import { isCustomCheck } from './checks';
import type { Ledger } from './ledger';

interface Entry {
  key: string;
  ledger: Ledger;
}

/** Keeps a ledger from one scan of a project to the next. Custom code and indexes can change unseen, and are left out. */
export class LedgerCache {
  private readonly file: string | undefined;
  private readonly key: string;

  constructor(checkout: Checkout, options: ScanOptions) {
    this.file = options.indexes?.length ? undefined : attempt(() => cacheFileOf('ledger', checkout, options));
    this.key = JSON.stringify([today(), options.magentoVersions, options.mode]);
  }

  read(): Ledger | undefined {
    const { file } = this;
    const entry = attempt(() => {
      const bytes = file === undefined ? undefined : readEntry(file);
      return bytes && (deserialize(bytes) as Entry);
    });
    return entry?.key === this.key ? entry.ledger : undefined;
  }

  write(ledger: Ledger): void {
    const { file, key } = this;
    const entry: Entry = { key, ledger: { ...ledger, checks: ledger.checks.filter((id) => !isCustomCheck(id)) } };
    if (file !== undefined) attempt(() => writeEntry(file, serialize(entry)));
  }
}

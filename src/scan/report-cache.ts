import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { builtinProcessors } from 'builtin:processors';
import type { Report } from '../core/report';
import type { Checkout } from './checkout';
import { cacheFileOf } from './files/cache-folder';
import type { ScanOptions } from './options';

interface Entry {
  key: string;
  /** The digest of each installed file that the scan read. Those that it did not read cannot have mattered. */
  installed: Record<string, string>;
  report: Report;
}

/**
 * The report of the last scan if nothing that it depends on has changed, else that of `scan`. `variant` names what
 * `scan` adds to a report. Any trouble with the cache is left to the fact cache to tell of.
 */
export async function cachedReport(
  checkout: Checkout,
  options: ScanOptions,
  variant: string,
  scan: () => Promise<Report>,
): Promise<Report> {
  const file = isRepeatable(options) ? attempt(() => cacheFileOf('report', checkout, options)) : undefined;
  if (!file) return scan();
  const key = keyOf(checkout, options, variant);
  const installed = checkout.listedFiles().filter(({ role }) => role === 'vendor');
  const entry = attempt(() => read(file));
  const isSame = ({ installed: digests }: Entry): boolean =>
    installed.every((each) => !Object.hasOwn(digests, each.path) || digests[each.path] === each.digest);
  if (entry?.key === key && isSame(entry)) return entry.report;

  const report = await scan();
  const digests = Object.fromEntries(
    installed.filter(({ isRead }) => isRead).map(({ path, digest }) => [path, digest]),
  );
  if (!checkout.hadTrouble) attempt(() => write(file, { key, installed: digests, report }));
  return report;
}

/** Custom code and indexes can change unseen, and a comparison rarely comes twice. */
function isRepeatable({ processors = builtinProcessors, indexes = [], base, overlay }: ScanOptions): boolean {
  return processors === builtinProcessors && indexes.length === 0 && !base && !overlay?.size;
}

function keyOf(checkout: Checkout, options: ScanOptions, variant: string): string {
  const { projectName, preset, rules, overrides, onlyRules, skipRules, magentoVersions, mode, baseline } = options;
  // Whether a release is still supported depends on the day.
  const today = new Date().toISOString().slice(0, 10);
  const settings = [variant, today, projectName, preset, rules, overrides, onlyRules, skipRules, magentoVersions, mode];
  const hash = createHash('sha256')
    .update(JSON.stringify([settings, options.exclude, checkout.notices]))
    .update(baseline ? readFileSync(baseline) : '');
  for (const file of checkout.listedFiles())
    hash.update(`\0${file.path}\0${file.role}${file.role === 'vendor' ? '' : file.digest}`);
  return hash.digest('hex');
}

function read(file: string): Entry | undefined {
  const bytes = existsSync(file) ? readFileSync(file) : undefined;
  return bytes && bytes.readUInt32LE(0) === crc32(bytes.subarray(4))
    ? (JSON.parse(bytes.toString('utf8', 4)) as Entry)
    : undefined;
}

function write(file: string, entry: Entry): void {
  const bytes = Buffer.from(`0000${JSON.stringify(entry)}`);
  bytes.writeUInt32LE(crc32(bytes.subarray(4)), 0);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.${process.pid}`, bytes);
  renameSync(`${file}.${process.pid}`, file);
}

function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

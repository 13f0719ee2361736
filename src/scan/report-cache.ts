import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { builtinProcessors } from 'builtin:processors';
import type { Report } from '../core/report';
import type { Checkout } from './checkout';
import { attempt, readEntry, today, writeEntry } from './files/cache-entry';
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
 * `scan` adds to a report.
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
  const settings = [
    variant,
    today(),
    projectName,
    preset,
    rules,
    overrides,
    onlyRules,
    skipRules,
    magentoVersions,
    mode,
  ];
  const hash = createHash('sha256')
    .update(JSON.stringify([settings, options.exclude, checkout.notices]))
    .update(baseline ? readFileSync(baseline) : '');
  for (const file of checkout.listedFiles())
    hash.update(`\0${file.path}\0${file.role}${file.role === 'vendor' ? '' : file.digest}`);
  return hash.digest('hex');
}

function read(file: string): Entry | undefined {
  const bytes = readEntry(file);
  return bytes && (JSON.parse(bytes.toString()) as Entry);
}

function write(file: string, entry: Entry): void {
  writeEntry(file, Buffer.from(JSON.stringify(entry)));
}

import { join } from 'node:path';
import { Option, type Command as Parser } from 'commander';
import type { Registry } from '../config/registry';
import { withProjectSettings } from '../config/settings';
import { UserError } from '../core/errors';
import type { Report } from '../core/report';
import { Scanner } from '../scan/analysis';
import { findProjectFolders } from '../scan/files/project-folders';
import { PRESETS, type Preset, type ScanOptions } from '../scan/options';
import { cachedReport } from '../scan/report-cache';
import { displayPath } from './console-report';
import { commaList, wholeNumber } from './define-command';
import { Progress } from './progress';
import { userCacheDir } from './user-cache';

/** The flags of every command that scans. */
export interface ScanFlags {
  exclude?: string[];
  excludeExt?: string[];
  preset?: Preset;
  magentoVersion?: string[];
  projectName?: string;
  baseline?: string;
  cacheDir?: string;
  cache: boolean;
  trustCache?: boolean;
  threads?: number;
}

export function addScanFlags(parser: Parser): Parser {
  return parser
    .argument('[path]', 'a store, app/code, a module, a folder of modules, a theme or one file', '.')
    .option('--exclude <a,b>', 'folder names, paths or globs not to report on', commaList)
    .option('--exclude-ext <a,b>', 'file extensions not to report on', commaList)
    .addOption(new Option('--preset <name>', '"all" adds the opt-in rules').choices(PRESETS))
    .option(
      '--magento-version <a,b>',
      'check against these (default: composer.lock or composer.json, else the newest)',
      commaList,
    )
    .option('--cache-dir <folder>', "keep parsed files and findings here (default: the user's cache folder)")
    .option('--no-cache', 'neither read nor write a cache')
    .option('--trust-cache', 'use a cache although it lies inside the scanned checkout')
    .option('--threads <count>', 'worker threads; 0 for none (default: by the amount of work)', wholeNumber);
}

/** Flags win over the configuration file, which wins over `.easyaudit.json`. */
export function scanOptionsFrom(
  path: string | undefined,
  flags: ScanFlags,
  registry: Registry,
  overrides: Partial<ScanOptions> = {},
): ScanOptions {
  const options: ScanOptions = {
    path: path ?? '.',
    projectName: flags.projectName,
    exclude: flags.exclude,
    excludeExtensions: flags.excludeExt,
    preset: flags.preset,
    magentoVersions: flags.magentoVersion,
    baseline: flags.baseline,
    processors: registry.processors,
    threads: flags.threads,
    cacheDir: flags.cache ? (flags.cacheDir ?? userCacheDir()) : undefined,
    trustCache: flags.trustCache,
    ...overrides,
  };
  return withProjectSettings(options, registry.settings);
}

/** Compares with the commit where the working tree branched off a git ref, if one is given. */
export async function withBase(options: ScanOptions, ref: string | undefined): Promise<ScanOptions> {
  if (ref === undefined) return options;
  const { gitBase } = await import('../scan/comparison/git-base');
  return { ...options, base: await gitBase(findProjectFolders(options.path, options.root).root, ref) };
}

/** `complete` adds to the report, and is skipped with the scan when nothing has changed. */
export async function openWithProgress(
  options: ScanOptions,
  complete?: (report: Report, scanner: Scanner) => Promise<Report>,
): Promise<{ scanner: Scanner; report: Report }> {
  const progress = new Progress(process.stderr);
  try {
    const scanner = await Scanner.open({ onProgress: progress.update, ...options });
    const scan = async (): Promise<Report> => (complete ? complete(await scanner.report(), scanner) : scanner.report());
    return { scanner, report: await cachedReport(scanner.checkout, options, complete ? 'completed' : 'plain', scan) };
  } finally {
    progress.clear();
  }
}

/** An empty result for a wrong path must not look like a clean one. */
export function requireMagentoCode(report: Report): void {
  if (report.hasMagentoCode || report.findings.length > 0) return;
  throw new UserError(
    `No Magento code was found in ${displayPath(join(report.root, report.path))}, so nothing was checked.`,
  );
}

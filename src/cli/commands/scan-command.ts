import { join } from 'node:path';
import { Option, type Command as Parser } from 'commander';
import type { Command, CommandContext, Registry } from '../../config/registry';
import { messageOf, UserError } from '../../core/errors';
import type { Report, Reporter } from '../../core/report';
import { fixCommand } from '../../report/fix-command';
import type { Scanner } from '../../scan/analysis';
import type { ScanOptions } from '../../scan/options';
import { commaList, defineCommand } from '../define-command';
import { exitCodeOf, FAIL_ON, type FailOn } from '../exit-code';
import { consoleBeside, STANDARD_OUTPUT, writeOutput } from '../output';
import {
  addScanFlags,
  openWithProgress,
  requireMagentoCode,
  scanOptionsFrom,
  type ScanFlags,
  withBase,
} from '../scan-flags';

interface Flags extends ScanFlags {
  format: string;
  output?: string;
  failOn: FailOn;
  base?: string;
  rule?: string[];
  verbose?: boolean;
  skipRule?: string[];
}

export default scanCommand();

/** What `CommandContext.scan` does. */
export async function runScan(
  argv: readonly string[],
  context: CommandContext,
  overrides?: Partial<ScanOptions>,
): Promise<number> {
  return (await scanCommand(overrides).run(argv, context)) as number;
}

function scanCommand(overrides?: Partial<ScanOptions>): Command {
  return defineCommand<Flags>({
    description: 'Scan Magento code and write a report',
    configure,
    async run({ args: [path], flags }, { registry }) {
      const reporter = registry.reporters.get(flags.format);
      if (!reporter) throw new UserError(`There is no format "${flags.format}".`);
      const options = scanOptionsFrom(path, flags, registry, {
        onlyRules: flags.rule,
        skipRules: flags.skipRule,
        ...overrides,
      });
      const output = flags.output ?? join('report', `easyaudit-report.${reporter.extension ?? flags.format}`);
      // Fixes are costly to work out, so only for a report that shows them or a person who reads their count.
      const isWatched = (output === STANDARD_OUTPUT ? process.stderr : process.stdout).isTTY;
      const report = await reportFor(await withBase(options, flags.base), reporter.showsFixes === true || isWatched);

      const console = consoleBeside(output);
      console.report(report, { verbose: flags.verbose, fixCommand: matchingFix(path ?? '.', flags) });
      writeOutput(output, generate(reporter, flags.format, report));
      if (output !== STANDARD_OUTPUT) console.line(`Report: ${output}`);

      requireMagentoCode(report);
      return exitCodeOf(report, flags.failOn);
    },
  });
}

function configure(parser: Parser, { reporters, defaultFormat }: Registry): Parser {
  parser
    .addOption(new Option('--format <name>', 'of the report').choices([...reporters.keys()]).default(defaultFormat))
    .option('--output <file>', '"-" is standard output (default: report/easyaudit-report.<format>)')
    .option('--project-name <name>', 'shown in the report')
    .addOption(new Option('--fail-on <level>', 'the lowest level that fails').choices(FAIL_ON).default('warning'))
    .option('--base <ref>', 'list and fail on only what is new since branching from this git ref')
    .option('--rule <a,b>', 'run only these rules or subjects', commaList)
    .option('--skip-rule <a,b>', 'leave out these rules or subjects', commaList)
    .option('--verbose', "on a terminal, also list a rule's repeats")
    .option('--baseline <file>', 'leave out the findings recorded in this file');
  return addScanFlags(parser);
}

async function reportFor(options: ScanOptions, showsFixes: boolean): Promise<Report> {
  const withFixes = async (report: Report, scanner: Scanner): Promise<Report> =>
    (await import('../../fix/preview')).withFixPreviews(report, scanner);
  return (await openWithProgress(options, showsFixes ? withFixes : undefined)).report;
}

/** The command that fixes the findings of this scan, and no others. */
function matchingFix(path: string, flags: Flags): string {
  const { base, baseline, preset, exclude, excludeExt, magentoVersion, rule, skipRule } = flags;
  const hyphenated = { 'skip-rule': skipRule, 'exclude-ext': excludeExt, 'magento-version': magentoVersion };
  return fixCommand(path, { base, baseline, preset, exclude, rule, ...hyphenated });
}

function generate(reporter: Reporter, format: string, report: Report): string {
  try {
    const content: unknown = reporter.generate(report);
    if (typeof content !== 'string') throw new TypeError('generate() did not return a string');
    return content;
  } catch (error) {
    throw new UserError(`The ${format} reporter failed: ${messageOf(error)}`);
  }
}

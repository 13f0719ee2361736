import { Option, type Command as Parser } from 'commander';
import type { Registry } from '../config/registry';
import { compareText, groupBy } from '../core/collections';
import { UserError } from '../core/errors';
import { chooseFixer } from '../fix/choose-fixer';
import type { ExternalFixer, Quote } from '../fix/external';
import type { PatchFormat } from '../fix/fixer';
import type { FixPlan } from '../fix/plan';
import { RemoteFixer } from '../fix/remote/remote-fixer';
import { counted, describePlace } from '../report/summary';
import type { ConsoleWriter } from './console-writer';
import { commaList, wholeNumber } from './define-command';
import type { Prompt } from './prompt';

/** The flags of both commands that fix. */
export interface FixFlags {
  rule?: string[];
  unsafe?: boolean;
  confirm?: boolean;
  fixer?: 'local' | 'remote';
  fixerUrl?: string;
  fixerTimeout?: number;
  format?: PatchFormat;
  dryRun?: boolean;
}

export function addFixFlags(parser: Parser): Parser {
  return parser
    .option('--rule <a,b>', 'fix only these rules or subjects', commaList)
    .option('--unsafe', 'also apply fixes that are not proven to keep behaviour')
    .addOption(
      new Option('--fixer <name>', 'default: that of the config file, else local').choices(['local', 'remote']),
    )
    .option('--fixer-url <url>', 'where the remote fixer is')
    .option('--fixer-timeout <seconds>', 'how long to wait for the remote fixer (default: 120)', wholeNumber)
    .option('--confirm', 'spend credits without asking');
}

export function externalFixerFrom(
  flags: FixFlags,
  registry: Registry,
  { projectName, console, prompt }: { projectName: string; console: ConsoleWriter; prompt: Prompt },
): ExternalFixer | undefined {
  const fixer = flags.fixer ?? registry.fixer;
  if (flags.fixerUrl && fixer !== 'remote') console.line('--fixer-url is used only with --fixer=remote.');
  const approve = async ({ files, cost, balance }: Quote): Promise<boolean> => {
    console.line(`Fixing ${counted(files, 'file')} costs ${counted(cost, 'credit')}. The balance is ${balance}.`);
    if (cost > balance) console.warning('The credits do not cover every file.');
    if (cost === 0) return true;
    if (flags.dryRun) console.line('A dry run spends nothing.');
    if (flags.dryRun ?? flags.confirm) return !flags.dryRun;
    const answer = await prompt.ask('Spend them? [y/N]');
    if (answer === undefined)
      throw new UserError('Nothing was spent, since there was no answer. Pass --confirm to go ahead.');
    return /^y(es)?$/i.test(answer);
  };
  const { fixerUrl: url, fixerTimeout: timeoutS, format = 'git' } = flags;
  return chooseFixer({ fixer, url, timeoutS, projectName, format, approve });
}

/** What is fixed, by rule; then what is risky, withheld or dropped, each with its reason. */
export function describePlan(console: ConsoleWriter, { fixes, withheld, notices }: FixPlan): void {
  for (const { findings, risk, description } of fixes) {
    if (risk) console.warning(`${findings[0]?.file}: ${description} Check the result, because ${risk}.`);
  }
  for (const { finding, risk } of withheld) {
    console.line(`${describePlace(finding)} has an unsafe fix: ${risk}. [${finding.ruleId}]`);
  }
  for (const { level, file, message } of notices) {
    console[level === 'warning' ? 'warning' : 'line'](
      file && !message.includes(file) ? `${file}: ${message}` : message,
    );
  }
  const byRule = groupBy(
    fixes.flatMap(({ findings }) => findings),
    ({ ruleId }) => ruleId,
  );
  for (const [rule, findings] of [...byRule].sort(([a], [b]) => compareText(a, b)))
    console.success(`${findings.length} ${rule}`);
  if (withheld.length > 0) console.line(`--unsafe would fix ${withheld.length} more.`);
}

export function describeCredits(console: ConsoleWriter, external: ExternalFixer | undefined): void {
  const left = external?.fixer instanceof RemoteFixer ? external.fixer.creditsLeft : undefined;
  if (left !== undefined) console.line(`${counted(left, 'credit')} left.`);
}

export function countFixed({ fixes, files }: FixPlan): string {
  return `${counted(fixes.flatMap(({ findings }) => findings).length, 'finding')} in ${counted(files.size, 'file')}`;
}

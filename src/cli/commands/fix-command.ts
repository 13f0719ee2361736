import type { Finding } from '../../core/finding';
import { formatPatch } from '../../fix/patch';
import { planFixes } from '../../fix/plan';
import { selectRules } from '../../fix/select-rules';
import { writeChanges } from '../../fix/write';
import { counted } from '../../report/summary';
import { ConsoleWriter } from '../console-writer';
import { commaList, defineCommand } from '../define-command';
import { EXIT } from '../exit-code';
import { addFixFlags, countFixed, describeCredits, describePlan, externalFixerFrom, type FixFlags } from '../fix-flags';
import { exitCodeAfter, uninterrupted } from '../interruption';
import { STANDARD_OUTPUT, writeOutput } from '../output';
import { Prompt } from '../prompt';
import {
  addScanFlags,
  openWithProgress,
  requireMagentoCode,
  scanOptionsFrom,
  type ScanFlags,
  withBase,
} from '../scan-flags';

type Flags = Omit<ScanFlags, 'baseline'> & FixFlags & { baseline?: string | false; base?: string; skipRule?: string[] };

export default defineCommand<Flags>({
  description: 'Fix findings in place',
  configure: (parser) =>
    addScanFlags(
      addFixFlags(parser.option('--dry-run', 'print a patch, and change nothing'))
        .option('--project-name <name>', 'names the project to a remote fixer')
        .option('--base <ref>', 'fix only what is new since branching from this git ref')
        .option('--skip-rule <a,b>', 'leave these rules or subjects', commaList)
        .option('--baseline <file>', 'leave the findings recorded in this file')
        .option('--no-baseline', 'fix baselined findings too'),
    ),
  async run({ args: [path], flags }, { registry }) {
    const isWanted = selectRules(flags.rule, registry.processors);
    const isSkipped = flags.skipRule && selectRules(flags.skipRule, registry.processors);
    const select = (finding: Finding): boolean => finding.isNew !== false && isWanted(finding) && !isSkipped?.(finding);
    const options = {
      ...scanOptionsFrom(path, { ...flags, baseline: flags.baseline || undefined }, registry),
      rescans: true,
    };
    const { scanner, report } = await openWithProgress(
      await withBase(flags.baseline === false ? { ...options, baseline: undefined } : options, flags.base),
    );
    requireMagentoCode(report);
    const console = new ConsoleWriter(flags.dryRun ? process.stderr : process.stdout);
    const prompt = new Prompt();
    const external = externalFixerFrom(flags, registry, { projectName: report.projectName, console, prompt });
    const plan = await planFixes(scanner, { select, unsafe: flags.unsafe, external }).finally(() => prompt.close());

    if (flags.dryRun) writeOutput(STANDARD_OUTPUT, formatPatch(plan.files));
    const signal = flags.dryRun ? undefined : await uninterrupted(() => writeChanges(report.root, plan.files));
    if (signal) {
      console.warning(`${signal} came while the fixes were being written. All of them were, in these files:`);
      for (const changed of plan.files.keys()) console.line(changed);
      return exitCodeAfter(signal);
    }
    console.notices(report);
    describePlan(console, plan);
    describeCredits(console, external);
    const { baseline } = report.suppressed;
    if (baseline > 0) console.line(`Left ${counted(baseline, 'baselined finding')}; --no-baseline includes them.`);
    console.line(
      plan.files.size === 0 ? 'Nothing was fixed.' : `${flags.dryRun ? 'Would fix' : 'Fixed'} ${countFixed(plan)}.`,
    );
    return plan.notices.some(({ level }) => level === 'warning') ? EXIT.warnings : EXIT.passed;
  },
});

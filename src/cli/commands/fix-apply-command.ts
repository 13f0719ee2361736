import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Option } from 'commander';
import { globSync } from 'glob';
import { unique } from '../../core/collections';
import { decode } from '../../core/encoding';
import { messageOf, UserError } from '../../core/errors';
import type { Finding } from '../../core/finding';
import { formatPatch } from '../../fix/patch';
import { type FixPlan, identityOf, planFixes } from '../../fix/plan';
import { selectRules } from '../../fix/select-rules';
import { independentGroups } from '../../fix/split-plan';
import { type JsonReport, readJsonReport } from '../../report/read-json';
import { counted } from '../../report/summary';
import { findProjectFolders } from '../../scan/files/project-folders';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';
import { EXIT } from '../exit-code';
import { addFixFlags, countFixed, describeCredits, describePlan, externalFixerFrom, type FixFlags } from '../fix-flags';
import { writeOutput } from '../output';
import { Prompt } from '../prompt';
import { openWithProgress, scanOptionsFrom } from '../scan-flags';

interface Flags extends FixFlags {
  patchOut: string;
  scanPath: string;
  projectName?: string;
  fixByRule?: boolean;
}

export default defineCommand<Flags>({
  description: 'Write patches for the findings of a JSON report',
  configure: (parser) =>
    addFixFlags(
      parser
        .argument('[report]', 'written by scan --format=json; "-" is standard input', '-')
        .option('--patch-out <folder>', 'where the patches go', 'patches')
        .addOption(new Option('--format <name>', 'of the patches').choices(['git', 'patch']).default('git'))
        .option('--scan-path <path>', 'the project that was scanned', '.')
        .option('--project-name <name>', 'names the project to a remote fixer (default: as in the report)')
        .option('--fix-by-rule', 'write the patches of each rule apart, in a folder named after it'),
    ),
  async run({ args: [source = '-'], flags }, { registry }) {
    const json = await readReport(source);
    const { root } = findProjectFolders(flags.scanPath, undefined);
    const console = new ConsoleWriter();
    const changed = changedFiles(json, root);
    for (const file of changed) console.error(`${file} changed since the report, and was refused. Scan again.`);

    const magentoVersion = json.magento.filter(({ source }) => source === 'option').map(({ version }) => version);
    const options = scanOptionsFrom(join(root, json.path), { cache: true, preset: 'all', magentoVersion }, registry, {
      root,
    });
    const { scanner, report } = await openWithProgress(options);
    const reported = new Set(
      json.rules.flatMap(({ files }) => files.filter(({ file }) => !changed.includes(file)).map(identityOf)),
    );
    const isWanted = selectRules(flags.rule, registry.processors);
    const select = (finding: Finding): boolean => isWanted(finding) && reported.has(identityOf(finding));
    const rules = flags.fixByRule ? unique(report.findings.filter(select).map(({ ruleId }) => ruleId)) : [undefined];

    const prompt = new Prompt();
    const external = externalFixerFrom(flags, registry, {
      projectName: flags.projectName ?? json.projectName,
      console,
      prompt,
    });
    const patches: string[] = [];
    let isWhole = changed.length === 0;
    try {
      for (const rule of rules) {
        const ofRule = (finding: Finding): boolean =>
          select(finding) && (rule === undefined || finding.ruleId === rule);
        const plan = await planFixes(scanner, { select: ofRule, unsafe: flags.unsafe, external });
        describePlan(console, plan);
        const folder = join(flags.patchOut, rule?.replace(/[^\w.-]|^\./g, '_') ?? '');
        patches.push(...writePatches(plan, folder, flags, console));
        isWhole &&= !plan.notices.some(({ level }) => level === 'warning');
      }
    } finally {
      prompt.close();
    }
    describeCredits(console, external);
    const them = patches.length === 1 ? 'it' : 'them';
    console.line(patches.length === 0 ? 'No patch was written.' : `Apply ${them} with "git apply" in ${root}.`);
    if (patches.length > 0) warnOfOtherPatches(flags.patchOut, patches, console);
    return isWhole ? EXIT.passed : EXIT.warnings;
  },
});

async function readReport(source: string): Promise<JsonReport> {
  if (source === '-' && process.stdin.isTTY) throw new UserError('Name a JSON report, or pipe one in.');
  let bytes: Buffer;
  try {
    bytes = source === '-' ? await buffer(process.stdin) : readFileSync(source);
  } catch (error) {
    throw new UserError(`Cannot read the report ${source}: ${messageOf(error)}`);
  }
  return readJsonReport(decode(bytes).text, source === '-' ? 'Standard input' : source);
}

function changedFiles({ rules, fileHashes, path }: JsonReport, root: string): string[] {
  const files = unique(rules.flatMap((rule) => rule.files.map(({ file }) => file)));
  const present = new Set(files.filter((file) => existsSync(join(root, file))));
  if (!existsSync(join(root, path)) || (files.length > 0 && present.size === 0)) {
    throw new UserError(`The files of the report are not in ${root}. Say where the project is with --scan-path.`);
  }
  const hashOf = (file: string): string =>
    createHash('sha256')
      .update(readFileSync(join(root, file)))
      .digest('hex');
  return files.filter((file) => !present.has(file) || hashOf(file) !== fileHashes[file]);
}

/** Returns the files. */
function writePatches(plan: FixPlan, folder: string, { format }: Flags, console: ConsoleWriter): string[] {
  const files = independentGroups(plan).map((group) => {
    const file = join(folder, `${group[0]?.[0]}.patch`);
    writeOutput(file, formatPatch(group, format));
    return file;
  });
  const patches = counted(files.length, 'patch', 'patches');
  if (files.length > 0) console.line(`Wrote ${patches} to ${folder}, for ${countFixed(plan)}.`);
  return files;
}

/** They are not removed: a store may keep its Composer patches in the same folder. */
function warnOfOtherPatches(folder: string, written: readonly string[], console: ConsoleWriter): void {
  const own = new Set(written);
  const others = globSync('**/*.patch', { cwd: folder }).filter((path) => !own.has(join(folder, path)));
  if (others.length > 0)
    console.warning(`${folder} also holds ${counted(others.length, 'patch', 'patches')} that this run did not write.`);
}

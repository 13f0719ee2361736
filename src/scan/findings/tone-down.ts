// A fault in code that does not run is not an error.
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { IdleModule } from '../../model/packages/store-files';
import type { FindingInput } from '../../model/processor';
import * as inCode from './code-judges';
import * as inFile from './file-judges';
import { foreignSlip } from './foreign-slips';
import type { Judge, Verdict } from './judge';
import { probableLeftover } from './leftover-judges';
import { isMetByCompiler, showsOnUse } from './occasion';
import { earlierPatch, otherRelease, ruledOutPlatform } from './other-platform';
import { uncalledScriptMethod, unshownScript } from './script-judges';
import { restsOnGuessedRelease } from './unknown-release';

/** That nothing loads an override any more is what an upgrade check has to tell. */
const changedOriginal: Judge = ({ ruleId }) => (ruleId === 'magento.upgrade.changed-original' ? 'stands' : undefined);

const regardlessOfUse: Judge = (finding, input, model) =>
  input.file.kind === 'php' && (!showsOnUse(finding, input) || isMetByCompiler(finding, input.file, model))
    ? (otherRelease(finding, input, model) ?? 'stands')
    : undefined;

/** The first that has a verdict decides. */
const JUDGES: readonly Judge[] = [
  inFile.generatorTemplate,
  inFile.strayFileOfPackage,
  inFile.spareCopy,
  inFile.unreadXml,
  inFile.outsideModules,
  inCode.afterExit,
  inCode.deadBranch,
  changedOriginal,
  ruledOutPlatform,
  earlierPatch,
  foreignSlip,
  regardlessOfUse,
  inFile.foreignScript,
  inFile.bundledLibrary,
  inFile.unboundComponent,
  inFile.removedBlock,
  inFile.emptyRoute,
  inFile.idleDiEntry,
  inFile.replacedPlugin,
  inFile.unusedFile,
  inFile.unextendedController,
  inFile.strandedScript,
  unshownScript,
  inFile.unshownComponent,
  inFile.orphanedBlock,
  inFile.unshownHandle,
  inCode.uncalledMethod,
  uncalledScriptMethod,
  inCode.unchosenBranch,
  inCode.otherVersionsBranch,
  inCode.absentClassBranch,
  probableLeftover,
  inFile.unlistedModule,
  inFile.unsureBlock,
  inFile.unsureRival,
  otherRelease,
];

export function inDeadCode(finding: Finding, input: FindingInput, model: Model): Finding {
  if (finding.level === 'note') return finding;
  const verdict = verdictOn(finding, input, model);
  if (verdict) return said(finding, verdict);
  return finding.level === 'error' && restsOnGuessedRelease(input.premise ?? {}, input.file, model)
    ? said(finding, ['warning', 'That depends on the Magento and PHP versions, which the store does not name.'])
    : finding;
}

export function inIdleModule(finding: Finding, file: ProjectFile, { name, state }: IdleModule, model: Model): Finding {
  if (state === 'absent')
    return said(finding, ['note', `app/etc/config.php does not list \`${name}\`, so this does not run now.`]);
  // Setup reads every module.xml to learn which modules there are.
  if (file.path.endsWith('etc/module.xml') && finding.ruleId === 'magento.config.malformed-xml') return finding;
  return finding.level === 'error' && isMetByCompiler(finding, file, model)
    ? said(finding, ['warning', `\`${name}\` is disabled, but \`setup:di:compile\` still loads its classes.`])
    : said(finding, ['note', `\`${name}\` is disabled, so this does not run now.`]);
}

function verdictOn(finding: Finding, input: FindingInput, model: Model): Verdict | undefined {
  for (const judge of JUDGES) {
    const verdict = judge(finding, input, model);
    if (verdict) return verdict === 'stands' ? undefined : verdict;
  }
  return undefined;
}

function said(finding: Finding, [level, sentence]: Verdict): Finding {
  return { ...finding, level, message: `${finding.message} ${sentence}` };
}

import { relative, resolve, sep } from 'node:path';
import { loadRegistry, type Registry } from '../config/registry';
import { countByLevel } from '../core/level';
import { TOOL_NAME } from '../core/package';
import { chooseFixer } from '../fix/choose-fixer';
import type { Quote } from '../fix/external';
import { credentialsOfEnvironment, NoCredentials } from '../fix/remote/user-files';
import { selectRules } from '../fix/select-rules';
import { Api } from '../github/api';
import { Failures } from '../github/failures';
import { withPullRequest } from '../github/find-pull';
import { CheckRun } from '../github/publish/check-run';
import { openCheckout, type Checkout } from '../github/revisions/checkout';
import { readEvent } from '../github/event';
import { deliverFixes, type FixRequest } from '../github/fixes/deliver';
import { Job } from '../github/job';
import { publish } from '../github/publish/publish';
import type { Runner } from '../github/runner';
import { judge } from '../github/publish/verdict';
import { counted } from '../report/summary';
import type { ScanOptions } from '../scan/options';
import { fixOffer } from './fix-offer';
import { readInputs, type Inputs } from './inputs';
import { writeReports } from './report-files';
import { scanChange } from './scan-change';

export async function runAction(runner: Runner): Promise<void> {
  runner.mask(runner.input('token'));
  for (const secret of credentialsOfEnvironment().split(':')) runner.mask(secret.trim());
  const inputs = readInputs((name) => runner.input(name));
  const announced = readEvent();
  const api = new Api(announced.repo, inputs.token, (line) => runner.log(line));
  const failures = new Failures(announced);
  try {
    const event = await withPullRequest(announced, api, failures);
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
    const checkout = await openCheckout(workspace, inputs.path, event);
    const category = inputs.category?.replace(/\/+$/, '') ?? defaultCategory(checkout);
    const job = new Job(runner, event, checkout, { api, failures, category });
    await review(job, inputs, workspace).catch(async (error: unknown) => {
      await failCheckRun(job);
      throw error;
    });
  } finally {
    failures.tell(runner);
  }
}

async function review(job: Job, inputs: Inputs, workspace: string): Promise<void> {
  const { runner, event, checkout } = job;
  const registry = await loadRegistry({
    configFile: inputs.config && resolve(workspace, inputs.config),
    forbiddenRoot: holdsUntrustedCode(job) ? checkout.root : undefined,
  });
  const fixing = fixSettings(inputs, registry, runner, event.repo.repo);
  const given = { ...scanOptions(inputs, workspace, checkout, registry), rescans: Boolean(fixing) };
  const request = { given, configured: registry.settings, settingsFrom: inputs['settings-from'] };
  const { scanner, report, hiding } = await scanChange(job, request);
  const verdict = judge(report, inputs['fail-on'], hiding);

  const folder = writeReports(job, report, registry);
  const counts = countByLevel(report.findings);
  runner.setOutputs({
    errors: counts.error,
    warnings: counts.warning,
    notes: counts.note,
    'new-findings': verdict.findings.length,
    'fixed-findings': report.comparison?.fixed.length ?? 0,
    'hidden-findings': hiding.hidden.length,
  });

  const channels = { uploadSarif: inputs['upload-sarif'], annotations: inputs.annotations, comment: inputs.comment };
  const { findings } = report;
  const fixNote = fixing && (await deliverFixes(job, { ...fixing, scanner, findings, verdict, folder }));
  await publish(job, { report, verdict, hiding, fixes: fixOffer(job, inputs, report, verdict), fixNote }, channels);
  if (verdict.failed) runner.fail(`${TOOL_NAME} found ${verdict.headline}.`);
}

/** With secrets at hand, no extension loads from a checkout that an outsider may have written. */
function holdsUntrustedCode({ event, checkout }: Job): boolean {
  if (event.name === 'pull_request_target') return true;
  return event.pullHint !== undefined && checkout.commit !== event.sha && event.pull?.fromFork !== false;
}

/** A required check must not wait for ever, nor keep the verdict of an earlier run. The step tells the cause. */
async function failCheckRun(job: Job): Promise<void> {
  if (job.checkout.isForeign) return;
  const verdict = { failed: true, isClean: false, headline: 'the scan could not run' };
  await new CheckRun(job, verdict).publish([]).catch(() => undefined);
}

/** The inputs. They win over the `config` file, which wins over `.easyaudit.json`. */
function scanOptions(inputs: Inputs, workspace: string, { root, path }: Checkout, registry: Registry): ScanOptions {
  return {
    root,
    path,
    exclude: inputs.exclude,
    onlyRules: inputs.rules,
    skipRules: inputs['skip-rules'],
    preset: inputs.preset,
    magentoVersions: inputs['magento-version'],
    processors: registry.processors,
    cacheDir: inputs['cache-dir'] && resolve(workspace, inputs['cache-dir']),
  };
}

/** Checked before the scan, so that a wrong input fails at once. */
function fixSettings(
  inputs: Inputs,
  registry: Registry,
  runner: Runner,
  projectName: string,
): Pick<FixRequest, 'mode' | 'isWanted' | 'external'> | undefined {
  if (inputs.fix === 'off') return undefined;
  const approve = ({ cost, balance }: Quote): boolean => {
    runner.log(`The fixes cost ${counted(cost, 'credit')}. The balance is ${balance}.`);
    return true;
  };
  const choice = { fixer: inputs.fixer ?? registry.fixer, url: inputs['fixer-url'], projectName, approve };
  const isWanted = selectRules(inputs['fix-rules'], registry.processors);
  try {
    return { mode: inputs.fix, isWanted, external: chooseFixer({ ...choice, format: 'git' }) };
  } catch (error) {
    if (!(error instanceof NoCredentials)) throw error;
    runner.tell('warning', "No fixes were made: EASYAUDIT_AUTH is empty, as every secret is in a fork's run.");
    return undefined;
  }
}

/** Two steps that scan different paths under one category would close each other's alerts. */
function defaultCategory({ root, path }: Checkout): string {
  return ['easyaudit', ...relative(root, path).split(sep)].filter(Boolean).join('/');
}

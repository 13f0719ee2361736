import { relative, resolve, sep } from 'node:path';
import { loadRegistry, type Registry } from '../config/registry';
import { withProjectSettings } from '../config/settings';
import { countByLevel } from '../core/level';
import { TOOL_NAME } from '../core/package';
import { chooseFixer } from '../fix/choose-fixer';
import type { Quote } from '../fix/external';
import { withFixPreviews } from '../fix/preview';
import { selectRules } from '../fix/select-rules';
import { loadBase } from '../github/revisions/base';
import { openCheckout, type Checkout } from '../github/revisions/checkout';
import { readEvent } from '../github/event';
import { deliverFixes, type FixRequest } from '../github/fixes/deliver';
import { Job } from '../github/job';
import { publish } from '../github/publish/publish';
import type { Runner } from '../github/runner';
import { judge } from '../github/publish/verdict';
import { counted } from '../report/summary';
import { Scanner } from '../scan/analysis';
import type { ScanOptions } from '../scan/options';
import { readInputs, type Inputs } from './inputs';
import { writeReports } from './report-files';

export async function runAction(runner: Runner): Promise<void> {
  runner.mask(runner.input('token'));
  for (const secret of process.env.EASYAUDIT_AUTH?.split(':') ?? []) runner.mask(secret.trim());
  const inputs = readInputs((name) => runner.input(name));
  const event = readEvent();
  const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
  const checkout = await openCheckout(workspace, inputs.path, event);
  const registry = await loadRegistry({
    configFile: inputs.config && resolve(workspace, inputs.config),
    // That event runs with secrets and a token that can write, on behalf of anyone who opens a pull request.
    forbiddenRoot: event.name === 'pull_request_target' ? checkout.root : undefined,
  });
  const options = scanOptions(inputs, workspace, checkout, registry);

  const fixing = fixSettings(inputs, registry, runner, event.repo.repo);

  const category = inputs.category?.replace(/\/+$/, '') ?? defaultCategory(checkout);
  const job = new Job(runner, event, checkout, { token: inputs.token, category });
  try {
    await job.loadTarget();
    const scanner = await Scanner.open({ ...options, overlay: job.overlay, base: await loadBase(job) });
    const report = await withFixPreviews(await scanner.report(), scanner);
    const verdict = judge(report, inputs['fail-on']);

    const folder = writeReports(job, report, registry);
    const counts = countByLevel(report.findings);
    runner.setOutputs({
      errors: counts.error,
      warnings: counts.warning,
      notes: counts.note,
      'new-findings': verdict.findings.length,
      'fixed-findings': report.comparison?.fixed.length ?? 0,
    });

    const channels = { uploadSarif: inputs['upload-sarif'], annotations: inputs.annotations, comment: inputs.comment };
    const { findings } = report;
    const fixNote = fixing && (await deliverFixes(job, { ...fixing, scanner, findings, verdict, folder }));
    await publish(job, { report, verdict, fixNote }, channels);
    if (verdict.failed) runner.fail(`${TOOL_NAME} found ${verdict.headline}.`);
  } finally {
    job.failures.tell(runner);
  }
}

/** Inputs win over the `config` file, which wins over `.easyaudit.json`. */
function scanOptions(inputs: Inputs, workspace: string, { root, path }: Checkout, registry: Registry): ScanOptions {
  const options: ScanOptions = {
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
  return withProjectSettings(options, registry.settings);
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
  return {
    mode: inputs.fix,
    isWanted: selectRules(inputs['fix-rules'], registry.processors),
    external: chooseFixer({ ...choice, format: 'git' }),
  };
}

/** Two steps that scan different paths under one category would close each other's alerts. */
function defaultCategory({ root, path }: Checkout): string {
  return ['easyaudit', ...relative(root, path).split(sep)].filter(Boolean).join('/');
}

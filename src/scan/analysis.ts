import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { memoize, once } from '../core/collections';
import type { Finding } from '../core/finding';
import { TOOL_VERSION } from '../core/package';
import type { HiddenFinding, Notice, Report, Upgrade } from '../core/report';
import type { Overlay, ProjectFile } from '../facts/project-file';
import type { Model } from '../model/model';
import { definitionsOf } from '../model/processor';
import { type BaselineEntry, readBaseline, withoutBaselined } from './hiding/baseline';
import { Checkout } from './checkout';
import { Judge } from './checks/judge';
import type { Compared, Outcome } from './comparison/comparison';
import { checkUpgrade, withoutUpgradeFindings } from './comparison/upgrade-check';
import { hiddenBySettings } from './hiding/hidden-by-settings';
import { foldRepeats } from './findings/fold-repeats';
import { inReportOrder, mergeVersions } from './findings/merge-versions';
import type { BaseRevision, ChangedLines, ScanOptions } from './options';
import { rulesMistakenForPaths } from './rule-ids';
import { RulePolicy } from './rule-policy';
import { applySuppressions } from './hiding/suppression';

export interface Analysis extends Outcome {
  models: Model[];
  files: ProjectFile[];
  hasMagentoCode: boolean;
  /** By file, then position. Suppressed findings are left out. */
  findings: Finding[];
  /** Those of the failures included. */
  notices: Notice[];
  upgrade?: Upgrade;
}

/** An open checkout, which can be analysed again with other contents without reading or parsing the rest anew. */
export class Scanner {
  private readonly judge: Judge;

  private constructor(
    readonly checkout: Checkout,
    private readonly options: ScanOptions,
    private readonly policy: RulePolicy,
    private readonly baseline: readonly BaselineEntry[],
  ) {
    this.judge = new Judge(checkout, options);
  }

  static async open(options: ScanOptions): Promise<Scanner> {
    const policy = await RulePolicy.open(options);
    const { baseline: file, baselineContent: content } = options;
    const baseline = file === undefined || content === null ? [] : readBaseline(file, content);
    return new Scanner(await Checkout.open(options), options, policy, baseline);
  }

  /** Leaves out baselined findings. `overlay` is laid over that of the options. */
  async analyze(overlay?: Overlay): Promise<Analysis> {
    const head = this.options.base || !overlay?.size ? await this.comparedHead() : undefined;
    if (head && !overlay?.size) return { ...head, findings: this.beyondBaseline(head.findings) };
    const analysis = await this.check(overlay);
    const findings = head
      ? (await import('./comparison/comparison')).inheritNewness(head, analysis)
      : analysis.findings;
    return { ...analysis, findings: this.beyondBaseline(findings) };
  }

  async report(): Promise<Report> {
    const { options, checkout } = this;
    const head = await this.comparedHead();
    const findings = this.beyondBaseline(head.findings);
    return {
      toolVersion: TOOL_VERSION,
      projectName: options.projectName ?? basename(checkout.root),
      root: checkout.root,
      path: checkout.path,
      magento: head.models.map((model) => model.magento),
      hasMagentoCode: head.hasMagentoCode,
      scannedFiles: head.files.filter(({ role, kind }) => role === 'project' && kind !== 'asset').length,
      rules: this.policy.active,
      findings: foldRepeats(findings),
      suppressed: { inline: head.suppressed.length, baseline: head.findings.length - findings.length },
      fileHashes: hashesOf(head.files, findings),
      notices: head.notices,
      ...(head.comparison && { comparison: head.comparison }),
      ...(head.upgrade && { upgrade: head.upgrade }),
    };
  }

  /** Of the findings that other settings give for this checkout, those that these settings hide or tone down. */
  async hidesOf(others: readonly Finding[]): Promise<HiddenFinding[]> {
    const { files, findings } = await this.comparedHead();
    return hiddenBySettings(others, {
      files,
      policy: this.policy,
      found: findings,
      shown: this.beyondBaseline(findings),
    });
  }

  private readonly comparedHead = once(async (): Promise<Analysis & Partial<Pick<Compared, 'comparison'>>> => {
    const { base } = this.options;
    if (!base) return this.check();
    const { head, ...compared } = await this.compare(base);
    return { ...head, ...compared, notices: [...head.notices, ...compared.notices] };
  });

  private async check(overlay?: Overlay, base?: Analysis & Pick<BaseRevision, 'renames'>): Promise<Analysis> {
    const { options, policy } = this;
    const loaded = await this.checkout.load(new Map([...(options.overlay ?? []), ...(overlay ?? [])]));
    const processors = policy.processors.filter(
      (processor) =>
        (base ?? !processor.needsBase) &&
        definitionsOf(processor).some(({ identifier }) => policy.isActive(identifier)),
    );
    const judged = await this.judge.run(loaded.files, processors, base);
    if (!overlay?.size) this.judge.save();
    const models = judged.runs.map((run) => run.model);
    const upgrade = checkUpgrade(processors, models, base?.models[0], options.mode);
    const failures = [...upgrade.failures, ...judged.runs.flatMap((run) => run.failures)];
    const runs = judged.runs.map(({ model: { magento }, findings }) => ({
      ...magento,
      findings: policy.apply(findings),
    }));

    const [model] = models as [Model];
    const failedRules = new Set(failures.flatMap(({ ruleIds }) => ruleIds));
    const findings = [...mergeVersions(runs), ...policy.apply(upgrade.findings)];
    const { kept, comments } = applySuppressions(findings, { model, policy, failedRules });
    const notices = [
      ...rulesMistakenForPaths(options.exclude ?? [], policy.nameable),
      ...loaded.notices,
      ...judged.notices,
      ...models.flatMap((each) => each.notices),
      ...upgrade.notices,
      ...failures.map(({ notice }) => notice),
    ];
    return {
      models,
      files: loaded.files,
      hasMagentoCode: loaded.hasMagentoCode,
      findings: kept.sort(inReportOrder),
      suppressed: [...comments.keys()],
      comments,
      notices: [...new Map(notices.map((notice) => [`${notice.file}\n${notice.message}`, notice])).values()],
      failures,
      upgrade: upgrade.upgrade,
    };
  }

  private async compare(base: BaseRevision | ChangedLines): Promise<Compared & { head: Analysis }> {
    const { compareWithBase, compareWithLines } = await import('./comparison/comparison');
    const before = 'files' in base && this.differsFrom(base) ? await this.check(base.files) : undefined;
    const head = await this.check(
      undefined,
      before && 'renames' in base ? { ...before, renames: base.renames } : undefined,
    );
    if ('lines' in base) return { head, ...compareWithLines(head, base) };
    const isMoved = before && head.upgrade?.source === 'composer.lock';
    const earlier = isMoved ? withoutUpgradeFindings(before, this.policy.processors) : before;
    return { head, ...compareWithBase(head, earlier ?? head, base) };
  }

  private differsFrom({ files }: BaseRevision): boolean {
    const listed = [...this.checkout.listedFiles().map(({ path }) => path), ...(this.options.overlay?.keys() ?? [])];
    return listed.some((path) => files.has(path)) || this.checkout.readsAnyOf(files);
  }

  private beyondBaseline(findings: readonly Finding[]): Finding[] {
    const exists = memoize((file: string) => existsSync(join(this.checkout.root, file)));
    return withoutBaselined(findings, this.baseline, exists);
  }
}

function hashesOf(files: readonly ProjectFile[], findings: readonly Finding[]): Record<string, string> {
  const paths = new Set(findings.map(({ file }) => file));
  return Object.fromEntries(
    files
      .filter(({ path }) => paths.has(path))
      .map((file) => [file.path, createHash('sha256').update(file.bytes()).digest('hex')]),
  );
}

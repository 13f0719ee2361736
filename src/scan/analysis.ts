import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Finding } from '../core/finding';
import { TOOL_VERSION } from '../core/package';
import type { Notice, Report } from '../core/report';
import type { Overlay, ProjectFile } from '../facts/project-file';
import { linkModels } from '../model/link';
import type { Model } from '../model/model';
import { definitionsOf } from '../model/processor';
import { Checkout } from './checkout';
import { inReportOrder, mergeVersions } from './merge-versions';
import type { ScanOptions } from './options';
import { RulePolicy } from './rule-policy';
import { type Failure, runProcessor } from './run-processor';

export interface Analysis {
  /** One for each Magento version. */
  models: Model[];
  files: ProjectFile[];
  hasMagentoCode: boolean;
  /** By file, then position. Suppressed and baselined findings are left out. */
  findings: Finding[];
  /** Those of the failures included. */
  notices: Notice[];
  /** Processors that threw or gave invalid output. */
  failures: Failure[];
}

/** An open checkout, which can be analysed again with other contents without reading or parsing the rest anew. */
export class Scanner {
  private constructor(
    readonly checkout: Checkout,
    private readonly options: ScanOptions,
    private readonly policy: RulePolicy,
  ) {}

  static async open(options: ScanOptions): Promise<Scanner> {
    const policy = await RulePolicy.open(options);
    return new Scanner(await Checkout.open(options), options, policy);
  }

  /** `overlay` is laid over that of the options. */
  async analyze(overlay: Overlay = new Map()): Promise<Analysis> {
    const { options, policy } = this;
    const { files, notices, hasMagentoCode } = await this.checkout.load(
      new Map([...(options.overlay ?? []), ...overlay]),
    );
    const models = linkModels(files, options);
    const processors = policy.processors.filter((processor) =>
      definitionsOf(processor).some(({ identifier }) => policy.isActive(identifier)),
    );
    const failures: Failure[] = [];
    const runs = models.map((model) => {
      const results = processors.map((processor) => runProcessor(processor, { model, mode: options.mode }));
      failures.push(...results.flatMap((result) => result.failures));
      return { version: model.magento.version, findings: policy.apply(results.flatMap((result) => result.findings)) };
    });
    const all = [...notices, ...models.flatMap((model) => model.notices), ...failures.map(({ notice }) => notice)];
    return {
      models,
      files,
      hasMagentoCode,
      findings: mergeVersions(runs).sort(inReportOrder),
      notices: [...new Map(all.map((notice) => [`${notice.file}\n${notice.message}`, notice])).values()],
      failures,
    };
  }

  async report(): Promise<Report> {
    const { models, files, hasMagentoCode, findings, notices } = await this.analyze();
    return {
      toolVersion: TOOL_VERSION,
      projectName: this.options.projectName ?? basename(this.checkout.root),
      root: this.checkout.root,
      path: this.checkout.path,
      magento: models.map((model) => model.magento),
      hasMagentoCode,
      scannedFiles: files.filter((file) => file.role === 'project').length,
      rules: this.policy.active,
      findings,
      suppressed: { inline: 0, baseline: 0 },
      fileHashes: hashesOf(files, findings),
      notices,
    };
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

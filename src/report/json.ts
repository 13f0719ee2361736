import { compareText } from '../core/collections';
import type { Finding } from '../core/finding';
import { countByLevel } from '../core/level';
import { TOOL_NAME } from '../core/package';
import type { Report, Reporter } from '../core/report';
import type { JsonFinding, JsonReport, JsonRule } from './json-schema';
import { findingsByRule, type RuleFindings } from './summary';
import { upgradeSummary } from './upgrade-summary';

export const JSON_FORMAT_VERSION = 1;

export const jsonReporter: Reporter = {
  showsFixes: true,
  generate: (report) => `${JSON.stringify(jsonOf(report), null, 2)}\n`,
};

function jsonOf(report: Report): JsonReport {
  const { error, warning, note } = countByLevel(report.findings);
  const { comparison } = report;
  return {
    formatVersion: JSON_FORMAT_VERSION,
    tool: { name: TOOL_NAME, version: report.toolVersion },
    projectName: report.projectName,
    path: report.path,
    magento: report.magento,
    hasMagentoCode: report.hasMagentoCode,
    scannedFiles: report.scannedFiles,
    summary: { errors: error, warnings: warning, notes: note },
    suppressed: report.suppressed,
    notices: report.notices,
    comparison: comparison && {
      method: comparison.method,
      base: comparison.base,
      fixed: comparison.fixed.map((finding) => ({ ruleId: finding.ruleId, ...findingOf(finding) })),
      effects: comparison.effects,
    },
    upgrade: report.upgrade && { ...report.upgrade, modules: upgradeSummary(report)?.modules ?? [] },
    rules: findingsByRule(report).map(ruleOf),
    fileHashes: Object.fromEntries(Object.entries(report.fileHashes).sort(([a], [b]) => compareText(a, b))),
  };
}

function ruleOf({ rule, findings }: RuleFindings): JsonRule {
  const { id, name, shortDescription, longDescription, howToFix, concepts } = rule;
  return { ruleId: id, name, shortDescription, longDescription, howToFix, concepts, files: findings.map(findingOf) };
}

function findingOf(finding: Finding): JsonFinding {
  return {
    file: finding.file,
    startLine: finding.startLine,
    startColumn: finding.startColumn,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    message: finding.message,
    severity: finding.level,
    metadata: finding.metadata,
    fingerprint: finding.fingerprint,
    related: finding.related,
    module: finding.module,
    magentoVersions: finding.magentoVersions,
    isNew: finding.isNew,
    fix: finding.fix,
  };
}

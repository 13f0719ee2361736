import { createHash } from 'node:crypto';
import type { Finding } from '../core/finding';
import type { Level } from '../core/level';
import type { Reporter, Rule } from '../core/report';
import { escapeMarkdown, oneLine } from './markdown-text';
import { ruleHelpMarkdown } from './rule-help';
import { describeVersion } from './summary';

const SEVERITIES: Record<Level, string> = { error: 'critical', warning: 'major', note: 'info' };

/** GitLab's Code Quality report: a list of issues in Code Climate's format, with no place for anything else. */
export const gitlabReporter: Reporter = {
  extension: 'gitlab.json',
  generate({ rules, findings, magento }) {
    const versions = escapeMarkdown(magento.map(describeVersion).join(', '));
    const checked = versions && `\n\nChecked against Magento ${versions}.`;
    const fieldsByRule = new Map(rules.map((rule) => [rule.id, ruleFields(rule, checked)]));
    const fingerprintOf = uniqueFingerprints();
    const issues = findings.map((finding) => ({
      type: 'issue',
      check_name: finding.ruleId,
      description: oneLine(finding.message),
      severity: SEVERITIES[finding.level],
      fingerprint: fingerprintOf(finding),
      location: { path: finding.file, lines: { begin: finding.startLine, end: finding.endLine } },
      ...fieldsByRule.get(finding.ruleId),
    }));
    return `${JSON.stringify(issues, null, 2)}\n`;
  },
};

function ruleFields(rule: Rule, footer: string): object {
  return {
    categories: [categoryOf(rule)],
    concepts: rule.concepts,
    content: { body: ruleHelpMarkdown(rule) + footer },
  };
}

function categoryOf({ id, level, securitySeverity }: Rule): string {
  if (securitySeverity !== undefined) return 'Security';
  if (id.split('.').includes('performance')) return 'Performance';
  return level === 'error' ? 'Bug Risk' : 'Clarity';
}

/** GitLab shows one issue per fingerprint, and copies of a fault share ours. */
function uniqueFingerprints(): (finding: Finding) => string {
  const occurrences = new Map<string, number>();
  return ({ ruleId, file, fingerprint }) => {
    const key = [ruleId, file, fingerprint].join('\0');
    const occurrence = (occurrences.get(key) ?? 0) + 1;
    occurrences.set(key, occurrence);
    return createHash('sha256').update(`${key}\0${occurrence}`).digest('hex');
  };
}

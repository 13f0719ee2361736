import { compareText, groupBy } from '../core/collections';
import type { Finding, Place } from '../core/finding';
import { countByLevel, LEVELS, worstFirst, type Level } from '../core/level';
import type { MagentoVersion, Report, Rule, StoreEffect } from '../core/report';
import { groupBySubject, type SubjectGroup } from '../core/subject';
import { byUrgency } from './urgency';

export interface RuleFindings {
  rule: Rule;
  /** Of the worst finding. */
  level: Level;
  findings: Finding[];
}

/** The rules that found something, worst first. */
export function findingsByRule({ rules, findings }: Pick<Report, 'rules' | 'findings'>): RuleFindings[] {
  const groups = groupBy(findings, ({ ruleId }) => ruleId);
  return rules
    .flatMap((rule) => {
      const found = groups.get(rule.id) ?? [];
      const level = worstLevel(found);
      return level ? [{ rule, level, findings: found }] : [];
    })
    .sort((a, b) => worstFirst(a, b) || compareText(a.rule.id, b.rule.id));
}

/** The same by subject. The subject with the worst finding comes first. */
export function findingsBySubject(report: Pick<Report, 'rules' | 'findings'>): SubjectGroup<RuleFindings>[] {
  const urgency = byUrgency(report);
  const rules = findingsByRule(report).sort((a, b) =>
    urgency({ level: a.level, ruleId: a.rule.id }, { level: b.level, ruleId: b.rule.id }),
  );
  const rank = ({ items }: SubjectGroup<RuleFindings>): number => LEVELS.indexOf(worstLevel(items) ?? 'note');
  return groupBySubject(rules, ({ rule }) => rule.subject).sort((a, b) => rank(a) - rank(b));
}

export function worstLevel(findings: readonly { level: Level }[]): Level | undefined {
  const counts = countByLevel(findings);
  return LEVELS.find((level) => counts[level] > 0);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** As in "Scanned 12 files against Magento 2.4.8-p1. 3 in the baseline." */
export function describeScan({ scannedFiles, magento, suppressed }: Report): string {
  const versions = magento.length ? ` against Magento ${magento.map(describeVersion).join(', ')}` : '';
  return [
    `Scanned ${counted(scannedFiles, 'file')}${versions}.`,
    ...(suppressed.inline ? [`${suppressed.inline} ignored by comments.`] : []),
    ...(suppressed.baseline ? [`${suppressed.baseline} in the baseline.`] : []),
  ].join(' ');
}

export function describeVersion({ version, index }: MagentoVersion): string {
  if (index === version) return version;
  return `${version} (${index === 'installed' ? index : `index ${index}`})`;
}

export function describePlace({ file, startLine }: Pick<Place, 'file' | 'startLine'>): string {
  return `${file}:${startLine}`;
}

export const EFFECTS_TITLE = 'What this changes in the store';

export function describeEffect({ change, text }: StoreEffect): string {
  return `${{ added: 'Added', changed: 'Changed', removed: 'Removed' }[change]}: ${text}`;
}

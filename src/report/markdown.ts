import type { Finding } from '../core/finding';
import { countByLevel, LEVELS } from '../core/level';
import { TOOL_NAME } from '../core/package';
import type { Notice, Report, Reporter } from '../core/report';
import { escapeMarkdown, inlineCode, markdownTable, messageMarkdown } from './markdown-text';
import { ruleHelpMarkdown } from './rule-help';
import {
  counted,
  describeEffect,
  describePlace,
  EFFECTS_TITLE,
  describeScan,
  findingsByRule,
  type RuleFindings,
} from './summary';
import { findingMarkdown, upgradeItemMarkdown, upgradeSummary } from './upgrade-summary';

export const markdownReporter: Reporter = {
  generate(report) {
    const groups = findingsByRule(report);
    const rows = groups.map(({ rule, level, findings }) => [inlineCode(rule.id), level, findings.length]);
    const blocks = [
      `# ${TOOL_NAME}: ${escapeMarkdown(report.projectName)}`,
      `**${verdict(report)}** ${escapeMarkdown(describeScan(report))}`,
      ...comparisonBlocks(report),
      ...(rows.length ? [markdownTable(['Rule', 'Level', 'Findings'], rows)] : []),
      ...upgradeBlocks(report),
      ...section('Notices', report.notices.map(noticeItem)),
      ...groups.flatMap(ruleBlocks),
      ...section(
        EFFECTS_TITLE,
        report.comparison?.effects?.map((effect) => `- ${messageMarkdown(describeEffect(effect))}`) ?? [],
      ),
      ...section('Fixed', report.comparison?.fixed.map(findingItem) ?? []),
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
  },
};

function verdict({ findings, hasMagentoCode }: Report): string {
  if (findings.length === 0) return hasMagentoCode ? 'No findings.' : 'No Magento code was found.';
  const counts = countByLevel(findings);
  return `${LEVELS.map((level) => counted(counts[level], level)).join(', ')}.`;
}

function comparisonBlocks({ comparison, findings }: Report): string[] {
  if (!comparison) return [];
  const added = findings.filter(({ isNew }) => isNew).length;
  return [`Compared with ${inlineCode(comparison.base)}: ${added} new, ${comparison.fixed.length} fixed.`];
}

function upgradeBlocks(report: Report): string[] {
  const summary = upgradeSummary(report);
  return summary
    ? [`## ${escapeMarkdown(summary.title)}`, summary.verdict, summary.modules.map(upgradeItemMarkdown).join('\n')]
    : [];
}

function section(title: string, items: readonly string[]): string[] {
  return items.length ? [`## ${title}`, items.join('\n')] : [];
}

function ruleBlocks({ rule, findings }: RuleFindings): string[] {
  return [
    `## ${messageMarkdown(rule.name)}`,
    `${inlineCode(rule.id)}: ${messageMarkdown(rule.shortDescription)}`,
    ruleHelpMarkdown(rule),
    `**${counted(findings.length, 'finding')}**`,
    findings.map(findingItem).join('\n'),
  ];
}

function findingItem(finding: Finding): string {
  const level = finding.isNew ? `new ${finding.level}` : finding.level;
  const related = finding.related.map(
    ({ message, place }) => `\n  - ${place ? `${inlineCode(describePlace(place))}: ` : ''}${messageMarkdown(message)}`,
  );
  return `- ${inlineCode(describePlace(finding))} (${level}): ${findingMarkdown(finding, messageMarkdown)}${related.join('')}`;
}

function noticeItem({ level, file, message }: Notice): string {
  return `- ${file ? `${inlineCode(file)} (${level})` : level}: ${messageMarkdown(message)}`;
}

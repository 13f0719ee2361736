import { groupBy } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { countByLevel, LEVELS, worstFirst } from '../../core/level';
import { TOOL_NAME } from '../../core/package';
import type { HiddenFinding, Notice, Report } from '../../core/report';
import { escapeMarkdown, inlineCode, markdownLink, messageMarkdown } from '../../report/markdown-text';
import { truncate } from '../../report/plain-text';
import { adviceBeyond } from '../../report/rule-help';
import { counted, describeEffect, describePlace, describeScan, EFFECTS_TITLE } from '../../report/summary';
import { findingMarkdown, upgradeItemMarkdown, upgradeSummary } from '../../report/upgrade-summary';
import type { Located } from '../revisions/head-lines';
import { describeCause, type Hiding, newestFirst } from './hiding';
import { alertsUrl, type Context, manualLink, permalink, ruleLink } from './links';
import type { Verdict } from './verdict';

const ICONS = { error: '🔴', warning: '🟡', note: '🔵' };
const MAX_TEXT_LENGTH = 1000;
/** Of the whole, for each of the lists that follow the new findings. */
const SIDE_LIST_SHARE = 0.1;
const MAX_EDITED_FILES = 5;
const HIDDEN_SHARE = 0.25;
const FIXABLE = '🔧';
/** For the line that says how many items were left out, and the blank lines between sections. */
const SLACK_BYTES = 200;

export interface SummaryContent {
  job: Context;
  report: Report;
  verdict: Verdict;
  located: readonly Located[];
  hiding: Hiding;
  /** The findings among the verdict's that have a wanted, safe fix, and the command that makes those fixes. */
  fixes: { findings: ReadonlySet<Finding>; command: string };
  isUploaded: boolean;
  /** Markdown on what was done about fixes. */
  fixNote?: string;
  notices: readonly Notice[];
}

/** The text of the pull-request comment and of the job summary. */
export function renderSummary(content: SummaryContent, maxBytes: number): string {
  const { job, report, verdict } = content;
  const share = maxBytes * SIDE_LIST_SHARE;
  const fixed = (report.comparison?.fixed ?? []).toSorted(worstFirst);
  const effects = report.comparison?.effects ?? [];
  const icon = verdict.failed ? '❌' : verdict.isClean ? '✅' : '⚠️';

  const before = [
    `### ${icon} ${TOOL_NAME}${verdict.failed ? ' failed' : ''}: ${verdict.headline}`,
    report.comparison?.method === 'changed-lines' &&
      'The base could not be scanned, so findings on changed lines count as new.',
    fixLine(content),
    upgradeSection(report, share),
    hidingSection(content, maxBytes * HIDDEN_SHARE),
  ];
  const after = [
    verdict.findings.length > 0 && suppressionLine(job),
    fixed.length > 0 && `#### Fixed: ${counted(fixed.length, 'finding')}\n\n${fitList(fixed, fixedItem, share)}`,
    effects.length > 0 &&
      folded(
        `${EFFECTS_TITLE} (${effects.length})`,
        fitList(effects, (effect) => `- ${text(describeEffect(effect))}`, share),
      ),
    oldFindings(content),
    content.notices.length > 0 &&
      folded(
        `${counted(content.notices.length, 'notice')} about this run`,
        fitList(content.notices, noticeItem, share),
      ),
    footer(job, report),
  ];
  const room = maxBytes - Buffer.byteLength([...before, ...after].join('\n\n'));
  return [...before, newFindings(content, room), ...after].filter(Boolean).join('\n\n');
}

/** Grouped by level and rule, so that how to fix it is said once. */
function newFindings({ job, report, located, fixes }: SummaryContent, maxBytes: number): string {
  const rules = new Map(report.rules.map((rule) => [rule.id, rule]));
  const groups = groupBy(located, ({ finding }) => `${finding.level} ${finding.ruleId}`);
  const entries = [...groups.values()].flatMap((group) =>
    group.map((item, n) => ({ ...item, opens: n === 0 && group })),
  );
  const item = ({ finding, place, isInHead, opens }: (typeof entries)[number]): string => {
    const link = isInHead ? permalink(job, job.target.head, place) : permalink(job, job.target.commit, finding);
    const line = `- ${link}: ${findingMarkdown(finding, text)}${fixes.findings.has(finding) ? ` ${FIXABLE}` : ''}`;
    if (!opens) return line;
    const rule = rules.get(finding.ruleId);
    const title = `**${text(rule?.name ?? finding.ruleId)}** (${finding.level}, ${ruleLink(job, rule ?? { id: finding.ruleId })})`;
    const advice =
      rule &&
      adviceBeyond(
        rule,
        opens.map((each) => each.finding.message),
      );
    return `\n${ICONS[finding.level]} ${title}${advice ? `<br>How to fix: ${text(advice)}` : ''}\n\n${line}`;
  };
  return fitList(entries, item, maxBytes).trimStart();
}

function upgradeSection(report: Report, maxBytes: number): string {
  const summary = upgradeSummary(report);
  if (!summary) return '';
  const { title, verdict, modules } = summary;
  const list = modules.length > 0 ? `\n\n${folded('By module', fitList(modules, upgradeItemMarkdown, maxBytes))}` : '';
  return `**${escapeMarkdown(title)}.** ${verdict}${list}`;
}

function fixLine({ verdict, report, fixes, fixNote }: SummaryContent): string {
  const total = counted(verdict.findings.length, report.comparison ? 'new finding' : 'finding');
  const offer = `${FIXABLE} ${fixes.findings.size} of ${total} can be fixed by ${inlineCode(fixes.command)}.`;
  return [fixes.findings.size > 0 && offer, fixNote].filter(Boolean).join(' ');
}

function hidingSection({ job, hiding: { edited, hidden, baseDecides } }: SummaryContent, maxBytes: number): string {
  const files = edited.slice(0, MAX_EDITED_FILES).map((path) => inlineCode(truncate(path, MAX_TEXT_LENGTH)));
  const others = edited.length > files.length ? ` and ${counted(edited.length - files.length, 'other file')}` : '';
  const effect = baseDecides ? " The base's settings and baseline decided this run." : '';
  const item = (each: HiddenFinding): string => {
    const { finding } = each;
    const kind = `${finding.isNew === false ? 'older' : 'new'} ${finding.level}, ${inlineCode(finding.ruleId)}`;
    const link = permalink(job, job.target.commit, finding);
    return `- ${link} (${kind}): ${text(finding.message)}<br>${text(describeCause(each))}`;
  };
  return [
    edited.length > 0 && `**This change edits the settings or the baseline:** ${files.join(', ')}${others}.${effect}`,
    hidden.length > 0 && `#### Hidden by this change: ${counted(hidden.length, 'finding')}`,
    fitList(newestFirst(hidden), item, maxBytes),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function suppressionLine(job: Context): string {
  const manual = manualLink(job, 'a comment', 'configuration.md#suppression-comments');
  return `To suppress a false alarm, put ${manual} above it: ${inlineCode('// easyaudit-ignore RULE -- reason')}.`;
}

function oldFindings({ job, report: { findings }, isUploaded }: SummaryContent): string {
  const old = findings.filter(({ isNew }) => isNew === false);
  if (old.length === 0) return '';
  const counts = countByLevel(old);
  const levels = LEVELS.map((level) => counted(counts[level], level)).join(', ');
  const where = isUploaded ? ` ${markdownLink('Code scanning', alertsUrl(job))} lists them.` : '';
  return folded(`${counted(old.length, 'older finding')}`, `${levels}. They do not fail the check.${where}`);
}

function footer({ event, target, category }: Context, report: Report): string {
  const base = report.comparison?.method === 'base' ? `, compared with ${report.comparison.base.slice(0, 7)}` : '';
  const facts = `${escapeMarkdown(describeScan(report))} Commit ${target.head.slice(0, 7)}${base}.`;
  return `<sub>${facts} Category ${inlineCode(category)}. ${markdownLink('Workflow run', event.runUrl)}</sub>`;
}

function fixedItem(finding: Finding): string {
  return `- ${inlineCode(describePlace(finding))}: ${text(finding.message)}`;
}

function noticeItem({ file, message }: Notice): string {
  return `- ${file ? `${inlineCode(file)}: ` : ''}${text(message)}`;
}

function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

function text(message: string): string {
  return messageMarkdown(truncate(message, MAX_TEXT_LENGTH));
}

/** As many whole items as fit, and a count of the rest. */
function fitList<T>(items: readonly T[], render: (item: T) => string, maxBytes: number): string {
  const lines: string[] = [];
  let room = maxBytes - SLACK_BYTES;
  for (const item of items) {
    const line = render(item);
    room -= Buffer.byteLength(line) + 1;
    if (room < 0) return [...lines, `\n…and ${items.length - lines.length} more, which do not fit here.`].join('\n');
    lines.push(line);
  }
  return lines.join('\n');
}

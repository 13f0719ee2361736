import { groupBy } from '../../core/collections';
import type { Finding, Place } from '../../core/finding';
import { countByLevel, LEVELS, worstFirst } from '../../core/level';
import { TOOL_NAME } from '../../core/package';
import type { Notice, Report } from '../../core/report';
import { encodePath, escapeMarkdown, inlineCode, markdownLink, messageMarkdown } from '../../report/markdown-text';
import { truncate } from '../../report/plain-text';
import { counted, describePlace, describeScan } from '../../report/summary';
import type { Located } from '../revisions/head-lines';
import type { Job } from '../job';
import type { Verdict } from './verdict';

const ICONS = { error: '🔴', warning: '🟡', note: '🔵' };
const MAX_TEXT_LENGTH = 1000;
/** Of the whole, for each of the lists that follow the new findings. */
const SIDE_LIST_SHARE = 0.1;
/** For the line that says how many items were left out, and the blank lines between sections. */
const SLACK_BYTES = 200;

export interface SummaryContent {
  job: Pick<Job, 'event' | 'target' | 'category'>;
  report: Report;
  verdict: Verdict;
  located: readonly Located[];
  /** Markdown on what was done about fixes. */
  fixNote?: string;
  notices: readonly Notice[];
}

/** The text of the pull-request comment and of the job summary. */
export function renderSummary(content: SummaryContent, maxBytes: number): string {
  const { job, report, verdict } = content;
  const share = maxBytes * SIDE_LIST_SHARE;
  const fixed = (report.comparison?.fixed ?? []).toSorted(worstFirst);
  const icon = verdict.failed ? '❌' : verdict.findings.length > 0 || !report.hasMagentoCode ? '⚠️' : '✅';

  const before = [
    `### ${icon} ${TOOL_NAME}${verdict.failed ? ' failed' : ''}: ${verdict.headline}`,
    report.comparison?.method === 'changed-lines' &&
      'The base could not be scanned, so findings on changed lines count as new.',
    fixLine(content),
  ];
  const after = [
    fixed.length > 0 && `#### Fixed: ${counted(fixed.length, 'finding')}\n\n${fitList(fixed, fixedItem, share)}`,
    oldFindings(report),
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
function newFindings({ job, report, located }: SummaryContent, maxBytes: number): string {
  const rules = new Map(report.rules.map((rule) => [rule.id, rule]));
  const groups = groupBy(located, ({ finding }) => `${finding.level} ${finding.ruleId}`);
  const entries = [...groups.values()].flatMap((group) => group.map((item, n) => ({ ...item, opensGroup: n === 0 })));
  const item = ({ finding, place, isInHead, opensGroup }: (typeof entries)[number]): string => {
    const link = isInHead ? permalink(job, job.target.head, place) : permalink(job, job.target.commit, finding);
    const line = `- ${link}: ${text(finding.message)}`;
    if (!opensGroup) return line;
    const rule = rules.get(finding.ruleId);
    const title = `**${text(rule?.name ?? finding.ruleId)}** (${finding.level}, ${inlineCode(finding.ruleId)})`;
    return `\n${ICONS[finding.level]} ${title}${rule?.howToFix ? `<br>How to fix: ${text(rule.howToFix)}` : ''}\n\n${line}`;
  };
  return fitList(entries, item, maxBytes).trimStart();
}

function fixLine({ verdict, report, fixNote }: SummaryContent): string {
  const fixable = verdict.findings.filter(({ fix }) => fix?.safe).length;
  const total = counted(verdict.findings.length, report.comparison ? 'new finding' : 'finding');
  return [fixable > 0 && `${fixable} of ${total} can be fixed by \`easyaudit fix\`.`, fixNote]
    .filter(Boolean)
    .join(' ');
}

function oldFindings({ findings }: Report): string {
  const old = findings.filter(({ isNew }) => isNew === false);
  if (old.length === 0) return '';
  const counts = countByLevel(old);
  const levels = LEVELS.map((level) => counted(counts[level], level)).join(', ');
  return folded(`${counted(old.length, 'older finding')}`, `${levels}. They do not fail the check.`);
}

function footer({ event, target, category }: SummaryContent['job'], report: Report): string {
  const base = report.comparison?.method === 'base' ? `, compared with ${report.comparison.base.slice(0, 7)}` : '';
  const facts = `${escapeMarkdown(describeScan(report))} Commit ${target.head.slice(0, 7)}${base}.`;
  return `<sub>${facts} Category ${inlineCode(category)}. ${markdownLink('Workflow run', event.runUrl)}</sub>`;
}

function permalink({ event }: SummaryContent['job'], commit: string, place: Place): string {
  const lines = place.endLine > place.startLine ? `L${place.startLine}-L${place.endLine}` : `L${place.startLine}`;
  const url = `${event.repositoryUrl}/blob/${commit}/${encodePath(place.file)}#${lines}`;
  return markdownLink(inlineCode(describePlace(place)), url);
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

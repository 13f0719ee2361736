import { isAbsolute, join } from 'node:path';
import { groupBy } from '../../core/collections';
import type { Finding } from '../../core/finding';
import type { Report } from '../../core/report';
import { counted } from '../../report/summary';
import { type Tier, tierOf } from '../../report/urgency';
import { displayPath, type Line, spaced } from './line';

/** How many findings of one rule are listed before the rest are folded. No security error is. */
const TIERS: Record<Tier, { title: string; listed: number }> = {
  'security error': { title: 'Security errors', listed: Infinity },
  error: { title: 'Errors', listed: 10 },
  warning: { title: 'Warnings', listed: 3 },
  note: { title: 'Notes', listed: 1 },
};
const CODE_WIDTH = 110;
const CODE_LEAD = 30;

/** Findings that are in order of urgency, for a person: by tier and file, with a rule's repeats folded. */
export function terminalFindings(findings: readonly Finding[], report: Report, verbose: boolean): Line[] {
  const isElsewhere = findings.some(({ file }) => isAbsolute(displayPath(join(report.root, file))));
  const pathOf = (file: string): string => (isElsewhere ? file : displayPath(join(report.root, file)));
  const sections = [...groupBy(findings, tierOf(report))].flatMap(([tier, inTier]): Line[][] => {
    const repeats = verbose ? [] : repeatsIn(inTier, tier);
    const folded = new Set(repeats.flat());
    const byFile = groupBy(
      inTier.filter((finding) => !folded.has(finding)),
      ({ file }) => file,
    );
    return [
      [[[inTier[0]?.level ?? 'strong', `${TIERS[tier].title} (${inTier.length})`]]],
      ...[...byFile].map(([file, own]): Line[] => [[['strong', pathOf(file)]], ...own.flatMap(findingLines)]),
      repeats.map(foldedLine),
    ];
  });
  return spaced([isElsewhere ? [[['faint', `Paths are from ${report.root}`]]] : [], ...sections]);
}

export function hasRepeats(findings: readonly Finding[], report: Report): boolean {
  return [...groupBy(findings, tierOf(report))].some(([tier, inTier]) => repeatsIn(inTier, tier).length > 0);
}

/** For each rule, the findings to fold. A single one takes no more room than the line that would stand for it. */
function repeatsIn(findings: readonly Finding[], tier: Tier): Finding[][] {
  const byRule = [...groupBy(findings, ({ ruleId }) => ruleId).values()];
  return byRule.map((same) => same.slice(TIERS[tier].listed)).filter(({ length }) => length > 1);
}

function findingLines(finding: Finding): Line[] {
  const { startLine, startColumn, level, message, ruleId } = finding;
  const line: Line = [' ', ['faint', `${startLine}:${startColumn}`], [level, level], message, ['faint', `[${ruleId}]`]];
  return level === 'error' ? [line, ...codeLines(finding)] : [line];
}

/** The finding's first line without its indentation, cut around the range, which is underlined. */
function codeLines({ snippet, startLine, startColumn, endLine, endColumn }: Finding): Line[] {
  const text = (snippet.lines[startLine - snippet.startLine] ?? '').replaceAll('\t', ' ').trimEnd();
  const start = startColumn - 1;
  if (start >= text.length) return [];
  const indent = Math.min(text.search(/\S/), start);
  const from = text.length - indent > CODE_WIDTH ? Math.max(indent, start - CODE_LEAD) : indent;
  const to = Math.min(text.length, from + CODE_WIDTH);
  const end = Math.min(endLine === startLine ? endColumn - 1 : to, to);
  const opening = from > indent ? '…' : '';
  const marks = ' '.repeat(opening.length + start - from) + '^'.repeat(Math.max(1, end - start));
  return [
    ['   ', ['faint', '│'], `${opening}${text.slice(from, to)}${to < text.length ? '…' : ''}`],
    ['   ', ['faint', '│'], ['error', marks]],
  ];
}

function foldedLine(repeats: readonly Finding[]): Line {
  const files = new Set(repeats.map(({ file }) => file)).size;
  return [['faint', `… and ${repeats.length} more of ${repeats[0]?.ruleId} in ${counted(files, 'file')}`]];
}

import { join, relative, sep } from 'node:path';
import { groupBy } from '../core/collections';
import type { Finding } from '../core/finding';
import { countByLevel, LEVELS, worstFirst, type Level } from '../core/level';
import type { MagentoVersion, Report } from '../core/report';

export type Style = Level | 'success' | 'strong' | 'faint';

/** A line of the console, as pieces that are joined by spaces. */
export type Line = readonly (string | readonly [style: Style, text: string])[];

export const ICONS: Record<Level | 'success', string> = { error: '✖', warning: '▲', note: '●', success: '✔' };

export function reportLines(report: Report): Line[] {
  const shown = report.findings.filter(({ isNew }) => isNew !== false);
  const sections: Line[][] = [
    shown.map((finding) => findingLine(finding, report.root)),
    countLines(shown),
    noticeLines(report),
    [...verdictLines(report, shown), [['faint', scope(report)]]],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? [[], ...lines] : lines));
}

export function noticeLines({ notices, root }: Report): Line[] {
  return notices.map(({ level, file, message }) => [
    [level, `${ICONS[level]} ${level}:`],
    file ? `${displayPath(join(root, file))}: ${message}` : message,
  ]);
}

/** From the working folder where the file is below it, so that a terminal can open it. */
export function displayPath(absolute: string): string {
  const path = relative(process.cwd(), absolute);
  return path.split(sep)[0] === '..' ? absolute : path || '.';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function findingLine(finding: Finding, root: string): Line {
  const { file, startLine, startColumn, level, message, ruleId, magentoVersions } = finding;
  return [
    ['strong', `${displayPath(join(root, file))}:${startLine}:${startColumn}`],
    [level, level],
    magentoVersions ? `${message} (Magento ${magentoVersions.join(', ')})` : message,
    ['faint', `[${ruleId}]`],
  ];
}

function countLines(findings: readonly Finding[]): Line[] {
  const width = String(findings.length).length;
  return [...groupBy(findings.toSorted(worstFirst), ({ ruleId }) => ruleId)]
    .map(([ruleId, found]) => ({ ruleId, count: found.length, level: found[0]?.level ?? 'note' }))
    .sort((a, b) => worstFirst(a, b) || b.count - a.count)
    .map(({ ruleId, count, level }) => [[level, ICONS[level]], String(count).padStart(width), ruleId]);
}

function verdictLines(report: Report, shown: readonly Finding[]): Line[] {
  const { comparison, findings, hasMagentoCode } = report;
  if (!hasMagentoCode && findings.length === 0) return [];

  const counts = countByLevel(shown);
  const worst = LEVELS.find((level) => counts[level] > 0) ?? 'success';
  const prefix = comparison ? 'new ' : '';
  const totals = LEVELS.map((level) => counted(counts[level], prefix + level)).join(', ');
  const verdict: Line = [[worst, `${ICONS[worst]} ${shown.length ? totals : `No ${prefix}findings`}`]];
  if (!comparison) return [verdict];

  const old = `${counted(findings.length - shown.length, 'older finding')} not listed`;
  return [verdict, [`Compared with ${comparison.base}: ${comparison.fixed.length} fixed, ${old}.`]];
}

function scope({ scannedFiles, magento, suppressed }: Report): string {
  const versions = magento.length ? ` against Magento ${magento.map(describeVersion).join(', ')}` : '';
  return [
    `Scanned ${counted(scannedFiles, 'file')}${versions}.`,
    ...(suppressed.inline ? [`${suppressed.inline} ignored by comments.`] : []),
    ...(suppressed.baseline ? [`${suppressed.baseline} in the baseline.`] : []),
  ].join(' ');
}

function describeVersion({ version, index }: MagentoVersion): string {
  if (index === version) return version;
  return `${version} (${index === 'installed' ? index : `index ${index}`})`;
}

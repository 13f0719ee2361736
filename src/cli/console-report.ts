import { join, relative, sep } from 'node:path';
import type { Finding } from '../core/finding';
import { countByLevel, LEVELS, type Level } from '../core/level';
import type { Report } from '../core/report';
import { counted, describeScan, findingsByRule, worstLevel } from '../report/summary';

export type Style = Level | 'success' | 'strong' | 'faint';

/** A line of the console, as pieces that are joined by spaces. */
export type Line = readonly (string | readonly [style: Style, text: string])[];

export const ICONS: Record<Level | 'success', string> = { error: '✖', warning: '▲', note: '●', success: '✔' };

export function reportLines(report: Report): Line[] {
  const shown = report.findings.filter(({ isNew }) => isNew !== false);
  const sections: Line[][] = [
    shown.map((finding) => findingLine(finding, report.root)),
    countLines({ ...report, findings: shown }),
    noticeLines(report),
    [...verdictLines(report, shown), [['faint', describeScan(report)]]],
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

function findingLine(finding: Finding, root: string): Line {
  const { file, startLine, startColumn, level, ruleId } = finding;
  return [
    ['strong', `${displayPath(join(root, file))}:${startLine}:${startColumn}`],
    [level, level],
    finding.message,
    ['faint', `[${ruleId}]`],
  ];
}

function countLines(report: Report): Line[] {
  const width = String(report.findings.length).length;
  return findingsByRule(report).map(({ rule, level, findings }) => [
    [level, ICONS[level]],
    String(findings.length).padStart(width),
    rule.id,
  ]);
}

function verdictLines(report: Report, shown: readonly Finding[]): Line[] {
  const { comparison, findings, hasMagentoCode } = report;
  if (!hasMagentoCode && findings.length === 0) return [];

  const counts = countByLevel(shown);
  const worst = worstLevel(shown) ?? 'success';
  const prefix = comparison ? 'new ' : '';
  const totals = LEVELS.map((level) => counted(counts[level], prefix + level)).join(', ');
  const verdict: Line = [[worst, `${ICONS[worst]} ${shown.length ? totals : `No ${prefix}findings`}`]];
  if (!comparison) return [verdict];

  const old = `${counted(findings.length - shown.length, 'older finding')} not listed`;
  return [verdict, [`Compared with ${comparison.base}: ${comparison.fixed.length} fixed, ${old}.`]];
}

import { join } from 'node:path';
import { groupBy } from '../core/collections';
import type { Finding } from '../core/finding';
import { countByLevel, LEVELS } from '../core/level';
import type { Report } from '../core/report';
import { fixCommand } from '../report/fix-command';
import { shellWord } from '../report/shell-word';
import { counted, describeEffect, describeScan, EFFECTS_TITLE, worstLevel } from '../report/summary';
import { describeModule, upgradeSummary } from '../report/upgrade-summary';
import { byUrgency } from '../report/urgency';
import { displayPath, ICONS, type Line, spaced } from './console/line';
import { hasRepeats, terminalFindings } from './console/terminal-findings';

export { displayPath };

const LISTED_EFFECTS = 10;
const LISTED_COUNTS = 8;

export interface ReportView {
  /** On a terminal, lists a rule's repeats too. */
  verbose?: boolean;
  /** The command that fixes these findings. By default `easyaudit fix` with the scanned path. */
  fixCommand?: string;
}

export function reportLines(report: Report, view: ReportView, isTerminal: boolean): Line[] {
  const shown = report.findings.filter(({ isNew }) => isNew !== false).sort(byUrgency(report));
  const folds = isTerminal && !view.verbose;
  return spaced([
    isTerminal
      ? terminalFindings(shown, report, view.verbose ?? false)
      : shown.map((finding) => findingLine(finding, report.root)),
    effectLines(report, folds),
    upgradeLines(report),
    countLines(shown, report, folds),
    noticeLines(report),
    [...verdictLines(report, shown), [['faint', describeScan(report)]], ...nextSteps(shown, report, view, isTerminal)],
  ]);
}

export function noticeLines({ notices, root }: Report): Line[] {
  return notices.map(({ level, file, message }) => [
    [level, `${ICONS[level]} ${level}:`],
    file ? `${displayPath(join(root, file))}: ${message}` : message,
  ]);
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

function effectLines({ comparison }: Report, folds: boolean): Line[] {
  const effects = comparison?.effects ?? [];
  const listed = folds && effects.length > LISTED_EFFECTS + 1 ? effects.slice(0, LISTED_EFFECTS) : effects;
  const rest: Line[] =
    listed === effects ? [] : [[['faint', `… and ${effects.length - listed.length} more, which --verbose lists`]]];
  return effects.length === 0
    ? []
    : [[['strong', EFFECTS_TITLE]], ...listed.map((effect) => [' ', describeEffect(effect)]), ...rest];
}

function upgradeLines(report: Report): Line[] {
  const summary = upgradeSummary(report);
  if (!summary) return [];
  const modules = summary.modules.map((each): Line => [' ', `${each.module}: ${describeModule(each)}`]);
  return [[['strong', `${summary.title}.`], summary.verdict], ...modules];
}

/** One line for each rule and level. Folded, the counts of a whole store fit a screen, with every rule of errors. */
function countLines(shown: readonly Finding[], report: Report, folds: boolean): Line[] {
  const width = String(shown.length).length;
  const urgency = byUrgency(report);
  const counts = [...groupBy(shown, ({ level, ruleId }) => `${level} ${ruleId}`).values()]
    .flatMap(([first, ...others]) => (first ? { ...first, count: others.length + 1 } : []))
    .sort((a, b) => urgency(a, b) || b.count - a.count);
  return [...groupBy(counts, ({ level }) => level)].flatMap(([level, rules]) => {
    const line = (count: number, label: Line[number]): Line => [
      [level, ICONS[level]],
      String(count).padStart(width),
      label,
    ];
    const rest = folds && level !== 'error' && rules.length > LISTED_COUNTS + 1 ? rules.splice(LISTED_COUNTS) : [];
    const others = rest.reduce((sum, { count }) => sum + count, 0);
    return [
      ...rules.map(({ ruleId, count }) => line(count, ruleId)),
      ...(others ? [line(others, ['faint', `of ${rest.length} more rules, which --verbose lists`])] : []),
    ];
  });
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

function nextSteps(shown: readonly Finding[], report: Report, view: ReportView, isTerminal: boolean): Line[] {
  const [worst] = shown;
  if (!worst) return [];
  const fixable = shown.filter(({ fix }) => fix?.safe).length;
  const fix = view.fixCommand ?? fixCommand(displayPath(join(report.root, report.path)));
  const steps = [
    fixable > 0 && `"${fix}" would clear ${counted(fixable, 'finding')}.`,
    `"easyaudit explain ${shellWord(worst.ruleId)}" tells more about the first finding.`,
    isTerminal && !view.verbose && hasRepeats(shown, report) && '--verbose lists the folded findings.',
  ];
  return steps.filter((step) => step !== false).map((step, index) => [index === 0 ? 'Next:' : '     ', step]);
}

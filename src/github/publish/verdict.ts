import type { Finding } from '../../core/finding';
import { countByLevel, isAtLeast, LEVELS, worstFirst, type Level } from '../../core/level';
import type { Report } from '../../core/report';
import { counted } from '../../report/summary';

export interface Verdict {
  /** The new findings, or all where there is no base. Worst first. */
  findings: Finding[];
  failed: boolean;
  /** As in "1 new error, 2 new notes". */
  headline: string;
}

export function judge(report: Report, failOn: Level | 'never'): Verdict {
  const findings = report.findings.filter(({ isNew }) => isNew !== false).sort(worstFirst);
  const failed = failOn !== 'never' && findings.some(({ level }) => isAtLeast(level, failOn));
  const counts = countByLevel(findings);
  const kind = report.comparison ? 'new ' : '';
  const parts = LEVELS.filter((level) => counts[level] > 0).map((level) => counted(counts[level], kind + level));
  const nothing = report.hasMagentoCode ? `no ${kind}findings` : 'no Magento code was found';
  return { findings, failed, headline: parts.join(', ') || nothing };
}

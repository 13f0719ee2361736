import type { Finding } from '../../core/finding';
import { countByLevel, isAtLeast, LEVELS, worstFirst, type Level } from '../../core/level';
import type { Report } from '../../core/report';
import { counted } from '../../report/summary';
import { hidesAnything, type Hiding } from './hiding';

export interface Verdict {
  /** The new findings, or all where there is no base. Worst first. */
  findings: Finding[];
  failed: boolean;
  /** Nothing is new or hidden, so that a reviewer need not look. */
  isClean: boolean;
  /** As in "1 new error, 2 new notes". */
  headline: string;
}

export function judge(report: Report, failOn: Level | 'never', hiding: Hiding): Verdict {
  const findings = report.findings.filter(({ isNew }) => isNew !== false).sort(worstFirst);
  const failed = failOn !== 'never' && findings.some(({ level }) => isAtLeast(level, failOn));
  const counts = countByLevel(findings);
  const kind = report.comparison ? 'new ' : '';
  const parts = LEVELS.filter((level) => counts[level] > 0).map((level) => counted(counts[level], kind + level));
  const nothing = report.hasMagentoCode ? `no ${kind}findings` : 'no Magento code was found';
  const hidden = hiding.hidden.length > 0 ? `; ${counted(hiding.hidden.length, 'finding')} hidden by this change` : '';
  const isClean = findings.length === 0 && report.hasMagentoCode && !hidesAnything(hiding);
  return { findings, failed, isClean, headline: (parts.join(', ') || nothing) + hidden };
}

import type { Finding } from '../core/finding';
import { type Level, worstFirst } from '../core/level';
import type { Rule } from '../core/report';

/** GitHub's bands: high and critical, medium, low. */
const BANDS: Record<Level, [lowest: number, highest: number]> = { error: [7, 10], warning: [4, 6.9], note: [0.1, 3.9] };

/**
 * Code scanning's own check fails on a high severity, and reads it from the rule, not from the finding. So a rule is
 * high only when all its findings are errors, or when a new one is and the check should fail anyway.
 */
export function securitySeverityOf(rule: Rule, findings: readonly Finding[]): string | undefined {
  if (rule.securitySeverity === undefined) return undefined;
  const ranked = findings.toSorted(worstFirst);
  const { level } = ranked.find(({ isNew }) => isNew) ?? ranked.at(-1) ?? rule;
  const [lowest, highest] = BANDS[level];
  return Math.min(Math.max(rule.securitySeverity, lowest), highest).toFixed(1);
}

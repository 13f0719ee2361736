import type { Finding } from '../core/finding';
import { type Level, LEVELS } from '../core/level';
import type { Report } from '../core/report';

export type Tier = 'security error' | Level;

type Graded = Pick<Finding, 'level' | 'ruleId'>;

/** More than any security severity. */
const LEVEL_STEP = 100;

export function tierOf({ rules }: Pick<Report, 'rules'>): (finding: Graded) => Tier {
  const severity = securitySeverityOf(rules);
  return ({ level, ruleId }) => (level === 'error' && severity(ruleId) > 0 ? 'security error' : level);
}

/** Lower is worse: by level, and within a level security first, the gravest rule leading. */
export function urgencyOf({ rules }: Pick<Report, 'rules'>): (finding: Graded) => number {
  const severity = securitySeverityOf(rules);
  return ({ level, ruleId }) => LEVELS.indexOf(level) * LEVEL_STEP - severity(ruleId);
}

export function byUrgency(report: Pick<Report, 'rules'>): (a: Graded, b: Graded) => number {
  const urgency = urgencyOf(report);
  return (a, b) => urgency(a) - urgency(b);
}

/** 0 for a rule that is not about security. */
function securitySeverityOf(rules: Report['rules']): (ruleId: string) => number {
  const severities = new Map(
    rules.map(({ id, subject, securitySeverity }) => [id, securitySeverity ?? (subject === 'security' ? 0.1 : 0)]),
  );
  return (ruleId) => severities.get(ruleId) ?? 0;
}

import { isAtLeast, LEVELS } from '../core/level';
import type { Report } from '../core/report';

export const EXIT = { passed: 0, warnings: 1, errors: 2, couldNotRun: 3 } as const;

export const FAIL_ON = [...LEVELS, 'never'] as const;

export type FailOn = (typeof FAIL_ON)[number];

/** With a base, only new findings count. */
export function exitCodeOf(report: Report, failOn: FailOn): number {
  if (failOn === 'never') return EXIT.passed;
  const failing = report.findings.filter(({ isNew, level }) => isNew !== false && isAtLeast(level, failOn));
  if (failing.length === 0) return EXIT.passed;
  return failing.some(({ level }) => level === 'error') ? EXIT.errors : EXIT.warnings;
}

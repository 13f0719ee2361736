import type { Finding } from '../../core/finding';
import { isAtLeast } from '../../core/level';
import type { HiddenFinding } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';
import type { RulePolicy } from '../rule-policy';

/** One scan of a commit. */
export interface SettledScan {
  files: readonly ProjectFile[];
  policy: RulePolicy;
  /** Before the baseline. */
  found: readonly Finding[];
  shown: readonly Finding[];
}

/** Of the findings that other settings give for the same commit, those that this scan hides or tones down. */
export function hiddenBySettings(others: readonly Finding[], scan: SettledScan): HiddenFinding[] {
  const shown = new Map(scan.shown.map((finding) => [keyOf(finding), finding]));
  const found = new Set(scan.found.map(keyOf));
  const reported = new Set(scan.files.filter(({ role }) => role === 'project').map(({ path }) => path));
  const causeOf = (finding: Finding): HiddenFinding['by'] => {
    if (found.has(keyOf(finding))) return 'baseline';
    if (!reported.has(finding.file)) return 'exclude';
    return scan.policy.setting(finding.ruleId, finding.file) === 'off' ? 'rule' : 'settings';
  };
  return others.flatMap((finding): HiddenFinding[] => {
    const level = shown.get(keyOf(finding))?.level;
    if (level === undefined) return [{ finding, by: causeOf(finding) }];
    return isAtLeast(level, finding.level) ? [] : [{ finding, by: 'level', level }];
  });
}

function keyOf({ ruleId, file, startLine, startColumn, fingerprint }: Finding): string {
  return [ruleId, file, startLine, startColumn, fingerprint].join('\n');
}

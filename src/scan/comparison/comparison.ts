import type { Finding } from '../../core/finding';
import type { Comparison, Notice } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';
import type { HidingComments } from '../hiding/suppression';
import { matchFindings, type Side } from './match-findings';
import type { BaseRevision, ChangedLines } from '../options';
import type { Failure } from '../checks/run-processor';
import type { Model } from '../../model/model';
import { storeEffects } from './store-effects';

/** What one state of the checkout gave, before the baseline. */
export interface Outcome {
  /** One for each Magento version. */
  models: readonly Model[];
  files: readonly ProjectFile[];
  findings: readonly Finding[];
  /** Hidden by a comment. */
  suppressed: readonly Finding[];
  comments: HidingComments;
  failures: readonly Failure[];
}

export interface Compared {
  /** Those of the head, each with `isNew`. */
  findings: Finding[];
  comparison: Comparison;
  notices: Notice[];
}

export function compareWithBase(head: Outcome, base: Outcome, { label, renames }: BaseRevision): Compared {
  const pairs = matchFindings(base, { files: head.files, findings: [...head.findings, ...head.suppressed] }, renames);
  const surviving = new Set(pairs.values());

  // A finding that is gone only because the head could not be checked was not fixed.
  const failedRules = new Set(head.failures.flatMap(({ ruleIds }) => ruleIds));
  const unchecked = new Set(
    head.files
      .filter((file) => file.role === 'project' && (file.facts.syntaxError ?? file.facts.skipped))
      .map(({ path }) => path),
  );
  const fixed = base.findings.filter(
    (finding) =>
      !surviving.has(finding) &&
      !failedRules.has(finding.ruleId) &&
      !unchecked.has(renames.get(finding.file) ?? finding.file),
  );

  const suppressedIn = ({ files, suppressed }: Outcome): Side => ({ files, findings: suppressed });
  const hiddenBefore = matchFindings(suppressedIn(base), suppressedIn(head), renames);
  const hidden = newlyHidden(
    head,
    (finding) => !hiddenBefore.has(finding),
    (finding) => !pairs.has(finding),
  );

  const [before, after] = [base.models.at(-1), head.models.at(-1)];
  const effects = before && after && before !== after ? storeEffects(before, after) : [];

  const known = new Set(head.failures.map(({ notice }) => notice.message));
  return {
    findings: head.findings.map((finding) => ({ ...finding, isNew: isNew(finding, pairs.get(finding)) })),
    comparison: { method: 'base', base: label, fixed, ...hidden, ...(effects.length > 0 && { effects }) },
    notices: base.failures
      .filter(({ notice }) => !known.has(notice.message))
      .map(({ notice }) => ({ ...notice, message: `Old findings may count as new. In the base: ${notice.message}` })),
  };
}

/** Tells the copies of a finding apart in another state of the checkout, as the comparison did in the head. */
export function inheritNewness(head: Outcome, other: Outcome): Finding[] {
  const pairs = matchFindings(head, other, new Map());
  return other.findings.map((finding) => ({ ...finding, isNew: pairs.get(finding)?.isNew }));
}

export function compareWithLines(head: Outcome, { label, lines }: ChangedLines): Compared {
  const isChanged = ({ file, startLine, endLine }: Pick<Finding, 'file' | 'startLine' | 'endLine'>): boolean => {
    const changed = lines.get(file);
    if (changed === undefined || changed === 'all') return changed === 'all';
    for (let line = startLine; line <= endLine; line++) if (changed.has(line)) return true;
    return false;
  };
  const isTouched = (finding: Finding, line: number): boolean =>
    isChanged(finding) || isChanged({ file: finding.file, startLine: line, endLine: line });
  return {
    findings: head.findings.map((finding) => ({ ...finding, isNew: isChanged(finding) })),
    comparison: { method: 'changed-lines', base: label, fixed: [], ...newlyHidden(head, isTouched, isChanged) },
    notices: [],
  };
}

function newlyHidden(
  { comments }: Outcome,
  isNewlyHidden: (finding: Finding, commentLine: number) => boolean,
  isNewFinding: (finding: Finding) => boolean,
): Pick<Comparison, 'hidden'> {
  const hidden = [...comments]
    .filter(([finding, { line }]) => isNewlyHidden(finding, line))
    .map(([finding, { reason }]) => ({
      finding: { ...finding, isNew: isNewFinding(finding) },
      by: 'comment' as const,
      reason,
    }));
  return hidden.length > 0 ? { hidden } : {};
}

/** An old finding that now holds for a further Magento version breaks something that worked. */
function isNew(finding: Finding, old: Finding | undefined): boolean {
  if (!old) return true;
  const before = old.magentoVersions;
  return before !== undefined && !finding.magentoVersions?.every((version) => before.includes(version));
}

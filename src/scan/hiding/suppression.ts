import { groupBy } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { buildFinding } from '../findings/build-finding';
import { type Suppression, suppressionsOf } from './directives';
import { findRuleId, unknownRule, UNUSED_SUPPRESSION } from '../rule-ids';
import type { RulePolicy } from '../rule-policy';

const LINE_KEYWORD = 'easyaudit-ignore';
const FILE_KEYWORD = 'easyaudit-ignore-file';

/** The findings that comments hide, each with its comment's line and reason. */
export type HidingComments = Map<Finding, { line: number; reason?: string }>;

export interface SuppressionContext {
  model: Model;
  policy: RulePolicy;
  /** Rules whose processor failed, so that their silence proves nothing. */
  failedRules: ReadonlySet<string>;
}

/** Splits findings by whether a comment hides them, and adds a finding for each comment that hides none. */
export function applySuppressions(
  findings: readonly Finding[],
  context: SuppressionContext,
): { kept: Finding[]; comments: HidingComments } {
  const { model, policy } = context;
  const byFile = groupBy(findings, ({ file }) => file);
  const hidden: HidingComments = new Map();
  const complaints = [...model.files, ...model.resources]
    .filter((file) => file.role === 'project' && file.facts.directives?.length)
    .flatMap((file) =>
      suppressionsOf(file).flatMap((suppression) =>
        apply(suppression, file, byFile.get(file.path) ?? [], hidden, context),
      ),
    )
    .map((input) => buildFinding(input, UNUSED_SUPPRESSION, model));
  return {
    kept: [...findings.filter((finding) => !hidden.has(finding)), ...policy.apply(complaints)],
    comments: hidden,
  };
}

/** Adds what one comment hides to `hidden`, and returns what is wrong with the comment. */
function apply(
  { keyword, at, rules, reason, firstLine, lastLine }: Suppression,
  file: ProjectFile,
  findings: readonly Finding[],
  hidden: HidingComments,
  { policy, failedRules }: SuppressionContext,
): FindingInput[] {
  if (keyword !== LINE_KEYWORD && keyword !== FILE_KEYWORD) {
    const hint = didYouMean(keyword, [LINE_KEYWORD, FILE_KEYWORD]) || ` Use "${LINE_KEYWORD}" or "${FILE_KEYWORD}".`;
    return [{ file, at, message: `"${keyword}" hides nothing.${hint}` }];
  }
  const place = keyword === FILE_KEYWORD ? 'in this file' : 'here';
  const inReach = findings.filter(({ startLine, startColumn }) => {
    const { line } = file.source.asEdited.position(file.source.offset(startLine, startColumn));
    return keyword === FILE_KEYWORD || (firstLine <= line && line <= lastLine);
  });
  const hide = (finding: Finding): unknown =>
    hidden.set(finding, { line: file.source.position(at.start).line, reason });
  const wasChecked = !file.facts.syntaxError && !file.facts.skipped;
  if (rules.length === 0) {
    inReach.forEach(hide);
    const isUnused = inReach.length === 0 && wasChecked && failedRules.size === 0 && policy.unselected.size === 0;
    return isUnused ? [{ file, at, message: `Nothing is reported ${place}. Remove this comment.` }] : [];
  }
  return rules.flatMap(({ id: written, at: idAt }) => {
    const id = findRuleId(written, policy.nameable);
    if (id === undefined) return { file, at: idAt, message: unknownRule(written, policy.nameable) };
    const covered = inReach.filter(({ ruleId }) => ruleId === id);
    covered.forEach(hide);
    const ran =
      wasChecked &&
      policy.isActive(id) &&
      policy.setting(id, file.path) !== 'off' &&
      !failedRules.has(id) &&
      !policy.needsBase(id);
    return covered.length === 0 && ran
      ? { file, at: idAt, message: `${id} reports nothing ${place}. Remove it from this comment.` }
      : [];
  });
}

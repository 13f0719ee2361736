import type { Finding } from '../core/finding';
import type { Processor } from '../model/processor';
import { resolveSelection } from '../scan/rule-ids';
import { nameableRules } from '../scan/rule-policy';

/** Accepts the findings of these rules or subjects, or all without any. Throws for a name that is not known. */
export function selectRules(
  ids: readonly string[] = [],
  processors: readonly Processor[],
): (finding: Finding) => boolean {
  const wanted = resolveSelection(ids, nameableRules(processors));
  return ({ ruleId }) => ids.length === 0 || wanted.has(ruleId);
}

import type { Finding } from '../core/finding';
import type { Processor } from '../model/processor';
import { resolveRuleId } from '../scan/rule-ids';
import { nameableRules } from '../scan/rule-policy';

/** Accepts the findings of these rules, or all without any. Throws for an id that is not known. */
export function selectRules(
  ids: readonly string[] = [],
  processors: readonly Processor[],
): (finding: Finding) => boolean {
  const rules = nameableRules(processors);
  const wanted = new Set(ids.map((id) => resolveRuleId(id, rules)));
  return ({ ruleId }) => wanted.size === 0 || wanted.has(ruleId);
}

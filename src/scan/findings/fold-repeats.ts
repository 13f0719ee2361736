// Folded last, so that a comment, a baseline and a base each still meet every place by itself.
import { groupBy } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { asRelated, MANY_PLACES, MOST_RELATED } from './fold-causes';

/** Their messages name the thing at fault, so within a file the same message means the same cause. */
const NAMING_THEIR_CAUSE = new Set([
  'magento.code.argument-count',
  'magento.code.missing-class',
  'magento.code.undefined-constant',
  'magento.code.undefined-function',
  'magento.code.undefined-member',
  'magento.config.missing-class',
]);

/** An error that a file repeats becomes the first of its places. What a change adds stays apart from what was there. */
export function foldRepeats(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ ruleId, level, file, message, isNew }: Finding): string | undefined =>
    level === 'error' && NAMING_THEIR_CAUSE.has(ruleId) ? [ruleId, file, isNew, message].join('\n') : undefined;
  const groups = groupBy(findings, keyOf);
  return findings.flatMap((finding) => {
    const key = keyOf(finding);
    const group = (key && groups.get(key)) || [];
    if (group.length < MANY_PLACES) return finding;
    if (finding !== group[0]) return [];
    const others = group.slice(1);
    return {
      ...finding,
      message: `${finding.message} The same holds for ${others.length} more places in this file.`,
      related: [...finding.related, ...others.slice(0, MOST_RELATED).map(asRelated)],
      repeats: others.map(({ fingerprint }) => fingerprint),
    };
  });
}

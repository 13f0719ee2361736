// A module that lacks dozens of different things could never have worked. More likely the scan does not see what supplies them.
import { groupBy, unique } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { inReportOrder } from './merge-versions';

/**
 * The rules on what code can supply as it runs, each with the key of its metadata that names the thing. Classes are
 * not among them: a deleted folder takes dozens with it, and must fail the check.
 */
const NAMED_BY: Readonly<Record<string, string>> = {
  'magento.code.undefined-member': 'member',
  'magento.code.undefined-function': 'name',
  'magento.code.undefined-constant': 'name',
};
/** Neglected modules have up to twenty real faults of one kind. */
const TOO_MANY_NAMES = 25;
const MOST_RELATED = 20;

/** Such findings of one rule in one module become one warning, at the first error. */
export function foldBlindSpots(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ ruleId, module, metadata }: Finding): string | undefined =>
    module && Object.hasOwn(NAMED_BY, ruleId) && metadata.absence !== 'otherVersion'
      ? `${ruleId} ${module}`
      : undefined;
  return [...groupBy(findings, keyOf)].flatMap(([key, group]) => {
    const errors = key ? group.filter(({ level }) => level === 'error').sort(inReportOrder) : [];
    const names = unique(errors.map(({ ruleId, metadata }) => metadata[NAMED_BY[ruleId] ?? '']));
    const [first, ...others] = errors;
    if (!first || names.length < TOO_MANY_NAMES) return group;
    const related = others
      .slice(0, MOST_RELATED)
      .map(({ message, file, startLine, startColumn, endLine, endColumn }) => ({
        message,
        place: { file, startLine, startColumn, endLine, endColumn },
      }));
    const message = `${first.message} \`${first.module}\` has ${group.length - 1} more such findings, on ${names.length} names or more. Unless something outside the checkout supplies them, the module cannot work.`;
    return { ...first, level: 'warning', message, related };
  });
}

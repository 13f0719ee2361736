import { UserError } from '../core/errors';
import type { Rule } from '../core/report';
import { didYouMean } from '../core/suggest';
import { type Processor, rulesOf } from '../model/processor';

type Named = Pick<Rule, 'id' | 'name'>;

/** The engine's own rule: only it knows what every processor found. */
export const UNUSED_SUPPRESSION: Rule = {
  id: 'easyaudit.unused-suppression',
  subject: 'configuration',
  name: 'Unused suppression',
  level: 'note',
  shortDescription: 'An easyaudit-ignore comment hides nothing.',
  longDescription:
    'The comment names a rule that does not exist, or one that finds nothing at that place.\n\n' +
    'A comment left behind after a fix misleads readers, and will hide the next real finding there.',
  howToFix: 'Correct the rule id, move the comment to the line above the finding, or remove it.',
  concepts: [],
  optIn: false,
};

/** Every rule that a scan with these processors can report. */
export function knownRules(processors: readonly Processor[]): Rule[] {
  return [...processors.flatMap(rulesOf), UNUSED_SUPPRESSION];
}

/** Accepts a rule in any form that is printed: its id in any case, the id in brackets, or its name. */
export function findRuleId(id: string, rules: readonly Named[]): string | undefined {
  const wanted = id.replace(/^[\s[`]+|[\s\]`]+$/g, '').toLowerCase();
  return (
    rules.find((rule) => rule.id === id) ??
    rules.find((rule) => rule.id.toLowerCase() === wanted) ??
    rules.find((rule) => rule.name.toLowerCase() === wanted)
  )?.id;
}

export function resolveRuleId(id: string, rules: readonly Named[]): string {
  const found = findRuleId(id, rules);
  if (found === undefined) throw new UserError(unknownRule(id, rules));
  return found;
}

export function unknownRule(id: string, rules: readonly Named[]): string {
  const ids = rules.map((rule) => rule.id);
  return `There is no rule "${id}".${didYouMean(id, ids) || ' "easyaudit rules" lists them.'}`;
}

import { UserError } from '../core/errors';
import type { Notice, Rule } from '../core/report';
import { isSubject, SUBJECTS } from '../core/subject';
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

export function isNamedBy(rule: Rule, ruleOrSubject: string): boolean {
  return rule.subject === ruleOrSubject.toLowerCase() || findRuleId(ruleOrSubject, [rule]) !== undefined;
}

/** The ids that a list of rules and subjects stands for. */
export function resolveSelection(names: readonly string[], rules: readonly Rule[]): Set<string> {
  return new Set(
    names.flatMap((name) => {
      const subject = name.toLowerCase();
      const id = findRuleId(name, rules);
      if (id !== undefined) return id;
      if (isSubject(subject)) return rules.filter((rule) => rule.subject === subject).map((rule) => rule.id);
      const hint = didYouMean(name, [...rules.map((rule) => rule.id), ...Object.keys(SUBJECTS)]);
      throw new UserError(`There is no rule or subject "${name}".${hint || ' "easyaudit rules" lists them.'}`);
    }),
  );
}

export function unknownRule(id: string, rules: readonly Named[]): string {
  const ids = rules.map((rule) => rule.id);
  return `There is no rule "${id}".${didYouMean(id, ids) || ' "easyaudit rules" lists them.'}`;
}

/** `exclude` takes paths, so a rule's id in it leaves nothing out. */
export function rulesMistakenForPaths(exclude: readonly string[], rules: readonly Named[]): Notice[] {
  return exclude
    .filter((pattern) => rules.some(({ id }) => id === pattern))
    .map((id) => ({
      level: 'warning',
      message:
        `"${id}" is a rule, but \`exclude\` takes paths. To leave the rule out, use \`--skip-rule=${id}\`, ` +
        'the input `skip-rules`, or `rules` in .easyaudit.json.',
    }));
}

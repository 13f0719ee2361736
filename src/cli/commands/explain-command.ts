import { conceptsOf } from '../../report/glossary';
import { ruleHelpText } from '../../report/rule-help';
import { knownRules, resolveRuleId } from '../../scan/rule-ids';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';

export default defineCommand({
  description: 'Show why a rule matters and how to fix its findings',
  configure: (parser) => parser.argument('<id>', 'a rule id, as a report or "easyaudit rules" prints it'),
  run({ args: [wanted = ''] }, { registry }) {
    const rules = knownRules(registry.processors);
    const id = resolveRuleId(wanted, rules);
    const console = new ConsoleWriter();
    for (const rule of rules.filter((candidate) => candidate.id === id)) {
      console.heading(`${rule.name} [${rule.id}]`);
      console.line(`Subject: ${rule.subject ?? 'other'}`);
      console.line(`Level: ${rule.level}${rule.optIn ? ', opt-in (runs with --preset=all, or when configured)' : ''}`);
      console.line(`\n${rule.shortDescription}\n\n${ruleHelpText(rule)}`);
      for (const { term, shortDefinition, links } of conceptsOf(rule)) {
        console.line(`\n${shortDefinition ? `${term}: ${shortDefinition}` : term}`);
        for (const { url } of links) console.line(`  ${url}`);
      }
    }
  },
});

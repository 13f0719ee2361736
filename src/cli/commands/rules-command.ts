import { compareText } from '../../core/collections';
import { counted } from '../../report/summary';
import { knownRules } from '../../scan/rule-ids';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';

export default defineCommand({
  description: 'List the rules',
  configure: (parser) => parser,
  run(_, { registry }) {
    const rules = knownRules(registry.processors).sort((a, b) => compareText(a.id, b.id));
    const width = Math.max(0, ...rules.map(({ id }) => id.length));
    const console = new ConsoleWriter();
    for (const { id, level, name, optIn } of rules) {
      console.line(`${id.padEnd(width)}  ${level.padEnd('warning'.length)}  ${name}${optIn ? ' (opt-in)' : ''}`);
    }
    console.line(`\n${counted(rules.length, 'rule')}. Run "easyaudit explain ID" to read about one.`);
  },
});

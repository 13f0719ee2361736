import { compareText } from '../../core/collections';
import { groupBySubject } from '../../core/subject';
import { counted } from '../../report/summary';
import { knownRules } from '../../scan/rule-ids';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';

export default defineCommand({
  description: 'List the rules, by subject',
  configure: (parser) => parser,
  run(_, { registry }) {
    const rules = knownRules(registry.processors).sort((a, b) => compareText(a.id, b.id));
    const width = Math.max(0, ...rules.map(({ id }) => id.length));
    const console = new ConsoleWriter();
    for (const { title, items } of groupBySubject(rules, ({ subject }) => subject)) {
      console.heading(title);
      for (const { id, level, name, optIn } of items) {
        console.line(`${id.padEnd(width)}  ${level.padEnd('warning'.length)}  ${name}${optIn ? ' (opt-in)' : ''}`);
      }
      console.line('');
    }
    console.line(`${counted(rules.length, 'rule')}. Run "easyaudit explain ID" to read about one.`);
  },
});

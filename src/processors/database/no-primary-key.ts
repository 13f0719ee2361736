import { didYouMean } from '../../core/suggest';
import { mayExtendHiddenTable, mayBeScripted } from '../../model/database/existence';
import { dbSchema } from '../../model/database/schema';
import type { Processor } from '../../model/processor';
import { isSlipOfAny } from '../../model/references/out-of-sight';
import { scannedConfigs } from '../../model/references/scanned';
import { attribute, attributeSpan, children } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.schema.no-primary-key',
  subject: 'database',
  fileType: 'xml',
  name: 'Table without a primary key',
  level: 'note',
  message: 'db_schema.xml declares a table that has no primary key.',
  longDescription:
    'Magento creates such a table, but its own integrity test rejects it. Row-based replication scans the whole table for each changed row, and Galera and group replication need the key.\n\nA table that was meant to extend another, under a misspelt name, shows in the same way. That is a warning.',
  howToFix: 'Add a `<constraint xsi:type="primary">`, on a new identity column if no other fits.',
  concepts: ['declarative_schema'],
  example: 'etc/db_schema.xml',

  *process(_, { model }) {
    for (const { component, file, root } of scannedConfigs(model, 'etc/db_schema.xml')) {
      const schema = dbSchema(model);
      for (const element of children(root, 'table')) {
        const name = attribute(element, 'name') ?? '';
        const table = schema.table(name);
        if (!table || table.disabled || table.owners[0] !== component || table.columns.size === 0) continue;
        if (table.keys.some(({ type }) => type === 'primary') || mayBeScripted(model, name)) continue;
        // An identity column with no key at all is an error of its own.
        if (table.keys.every(({ type }) => type === 'foreign') && [...table.columns.values()].some((it) => it.identity))
          continue;
        const others = schema.tableNames().filter((other) => schema.table(other)?.owners[0] !== component);
        const isSlip = isSlipOfAny(name, others);
        if (!isSlip && mayExtendHiddenTable(model, component, name)) continue;
        yield {
          file,
          at: attributeSpan(element, 'name'),
          level: isSlip ? 'warning' : 'note',
          message: isSlip
            ? `No other module declares \`${name}\`, so \`setup:upgrade\` creates a new table with these columns alone.${didYouMean(name, others)}`
            : `The table \`${name}\` has no primary key, which replication needs. Add one.`,
          metadata: { table: name },
          key: name,
        };
      }
    }
  },
};

export default processor;

import { didYouMean } from '../../core/suggest';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { enclosing } from '../../model/code/control';
import { unknownColumnAt } from '../../model/database/named-columns';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.schema.unknown-column',
  subject: 'database',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Query on a column that does not exist',
  level: 'warning',
  message: 'A collection is filtered, sorted or asked for a column that its table does not have.',
  longDescription:
    'The database rejects the query as soon as the collection loads. The usual causes are a renamed column, and one that the module adds to another table.\n\n' +
    "Only a collection that the method builds itself, with nothing joined to it, is judged. Since any package may add to the tables of core, a column is missed there only when its name is nearly another's, or the module declares it elsewhere.",
  howToFix: 'Correct the name, or declare the column in db_schema.xml.',
  example: 'Model/Pending.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).nodes('methodCall')) {
        const unknown = unknownColumnAt(call, model);
        if (!unknown || isBehindAvailabilityCheck(call, model)) continue;
        const { at, name, table, elsewhere } = unknown;
        const hint =
          didYouMean(name, table.columns.keys()) || (elsewhere ? ` The module declares it in \`${elsewhere}\`.` : '');
        yield {
          file,
          at,
          // Code that expects the failure tries a column which older installations have.
          level: elsewhere && enclosing(call, 'try') ? 'note' : undefined,
          message: `The table \`${table.name}\` has no column \`${name}\`, so the query fails when the collection loads. Correct the name, or declare the column.${hint}`,
          metadata: { table: table.name, column: name },
        };
      }
    }
  },
};

export default processor;

import { tableFaults } from '../../model/database/column-faults';
import { foreignKeyFaults } from '../../model/database/foreign-key-faults';
import { keyFaults } from '../../model/database/key-faults';
import { dbSchema } from '../../model/database/schema';
import type { Processor } from '../../model/processor';
import { scannedConfigs } from '../../model/references/scanned';
import { attributeSpan } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.schema.invalid-definition',
  subject: 'database',
  fileType: 'xml',
  name: 'Table definition that setup rejects',
  level: 'error',
  message: 'db_schema.xml declares a column or key that Magento or the database rejects.',
  longDescription:
    'Magento merges the `db_schema.xml` files of all modules, validates the result and hands it to the database. A key on an absent column, a foreign key whose two columns differ in type, sign or length, a nullable primary key or a default that its column cannot hold stops `setup:upgrade`, often with the store in maintenance mode.\n\nWhat MySQL rejects and MariaDB accepts is a warning.',
  howToFix:
    'Correct the definition as the message says. Give the column of a foreign key the type of the column that it refers to.',
  concepts: ['declarative_schema'],
  example: 'etc/db_schema.xml',

  *process(_, { model }) {
    if (scannedConfigs(model, 'etc/db_schema.xml').length === 0) return;
    const schema = dbSchema(model);
    // A change to one of core's columns can break a key of any other table.
    for (const table of schema.tableNames().flatMap((name) => schema.table(name) ?? [])) {
      if (table.disabled) continue;
      const faults = [...tableFaults(model, table), ...keyFaults(model, table), ...foreignKeyFaults(model, table)];
      for (const { places, problem, advice, onlyMySql } of faults) {
        const [place] = places.flatMap(([{ origins }, name]) =>
          origins
            .filter(({ file }) => file.role === 'project')
            .slice(-1)
            .map((origin) => ({ ...origin, name })),
        );
        if (!place) continue;
        yield {
          file: place.file,
          at: attributeSpan(place.element, place.name),
          level: onlyMySql ? 'warning' : 'error',
          message: `${problem}, so \`setup:upgrade\` fails${onlyMySql ? ' on MySQL' : ''}. ${advice}`,
          metadata: { table: table.name },
        };
      }
    }
  },
};

export default processor;

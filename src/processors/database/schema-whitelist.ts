import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, children } from '../../xml/document';
import { configFiles } from '../../model/config/config-files';
import { isDisabled, whitelistEntries } from '../../model/database/whitelist-entries';

const ADVICE = 'Regenerate it with `bin/magento setup:db-declaration:generate-whitelist`.';

const processor: Processor = {
  identifier: 'magento.schema.whitelist',
  subject: 'database',
  perFile: true,
  fileType: 'xml',
  name: 'Schema whitelist out of date',
  level: 'warning',
  message: 'db_schema.xml declares a table, column or key that no whitelist holds.',
  longDescription:
    'Declarative schema drops or rebuilds only what a `db_schema_whitelist.json` lists. Anything else is created, but a later release that removes it or changes the key is skipped without a word, and stores drift apart.',
  howToFix:
    'Run `bin/magento setup:db-declaration:generate-whitelist --module-name=Vendor_Module` and commit the result.',
  concepts: ['declarative_schema'],
  example: 'etc/db_schema.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, /(^|\/)etc\/db_schema\.xml$/)) {
      if (!model.moduleOf(file)) continue;
      for (const table of children(root, 'table').filter((element) => !isDisabled(element))) {
        const name = attribute(table, 'name') ?? '';
        const listed = model.config.schemaWhitelist().get(name);
        if (!listed) {
          yield {
            file,
            at: attributeSpan(table, 'name'),
            message: `The schema whitelist lacks the table \`${name}\`. ${ADVICE}`,
            metadata: { table: name },
            key: name,
          };
          continue;
        }
        for (const { section, name: entry, element } of whitelistEntries(table)) {
          if (listed.includes(`${section}:${entry}`)) continue;
          yield {
            file,
            at: attributeSpan(element, section === 'column' ? 'name' : 'referenceId'),
            message: `The schema whitelist lacks the ${section} \`${entry}\` of \`${name}\`. ${ADVICE}`,
            metadata: { table: name, section, name: entry },
            key: `${name} ${section} ${entry}`,
          };
        }
      }
    }
  },
};

export default processor;

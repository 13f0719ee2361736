import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { attribute, attributeSpan, children, type XmlElement } from '../../xml/document';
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
      const tables = model.moduleOf(file) ? children(root, 'table').filter((element) => !isDisabled(element)) : [];
      const findings = tables.flatMap((table) => lackOf(table, file, model) ?? []);
      // One command mends them all. Each table keeps its finding, since adding it may be safe or not.
      yield* findings.map((finding, position): FindingInput =>
        position > 0 ? { ...finding, level: 'note' } : finding,
      );
    }
  },
};

export default processor;

function lackOf(table: XmlElement, file: ProjectFile, { config }: Model): FindingInput | undefined {
  const name = attribute(table, 'name') ?? '';
  const listed = config.schemaWhitelist().get(name);
  if (!listed) {
    const message = `The schema whitelist lacks the table \`${name}\`. ${ADVICE}`;
    return { file, at: attributeSpan(table, 'name'), message, metadata: { table: name }, key: name };
  }
  const [first, ...others] = whitelistEntries(table)
    .filter((entry) => !listed.includes(`${entry.section}:${entry.name}`))
    .map((entry) => ({
      ...entry,
      at: attributeSpan(entry.element, entry.section === 'column' ? 'name' : 'referenceId'),
    }));
  if (!first) return undefined;
  const { section, name: entry, at } = first;
  return {
    file,
    at,
    message: `The schema whitelist lacks the ${section} \`${entry}\` of \`${name}\`${others.length > 0 ? `, and ${others.length} more` : ''}. ${ADVICE}`,
    related: others.map((other) => ({ message: `It also lacks \`${other.name}\``, at: other.at })),
    metadata: others.length > 0 ? { table: name } : { table: name, section, name: entry },
    key: `${name} ${section} ${entry}`,
  };
}

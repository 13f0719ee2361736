import { type Anchor, anchorIn, hasUnreadableFile } from '../../model/changes/anchors';
import { type SchemaLoss, schemaLosses } from '../../model/changes/schema-changes';
import { dbSchema } from '../../model/database/schema';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { attribute, children, openingTag } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.change.schema',
  subject: 'changes',
  fileType: 'xml',
  needsBase: true,
  name: 'Schema change that loses data',
  level: 'warning',
  message: '`setup:upgrade` will drop or narrow a column or table.',
  longDescription:
    'Declarative schema makes the database match db_schema.xml. What is no longer declared and stands in a whitelist is dropped with its data, also when its module is switched off. To Magento a rename is a drop and an addition, and a narrower column cuts values or stops the upgrade.\n\n' +
    'It is reported only in a comparison with a base, and accepted with a suppression comment.',
  howToFix:
    'To rename, add `onCreate="migrateDataFrom(old)"` to the new column, or `migrateDataFromAnotherTable(old)` to the new table. If the loss is meant, say so in a suppression comment.',
  concepts: ['declarative_schema'],
  example: 'etc/db_schema.xml',

  *process(_, { model, base }) {
    if (!base || hasUnreadableFile(/db_schema\.xml$/, model)) return;
    for (const loss of schemaLosses(base.model, model)) {
      const anchor = anchorOf(loss, base.model, model);
      const { table, column } = loss;
      const name = column ? `${table.name}.${column.name}` : table.name;
      if (anchor)
        yield {
          ...anchor,
          key: name,
          message: messageOf(loss, name),
          metadata: { table: table.name, column: column?.name },
        };
    }
  },
};

export default processor;

function messageOf({ column, successor, narrowing }: SchemaLoss, name: string): string {
  if (narrowing) {
    return `\`setup:upgrade\` will narrow \`${name}\` ${narrowing}, which changes stored values or fails. Convert the data first, or accept this with a suppression comment.`;
  }
  const migration = column ? `migrateDataFrom(${column.name})` : `migrateDataFromAnotherTable(${name})`;
  const advice = successor
    ? `If \`${successor}\` replaces it, give that \`onCreate="${migration}"\`.`
    : 'If that is meant, accept it with a suppression comment.';
  return `\`setup:upgrade\` will drop the ${column ? 'column' : 'table'} \`${name}\` with its data. ${advice}`;
}

/** The column if it is still written, else its table, else the file, else the line that switches its module off. */
function anchorOf({ table, column }: SchemaLoss, base: Model, model: Model): Anchor | undefined {
  const origins =
    dbSchema(model)
      .table(table.name)
      ?.origins.filter(({ file }) => file.role === 'project') ?? [];
  const columns = origins.flatMap(({ file, element }) =>
    children(element, 'column').flatMap((each) =>
      attribute(each, 'name') === column?.name ? { file, element: each } : [],
    ),
  );
  const origin = columns.at(-1) ?? origins.at(-1);
  if (origin) return { file: origin.file, at: openingTag(origin.element) };

  const declaring = (column ?? table).origins.at(-1)?.file;
  const name = declaring ? base.moduleOf(declaring)?.name : table.owners[0]?.name;
  const entry = model.modules.switches().get(name ?? '');
  return entry && !entry.enabled ? { file: entry.file, at: entry } : anchorIn(name, 'etc/db_schema.xml', model);
}

import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import { isInFullView, mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { dbSchema } from './schema';

/** Core makes these at run time, one for each store, stock or view. Commerce's all begin with `magento_`. */
const MADE_ELSEWHERE = /^(sequence|magento)_|_(cl|replica|tmp|flat)$|\d$/;
const SCRIPTED_CHANGE = /newTable\(|addColumn\(|changeColumn\(|renameTable\(|(create|alter)\s+(table|view)/i;

/** Whether a db_schema.xml declares a table. Foreign keys can refer to no other. */
export function declaresTable(model: Model, user: Component, name: string): Answer {
  const schema = dbSchema(model);
  if (schema.table(name)) return 'yes';
  return isSchemaOpen(model, user) || mayBeDeclaredOutOfSight(model, user, name, () => schema.tableNames())
    ? 'unknown'
    : 'no';
}

/** Whether a db_schema.xml declares a column of a table. */
export function declaresColumn(model: Model, user: Component, tableName: string, name: string): Answer {
  const table = dbSchema(model).table(tableName);
  if (table?.columns.has(name)) return 'yes';
  if (
    !table ||
    isSchemaOpen(model, user) ||
    !table.owners.every(isInFullView) ||
    mayExtendHiddenTable(model, user, tableName)
  )
    return 'unknown';
  const isOwn = table.owners.every((owner) => owner === user);
  return !isOwn && mayBeDeclaredOutOfSight(model, user, name, () => table.columns.keys()) ? 'unknown' : 'no';
}

/** Whether what is known of a table may be only an addition to the table of an absent package. */
export function mayExtendHiddenTable(model: Model, user: Component, name: string): boolean {
  const table = dbSchema(model).table(name);
  if (!table || table.keys.some(({ type }) => type === 'primary') || !table.owners.every(isOwnCode)) return false;
  return (
    name.startsWith('magento_') || isSchemaOpen(model, user) || mayBeDeclaredOutOfSight(model, user, name, () => [])
  );
}

/** Whether the database has a table, which a setup script may also make. */
export function hasTable(model: Model, user: Component, name: string): Answer {
  const declared = declaresTable(model, user, name);
  return declared === 'no' && (MADE_ELSEWHERE.test(name) || mayBeScripted(model, name)) ? 'unknown' : declared;
}

export function hasColumn(model: Model, user: Component, table: string, name: string): Answer {
  const declared = declaresColumn(model, user, table, name);
  if (declared !== 'no') return declared;
  const columns = [...(dbSchema(model).table(table)?.columns.keys() ?? [])];
  if (columns.some((column) => column.toLowerCase() === name.toLowerCase())) return 'yes';
  // Adobe Commerce links staged entities by `row_id`.
  return name === 'row_id' || mayBeScripted(model, name) ? 'unknown' : 'no';
}

function isSchemaOpen(model: Model, user: Component): boolean {
  return !model.modules.isEnabled(user) || hasUnreadableSchema(model);
}

const hasUnreadableSchema = perModel(({ modules }) =>
  modules.components.some(({ files }) => files.has('etc/db_schema.xml') && !files.get('etc/db_schema.xml')?.facts.xml),
);

/** A script often takes the name from a constant, so it counts anywhere in a module that has such a script. */
export function mayBeScripted(model: Model, name: string): boolean {
  return scriptingModules(model).some(({ files }) =>
    [...files.values()].some((file) => file.kind === 'php' && spells(file, name, model)),
  );
}

/** An obfuscator writes letters as escapes. */
function spells(file: ProjectFile, name: string, model: Model): boolean {
  const { text } = file.source;
  const isScript = file.path.includes('/Setup/') && text.includes('\\x');
  return (
    text.includes(name) ||
    (isScript &&
      model
        .code(file)
        .nodes('string')
        .some(({ value }) => value.includes(name)))
  );
}

const scriptingModules = perModel(({ modules }) =>
  modules.components.filter(
    ({ name, files }) =>
      !name.startsWith('Magento_') &&
      filesLike(files, /^Setup\//).some(([, file]) => SCRIPTED_CHANGE.test(file.source.text)),
  ),
);

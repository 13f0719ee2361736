import { shortestPath } from '../../core/shortest-path';
import { didYouMean } from '../../core/suggest';
import type { Model } from '../model';
import { isInFullView } from '../references/out-of-sight';
import { isString, isWholeTable, lengthOf, type SchemaFault } from './column-faults';
import { declaresTable } from './existence';
import { absentColumn, userOf } from './key-faults';
import { type DbColumn, type DbKey, dbSchema, type DbTable } from './schema';

const NEEDED = ['column', 'referenceTable', 'referenceColumn'];
const ATTRIBUTES = /^(xsi:type|referenceId|table|column|referenceTable|referenceColumn|onDelete|disabled)$/;

export function* foreignKeyFaults(model: Model, table: DbTable): Iterable<SchemaFault> {
  const schema = dbSchema(model);
  for (const key of table.keys.filter(({ type }) => type === 'foreign')) {
    const { column: name, referenceTable, referenceColumn } = key.attributes;
    if (!name || !referenceTable || !referenceColumn) {
      yield* incompleteKey(model, table, key);
      continue;
    }
    const column = table.columns.get(name);
    const target = schema.table(referenceTable);
    const referred = target?.columns.get(referenceColumn);
    const user = userOf(model, key.origins);
    if (!column) yield* absentColumn(model, { key, table, name, at: [key, 'column'] });
    if (target?.disabled) {
      yield {
        places: [
          [key, 'referenceTable'],
          [target, 'disabled'],
        ],
        problem: `The key \`${key.referenceId}\` refers to the table \`${referenceTable}\`, which is disabled`,
        advice: 'Disable the key too.',
      };
    } else if (!target && user && declaresTable(model, user, referenceTable) === 'no') {
      yield {
        places: [[key, 'referenceTable']],
        problem: `No db_schema.xml declares the table \`${referenceTable}\``,
        advice: `Correct the name, or declare the table.${didYouMean(referenceTable, schema.tableNames())}`,
      };
    } else if (target && !referred) {
      yield* absentColumn(model, { key, table: target, name: referenceColumn, at: [key, 'referenceColumn'] });
    } else if (column && target && referred) {
      yield* faultsOfLink(model, { key, table, column, target, referred });
    }
  }
}

/** An attribute that the schema does not know is likely the lacking one, and has its own finding. */
function* incompleteKey(model: Model, table: DbTable, key: DbKey): Iterable<SchemaFault> {
  const isMisspelt = key.origins.some(({ element }) =>
    Object.keys(element.attributes).some((it) => !ATTRIBUTES.test(it)),
  );
  if (isMisspelt || !isWholeTable(model, table) || !table.owners.every(isInFullView)) return;
  yield {
    places: [[key, 'referenceId']],
    problem: `The foreign key \`${key.referenceId}\` has no \`${NEEDED.find((name) => !key.attributes[name])}\``,
    advice: 'Add the attribute.',
  };
}

interface Link {
  key: DbKey;
  table: DbTable;
  column: DbColumn;
  target: DbTable;
  referred: DbColumn;
}

function* faultsOfLink(model: Model, { key, table, column, target, referred }: Link): Iterable<SchemaFault> {
  const [from, to] = [`\`${table.name}.${column.name}\``, `\`${target.name}.${referred.name}\``];
  const isCertain = isWholeTable(model, target) && target.owners.every(isInFullView);
  if (column.type && referred.type && typeOf(column) !== typeOf(referred) && isCertain) {
    yield {
      places: [
        [key, 'column'],
        [column, 'xsi:type'],
        [referred, 'xsi:type'],
      ],
      problem: `${from} is \`${typeOf(column)}\` but refers to ${to}, which is \`${typeOf(referred)}\``,
      advice: 'Give both the same type.',
    };
  }
  // The database indexes the column of each foreign key by itself.
  const holding = target.keys.filter(({ columns }) => columns.includes(referred.name));
  const isIndexed =
    holding.some(({ type }) => type !== 'foreign') && holding.some(({ columns }) => columns[0] === referred.name);
  // An identity column with no key has its own finding.
  if (!isIndexed && !referred.identity && isCertain) {
    yield {
      places: [[key, 'referenceColumn']],
      problem: `${from} refers to ${to}, which no index begins with`,
      advice: 'Refer to a key of that table, or add an index.',
    };
  }
  if (key.attributes.onDelete === 'SET NULL' && !column.nullable) {
    yield {
      places: [
        [key, 'onDelete'],
        [column, 'nullable'],
      ],
      problem: `${from} is not nullable but its key says \`SET NULL\``,
      advice: 'Make the column nullable, or use `CASCADE`.',
    };
  }
  const cycle =
    key.origins.length > 0 && target !== table
      ? shortestPath(target.name, table.name, (name) => referredTables(model, name))
      : undefined;
  // One finding for a cycle, at the first of the scanned tables.
  if (cycle?.every((name) => name >= table.name || !hasScannedKey(model, name))) {
    yield {
      places: [[key, 'referenceTable']],
      problem: `The tables ${[table.name, ...cycle].map((name) => `\`${name}\``).join(' → ')} refer to each other, which Magento follows without end`,
      advice: 'Remove one of these keys.',
    };
  }
}

/** All that Magento compares. */
function typeOf(column: DbColumn): string {
  return `${column.type}${isString(column) ? `(${lengthOf(column)})` : ''}${column.unsigned ? ' unsigned' : ''}`;
}

function foreignKeysOf(model: Model, name: string): DbKey[] {
  return (
    dbSchema(model)
      .table(name)
      ?.keys.filter(({ type }) => type === 'foreign') ?? []
  );
}

function referredTables(model: Model, name: string): string[] {
  return foreignKeysOf(model, name).flatMap(({ attributes }) => attributes.referenceTable ?? []);
}

function hasScannedKey(model: Model, name: string): boolean {
  return foreignKeysOf(model, name).some(({ origins }) => origins.some(({ file }) => file.role === 'project'));
}

import { didYouMean } from '../../core/suggest';
import { attribute, children } from '../../xml/document';
import type { Model } from '../model';
import type { Component, Origin } from '../packages/component';
import { isLarge, isWholeTable, type SchemaFault, stringBytes } from './column-faults';
import { declaresColumn } from './existence';
import type { DbKey, DbTable } from './schema';

const KEY_LIMIT = 3072;

/** The faults of a table's primary key, unique keys and indexes. */
export function* keyFaults(model: Model, table: DbTable): Iterable<SchemaFault> {
  const keys = table.keys.filter(({ type }) => type !== 'foreign');
  let isComplete = isWholeTable(model, table);
  for (const key of keys) {
    const absent = key.columns.filter((name) => !table.columns.has(name));
    for (const name of absent) yield* absentColumn(model, { key, table, name, at: [columnEntry(key, name), 'name'] });
    if (absent.length === 0) yield* faultsOfKey(table, key);
    else isComplete = false;
  }
  const [primary, second] = keys.filter(({ type }) => type === 'primary');
  if (primary && second && primary.columns.join() !== second.columns.join()) {
    yield {
      places: [[second, 'referenceId']],
      problem: `The table \`${table.name}\` has a second primary key, \`${second.referenceId}\``,
      advice: 'Put all its columns in one, or make this one `unique`.',
    };
  }
  const identities = [...table.columns.values()].filter(({ identity }) => identity);
  for (const [position, column] of isComplete ? identities.entries() : []) {
    // A foreign key brings an index on its column.
    if (position === 0 && table.keys.some(({ columns }) => columns[0] === column.name)) continue;
    yield {
      places: [[column, 'identity']],
      problem: `\`${table.name}.${column.name}\` is ${position > 0 ? 'a second identity column' : 'an identity column that no key begins with'}`,
      advice: position > 0 ? 'Keep one.' : 'Make it the primary key.',
    };
  }
}

interface ColumnUse {
  key: DbKey;
  table: DbTable;
  name: string;
  at: SchemaFault['places'][number];
}

/** The fault of a key that names a column which its table lacks, or which a module has disabled. */
export function* absentColumn(model: Model, { key, table, name, at }: ColumnUse): Iterable<SchemaFault> {
  const disabling = columnEntry(table, name);
  const user = userOf(model, key.origins);
  if (disabling.origins.length > 0) {
    yield {
      places: [at, [disabling, 'disabled']],
      problem: `The key \`${key.referenceId}\` uses \`${table.name}.${name}\`, which is disabled`,
      advice: 'Disable the key too.',
    };
  } else if (user && declaresColumn(model, user, table.name, name) === 'no') {
    yield {
      places: [at],
      problem: `The table \`${table.name}\` has no column \`${name}\``,
      advice: `Correct the name, or declare the column.${didYouMean(name, table.columns.keys())}`,
    };
  }
}

/** The module that declared something last. */
export function userOf(model: Model, origins: readonly Origin[]): Component | undefined {
  const origin = origins.at(-1);
  return origin && model.moduleOf(origin.file);
}

function* faultsOfKey(table: DbTable, key: DbKey): Iterable<SchemaFault> {
  const columns = key.columns.flatMap((name) => table.columns.get(name) ?? []);
  // MariaDB shortens an index on one long column, and hashes a long unique key.
  const onlyMySql = key.type === 'unique' || (key.type !== 'primary' && columns.length === 1);
  const whole = (problem: string, advice: string): SchemaFault => ({
    places: [[key, 'referenceId']],
    problem: `The key \`${key.referenceId}\` ${problem}`,
    advice,
  });
  if (columns.length === 0) yield whole('has no column', 'Add one, or disable the key.');
  if (key.type !== 'fulltext' && stringBytes(table, columns) > KEY_LIMIT)
    yield { ...whole(`is longer than ${KEY_LIMIT} bytes`, 'Shorten its columns, or leave one out.'), onlyMySql };
  for (const column of columns) {
    const subject = `\`${table.name}.${column.name}\``;
    const places: SchemaFault['places'] = [
      [columnEntry(key, column.name), 'name'],
      [column, 'xsi:type'],
    ];
    if (key.type === 'primary' && column.nullable) {
      yield {
        places: [[column, 'nullable'], ...places],
        problem: `${subject} is in the primary key but is nullable`,
        advice: 'Set `nullable="false"`.',
      };
    } else if (key.type === 'fulltext' && column.type && !/char$|text$|^json$/.test(column.type)) {
      yield {
        places,
        problem: `${subject} is a \`${column.type}\` in a fulltext index`,
        advice: 'Index only text that way.',
      };
    } else if (key.type !== 'fulltext' && isLarge(column)) {
      yield {
        places,
        problem: `${subject} is a \`${column.type}\`, too long for a key`,
        advice: 'Make it a `varchar`, or use a fulltext index.',
        onlyMySql,
      };
    }
  }
}

/** The `<column>` elements of one name in a key or table. */
function columnEntry({ origins }: DbKey | DbTable, name: string): { origins: Origin[] } {
  return {
    origins: origins.flatMap(({ file, element }) =>
      children(element, 'column').flatMap((column) =>
        attribute(column, 'name') === name ? { file, element: column } : [],
      ),
    ),
  };
}

import type { Model } from '../model';
import type { Origin } from '../packages/component';
import { mayExtendHiddenTable } from './existence';
import type { DbColumn, DbTable } from './schema';

/** Something in the merged schema that stops `setup:upgrade`. */
export interface SchemaFault {
  /** The attributes at which it can be mended, the likeliest first. */
  places: [declared: { origins: Origin[] }, attribute: string][];
  problem: string;
  advice: string;
  /** MariaDB accepts it. */
  onlyMySql?: boolean;
}

const INTEGER_BITS: Record<string, number> = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };
const ROW_LIMIT = 65_535;
/** Tables are utf8mb3 before 2.4.8 and utf8mb4 since. The smaller width holds for both. */
const BYTES_PER_CHARACTER = 3;

export const isLarge = ({ type }: DbColumn): boolean => /text$|blob$|^json$/.test(type);
export const isString = ({ type }: DbColumn): boolean => /^(var)?(char|binary)$/.test(type);
export const lengthOf = ({ attributes }: DbColumn): number => Number(attributes.length ?? 255);

/** The least that the strings among some columns can take up in a row or key. */
export function stringBytes(table: DbTable, columns: Iterable<DbColumn>): number {
  const width = /^utf8/.test(table.attributes.charset ?? 'utf8') ? BYTES_PER_CHARACTER : 1;
  return [...columns]
    .filter(isString)
    .reduce((sum, column) => sum + lengthOf(column) * (column.type.endsWith('char') ? width : 1), 0);
}

/** Whether all that the model knows of a table is all that there is. */
export function isWholeTable(model: Model, table: DbTable): boolean {
  return !table.owners.some((owner) => mayExtendHiddenTable(model, owner, table.name));
}

export function* tableFaults(model: Model, table: DbTable): Iterable<SchemaFault> {
  const columns = [...table.columns.values()];
  const fault = (problem: string, advice: string): SchemaFault => ({
    places: [[table, 'name']],
    problem: `The table \`${table.name}\` ${problem}`,
    advice,
  });
  if (columns.length === 0 && isWholeTable(model, table))
    yield fault('has no column', 'Correct its name, add a column, or disable the table.');
  if (stringBytes(table, columns) > ROW_LIMIT)
    yield fault(`has rows of more than ${ROW_LIMIT} bytes`, 'Make some `varchar` columns `text`.');
  if (table.attributes.engine === 'memory' && columns.some(isLarge))
    yield fault('is kept in memory but has a text or blob column', 'Use the engine `innodb`.');
  if (commentOf(table).length > 2048) yield fault('has a comment of more than 2048 characters', 'Shorten it.');
  if (breaksQuotes(commentOf(table)))
    yield fault('has a double quote in its comment, which Magento does not escape', 'Use single quotes.');
  const [charset = '', collation] = ['charset', 'collation'].map((name) =>
    writtenOn(table, name)?.replace('utf8mb3', 'utf8'),
  );
  if (charset && collation && collation !== charset && !collation.startsWith(`${charset}_`))
    yield {
      ...fault(
        `has the collation \`${collation}\`, which is not one of its charset`,
        `Use a collation of \`${charset}\`.`,
      ),
      places: [[table, 'collation']],
    };
  const seen = new Map<string, DbColumn>();
  for (const column of columns) {
    const twin = seen.get(column.name.toLowerCase());
    seen.set(column.name.toLowerCase(), column);
    const [name, problem, advice] = twin
      ? ['name', `differs from \`${twin.name}\` only in letter case`, 'Rename it.']
      : (faultOfColumn(column) ?? []);
    if (name && advice)
      yield { places: [[column, name]], problem: `\`${table.name}.${column.name}\` ${problem}`, advice };
  }
}

function faultOfColumn(column: DbColumn): [attribute: string, problem: string, advice: string] | undefined {
  const { type, attributes, identity } = column;
  const { precision, scale } = digitsOf(column);
  const written = /^null$/i.test(attributes.default ?? '') && !isString(column) ? undefined : attributes.default;
  if (scale > precision)
    return [
      'scale',
      `has a scale of ${scale} but a precision of ${precision}`,
      '`precision` counts all digits, and `scale` those after the point.',
    ];
  if (breaksQuotes(commentOf(column)))
    return ['comment', 'has a double quote in its comment, which Magento does not escape', 'Use single quotes.'];
  if (written === undefined) return undefined;
  if (identity) return ['default', 'is an identity column with a default', 'Remove the default.'];
  if (isString(column) && breaksQuotes(written))
    return [
      'default',
      'has a double quote in its default, which Magento does not escape',
      'Put a backslash before it.',
    ];
  return holds(column, written)
    ? undefined
    : [
        'default',
        `is a \`${type}\` that cannot hold its default \`${written}\``,
        'Change the default, or widen the column.',
      ];
}

function holds(column: DbColumn, written: string): boolean {
  if (isString(column)) return written.includes('\\') || [...written.trimEnd()].length <= lengthOf(column);
  const value = Number(written);
  if (Number.isNaN(value)) return true;
  if (column.unsigned && value < 0) return false;
  const bits = INTEGER_BITS[column.type];
  if (bits) return bits === 64 || value < 2 ** (column.unsigned ? bits : bits - 1);
  const { precision, scale } = digitsOf(column);
  return column.type !== 'decimal' || precision === 0 || Math.abs(value) < 10 ** (precision - scale);
}

function digitsOf({ type, attributes }: DbColumn): { precision: number; scale: number } {
  return {
    precision: Number(attributes.precision ?? (type === 'decimal' ? 10 : 0)),
    scale: Number(attributes.scale ?? 0),
  };
}

function commentOf(declared: DbTable | DbColumn): string {
  return writtenOn(declared, 'comment') ?? '';
}

function writtenOn({ origins }: DbTable | DbColumn, name: string): string | undefined {
  return origins.findLast(({ element }) => element.attributes[name])?.element.attributes[name]?.value;
}

/** The text is put between double quotes as it is. */
function breaksQuotes(text: string): boolean {
  return text.replace(/\\.|""/g, '').includes('"');
}

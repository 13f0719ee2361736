import { type DbColumn, dbSchema, type DbTable } from '../database/schema';
import type { Model } from '../model';

/** Something that `setup:upgrade` will do to stored data. Without a column it is about the table. */
export interface SchemaLoss {
  table: DbTable;
  column?: DbColumn;
  /** What takes its place, where that looks like a rename. */
  successor?: string;
  /** How a column that stays becomes narrower. */
  narrowing?: string;
}

const INTEGERS = ['boolean', 'tinyint', 'smallint', 'int', 'bigint'];
const DECIMALS = ['decimal', 'float', 'double'];
const CAPACITIES: Readonly<Record<string, number>> = {
  text: 2 ** 16,
  blob: 2 ** 16,
  mediumtext: 2 ** 24,
  mediumblob: 2 ** 24,
  longtext: 2 ** 32,
  longblob: 2 ** 32,
};
const SIZED = ['varchar', 'char', 'varbinary'];

/** Magento drops only what a whitelist names, and needs no entry to change a column. */
export function schemaLosses(base: Model, head: Model): SchemaLoss[] {
  const [before, after] = [dbSchema(base), dbSchema(head)];
  const whitelist = head.config.schemaWhitelist();
  const live = (table: DbTable | undefined): DbTable | undefined => (table?.disabled ? undefined : table);
  const added = after.tableNames().flatMap((name) => (!live(before.table(name)) && live(after.table(name))) || []);

  return before.tableNames().flatMap((name): SchemaLoss[] => {
    const [old, now] = [live(before.table(name)), live(after.table(name))];
    if (!old || ![old, after.table(name)].some((table) => table && isTouchedByProject(table, head))) return [];
    if (!now) {
      const isMoved = added.some(({ attributes }) => sourceOf(attributes.onCreate) === name);
      const successor = added.find(
        ({ columns }) => [...columns.keys()].join() === [...old.columns.keys()].join(),
      )?.name;
      return isMoved || !whitelist.has(name) ? [] : [{ table: old, successor }];
    }
    const fresh = [...now.columns.values()].filter((column) => !old.columns.has(column.name));
    return [...old.columns.values()].flatMap((column): SchemaLoss[] => {
      const kept = now.columns.get(column.name);
      const narrowing = kept && narrowingOf(column, kept);
      if (kept) return narrowing ? [{ table: now, column: kept, narrowing }] : [];
      const isMoved = fresh.some(({ attributes }) => sourceOf(attributes.onCreate) === column.name);
      if (isMoved || !whitelist.get(name)?.includes(`column:${column.name}`)) return [];
      return [
        {
          table: now,
          column,
          successor: fresh.find(({ type, attributes }) => type === column.type && !attributes.onCreate)?.name,
        },
      ];
    });
  });
}

/** What an upgrade of Magento does to its own tables is not this change's doing. Switching a module off is. */
function isTouchedByProject({ owners }: DbTable, { modules }: Model): boolean {
  return owners.some(({ role, name }) => {
    const module = modules.get(name);
    return role === 'project' || (module !== undefined && module.kind === 'module' && !modules.isEnabled(module));
  });
}

function sourceOf(onCreate = ''): string | undefined {
  return /^migrateDataFrom(?:AnotherTable)?\(\s*(\w+)/.exec(onCreate)?.[1];
}

function narrowingOf(old: DbColumn, now: DbColumn): string | undefined {
  if (holdsLess(old, now)) return `from ${describe(old)} to ${describe(now)}`;
  if (now.unsigned && !old.unsigned) return 'to unsigned values';
  return old.nullable && !now.nullable ? 'to values that are not null' : undefined;
}

function holdsLess(old: DbColumn, now: DbColumn): boolean {
  const [was, is] = [capacityOf(old), capacityOf(now)];
  if (was !== undefined) return is === undefined ? now.type !== 'json' : is < was;
  if (INTEGERS.includes(old.type) && INTEGERS.includes(now.type)) {
    const rank = ({ type }: DbColumn): number => Math.max(1, INTEGERS.indexOf(type));
    return rank(now) < rank(old);
  }
  if (old.type === 'decimal' && now.type === 'decimal') {
    const [before, after] = [digitsOf(old), digitsOf(now)];
    return after.scale < before.scale || after.precision - after.scale < before.precision - before.scale;
  }
  const changes = `${old.type} ${now.type}`;
  return (
    (DECIMALS.includes(old.type) && INTEGERS.includes(now.type)) ||
    /^(double float|(datetime|timestamp) date)$/.test(changes)
  );
}

function capacityOf({ type, attributes }: DbColumn): number | undefined {
  return SIZED.includes(type) ? Number(attributes.length ?? 255) : CAPACITIES[type];
}

function digitsOf({ attributes }: DbColumn): { precision: number; scale: number } {
  return { precision: Number(attributes.precision ?? 10), scale: Number(attributes.scale ?? 0) };
}

function describe(column: DbColumn): string {
  const { precision, scale } = digitsOf(column);
  const size = SIZED.includes(column.type)
    ? `(${capacityOf(column)})`
    : column.type === 'decimal'
      ? `(${precision},${scale})`
      : '';
  return `\`${column.type}${size}\``;
}

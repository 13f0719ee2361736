import { groupBy, memoize } from '../../core/collections';
import type { Component, Origin } from '../packages/component';
import { perModel } from '../per-model';
import { DB_SCHEMA, type SchemaNode } from './schema-declarations';

interface Merged {
  attributes: Readonly<Record<string, string>>;
  /** Its declarations in the checkout, in load order. */
  origins: Origin[];
}

export interface DbColumn extends Merged {
  name: string;
  /** The `xsi:type`, such as `int` or `varchar`. */
  type: string;
  nullable: boolean;
  unsigned: boolean;
  identity: boolean;
}

export interface DbKey extends Merged {
  referenceId: string;
  /** `primary`, `unique` or `foreign` for a constraint; `btree`, `hash` or `fulltext` for an index. */
  type: string;
  columns: string[];
}

export interface DbTable extends Merged {
  name: string;
  disabled: boolean;
  /** The modules that declare or extend it, in load order. */
  owners: Component[];
  /** Disabled columns and keys are left out. */
  columns: ReadonlyMap<string, DbColumn>;
  keys: DbKey[];
}

export interface DbSchema {
  /** Undefined for a table that no db_schema.xml declares. An install script or an absent package may still make it. */
  table(name: string): DbTable | undefined;
  tableNames(): string[];
}

/** The db_schema.xml files of core and all enabled modules, merged. */
export const dbSchema = perModel(({ modules }): DbSchema => {
  const components = [...modules.ordered(), ...modules.components.filter(({ kind }) => kind === 'application')];
  const declarations = groupBy(
    components.flatMap((owner) => (owner.read(DB_SCHEMA) ?? []).map((node) => ({ owner, node }))),
    ({ node }) => node.id,
  );
  return {
    tableNames: () => [...declarations.keys()],
    table: memoize((name: string) => {
      const parts = declarations.get(name);
      const nodes = parts?.map(({ node }) => node) ?? [];
      return parts && { ...mergeTable(nodes), name, owners: parts.map(({ owner }) => owner) };
    }),
  };
});

export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

function mergeTable(nodes: SchemaNode[]): Omit<DbTable, 'name' | 'owners'> {
  const merged = merge(nodes);
  const keys = (['constraint', 'index'] as const).flatMap((section) =>
    enabledIn(nodes, section).map(({ id, same, attributes, origins }) => ({
      referenceId: id,
      type: section === 'index' ? (attributes.indexType ?? 'btree') : (attributes.type ?? ''),
      columns: attributes.type === 'foreign' ? [attributes.column ?? ''] : enabledIn(same, 'column').map((it) => it.id),
      attributes,
      origins,
    })),
  );
  const columns = enabledIn(nodes, 'column').map(({ id, attributes, origins }): [string, DbColumn] => [
    id,
    {
      name: id,
      type: attributes.type ?? '',
      nullable: isNullable(attributes),
      unsigned: isTrue(attributes.unsigned),
      identity: isTrue(attributes.identity),
      attributes,
      origins,
    },
  ]);
  return { ...merged, disabled: isTrue(merged.attributes.disabled), columns: new Map(columns), keys };
}

function isNullable({ identity, nullable = 'true' }: Merged['attributes']): boolean {
  return !isTrue(identity) && isTrue(nullable);
}

function enabledIn(
  parents: SchemaNode[],
  section: 'column' | 'constraint' | 'index',
): (Merged & { id: string; same: SchemaNode[] })[] {
  const nodes = parents.flatMap((parent) => parent[section] ?? []);
  return [...groupBy(nodes, ({ id }) => id)]
    .map(([id, same]) => ({ id, same, ...merge(same) }))
    .filter(({ attributes }) => !isTrue(attributes.disabled));
}

function merge(nodes: SchemaNode[]): Merged {
  return {
    attributes: Object.fromEntries(nodes.flatMap(({ attributes }) => Object.entries(attributes))),
    origins: nodes.flatMap(({ origin }) => origin ?? []),
  };
}

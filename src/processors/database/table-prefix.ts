import { unique } from '../../core/collections';
import { calledName } from '../../model/code/call-arguments';
import { originsOf } from '../../model/code/definitions';
import { constantTextOf } from '../../model/code/fixed-text';
import { ownPropertyWrites } from '../../model/code/property-writes';
import { type FileCode, routineOf } from '../../model/code/routine';
import { patternOf, wholeString } from '../../model/code/strings';
import { dbSchema } from '../../model/database/schema';
import { isSqlDefinition, mayBeSql, sqlStatementOf } from '../../model/database/sql-grammar';
import type { Model } from '../../model/model';
import { isStoreCode } from '../../model/packages/component';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { DB_ADAPTER } from '../../model/requests/costly-calls';
import { type Node, type NodeOf, ownPropertyName } from '../../php/node';

const SELECT_METHODS = /^(from|join(Inner|Left|Right|Full|Cross|Natural)?)$/;
const ADAPTER_METHODS =
  /^(insert(Multiple|Array|OnDuplicate|Force)?|update|delete|truncateTable|describeTable|isTableExists|tableColumnExists|(add|drop|change|modify)Column|(add|drop)Index|dropTable|newTable)$/;
const TABLE_IN_SQL = /\b(?:from|join|into|update)\s+`?(\w+)(?![\w.\uE000])/gi;
const TABLE_IN_DEFINITION =
  /\b(?:TABLES?(?:\s+IF(?:\s+NOT)?\s+EXISTS)?|TRUNCATE(?!\s+TABLE)|DESCRIBE|REFERENCES|ON(?!\s+(?:UPDATE|DELETE))|FROM|JOIN|INTO|UPDATE(?!\s+ON))\s+`?(\w+)(?![\w.\uE000])/g;
const BEFORE_TABLE = /\b(?:from|join|into|update|table|truncate)\s+`?(?:$|%s)/i;

const processor: Processor = {
  identifier: 'magento.schema.table-prefix',
  subject: 'database',
  perFile: true,
  fileType: 'php',
  name: 'Table name without the prefix',
  level: 'warning',
  message: 'A query names a table as it is declared, without the prefix that a store may have.',
  longDescription:
    "A store can be installed with a prefix on all its tables. `ResourceConnection::getTableName()` and the `getTable()` of resource models, collections and setup classes add it; the connection's own `getTableName()` does not. Without it the query fails in such a store, and in a patch it stops `setup:upgrade`.\n\n" +
    "In a store's own code it is a note, since that store may have no prefix.",
  howToFix: 'Pass the name through `getTable()` or `ResourceConnection::getTableName()`.',
  concepts: ['resource_model', 'query_builder'],
  example: 'Model/OrderTotals.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      const inCalls = code.nodes('methodCall').flatMap((call) => tableArgumentOf(call, model) ?? []);
      const spliced = unique(
        code
          .nodes('string')
          .filter(({ value }) => BEFORE_TABLE.test(value))
          .map(wholeString),
      ).flatMap(splicedTablesOf);
      const named = unique(inCalls.map((at) => (constantTextOf(at, model) ? at : (storedIn(at) ?? at))));
      const places = [
        ...named.map((at) => ({ at, names: [unprefixedNameOf(at, model)] })),
        ...code.nodes('string').map((at) => ({ at, names: tablesInSql(at) })),
        ...spliced.map((at) => ({ at, names: [unprefixedNameOf(at, model)] })),
      ];
      const found = places.flatMap(({ at, names }) => {
        const table = names.find((name) => name && (dbSchema(model).table(name) ?? scriptedTablesOf(model).has(name)));
        return table && !isRenamedIn(code, table, model) ? { at, table } : [];
      });
      // One cause: the first use of each table in a file stands for the others.
      for (const { at, table } of found.filter((each) => found.find((other) => other.table === each.table) === each)) {
        yield {
          file,
          at,
          key: table,
          level: isStoreCode(model.moduleOf(file)) ? 'note' : 'warning',
          message: `The table \`${table}\` is named without the store's table prefix, so the query fails where there is one. Pass the name through \`getTable()\` or \`ResourceConnection::getTableName()\`.`,
          related: found
            .filter((other) => other.table === table && other.at !== at)
            .map((other) => ({ message: 'Also here.', file, at: other.at })),
          metadata: { table },
        };
      }
    }
  },
};

export default processor;

/** A later step of the same script gives the table its prefix. */
function isRenamedIn(code: FileCode, table: string, model: Model): boolean {
  return code
    .nodes('methodCall')
    .some(
      ({ name, args: [from, to] }) =>
        name === 'renameTable' && constantTextOf(from, model) === table && /^getTable/.test(calledName(to)),
    );
}

/** The tables that install scripts make, by the names that they give to `getTable()`. */
const scriptedTablesOf = perModel(
  (model) =>
    new Set(
      model.files
        .filter(({ path, role }) => role !== 'vendor' && /(^|\/)Setup\/.*\.php$/.test(path))
        .flatMap((file) => model.code(file).nodes('methodCall'))
        .flatMap(({ name, args }) => (name === 'getTable' && constantTextOf(args[0], model)) || []),
    ),
);

function tableArgumentOf({ name, target, args: [first] }: NodeOf<'methodCall'>, model: Model): Node | undefined {
  if (SELECT_METHODS.test(name) && first && isSelect(target, model)) {
    const [item] = first.kind === 'array' ? first.items : [first];
    return item?.kind === 'pair' ? item.value : item;
  }
  return ADAPTER_METHODS.test(name) && first && isAdapter(target, model) ? first : undefined;
}

/** A collection's own `join()` adds the prefix, so only a `Select` counts. Most of its methods are Zend's, and untyped. */
function isSelect(node: Node, model: Model): boolean {
  if (model.types.is(node, 'Magento\\Framework\\DB\\Select')) return true;
  return originsOf(node).some(
    (origin) =>
      origin.kind === 'methodCall' &&
      (origin.name === 'getSelect' ||
        (origin.name === 'select' && isAdapter(origin.target, model)) ||
        (/^(from|join\w*|(or)?Where|where|columns|distinct|group|order|limit|reset)$/.test(origin.name) &&
          isSelect(origin.target, model))),
  );
}

/** A connection that is asked for by name may be another database's. */
function isAdapter(node: Node, model: Model): boolean {
  const getters = originsOf(node).filter((origin) => /^getConnection/.test(calledName(origin)));
  if (getters.some((getter) => getter.kind === 'methodCall' && getter.name !== 'getConnection')) return false;
  return getters.length > 0 || model.types.is(node, DB_ADAPTER);
}

/** What the only assignment to an own property stores. */
function storedIn(node: Node): Node | undefined {
  const name = ownPropertyName(node);
  const [write, other] = name ? ownPropertyWrites(routineOf(node).file, name) : [];
  return write && !other && write.assignment.target === write.property ? write.assignment.value : undefined;
}

function unprefixedNameOf(node: Node, model: Model): string | undefined {
  const [origin, ...others] = originsOf(node);
  const isShortened =
    origin?.kind === 'methodCall' &&
    others.length === 0 &&
    origin.name === 'getTableName' &&
    isAdapter(origin.target, model);
  return constantTextOf(isShortened ? origin.args[0] : node, model);
}

/** The values that a statement takes for the whole name of a table. */
function splicedTablesOf(whole: Node): Node[] {
  const { text, values } = patternOf(whole);
  if (!isSqlDefinition(text) && !sqlStatementOf(text)) return [];
  return values
    .filter(
      ({ offset }) =>
        BEFORE_TABLE.test(text.slice(Math.max(0, offset - 40), offset)) && /^[\s`;(]?$/.test(text.charAt(offset + 1)),
    )
    .map(({ node }) => node);
}

function tablesInSql(text: NodeOf<'string'>): string[] {
  if (!/\b(from|join|into|update|tables?|truncate|describe|on)\s/i.test(text.value)) return [];
  const whole = patternOf(wholeString(text)).text;
  const isDefinition = isSqlDefinition(whole);
  if (!isDefinition && (!mayBeSql(whole) || !sqlStatementOf(whole))) return [];
  const tables = isDefinition ? TABLE_IN_DEFINITION : TABLE_IN_SQL;
  const complete = new Set([...whole.matchAll(tables)].map(([, name]) => name));
  return [...text.value.matchAll(tables)].flatMap(([, name = '']) => (complete.has(name) ? name : []));
}

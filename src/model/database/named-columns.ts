import { isVariable, type Node, type NodeOf } from '../../php/node';
import { didYouMean } from '../../core/suggest';
import { CORE } from '../classes/kinds';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { tableOfModel } from '../values/columns';
import { buildsCollection, chainStarts } from './collection-use';
import { dbSchema, type DbTable } from './schema';

/** A column that a query names, and that its table lacks. */
export interface UnknownColumn {
  at: Node;
  name: string;
  table: DbTable;
  /** Another table to which the module gives such a column. */
  elsewhere?: string;
}

const NAMES_COLUMN = /^(addFieldTo(Filter|Select)|(set|add)Order)$/;
/** A collection that does no more than this selects from its main table alone. */
const PLAIN =
  /^(addFieldTo(Filter|Select)|addAttributeTo(Filter|Select|Sort)|addFilter|(set|add)Order|set(PageSize|CurPage)|get(First|Last)Item|get(Items|Size|Data|AllIds|ColumnValues)|count|load|toArray)$/;
const WIDENS =
  /join|_map\b|addFilterToMap|function\s+(addFieldTo|_initSelect|_renderFilters|_beforeLoad)|setMainTable|addExpression/i;
/** Core's collections whose select is that of their table. The index does not show what others add. */
const PLAIN_IN_CORE =
  /^Magento\\(Sales\\Model\\ResourceModel\\Order(\\(Item|Invoice|Shipment|Creditmemo|Payment))?|Quote\\Model\\ResourceModel\\Quote)\\Collection$|^Magento\\Framework\\/;

export function unknownColumnAt(call: NodeOf<'methodCall'>, model: Model): UnknownColumn | undefined {
  const [at] = NAMES_COLUMN.test(call.name) ? call.args : [];
  const name = /^(?:main_table\.)?([a-z]\w*)$/.exec(constantTextOf(at, model) ?? '')?.[1];
  const table = name && tableOfCollection(call.target, model);
  const module = table && model.moduleOf(routineOf(call).file);
  if (!at || !name || !table || !module || table.columns.has(name) || table.columns.has(name.toLowerCase()))
    return undefined;
  if (!isPlainQuery(call, model) || isAddedByScript(name, table, model)) return undefined;
  const elsewhere = ownTableWith(name, module, model);
  // Any absent package may add to the tables of core.
  const isClosed =
    table.owners[0] === module || elsewhere !== undefined || didYouMean(name, table.columns.keys()) !== '';
  return isClosed ? { at, name, table, elsewhere } : undefined;
}

function tableOfCollection(target: Node, model: Model): DbTable | undefined {
  const { classes, di, types } = model;
  const [name, other] = types.classesOf(target);
  if (!name || other || !classes.is(name, CORE.dbCollection) || di.global.instanceClass(name) !== name)
    return undefined;
  const { lineage, lineageKnown } = classes.ancestry(name);
  const isPlain =
    lineageKnown &&
    di.global.plugins(name).every(({ origin }) => !origin) &&
    (PLAIN_IN_CORE.test(name) ||
      lineage.every(({ name: own, file, component }) =>
        isCore(component) ? PLAIN_IN_CORE.test(own) : file && !WIDENS.test(file.source.text),
      ));
  const [entity] = lineage.flatMap(({ declaration }) => declaration.initClasses ?? []);
  return isPlain && entity ? tableOfModel(entity, model) : undefined;
}

/** The routine builds the collection, and neither joins anything to it nor hands it to code that might. */
function isPlainQuery(call: NodeOf<'methodCall'>, model: Model): boolean {
  const starts = chainStarts(model, call.target);
  const isFresh = (start: Node): boolean =>
    start.kind === 'methodCall' && /^(create|getCollection)$/.test(start.name) && buildsCollection(model, start);
  if (!starts.every(isFresh)) return false;
  const isIt = (node: Node): boolean =>
    !isVariable(node, 'this') && chainStarts(model, node).some((start) => starts.includes(start));
  return routineOf(call)
    .nodes('methodCall')
    .every(({ name, target, args }) => (PLAIN.test(name) || !isIt(target)) && !args.some(isIt));
}

function isAddedByScript(column: string, table: DbTable, { files }: Model): boolean {
  const isOwnTable = !isCore(table.owners[0]);
  const names = (text: string, name: string): boolean => new RegExp(`['"\`]${name}['"\`]`).test(text);
  return files.some(
    ({ path, role, source }) =>
      role !== 'vendor' &&
      /(^|\/)Setup\//.test(path) &&
      (names(source.text, column) || /addColumn\(\s*[^,]+,\s*(\$|\w+::)/.test(source.text)) &&
      (isOwnTable || names(source.text, table.name) || /addAttribute\(/.test(source.text)),
  );
}

function ownTableWith(column: string, module: Component, model: Model): string | undefined {
  const schema = dbSchema(model);
  return schema.tableNames().find((name) =>
    schema
      .table(name)
      ?.columns.get(column)
      ?.origins.some(({ file }) => model.moduleOf(file) === module),
  );
}

import type { ProjectFile } from '../../../facts/project-file';
import type { Node } from '../../../php/node';
import { attribute } from '../../../xml/document';
import { codeOf } from '../../code/routine';
import { hasColumn, hasTable } from '../../database/existence';
import { isJoinRun } from '../../database/joined-entities';
import { dbSchema } from '../../database/schema';
import type { Model } from '../../model';
import { ownFilesOf } from '../../packages/ownership';
import { only } from '../mentions';
import { isSlipOfAny } from '../out-of-sight';
import type { Kind, Mention, NamingRow, Reference, Row, XmlPlace } from '../row';

export const TABLE: Kind = {
  id: 'table',
  absent: ({ name }) => `No db_schema.xml declares the table \`${name}\``,
  advice: 'Correct the name, or declare the table.',
  lookUp: {
    exists: ({ name, component }, model) => hasTable(model, component, name),
    candidates: (_, model) => dbSchema(model).tableNames(),
  },
};

export const COLUMN: Kind = {
  id: 'column',
  absent: ({ name, scope }) => `The table \`${scope}\` has no column \`${name}\``,
  advice: 'Correct the name, or declare the column.',
  lookUp: {
    exists: ({ name, scope = '', component }, model) => hasColumn(model, component, scope, name),
    candidates: ({ scope = '' }, model) => dbSchema(model).table(scope)?.columns.keys() ?? [],
  },
};

const RESOURCE_MODEL = 'Magento\\Framework\\Model\\ResourceModel\\Db\\AbstractDb';

/** The table and the id column that a resource model gives to `_init()`. */
function initArguments(file: ProjectFile): Mention[] {
  if (!file.source.text.includes('_init(')) return [];
  const constants = file.facts.php?.classes[0]?.constants ?? [];
  const textOf = (node: Node): string | undefined => {
    if (node.kind !== 'classConstant') return node.kind === 'string' ? node.value : undefined;
    const isOwn = node.target.kind === 'className' && node.target.name === 'self';
    return isOwn ? constants.find(({ name }) => name === node.name)?.text : undefined;
  };
  const call = codeOf(file)
    .nodes('methodCall')
    .find(({ name }) => name === '_init');
  return (call?.args ?? []).map((at) => ({ name: textOf(at) ?? '', at }));
}

/** Whether a file's class is a resource model on Magento's own database. */
function isOnDefaultConnection({ file }: Reference, { classes, members, di }: Model): boolean {
  const [info] = classes.in(file);
  if (!info || !classes.is(info, RESOURCE_MODEL)) return false;
  const isRedirected =
    ownFilesOf(classes.ancestry(info).lineage).some(({ source }) =>
      /onnectionName|function getMainTable/.test(source.text),
    ) || members.method(info, 'getConnection')?.owner.name !== RESOURCE_MODEL;
  return !isRedirected && !di.global.arguments(info.name).some(({ name }) => name === 'connectionName');
}

const isSlipOfTable = ({ name }: Reference, model: Model): boolean => isSlipOfAny(name, dbSchema(model).tableNames());

const MAIN_TABLE = {
  file: /\/Resource(Model)?s?\/.+\.php$/,
  read: (file: ProjectFile) =>
    initArguments(file)
      .slice(0, 1)
      .filter(({ name }) => /^\w+$/.test(name)),
  names: TABLE,
  effect: 'loading or saving through this class fails with an SQL error',
};
const GRID_TABLE = {
  file: 'etc/di.xml',
  path: 'type|virtualType/arguments/argument',
  refine: only((name, argument) => attribute(argument, 'name') === 'mainTable' && /^\w+$/.test(name)),
  names: TABLE,
  effect: 'loading the collection fails with an SQL error',
};
const SUBSCRIPTION = { file: 'etc/mview.xml', path: 'view/subscriptions/table' };
const JOIN = { file: 'etc/extension_attributes.xml', path: 'extension_attributes/attribute/join' };

function ofJoin(place: XmlPlace & Pick<NamingRow, 'file' | 'names'>): Row[] {
  return [
    {
      ...place,
      applies: isJoinRun,
      level: 'error',
      effect: 'every list that joins the attribute fails with an SQL error',
    },
    {
      ...place,
      applies: (it, model) => !isJoinRun(it, model),
      level: 'warning',
      effect: 'a list would fail with an SQL error if it joined the attribute, though none is known to',
    },
  ];
}

export const TABLE_ROWS: Row[] = [
  {
    ...MAIN_TABLE,
    applies: (it, model) => isOnDefaultConnection(it, model) && isSlipOfTable(it, model),
    level: 'error',
  },
  // Something outside Magento may make a table whose name is like no other.
  {
    ...MAIN_TABLE,
    applies: (it, model) => isOnDefaultConnection(it, model) && !isSlipOfTable(it, model),
    level: 'warning',
  },
  {
    file: MAIN_TABLE.file,
    read(file) {
      const [table, id] = initArguments(file);
      return table?.name && id?.name ? [{ ...id, scope: table.name }] : [];
    },
    applies: isOnDefaultConnection,
    names: COLUMN,
    level: 'warning',
    effect: 'loading or updating a row by its id fails with an SQL error',
  },
  { ...GRID_TABLE, applies: isSlipOfTable, level: 'error' },
  {
    ...GRID_TABLE,
    applies: (it, model) => it.component.files.has('etc/db_schema.xml') && !isSlipOfTable(it, model),
    level: 'warning',
  },
  {
    ...SUBSCRIPTION,
    attribute: 'name',
    names: TABLE,
    level: 'warning',
    effect: 'no trigger can record its changes for the scheduled indexer',
  },
  {
    ...SUBSCRIPTION,
    attribute: 'entity_column',
    // A subscription model may put another column in its place.
    refine: (mention) =>
      'subscription_model' in mention.element.attributes
        ? undefined
        : { ...mention, scope: attribute(mention.element, 'name') },
    names: COLUMN,
    level: 'error',
    effect: 'creating the triggers fails when the indexer is set to update by schedule',
  },
  ...ofJoin({ ...JOIN, attribute: 'reference_table', names: TABLE }),
  ...ofJoin({
    ...JOIN,
    attribute: 'reference_field',
    refine: (mention) => ({ ...mention, scope: attribute(mention.element, 'reference_table') }),
    names: COLUMN,
  }),
  ...ofJoin({
    ...JOIN,
    path: `${JOIN.path}/field`,
    refine: (mention, parents) => ({
      ...mention,
      name: attribute(mention.element, 'column') || mention.name,
      scope: attribute(parents.at(-1), 'reference_table'),
    }),
    names: COLUMN,
  }),
];

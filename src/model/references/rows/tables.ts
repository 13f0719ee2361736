import { attribute } from '../../../xml/document';
import { hasColumn, hasTable } from '../../database/existence';
import { dbSchema } from '../../database/schema';
import type { Kind, Row } from '../row';

const TABLE: Kind = {
  id: 'table',
  absent: ({ name }) => `No db_schema.xml declares the table \`${name}\``,
  advice: 'Correct the name, or declare the table.',
  lookUp: {
    exists: ({ name, component }, model) => hasTable(model, component, name),
    candidates: (_, model) => dbSchema(model).tableNames(),
  },
};

const COLUMN: Kind = {
  id: 'column',
  absent: ({ name, scope }) => `The table \`${scope}\` has no column \`${name}\``,
  advice: 'Correct the name, or declare the column.',
  lookUp: {
    exists: ({ name, scope = '', component }, model) => hasColumn(model, component, scope, name),
    candidates: ({ scope = '' }, model) => dbSchema(model).table(scope)?.columns.keys() ?? [],
  },
};

const SUBSCRIPTION = { file: 'etc/mview.xml', path: 'view/subscriptions/table' };
const JOIN = { file: 'etc/extension_attributes.xml', path: 'extension_attributes/attribute/join' };
const FAILED_JOIN = { level: 'error', effect: 'every list that joins the attribute fails with an SQL error' } as const;

export const TABLE_ROWS: Row[] = [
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
  { ...JOIN, attribute: 'reference_table', names: TABLE, ...FAILED_JOIN },
  {
    ...JOIN,
    attribute: 'reference_field',
    refine: (mention) => ({ ...mention, scope: attribute(mention.element, 'reference_table') }),
    names: COLUMN,
    ...FAILED_JOIN,
  },
  {
    ...JOIN,
    path: `${JOIN.path}/field`,
    refine: (mention, parents) => ({
      ...mention,
      name: attribute(mention.element, 'column') || mention.name,
      scope: attribute(parents.at(-1), 'reference_table'),
    }),
    names: COLUMN,
    ...FAILED_JOIN,
  },
];

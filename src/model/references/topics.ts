import { DB_SCHEMA } from '../database/schema-declarations';
import { GRAPHQL_TYPES } from '../graphql/schema';
import type { Topic } from '../packages/component';
import { DECLARED_NAMES } from './declared';
import { HAS_DECLARATIONS } from './out-of-sight';

/** What an index holds so that references to core can be checked. */
export const REFERENCE_TOPICS: readonly Topic<unknown>[] = [
  HAS_DECLARATIONS,
  ...DECLARED_NAMES,
  DB_SCHEMA,
  GRAPHQL_TYPES,
];

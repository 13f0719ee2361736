import type { Topic } from '../packages/component';
import { MAIN_TABLES } from './columns';
import { VIEW_VARIABLES } from './unset/given-variables';
import { EMPTY_RESULTS } from './sources/library-results';
import { OPEN_ARITY } from './open-arity';
import { SETTING_DEFAULTS } from './sources/setting-defaults';

/** What an index holds so that null and unset values can be traced into core. */
export const VALUE_TOPICS: readonly Topic<unknown>[] = [
  EMPTY_RESULTS,
  SETTING_DEFAULTS,
  MAIN_TABLES,
  VIEW_VARIABLES,
  OPEN_ARITY,
];

import { asObject, readJsonObject } from '../packages/composer';
import type { Topic } from '../packages/component';

export const WHITELIST_PATH = 'etc/db_schema_whitelist.json';

/** Table → its entries, each as `column:name`, `index:NAME` or `constraint:NAME`. */
export const SCHEMA_WHITELIST: Topic<Record<string, string[]>> = {
  table: 'schema-whitelist',
  extract(component) {
    const file = component.files.get(WHITELIST_PATH);
    const entriesOf = (table: unknown): string[] =>
      Object.entries(asObject(table)).flatMap(([section, names]) =>
        Object.keys(asObject(names)).map((name) => `${section}:${name}`),
      );
    return (
      file && Object.fromEntries(Object.entries(readJsonObject(file)).map(([name, table]) => [name, entriesOf(table)]))
    );
  },
};

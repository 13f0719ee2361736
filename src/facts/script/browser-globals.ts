import type Globals from 'globals';
import { once } from '../../core/collections';

const names = once((): ReadonlySet<string> => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- A large table, which many scans do not need.
  const { builtin, browser, serviceworker } = require('globals') as typeof Globals;
  return new Set([builtin, browser, serviceworker].flatMap(Object.keys));
});

export function isBrowserGlobal(name: string): boolean {
  return names().has(name);
}

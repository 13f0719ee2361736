import type { CommandLoader } from '../../config/registry';

/** In the order of the help text. Each loads only when it runs. */
export const builtinCommands: Record<string, CommandLoader> = {
  scan: () => import('./scan-command'),
  baseline: () => import('./baseline-command'),
  rules: () => import('./rules-command'),
  explain: () => import('./explain-command'),
  index: () => import('./index-command'),
};

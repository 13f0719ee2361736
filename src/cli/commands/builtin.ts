import type { CommandLoader } from '../../config/registry';

/** In the order of the help text. Each loads only when it runs. */
export const builtinCommands: Record<string, CommandLoader> = {
  scan: () => import('./scan-command'),
  fix: () => import('./fix-command'),
  'fix-apply': () => import('./fix-apply-command'),
  baseline: () => import('./baseline-command'),
  rules: () => import('./rules-command'),
  explain: () => import('./explain-command'),
  inspect: () => import('./inspect-command'),
  index: () => import('./index-command'),
  auth: () => import('./auth-command'),
  'activate-self-signed': () => import('./activate-self-signed-command'),
};

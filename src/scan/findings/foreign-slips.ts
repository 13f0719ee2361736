import { isForeignCode } from '../../model/packages/foreign-code';
import type { Judge } from './judge';

const QUIET_SLIPS = new Set(
  [
    ...['surplus-argument', 'phrase-arguments', 'exit', 'debug-output', 'discarded-value', 'constant-condition'],
    ...['misused-api', 'misplaced-parenthesis', 'faulty-loop', 'missing-return', 'unreachable-code', 'duplicate-key'],
  ].map((name) => `magento.code.${name}`),
);

/** Nobody patches a copy of another's code for a slip that does not throw. */
export const foreignSlip: Judge = ({ ruleId, level }, { file }, model) =>
  level === 'warning' && QUIET_SLIPS.has(ruleId) && isForeignCode(file, model)
    ? ['note', 'This file seems to be bundled code that was not written for Magento.']
    : undefined;

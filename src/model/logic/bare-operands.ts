import type { Node, NodeOf } from '../../php/node';
import { constantTextOf } from '../code/fixed-text';
import type { Model } from '../model';
import { isComparison, isCondition, quoted, type Slip } from './expressions';

const FLAG = /DEBUG|ENABLE|DISABLE|ALLOW|MODE$|^(IS|USE|HAS|CAN|SHOW|LOG)_/;

/** A fixed value among the operands of `||` or `&&`: a comparison that lacks its subject, or a fallback. */
export function bareOperandOf(chain: NodeOf<'binary'>, operands: readonly Node[], model: Model): Slip | undefined {
  const at = operands.find((operand, position) => lacksSubject(operand, operands[position - 1], model));
  if (at)
    return { at, message: `${quoted(at)} is compared with nothing, so it is always true. Repeat the comparison.` };
  const { operator, right, parent } = chain;
  // Cases that are joined have a message of their own.
  if (operator !== '||' || !isFallback(right) || isCondition(chain) || parent?.kind === 'case') return undefined;
  const advice = isComparison(parent) ? 'Compare with each value.' : 'Write `?:` for a fallback.';
  return { at: right, message: `In PHP, \`||\` and \`or\` give true or false, never ${quoted(right)}. ${advice}` };
}

/** The `'y'` of `$a == 'x' || 'y'`. */
function lacksSubject(operand: Node, before: Node | undefined, model: Model): boolean {
  if (before?.kind !== 'binary' || !isComparison(before)) return false;
  if (operand.kind === 'string') return operand.value.length > 1;
  if (operand.kind === 'number') return Number(operand.value) > 1;
  if (operand.kind !== 'classConstant' || FLAG.test(operand.name)) return false;
  const text = constantTextOf(operand, model);
  if (text !== undefined && text.length > 1) return true;
  // The constant of an absent library is no switch of this code.
  const [owner] = model.types.classesOf(operand.target);
  const isForeign = owner !== undefined && !model.members.constant(owner, operand.name)?.owner.file;
  return isForeign && [before.left, before.right].some(({ kind }) => kind === 'classConstant');
}

function isFallback(value: Node): boolean {
  if (value.kind === 'number') return Number(value.value) > 1;
  return value.kind === 'string' || value.kind === 'array' || (value.kind === 'functionCall' && value.name === '__');
}

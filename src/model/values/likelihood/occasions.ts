// When a method gives null instead of its result.
import type { Node, NodeOf } from '../../../php/node';
import { alwaysExits, enclosing, guardsOf } from '../../code/control';
import { routineOf } from '../../code/routine';
import type { Fork, Occasion } from '../cause';
import { asksSwitch, isSwitch, occasionOfCatch } from './conditions';

/** Each early exit guards all that follows it, and only the nearest ones choose a result. */
const NEAREST_GUARDS = 3;

export function occasionOfReturn(statement: NodeOf<'return'>, fork?: Fork): Occasion {
  const isOnlyResult = routineOf(statement).body.statements[0] === statement && statement.value?.kind === 'constant';
  if (isOnlyResult) return 'ordinary';
  const handler = enclosing(statement, 'catch');
  if (handler) return occasionOfCatch(handler);
  const skipped = fork?.join.at;
  if (skipped) return occasionAfter(skipped.kind === 'block' ? skipped.parent : skipped);
  const isOff = guardsOf(statement, NEAREST_GUARDS).some(({ condition, holds }) => !holds && isSwitch(condition));
  if (isOff) return 'switchedOff';
  const siblings = statement.parent?.kind === 'block' ? statement.parent.statements : [];
  return occasionAfter(siblings[siblings.indexOf(statement) - 1]);
}

/** When control gets past a statement that otherwise gives the result. */
export function occasionAfter(statement: Node | undefined): Occasion {
  if (statement?.kind === 'if') return !statement.else && asksSwitch(statement.condition) ? 'switchedOff' : 'unknown';
  if (statement?.kind !== 'try') return 'unknown';
  const open = statement.catches.filter(({ body }) => !alwaysExits(body));
  const failure = open.map(occasionOfCatch).find((occasion) => occasion !== 'broken');
  if (failure) return failure;
  return alwaysExits(statement.body) ? 'broken' : occasionAfter(statement.body.statements.at(-1));
}

// When a method gives null instead of its result.
import type { Node, NodeOf } from '../../../php/node';
import { alwaysExits, enclosing, guardsOf } from '../../code/control';
import { routineOf } from '../../code/routine';
import type { Model } from '../../model';
import { observersOf } from '../../requests/events';
import type { Fork, Occasion } from '../cause';
import { asksSwitch, isSwitch, mentions, occasionOfCatch } from './conditions';

/** Each early exit guards all that follows it, and only the nearest ones choose a result. */
const NEAREST_GUARDS = 3;
/** Mass actions, the web API, imports and cron jobs load and save these entities too. */
const OF_ANY_REQUEST =
  /^(sales_(order|quote)(_item|_address|_payment)?|catalog_(product|category)|customer(_address)?)_((save|load)(_commit)?|place)_(before|after)$/;

const WHEN: Partial<Record<Occasion, string>> = {
  ordinary: ' after a failure',
  badText: ' for a text that it cannot decode',
  notFound: ' when it finds nothing',
  switchedOff: ' when a setting switches it off',
};

export function occasionOfReturn(statement: NodeOf<'return'>, fork?: Fork): Occasion {
  if (isOnlyResult(statement)) return 'ordinary';
  const handler = enclosing(statement, 'catch');
  if (handler) return occasionOfCatch(handler);
  const skipped = fork?.join.at;
  if (skipped) return occasionAfter(skipped.kind === 'block' ? skipped.parent : skipped);
  const failed = guardsOf(statement, NEAREST_GUARDS).flatMap(({ condition, holds }) => (holds ? [] : condition));
  if (failed.some(isSwitch)) return 'switchedOff';
  // All pages of the admin but one have a user.
  if (failed.some((condition) => mentions(condition, /^getUser$/))) return 'broken';
  const siblings = statement.parent?.kind === 'block' ? statement.parent.statements : [];
  return occasionAfter(siblings[siblings.indexOf(statement) - 1]);
}

export function isOnlyResult(statement: NodeOf<'return'>): boolean {
  return routineOf(statement).body.statements[0] === statement && statement.value?.kind === 'constant';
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

/** When a request lacks a parameter that is read here. */
export function occasionOfRequest(read: Node, model: Model): Occasion {
  const routine = routineOf(read);
  const events = routine.method?.name === 'execute' ? observersOf(model).get(routine) : undefined;
  if (events?.some(({ event }) => OF_ANY_REQUEST.test(event))) return 'otherRequest';
  // Only the admin's own forms call its controllers, and another observer may hear of one request alone.
  return /(^|\/)(adminhtml|observer)\//i.test(routine.file.path) ? 'broken' : 'misuse';
}

/** The words for a message on when a method has no result. */
export function whenOf(occasion: Occasion | undefined): string {
  return (occasion && WHEN[occasion]) ?? '';
}

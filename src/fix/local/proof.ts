import type { Answer } from '../../model/answer';

/** A method, so that one list can hold the recipes of different subjects. */
interface Reason<T> {
  explain(subject: T, answer: Answer): string;
}

/** Something that must hold for a fix to keep behaviour. docs/fixing.md lists these, and a test keeps it so. */
export interface Condition<T> {
  /** A sentence, without its full stop. */
  holds: string;
  /** What the user is told on any answer but yes: a clause that can follow "because". */
  otherwise: string | Reason<T>['explain'];
  check(subject: T): Answer;
}

/** Why a fix is not proven safe, by the first condition that is not known to hold. Later ones are not asked. */
export function riskOf<T>(conditions: readonly Condition<T>[], subject: T): string | undefined {
  for (const condition of conditions) {
    const { otherwise } = condition;
    const answer = condition.check(subject);
    if (answer !== 'yes') return typeof otherwise === 'string' ? otherwise : otherwise(subject, answer);
  }
  return undefined;
}

/** For a test that decides either way. */
export function noIf(isBroken: unknown): Answer {
  return isBroken ? 'no' : 'yes';
}

/** For a test that can only prove. */
export function provenBy(isShown: unknown): Answer {
  return isShown ? 'yes' : 'unknown';
}

export function not(answer: Answer): Answer {
  return answer === 'unknown' ? answer : noIf(answer === 'yes');
}

export function allOf(...answers: Answer[]): Answer {
  return answers.includes('no') ? 'no' : provenBy(!answers.includes('unknown'));
}

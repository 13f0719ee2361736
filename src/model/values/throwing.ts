import type { MemberCall } from '../code/call-graph';
import type { Routine } from '../code/routine';

export function isNamedAsThrowing({ name }: MemberCall): boolean {
  return /throw|raise|fail|abort|exception/i.test(name);
}

/** Whether a method throws or exits on some path. */
export function throws(routine: Routine | undefined): boolean {
  return routine?.nodes('construct').some(({ name }) => name === 'throw' || name === 'exit') ?? false;
}

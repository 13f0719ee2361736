import { routineOf } from '../../model/code/routine';
import type { Slip } from '../../model/logic/expressions';
import type { FindingInput } from '../../model/processor';

export function slipFinding({ at, message, isHarmless, premise }: Slip): FindingInput {
  return { file: routineOf(at).file, at, message, level: isHarmless ? 'note' : undefined, premise };
}

/** For a slip that does no harm in code that never runs. */
export function runningSlipFinding(slip: Slip): FindingInput {
  return slipFinding({ ...slip, premise: { ...slip.premise, running: true } });
}

import { routineOf } from '../../model/code/routine';
import type { Slip } from '../../model/logic/expressions';
import type { FindingInput } from '../../model/processor';

export function slipFinding({ at, message, isHarmless }: Slip): FindingInput {
  return { file: routineOf(at).file, at, message, level: isHarmless ? 'note' : undefined };
}

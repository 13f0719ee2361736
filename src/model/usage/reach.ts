import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { chooses, modeAround } from '../code/flow/modes';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { callersOf } from './callers';
import { entryOf } from './entries';
import { isUnused } from './unused-files';

/** `shown`: a chain of known calls leads there from something that Magento runs. `possible`: only a guess does. */
export type Reach = 'shown' | 'possible' | 'none';

export function methodAt(file: ProjectFile, offset: number, model: Model): Routine | undefined {
  return model.code(file).routines.find(({ method }) => method && method.start <= offset && offset < method.end);
}

export function reachOf(routine: Routine, model: Model): Reach {
  return reaches(model)(routine);
}

/** Whether callers take the branch around a node, where they choose it with a constant argument. */
export function reachOfBranch(node: Node, model: Model): Reach {
  const [mode, routine] = [modeAround(node), routineOf(node)];
  if (!mode) return 'shown';
  let isPossible = entryOf(routine, model) !== 'none';
  for (const { call, reach } of callersOf(routine, model)) {
    const answer = call ? chooses(call, routine, mode) : 'unknown';
    if (answer === 'yes' && reach === 'shown') return 'shown';
    isPossible ||= answer !== 'no';
  }
  return isPossible ? 'possible' : 'none';
}

const reaches = perModel((model) =>
  memoize((routine: Routine): Reach => {
    if (isEntered(routine, 'shown', model)) return 'shown';
    return isEntered(routine, 'possible', model) ? 'possible' : 'none';
  }),
);

/** Walks up the callers. The nearest are asked first, since a search for a common name is costly. */
function isEntered(start: Routine, needed: Reach, model: Model): boolean {
  const suffices = (reach: Reach): boolean => reach === 'shown' || reach === needed;
  const enters = (routine: Routine): boolean => suffices(entryOf(routine, model)) && !isUnused(routine.file, model);
  const reached = new Set([start]);
  if (enters(start)) return true;
  for (const routine of reached) {
    for (const { caller, reach, call } of callersOf(routine, model)) {
      if (!suffices(reach) || reached.has(caller) || (call && !suffices(reachOfBranch(call, model)))) continue;
      if (enters(caller)) return true;
      if (!isUnused(caller.file, model)) reached.add(caller);
    }
  }
  return false;
}

import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { isAfterExit } from '../classes/dead-code';
import { argumentNamed } from '../code/call-graph';
import { originsOf } from '../code/definitions';
import { chooses, modeAround } from '../code/flow/modes';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { callersOf } from './callers';
import { isInDeadBranch } from './dead-branches';
import { entryOf } from './entries';
import { lacksObject } from './instances';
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
    const given = call && answer === 'unknown' ? argumentNamed(call, routine, mode.parameter.name) : undefined;
    if (reach === 'shown' && (answer === 'yes' || (given && isComputed(given)))) return 'shown';
    isPossible ||= answer !== 'no';
  }
  return isPossible ? 'possible' : 'none';
}

/** With such an argument, a branch depends on data like any other. */
function isComputed(argument: Node): boolean {
  return originsOf(argument).some(({ kind }) => kind === 'methodCall' || kind === 'index');
}

const reaches = perModel((model) =>
  memoize((routine: Routine): Reach => {
    if (isEntered(routine, 'shown', model)) return 'shown';
    return isEntered(routine, 'possible', model) ? 'possible' : 'none';
  }),
);

function reachOfCall(call: Node, model: Model): Reach {
  const isDead = isAfterExit(routineOf(call).file, call.start, model) || isInDeadBranch(call, model);
  return isDead ? 'none' : reachOfBranch(call, model);
}

/** Walks up the callers. The nearest are asked first, since a search for a common name is costly. */
function isEntered(start: Routine, needed: Reach, model: Model): boolean {
  const suffices = (reach: Reach): boolean => reach === 'shown' || reach === needed;
  const isIdle = (routine: Routine): boolean => isUnused(routine.file, model) || lacksObject(routine, model);
  const enters = (routine: Routine): boolean => suffices(entryOf(routine, model)) && !isIdle(routine);
  const reached = new Set([start]);
  if (enters(start)) return true;
  if (lacksObject(start, model)) return false;
  for (const routine of reached) {
    for (const { caller, reach, call } of callersOf(routine, model)) {
      if (!suffices(reach) || reached.has(caller) || (call && !suffices(reachOfCall(call, model)))) continue;
      if (enters(caller)) return true;
      if (!isIdle(caller)) reached.add(caller);
    }
  }
  return false;
}

// Reasons why a line of PHP does not run, or is not known to.
import type { Finding } from '../../core/finding';
import { isAfterExit } from '../../model/classes/dead-code';
import type { Routine } from '../../model/code/routine';
import type { Model } from '../../model/model';
import { isFullGrown } from '../../model/packages/full-grown';
import type { FindingInput } from '../../model/processor';
import { hasCallers } from '../../model/usage/callers';
import { absentClassGuarding, isInDeadBranch, nodeAt } from '../../model/usage/dead-branches';
import { lacksObject } from '../../model/usage/instances';
import { methodAt, reachOf, reachOfBranch } from '../../model/usage/reach';
import { isInFinishedModule } from '../../model/usage/unused-files';
import { isForOtherVersion } from '../../model/usage/version-branches';
import type { Node } from '../../php/node';
import { isSecurity, isSettled, type Judge } from './judge';
import { showsOnRunning } from './occasion';

export const afterExit: Judge = (finding, input, model) =>
  showsOnRunning(finding, input) && isAfterExit(input.file, input.at.start, model)
    ? ['note', 'This line is never reached.']
    : undefined;

export const deadBranch: Judge = (finding, input, model) => {
  const node = nodeOfError(finding, input, model);
  return node && isInDeadBranch(node, model) ? ['note', 'The branch around this line is never taken.'] : undefined;
};

/** A package may be installed on that other version; a store has just one. */
export const otherVersionsBranch: Judge = (finding, input, model) => {
  const node = nodeOfError(finding, input, model);
  return node && isForOtherVersion(node, model)
    ? [
        model.release ? 'note' : 'warning',
        `Magento ${model.magento.version} does not take the branch around this line.`,
      ]
    : undefined;
};

export const absentClassBranch: Judge = (finding, input, model) => {
  const node = nodeOfError(finding, input, model);
  const name = node && absentClassGuarding(node, model);
  if (!name) return undefined;
  const isSure = model.release && model.classes.exists(name) === 'no';
  return [isSure ? 'note' : 'warning', `This line runs only where \`${name}\` exists.`];
};

/** An error needs a known way to its line, and to where its value comes from. */
export const uncalledMethod: Judge = (finding, input, model) => {
  const [isError, isLeftover] = [finding.level === 'error', isSettled(finding, input, model)];
  const routines = showsOnRunning(finding, input) && (isError || isLeftover) ? methodsOf(finding, input, model) : [];
  const dead = routines.find((routine) => reachOf(routine, model) === 'none');
  if (dead) {
    const isClosed = isLeftover || (dead.method?.visibility && isFullGrown(model.moduleOf(input.file)));
    return [isClosed ? 'note' : 'warning', whyDead(dead, model)];
  }
  const unshown = isError && routines.find((routine) => reachOf(routine, model) === 'possible');
  if (!unshown) return undefined;
  // A store has all its callers in sight, so a call that is only guessed is mostly none.
  const isLikelyDead = !isSecurity(finding) && isInFinishedModule(input.file, model);
  return [
    isLikelyDead ? 'note' : 'warning',
    `The scan could not tell whether \`${unshown.method?.name}()\` is called.`,
  ];
};

export const unchosenBranch: Judge = (finding, input, model) => {
  const node = nodeOfError(finding, input, model);
  const reach = node ? reachOfBranch(node, model) : 'shown';
  if (reach === 'none') return ['note', 'No call has the argument that leads to this branch.'];
  return reach === 'possible' ? ['warning', 'The scan could not tell whether a call leads to this branch.'] : undefined;
};

function nodeOfError(finding: Finding, input: FindingInput, model: Model): Node | undefined {
  const isJudged = finding.level === 'error' && showsOnRunning(finding, input);
  return isJudged ? nodeAt(input.file, input.at.start, model) : undefined;
}

/** The methods that all have to run for the fault to show. */
function methodsOf(finding: Finding, { file, at, related = [] }: FindingInput, model: Model): Routine[] {
  const needsRelated = isSecurity(finding) || finding.ruleId === 'magento.code.skipped-constructor';
  return [{ file, at }, ...(needsRelated ? related : [])].flatMap(
    (place) => (place.file && place.at && methodAt(place.file, place.at.start, model)) ?? [],
  );
}

function whyDead(routine: Routine, model: Model): string {
  const name = `\`${routine.method?.name}()\``;
  if (lacksObject(routine, model)) return `Nothing in the checkout builds an object that would run this ${name}.`;
  return hasCallers(routine, model)
    ? `Only code that does not run calls ${name}.`
    : `Nothing in the checkout calls ${name}.`;
}

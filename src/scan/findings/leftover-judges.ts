// Reasons why a part of established code probably never runs. New code may just not be wired yet.
import type { Finding } from '../../core/finding';
import { compilerChecksPreferences } from '../../model/di/compiler-checks';
import type { Model } from '../../model/model';
import { isEstablished } from '../../model/packages/established';
import { isInWholeStore } from '../../model/packages/store-files';
import type { FindingInput } from '../../model/processor';
import { nodeAt } from '../../model/usage/dead-branches';
import { idleVirtualTypeNaming, unaskedPreferenceAt } from '../../model/usage/di-users';
import { unheardEventAt, unheardEventOf } from '../../model/usage/unheard-events';
import { needsEmptyRepositoryResult, undeclaredSettingGuarding } from '../../model/usage/unlikely-branches';
import { isInUnsentEmail } from '../../model/usage/unsent-emails';
import type { Judge } from './judge';
import { ON_UNBUILDABLE, showsOnBuilding, showsOnRunning, showsOnUse } from './occasion';

type Doubt = (finding: Finding, input: FindingInput, model: Model) => string | undefined;

const unheardObserver: Doubt = (finding, input, model) => {
  const { file, at } = input;
  const isOfEntry = showsOnBuilding(finding, file) || finding.ruleId === 'magento.observer.invalid';
  const event = isOfEntry ? unheardEventAt(file, at, model) : showsOnUse(finding, input) && unheardEventOf(file, model);
  return event ? `The scan found nothing that dispatches \`${event}\`.` : undefined;
};

const unlikelyBranch: Doubt = (finding, input, model) => {
  const node = showsOnRunning(finding, input) ? nodeAt(input.file, input.at.start, model) : undefined;
  if (!node) return undefined;
  const path = undeclaredSettingGuarding(node, model);
  if (path) return `This line runs only where \`${path}\` is set, which no system.xml or config.xml declares.`;
  return needsEmptyRepositoryResult(node, model)
    ? "This line runs only if the repository returns nothing, but Magento's throws instead."
    : undefined;
};

const unsentEmail: Doubt = ({ ruleId }, { file, at }, model) =>
  ruleId.startsWith('magento.email.') && isInUnsentEmail(file, at, model)
    ? 'The scan found no code that sends this template, and no setting that offers it.'
    : undefined;

const idleVirtualType: Doubt = (finding, input, model) => {
  const name = showsOnUse(finding, input) && idleVirtualTypeNaming(input.file, model);
  return name ? `The virtual type \`${name}\` names this class, but nothing in use asks for it.` : undefined;
};

const unaskedPreference: Doubt = (finding, { file, at }, model) => {
  const isOfBuilding =
    finding.ruleId === 'magento.config.missing-class'
      ? !compilerChecksPreferences(model) && isInWholeStore(file, model)
      : ON_UNBUILDABLE.test(finding.ruleId);
  const name = isOfBuilding && unaskedPreferenceAt(file, at, model);
  return name ? `The scan found nothing that asks the object manager for \`${name}\`.` : undefined;
};

export const probableLeftover: Judge = (finding, input, model) => {
  if (finding.level !== 'error' || !isEstablished(input.file, model)) return undefined;
  for (const doubt of [unheardObserver, unlikelyBranch, unsentEmail, idleVirtualType, unaskedPreference]) {
    const sentence = doubt(finding, input, model);
    if (sentence) return ['warning', sentence];
  }
  return undefined;
};

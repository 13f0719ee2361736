// Reasons why a part of a script does not run.
import { uncalledMethodAt } from '../../model/frontend/script-members';
import { isShownLoaded } from '../../model/usage/shown-scripts';
import { isSettled, type Judge } from './judge';

/** The other rules on scripts are about what fails as soon as a file is loaded. */
const ON_RUNNING = /^magento\.js\.(undefined-name|misused-api|constant-condition|removed-jquery)$/;

/** Leftovers are where these faults mostly lie, so it takes a sign that the file is loaded. */
const ON_LEFTOVERS = /^magento\.js\.(undefined-name|missing-file)$/;

export const unshownScript: Judge = (finding, input, model) =>
  ON_LEFTOVERS.test(finding.ruleId) && isSettled(finding, input, model) && !isShownLoaded(input.file, model)
    ? ['note', 'No page is known to load this file.']
    : undefined;

export const uncalledScriptMethod: Judge = (finding, input, model) => {
  const { file, at } = input;
  const component = ON_RUNNING.test(finding.ruleId) && isSettled(finding, input, model) && model.moduleOf(file);
  const method = component && uncalledMethodAt(model, { file, component }, at);
  if (!method) return undefined;
  // One finding stands for all uses of an undefined name.
  const hasLaterUse = finding.ruleId.endsWith('name') && file.source.text.includes(file.source.slice(at), method.end);
  return hasLaterUse ? undefined : ['note', `No script or template in the checkout calls \`${method.name}()\`.`];
};

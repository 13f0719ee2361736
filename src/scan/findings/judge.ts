import type { Finding } from '../../core/finding';
import type { Level } from '../../core/level';
import type { Model } from '../../model/model';
import { isFullGrown } from '../../model/packages/full-grown';
import { isInWholeStore } from '../../model/packages/store-files';
import type { FindingInput } from '../../model/processor';
import { isInFinishedModule } from '../../model/usage/unused-files';

/** A lower level, and the sentence that says why. */
export type Verdict = readonly [level: Level, sentence: string];

/** Knows one reason for a lower level. `stands` spares a finding the later judges, and undefined hands it on. */
export type Judge = (finding: Finding, input: FindingInput, model: Model) => Verdict | 'stands' | undefined;

export function isSecurity({ ruleId }: Finding): boolean {
  return ruleId.startsWith('magento.security.');
}

/** Whether code that nothing uses is a leftover, rather than new. Those who install a package may yet open its holes. */
export function isSettled(finding: Finding, { file }: FindingInput, model: Model): boolean {
  return (
    isInFinishedModule(file, model) ||
    (!isSecurity(finding) && !isInWholeStore(file, model) && isFullGrown(model.moduleOf(file)))
  );
}

// Code is not at fault on a Magento or PHP that its own Composer files rule out.
import type { Finding } from '../../core/finding';
import type { Model } from '../../model/model';
import { allowedVersionsOf } from '../../model/packages/allowed-versions';
import { mayPredateTypesOf } from '../../model/packages/patched-types';
import { isInWholeStore } from '../../model/packages/store-files';
import { rulesOutCheckedRelease } from '../../model/packages/target-php';
import { variesByRelease } from '../../model/packages/unknown-release';
import { isBeforeLine } from '../../model/packages/version';
import type { FindingInput, Premise } from '../../model/processor';
import type { Judge } from './judge';

const OLDEST_INDEXED = '2.4.4';
/** It replaced Zend Framework 1 and Symfony 4. */
const FIRST_WITHOUT_ZEND = '2.4.6';
const NOT_INSTALLABLE = 'The package cannot be installed on the Magento version checked.';

/** Rules whose verdict may differ on an older release. */
const ON_RELEASE = /\.(undefined-member|missing-class|dynamic-property)$/;

/** Who names a Magento version asks what would break there, so that is left alone. */
export const ruledOutPlatform: Judge = (finding, { file, premise }, model) => {
  const allowed = premise && model.magento.source === 'default' && allowedVersionsOf(file, model);
  if (!premise || typeof allowed !== 'object') return undefined;
  if (premise.php && allowed.php.highest < premise.php)
    return ['note', `The package cannot be installed on PHP ${premise.php}.`];
  return rulesOutCheckedRelease(file, model) && needsReleaseAfter(allowed.magento.highest, finding, premise, model)
    ? ['note', NOT_INSTALLABLE]
    : undefined;
};

export const earlierPatch: Judge = ({ ruleId, level }, { file, premise }, model) =>
  level === 'error' &&
  ruleId === 'magento.code.incompatible-override' &&
  typeof premise?.release === 'object' &&
  isInWholeStore(file, model) &&
  mayPredateTypesOf(premise.release.class, model)
    ? [
        'warning',
        `That holds on ${model.magento.index}. A security patch added the type, so ${model.magento.version} may fail only once it is patched.`,
      ]
    : undefined;

/** No index may show what such a package finds on the releases that it is for. */
export const otherRelease: Judge = ({ level, ruleId }, input, model) =>
  level === 'error' &&
  rulesOutCheckedRelease(input.file, model) &&
  (ON_RELEASE.test(ruleId) || restsOnUnindexedMethod(input, model))
    ? ['warning', NOT_INSTALLABLE]
    : undefined;

/** The method is core's, and the package is only for releases whose signatures no index has. */
function restsOnUnindexedMethod({ file, premise }: FindingInput, model: Model): boolean {
  const [release, allowed] = [premise?.release, allowedVersionsOf(file, model)];
  if (typeof release !== 'object' || typeof allowed !== 'object') return false;
  const owner = model.members.method(release.class, release.member)?.owner;
  return owner?.component?.role === 'index' && isBeforeLine(allowed.magento.highest, OLDEST_INDEXED);
}

function needsReleaseAfter(line: string, { metadata }: Finding, { release, since }: Premise, model: Model): boolean {
  if (since) return isBeforeLine(line, since);
  if (!release) return false;
  if (release === true) {
    const having = typeof metadata.class === 'string' ? model.classes.magentoVersionsWith(metadata.class) : [];
    return having.length > 0 ? having.some((it) => !isBeforeLine(it, line)) : isBeforeLine(line, FIRST_WITHOUT_ZEND);
  }
  // Before the indexed releases, Magento had other major versions of its libraries.
  const hasOtherLibrary =
    isBeforeLine(line, OLDEST_INDEXED) &&
    model.classes.ancestry(release.class).lineage.some(({ file, name }) => !file && !name.startsWith('Magento\\'));
  return hasOtherLibrary || variesByRelease(release.class, release.member, model, line);
}

import type { Notice, Upgrade } from '../../core/report';
import type { Model } from '../../model/model';
import { type Processor, rulesOf } from '../../model/processor';
import { compareReleases } from '../../model/packages/version';
import { upgradeOf } from '../../model/upgrades/upgrade';
import { checksOf } from '../checks/checks';
import type { Run } from '../checks/run-processor';
import { foldCauses } from '../findings/fold-causes';
import type { Outcome } from './comparison';

interface UpgradeCheck extends Run {
  upgrade?: Upgrade;
  notices: Notice[];
}

/** Runs the processors that judge an upgrade, if there is one. Their findings belong to no single version. */
export function checkUpgrade(
  processors: readonly Processor[],
  models: readonly Model[],
  base: Model | undefined,
  mode: string | undefined,
): UpgradeCheck {
  const judges = processors.filter(({ needsUpgrade }) => needsUpgrade);
  const { upgrade, notices = [] } = judges.length > 0 ? upgradeOf(models, base) : {};
  const model = models.toSorted((a, b) => compareReleases(a.magento.version, b.magento.version)).at(-1);
  if (!upgrade || !model) return { findings: [], failures: [], notices };
  const runs = checksOf(judges, { model, mode, upgrade }).map((check) => check.run());
  return {
    findings: foldCauses(runs.flatMap((run) => run.findings)),
    failures: runs.flatMap((run) => run.failures),
    upgrade,
    notices,
  };
}

/** When a change makes the upgrade, all that it brings is new, whatever a check of the base foresaw. */
export function withoutUpgradeFindings(base: Outcome, processors: readonly Processor[]): Outcome {
  const ids = new Set(processors.flatMap((each) => (each.needsUpgrade ? rulesOf(each) : [])).map(({ id }) => id));
  return { ...base, findings: base.findings.filter(({ ruleId }) => !ids.has(ruleId)) };
}

import { unique } from '../core/collections';
import type { Report } from '../core/report';
import type { Job } from '../github/job';
import type { SummaryContent } from '../github/publish/summary';
import type { Verdict } from '../github/publish/verdict';
import { fixCommand } from '../report/fix-command';
import { isNamedBy } from '../scan/rule-ids';
import type { Inputs } from './inputs';

/** Which of the findings that count can be fixed, and the command that fixes those and nothing older. */
export function fixOffer(job: Job, inputs: Inputs, report: Report, verdict: Verdict): SummaryContent['fixes'] {
  const { 'fix-rules': names = [], preset, exclude, rules, 'skip-rules': skipped } = inputs;
  const wanted = report.rules.filter((rule) => names.length === 0 || names.some((name) => isNamedBy(rule, name)));
  const ids = new Set(wanted.map(({ id }) => id));
  const findings = verdict.findings.filter(({ fix, ruleId }) => fix?.safe && ids.has(ruleId));
  const isNarrowed = [names, rules, skipped].some((list) => list?.length);
  const command = fixCommand(report.path, {
    base: report.comparison && baseName(job),
    rule: isNarrowed ? unique(findings.map(({ ruleId }) => ruleId)) : undefined,
    preset,
    exclude,
    'magento-version': inputs['magento-version'],
  });
  return { findings: new Set(findings), command };
}

/** As a developer's clone knows it. */
function baseName({ target: { pull, base } }: Job): string | undefined {
  if (pull) return `origin/${pull.baseBranch}`;
  return base && ('forkOf' in base ? `origin/${base.forkOf}` : 'commit' in base ? base.commit : undefined);
}

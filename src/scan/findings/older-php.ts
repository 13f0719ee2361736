// A finding must not claim what the PHP that runs its file does not do.
import type { Finding } from '../../core/finding';
import type { Model } from '../../model/model';
import { runningPhpFor } from '../../model/packages/target-php';
import type { FindingInput } from '../../model/processor';

export function onRunningPhp(finding: Finding, { file, premise }: FindingInput, model: Model): Finding {
  const since = premise?.php ?? premise?.warnsBefore;
  const running = since && runningPhpFor(file, model);
  if (!since || !running || running >= since) return finding;
  if (!premise?.php)
    return {
      ...finding,
      message: `${finding.message} On PHP ${running} it is a warning instead, which Magento throws.`,
    };
  const message = `Before an upgrade from PHP ${running} to ${since} or later: ${finding.message}`;
  return { ...finding, level: 'note', message };
}

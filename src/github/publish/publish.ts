import type { Report } from '../../core/report';
import { counted, describePlace, describeScan } from '../../report/summary';
import { annotate } from './annotations';
import { confirmUpload, uploadSarif } from './code-scanning';
import { keepComment } from './comment';
import { locateInHead, type Located } from '../revisions/head-lines';
import type { Job } from '../job';
import { renderSummary } from './summary';
import type { Verdict } from './verdict';

/** The runner drops a summary over 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_LOGGED_FINDINGS = 1000;

export interface Channels {
  uploadSarif: boolean;
  annotations: boolean;
  comment: boolean;
}

export interface Results {
  report: Report;
  verdict: Verdict;
  /** Markdown on what was done about fixes. */
  fixNote?: string;
}

/** Reports on every channel that is on. One that fails is told of, and the others go on. */
export async function publish(job: Job, results: Results, channels: Channels): Promise<void> {
  const { runner, failures, target } = job;
  const { report, verdict } = results;
  const located = await locateInHead(job, verdict.findings);
  const content = { ...results, job, located };
  logResults(job, results, located);

  const sarifId = channels.uploadSarif ? await uploadSarif(job, report) : undefined;
  runner.setOutputs({ 'sarif-id': sarifId });

  const { pull } = target;
  if (channels.comment && pull) {
    const notices = [...runner.notices, ...report.notices].filter(({ level }) => level === 'warning');
    await failures.attempt({ what: 'comment on the pull request', permission: 'pull-requests: write' }, () =>
      keepComment(job, pull.number, {
        render: (maxBytes) => renderSummary({ ...content, notices }, maxBytes),
        mayCreate: verdict.findings.length > 0,
      }),
    );
  }
  if (sarifId) await confirmUpload(job, sarifId);
  if (channels.annotations) await annotate(job, report, verdict, located);
  failures.tell(runner);

  const notices = [...runner.notices, ...report.notices].filter(({ message }) => message !== results.fixNote);
  await runner.writeSummary(renderSummary({ ...content, notices }, MAX_SUMMARY_BYTES));
}

function logResults({ runner }: Job, { report, verdict }: Results, located: readonly Located[]): void {
  for (const { finding, place } of located.slice(0, MAX_LOGGED_FINDINGS)) {
    const where = `${describePlace(place)}:${place.startColumn}`;
    runner.log(`${where} ${finding.level} ${finding.message} [${finding.ruleId}]`);
  }
  if (located.length > MAX_LOGGED_FINDINGS) {
    runner.log(`…and ${located.length - MAX_LOGGED_FINDINGS} more in the report files.`);
  }
  for (const { level, file, message } of report.notices)
    runner.log(`Scan ${level}: ${file ? `${file}: ` : ''}${message}`);
  runner.log(`${describeScan(report)} Result: ${verdict.headline}.`);

  const warnings = report.notices.filter(({ level }) => level === 'warning').length;
  if (warnings > 0) runner.tell('warning', `The scan gave ${counted(warnings, 'warning')} about itself: see the log.`);
  if (!report.hasMagentoCode) {
    runner.tell(
      'warning',
      `No Magento code was found in \`${report.path}\`, so code scanning was left as it is. Check the \`path\` input.`,
    );
  }
}

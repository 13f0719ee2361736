import { counted, describePlace, describeScan } from '../../report/summary';
import { annotate } from './annotations';
import { confirmUpload, uploadSarif } from './code-scanning';
import { keepComment } from './comment';
import { locateInHead, type Located } from '../revisions/head-lines';
import type { Job } from '../job';
import { describeCause, hidesAnything } from './hiding';
import { beyondCodeScanning } from './shown-by-code-scanning';
import { renderSummary, type SummaryContent } from './summary';

/** The runner drops a summary over 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_LOGGED_FINDINGS = 1000;

export interface Channels {
  uploadSarif: boolean;
  annotations: boolean | 'auto';
  comment: boolean;
}

export type Results = Pick<SummaryContent, 'report' | 'verdict' | 'hiding' | 'fixes' | 'fixNote'>;

/** Reports on every channel that is on. One that fails is told of, and the others go on. */
export async function publish(job: Job, results: Results, channels: Channels): Promise<void> {
  const { runner, failures, target } = job;
  const { report, verdict } = results;
  const located = await locateInHead(job, verdict.findings);
  logResults(job, results, located);

  const upload = channels.uploadSarif ? await uploadSarif(job, report) : undefined;
  runner.setOutputs({ 'sarif-id': upload?.id });
  const content = { ...results, job, located, isUploaded: upload !== undefined };

  const { pull } = target;
  if (channels.comment && pull) {
    const notices = [...runner.notices, ...report.notices].filter(({ level }) => level === 'warning');
    await failures.attempt({ what: 'comment on the pull request', permission: 'pull-requests: write' }, () =>
      keepComment(job, pull.number, {
        render: (maxBytes) => renderSummary({ ...content, notices }, maxBytes),
        mayCreate: verdict.findings.length > 0 || hidesAnything(results.hiding),
      }),
    );
  }
  const isProcessed = upload && (await confirmUpload(job, upload.id));
  const wanted = channels.annotations ? located : [];
  const isShared = channels.annotations === 'auto' && isProcessed;
  await annotate(job, report, verdict, isShared ? await beyondCodeScanning(job, wanted, upload.alerts) : wanted);
  failures.tell(runner);

  const notices = [...runner.notices, ...report.notices].filter(({ message }) => message !== results.fixNote);
  await runner.writeSummary(renderSummary({ ...content, notices }, MAX_SUMMARY_BYTES));
}

function logResults({ runner }: Job, { report, verdict, hiding }: Results, located: readonly Located[]): void {
  for (const { finding, place } of located.slice(0, MAX_LOGGED_FINDINGS)) {
    const where = `${describePlace(place)}:${place.startColumn}`;
    runner.log(`${where} ${finding.level} ${finding.message} [${finding.ruleId}]`);
  }
  if (located.length > MAX_LOGGED_FINDINGS) {
    runner.log(`…and ${located.length - MAX_LOGGED_FINDINGS} more in the report files.`);
  }
  for (const hidden of hiding.hidden.slice(0, MAX_LOGGED_FINDINGS)) {
    runner.log(`Hidden: ${describePlace(hidden.finding)} [${hidden.finding.ruleId}] ${describeCause(hidden)}`);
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

import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Finding } from '../../core/finding';
import { worstFirst } from '../../core/level';
import type { Report } from '../../core/report';
import { buildSarif } from '../../report/sarif';
import { statusOf, wait } from '../api';
import type { Job } from '../job';

// From "SARIF support for code scanning". Whether the size includes base64 is not documented, so here it does.
const MAX_RESULTS = 25_000;
const SHOWN_RESULTS = 5_000;
const MAX_UPLOAD_BYTES = 10_000_000;

const POLL_SECONDS = [2, 3, 5, 10, 20, 40, 60];

const UPLOAD = { what: 'upload to code scanning', permission: 'security-events: write' };

export interface Upload {
  id: string;
  /** The findings that code scanning will keep as alerts. */
  alerts: ReadonlySet<Finding>;
}

export async function uploadSarif(job: Job, report: Report): Promise<Upload | undefined> {
  const { api, target, runner } = job;
  // An empty upload would close every alert of the category.
  if (!report.hasMagentoCode) return undefined;
  if (!target.ref) {
    runner.tell('warning', 'Nothing was uploaded to code scanning: the checkout is not a branch of this repository.');
    return undefined;
  }

  const { sarif, kept } = packSarif(report, job.category);
  try {
    // A repeated upload replaces the first, so this one may be retried.
    const { data } = await api.rest.codeScanning.uploadSarif({
      ...api.repo,
      commit_sha: target.commit,
      ref: target.ref,
      checkout_uri: pathToFileURL(report.root).href,
      sarif,
    });
    tellLosses(job, report.findings.length, kept);
    // Which results GitHub drops beyond its limit is not documented, so none is counted on.
    const alerts = new Set(kept > SHOWN_RESULTS ? [] : rankedFindings(report).slice(0, kept));
    return data.id === undefined ? undefined : { id: data.id, alerts };
  } catch (error) {
    const hasLeftQueue = job.event.name === 'merge_group' && statusOf(error) === 404;
    if (hasLeftQueue) runner.tell('note', "Nothing was uploaded to code scanning: the merge queue's branch is gone.");
    else job.failures.add(UPLOAD, error);
    return undefined;
  }
}

/** The upload's text. Where not all findings fit, it holds the worst, and of one level the new before the old. */
export function packSarif(report: Report, category: string): { sarif: string; kept: number } {
  const ranked = rankedFindings(report);
  for (let kept = Math.min(ranked.length, MAX_RESULTS); ;) {
    const log = buildSarif({ ...report, findings: ranked.slice(0, kept) }, { category });
    const sarif = gzipSync(JSON.stringify(log)).toString('base64');
    if (sarif.length <= MAX_UPLOAD_BYTES || kept === 0) return { sarif, kept };
    kept = Math.floor(kept * 0.95 * (MAX_UPLOAD_BYTES / sarif.length));
  }
}

function rankedFindings({ findings }: Report): Finding[] {
  return findings.toSorted((a, b) => worstFirst(a, b) || Number(b.isNew) - Number(a.isNew) || 0);
}

function tellLosses({ runner }: Job, total: number, kept: number): void {
  const losses = [
    ...(kept < total
      ? [`The upload holds the ${kept} worst of ${total} findings, to stay within GitHub's limits.`]
      : []),
    ...(kept > SHOWN_RESULTS ? [`Code scanning shows only the ${SHOWN_RESULTS} most severe of ${kept} results.`] : []),
  ];
  if (losses.length > 0) runner.tell('warning', `${losses.join(' ')} The report files have them all.`);
}

/** GitHub accepts an upload first, and may reject it afterwards. Returns whether it was processed. */
export async function confirmUpload({ api, runner, failures }: Job, id: string): Promise<boolean> {
  const task = { ...UPLOAD, what: 'confirm that code scanning processed the upload' };
  const outcome = await failures.attempt(task, async () => {
    for (const seconds of POLL_SECONDS) {
      await wait(seconds);
      const reply = await api.rest.codeScanning.getSarif({ ...api.repo, sarif_id: id }).catch((error: unknown) => {
        // A new upload is unknown for a moment.
        if (statusOf(error) !== 404) throw error;
      });
      const { processing_status: status, errors } = reply?.data ?? {};
      if (status === 'complete' || status === 'failed') return { status, errors };
    }
    throw new Error('it is still pending');
  });
  if (outcome?.status === 'complete') runner.log('Code scanning processed the upload.');
  if (outcome?.status === 'failed') {
    runner.tell('warning', `Code scanning rejected the upload: ${outcome.errors?.join('; ') ?? 'no reason given'}`);
  }
  return outcome?.status === 'complete';
}

import type { Finding } from '../../core/finding';
import type { Job } from '../job';
import { hunksOf } from '../revisions/changed-files';
import type { Located } from '../revisions/head-lines';

/**
 * The findings that code scanning will not annotate. It annotates a pull request's alert only when every line of it
 * is one that the diff adds ("SARIF support for code scanning"). In doubt a finding is kept.
 */
export async function beyondCodeScanning(
  job: Job,
  located: readonly Located[],
  alerts: ReadonlySet<Finding>,
): Promise<readonly Located[]> {
  if (!job.target.pull || located.length === 0) return located;
  const { files = [] } = await job.changedFiles().catch(() => ({ files: undefined }));
  const added = new Map(
    files.map(({ filename, patch = '' }) => [filename, new Set(hunksOf(patch).flatMap((hunk) => hunk.added))]),
  );
  const isInDiff = ({ place: { file, startLine, endLine } }: Located): boolean =>
    Array.from({ length: endLine - startLine + 1 }).every((_, n) => added.get(file)?.has(startLine + n));
  return located.filter((item) => !(alerts.has(item.finding) && item.isInHead && isInDiff(item)));
}

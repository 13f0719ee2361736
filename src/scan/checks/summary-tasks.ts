import type { Input } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import { ownCodeOf } from '../../model/classes/own-code';
import type { Model } from '../../model/model';
import { SUMMARIES } from '../../model/search/summaries';
import { doJobs, jobsOf, type Task } from './jobs';
import { NOTHING_STANDS, type Standing, without } from './ledger';
import type { Page, Verdict } from './page';
import type { Prober } from './prober';

/** Notes what each file adds to a summary, so that a change which leaves that as it was goes no further. */
export interface SummaryTask extends Task {
  input: Input;
}

export function summaryTasksOf(model: Model): SummaryTask[] {
  return SUMMARIES.map(({ input, partOf }) => ({
    id: `${model.id} ${input.name}`,
    input,
    perFile: true,
    files: ownCodeOf(model),
    run(files = []) {
      try {
        return { findings: [], failures: [], part: files.map((file) => partOf(file, model)).join('') };
      } catch {
        // The rule that asks for the summary fails too, and tells of it.
        return { findings: [], failures: [], part: 'failed' };
      }
    },
  }));
}

/** Brings the kept summaries up to date, and outdates what rests on those that have changed. */
export function withSummariesChecked(
  standing: Standing,
  all: readonly SummaryTask[],
  files: readonly ProjectFile[],
  prober: Prober,
): Standing {
  const tasks = all.filter(({ id }) => standing.checks.has(id));
  const renewed: Page[] = [];
  let current = standing;
  // One summary may rest on another.
  for (let due = standing; ;) {
    const { page } = doJobs(jobsOf(tasks, due), tasks, files);
    renewed.push(page);
    const changed = tasks.filter(({ id }) => partsOf(due.outdated, id) !== partsOf(page.verdicts, id));
    if (changed.length === 0) return { ...current, pages: [...current.pages, ...renewed] };
    const { pages, outdated } = without(current.pages, new Set(changed.map(({ input }) => input.name)), prober);
    due = { ...current, changedFiles: new Set(), outdated };
    current = { ...current, pages, outdated: [...current.outdated, ...outdated] };
  }
}

/** Notes the summaries that some verdict rests on for the first time. */
export function newSummaries(
  pages: readonly Page[],
  standing: Standing,
  all: readonly SummaryTask[],
  files: readonly ProjectFile[],
): { ids: string[]; pages: Page[] } {
  const ids = all.flatMap(({ id }) => (standing.checks.has(id) ? id : []));
  const noted: Page[] = [];
  for (;;) {
    const isUsed = ({ input }: SummaryTask): boolean =>
      [...pages, ...noted].some(({ inputs }) => inputs.has(input.name));
    const tasks = all.filter((task) => !ids.includes(task.id) && isUsed(task));
    if (tasks.length === 0) return { ids, pages: noted };
    noted.push(doJobs(jobsOf(tasks, NOTHING_STANDS), tasks, files).page);
    ids.push(...tasks.map(({ id }) => id));
  }
}

function partsOf(verdicts: readonly Verdict[], id: string): string {
  return verdicts
    .flatMap(({ check, file, part }) => (check === id && part ? `${file}\0${part}` : []))
    .sort()
    .join('\0');
}

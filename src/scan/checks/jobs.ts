import { append, groupBy } from '../../core/collections';
import { type Dependency, Input, readsOf, record, valueOf } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import type { Standing } from './ledger';
import { type Page, type Verdict, writePage } from './page';
import type { Run } from './run-processor';

export interface Task {
  /** The same in every scan with the same options. */
  id: string;
  perFile: boolean;
  files: readonly ProjectFile[];
  /** Judges some of `files`, which only `perFile` allows, or else all. */
  run(files?: readonly ProjectFile[]): Run & Pick<Verdict, 'part'>;
}

/** Some checks, by their place in the list of all, on one file or on the whole project. */
export interface Job {
  file?: string;
  checks: number[];
}

/** What one thread has done. */
export interface Work {
  page: Page;
  /** The checks that threw or gave an invalid finding. Their verdicts are incomplete. */
  failed: Set<string>;
}

/** The work that is due: first the checks of the whole project, which share much, then each file, by path. */
export function jobsOf(checks: readonly Task[], { checks: answered, changedFiles, outdated }: Standing): Job[] {
  const outdatedOf = groupBy(outdated, ({ check }) => check);
  const whole: number[] = [];
  const byFile = new Map<string, number[]>();
  checks.forEach(({ id, perFile, files }, position) => {
    const isNew = !answered.has(id);
    const due = new Set(outdatedOf.get(id)?.map(({ file }) => file));
    if (!perFile && (isNew || due.size > 0)) whole.push(position);
    for (const { path } of perFile ? files : [])
      if (isNew || due.has(path) || changedFiles.has(path)) append(byFile, path, position);
  });
  return [{ checks: whole }, ...[...byFile.keys()].sort().map((file) => ({ file, checks: byFile.get(file) ?? [] }))];
}

export function doJobs(jobs: Iterable<Job>, checks: readonly Task[], files: readonly ProjectFile[]): Work {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const verdicts: Verdict<Dependency | undefined>[] = [];
  const failed = new Set<string>();
  for (const job of jobs) {
    const file = job.file === undefined ? undefined : byPath.get(job.file);
    const judged = file && [file];
    const run = (check: Task): ReturnType<Task['run']> => check.run(judged);
    for (const position of job.checks) {
      const check = checks[position];
      if (!check || failed.has(check.id)) continue;
      const answer = record(run, check);
      const { findings, failures, part } = valueOf(answer);
      const reads = readsOf(answer);
      if (failures.length > 0) failed.add(check.id);
      else if (findings.length > 0 || part || readsOthers(reads, file))
        verdicts.push({ check: check.id, file: job.file, findings, reads, ...(part && { part }) });
    }
  }
  return { page: writePage(verdicts), failed };
}

/** A changed file is judged again anyway, so what was read of the file itself need not be kept. */
function readsOthers(reads: Dependency | undefined, file: ProjectFile | undefined): boolean {
  const isOwn = (read: Dependency): boolean => read === file?.inputs?.content || read === file?.inputs?.members;
  return reads !== undefined && !isOwn(reads) && (reads instanceof Input || !reads.parts.every(isOwn));
}

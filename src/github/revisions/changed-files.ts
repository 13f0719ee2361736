import type { Api } from '../api';

// From the REST reference.
const PULL_FILES_LIMIT = 3000;
const COMPARE_FILES_LIMIT = 300;

export interface ChangedFile {
  filename: string;
  previous_filename?: string;
  status: string;
  changes: number;
  /** Absent for a binary file, a pure rename and a large diff. */
  patch?: string;
}

export interface ChangedFiles {
  files: ChangedFile[];
  /** False when GitHub's limit may have cut the list short. */
  isComplete: boolean;
}

/** A run of lines on the new side of a diff, context included. */
export interface Hunk {
  first: number;
  last: number;
  added: number[];
}

export async function pullFiles(api: Api, pull: number): Promise<ChangedFiles> {
  const files = await api.octokit.paginate(api.rest.pulls.listFiles, { ...api.repo, pull_number: pull, per_page: 100 });
  return { files, isComplete: files.length < PULL_FILES_LIMIT };
}

/** What `head` changed since it parted from `base`, and where that was. */
export async function compare(api: Api, base: string, head: string): Promise<ChangedFiles & { mergeBase: string }> {
  const request = { ...api.repo, basehead: `${base}...${head}`, per_page: 1 };
  const { files = [], merge_base_commit } = (await api.rest.repos.compareCommitsWithBasehead(request)).data;
  return { files, isComplete: files.length < COMPARE_FILES_LIMIT, mergeBase: merge_base_commit.sha };
}

export function hunksOf(patch: string): Hunk[] {
  const hunks: Hunk[] = [];
  for (const line of patch.split('\n')) {
    const start = /^@@ -\S+ \+(\d+)/.exec(line)?.[1];
    const hunk = hunks.at(-1);
    if (start) hunks.push({ first: Number(start), last: Number(start) - 1, added: [] });
    else if (hunk && line.startsWith('+')) hunk.added.push(++hunk.last);
    else if (hunk && line.startsWith(' ')) hunk.last++;
  }
  return hunks;
}

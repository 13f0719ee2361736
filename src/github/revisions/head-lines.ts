import { unique } from '../../core/collections';
import type { Finding, Place } from '../../core/finding';
import type { Job } from '../job';
import { LineMap } from './line-map';

/** A finding with its place in the commit that people see. */
export interface Located {
  finding: Finding;
  place: Place;
  /** False when the head lacks the finding's first line, which came from the base branch. `place` is then near. */
  isInHead: boolean;
}

/** For those of the files that the head has in another version: a map to its lines. `null` where it has none. */
export async function headLineMaps(job: Job, paths: readonly string[]): Promise<Map<string, LineMap | null>> {
  const { target, revisions } = job;
  if (target.commit === target.head || paths.length === 0) return new Map();

  const task = { what: "turn the merge commit's line numbers into the pull request's", permission: 'contents: read' };
  const contents = await job.failures.attempt(task, async () => {
    const differing = new Set(await revisions.differences(target.commit, target.head));
    const needed = unique(paths).filter((path) => differing.has(path));
    return revisions.contents(target.head, needed);
  });
  if (!contents) return new Map(paths.map((path) => [path, null]));
  return new Map([...contents].map(([path, head]) => [path, head && new LineMap(job.read(path) ?? head, head)]));
}

export async function locateInHead(job: Job, findings: readonly Finding[]): Promise<Located[]> {
  const files = findings.map(({ file }) => file);
  const maps = await headLineMaps(job, files);
  return findings.map((finding) => {
    const map = maps.get(finding.file);
    if (!map) return { finding, place: finding, isInHead: map === undefined };
    const startLine = map.nearest(finding.startLine);
    const place = { ...finding, startLine, endLine: Math.max(startLine, map.nearest(finding.endLine)) };
    return { finding, place, isInHead: map.kept.has(finding.startLine) };
  });
}

import { lineOf } from '../packages/version';

/** Not semver's order: 2.4.8-beta1 comes before 2.4.8, and 2.4.8-p1 after it. */
export function compareReleases(a: string, b: string): number {
  return (lineOf(a) ?? 0) - (lineOf(b) ?? 0) || patchOf(a) - patchOf(b);
}

/** The number of a security patch release; 0 for the first release of a line, and less for a preview. */
export function patchOf(release: string): number {
  return Number(/-p(\d+)$/.exec(release)?.[1] ?? (release.includes('-') ? -1 : 0));
}

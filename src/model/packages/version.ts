import { UserError } from '../../core/errors';

const RELEASE = /^v?(\d+)\.(\d+)\.(\d+)(-[\w.]+)?$/;

/** A number that orders release lines: 2.4.8 and 2.4.8-p3 share one. */
export function lineOf(version: string): number | undefined {
  const [, major, minor, patch] = RELEASE.exec(version) ?? [];
  return major === undefined ? undefined : (Number(major) * 1000 + Number(minor)) * 1000 + Number(patch);
}

export function checkVersion(version: string): void {
  if (lineOf(version) === undefined)
    throw new UserError(`"${version}" is not a Magento version. Write it like 2.4.8 or 2.4.7-p6.`);
}

/** The indexed version nearest to the wanted one, or the newest. */
export function nearestVersion(available: readonly string[], wanted: string | undefined): string {
  const target = lineOf(wanted ?? '') ?? Number.MAX_SAFE_INTEGER;
  const distance = (version: string): number => (version === wanted ? -1 : Math.abs((lineOf(version) ?? 0) - target));
  return available.reduce(
    (best, version) => (distance(version) <= distance(best) ? version : best),
    available[0] ?? '',
  );
}

/** Whether a version is of an earlier release line than another. */
export function isBeforeLine(version: string, other: string): boolean {
  return (lineOf(version) ?? Infinity) < (lineOf(other) ?? 0);
}

/** Not semver's order: 2.4.8-beta1 comes before 2.4.8, and 2.4.8-p1 after it. */
export function compareReleases(a: string, b: string): number {
  return (lineOf(a) ?? 0) - (lineOf(b) ?? 0) || patchOf(a) - patchOf(b);
}

/** The number of a security patch release; 0 for the first release of a line, and less for a preview. */
export function patchOf(release: string): number {
  return Number(/-p(\d+)$/.exec(release)?.[1] ?? (release.includes('-') ? -1 : 0));
}

export function latestRelease(releases: readonly (string | undefined)[]): string | undefined {
  return releases
    .flatMap((release) => release ?? [])
    .sort(compareReleases)
    .at(-1);
}

import releases from '../../../data/releases.json';
import { isBeforeLine } from './version';

/** What is known about a locked release. Dates are ISO dates. */
export interface ReleaseStatus {
  knownUpTo: string;
  /** The release to move to: the newest of its line, or of Mage-OS. */
  latest?: string;
  /** Bulletins that a later version fixes, newest first. */
  missing: string[];
  /** Bulletins that ship as patch files, which leave the version as it is. */
  patchFiles: string[];
  supportEnds?: string;
  support: 'supported' | 'ending' | 'extended' | 'ended' | 'unknown';
}

type PatchLevels = Partial<Record<string, number>>;

const WARNING_PERIOD_MS = 183 * 24 * 60 * 60 * 1000;

/** The Magento release that a Mage-OS release is based on. A release newer than the data is taken to be like the last. */
export function magentoBaseOfMageOs(version: string): string | undefined {
  return releases.mageOs.findLast((release) => !isBeforeLine(version, release.version))?.base;
}

export function mageOsStatus(version: string, base: string | undefined): ReleaseStatus {
  const later = releases.patchFiles.filter((bulletin) => isBeforeLine(version, bulletin.mageOs)).map(({ id }) => id);
  return {
    knownUpTo: releases.knownUpTo,
    latest: releases.newestMageOs,
    missing: [...later, ...missingFrom(base ?? '')],
    patchFiles: [],
    support: isBeforeLine(version, releases.newestMageOs) ? 'ended' : 'unknown',
  };
}

/** Support is measured against the clock: its end dates are announced years ahead, so they outlive the data's date. */
export function magentoStatus(version: string, isCommerce: boolean, now = new Date()): ReleaseStatus {
  const { line, patch } = splitVersion(version);
  const { knownUpTo, lines } = releases;
  const known = lines.find((candidate) => candidate.line === line);
  if (!known) {
    const isOlder = lines.every((candidate) => isBeforeLine(line, candidate.line));
    return { knownUpTo, missing: [], patchFiles: [], support: isOlder ? 'ended' : 'unknown' };
  }
  const patchFiles = releases.patchFiles
    .filter((bulletin) => isCommerce || !isBeforeLine(line, bulletin.openSourceFrom))
    .filter((bulletin) => patch < ((bulletin.includedIn as PatchLevels | undefined)?.[line] ?? Infinity));
  const today = now.toISOString().slice(0, 10);
  const isExtended = isCommerce && today > known.supportEnds;
  const supportEnds = isExtended ? known.commerceSupportEnds : known.supportEnds;
  const isEnding = Date.parse(supportEnds) - now.getTime() < WARNING_PERIOD_MS;
  return {
    knownUpTo,
    latest: known.latest,
    missing: missingFrom(version),
    patchFiles: patchFiles.map(({ id }) => id),
    supportEnds,
    support: today > supportEnds ? 'ended' : isExtended ? 'extended' : isEnding ? 'ending' : 'supported',
  };
}

/** The security bulletin that a patch release answers. */
export function bulletinFixedIn(version: string): string | undefined {
  const { line, patch } = splitVersion(version);
  return releases.bulletins.find((bulletin) => (bulletin.fixedIn as PatchLevels)[line] === patch)?.id;
}

/** The bulletins that a later patch of a release's line fixes, newest first. */
export function missingFrom(version: string): string[] {
  const { line, patch } = splitVersion(version);
  return releases.bulletins
    .filter((bulletin) => patch < ((bulletin.fixedIn as PatchLevels)[line] ?? 0))
    .map(({ id }) => id);
}

function splitVersion(version: string): { line: string; patch: number } {
  return { line: version.replace(/-.*/, ''), patch: Number(/-p(\d+)$/.exec(version)?.[1] ?? 0) };
}

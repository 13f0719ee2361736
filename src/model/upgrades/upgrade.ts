import type { Notice, Upgrade } from '../../core/report';
import type { Model } from '../model';
import { bundledHistory } from './history';
import { compareReleases } from '../packages/version';

type Move = Pick<Upgrade, 'from' | 'to' | 'source'>;

/** A move of Magento in composer.lock since the base, else that from the oldest to the newest version asked for. */
export function upgradeOf(models: readonly Model[], base?: Model): { upgrade?: Upgrade; notices: Notice[] } {
  const versions = models.map(({ magento }) => magento.version).sort(compareReleases);
  const asked = moveOf(versions[0], versions.at(-1), 'option');
  const locked = moveOf(base?.release?.magentoVersion, models[0]?.release?.magentoVersion, 'composer.lock');
  const move = locked ?? asked;
  if (!move) return { notices: [] };

  const { releases } = bundledHistory();
  const nearest = (version: string): string =>
    releases.findLast((release) => compareReleases(release, version) <= 0) ?? releases[0] ?? version;
  const [from, to] = [nearest(move.from), nearest(move.to)];
  const notices: Notice[] = [];
  const lacking = [move.from, move.to].filter((version) => !releases.includes(version));
  if (lacking.length > 0) {
    const outcome =
      from === to
        ? `Overrides were not checked for the upgrade from ${move.from} to ${move.to}.`
        : `Overrides were checked from ${from} to ${to} instead, so changes may be missing.`;
    notices.push({ level: 'warning', message: `There are no digests of Magento ${lacking.join(' or ')}. ${outcome}` });
  }
  if (locked && asked && (locked.from !== asked.from || locked.to !== asked.to)) {
    notices.push({
      level: 'note',
      message: `composer.lock moves Magento from ${locked.from} to ${locked.to}, so overrides were checked for that upgrade, not from ${asked.from} to ${asked.to}.`,
    });
  }
  return { upgrade: { ...move, ...(from !== to && { compared: { from, to } }) }, notices };
}

function moveOf(from: string | undefined, to: string | undefined, source: Move['source']): Move | undefined {
  return from && to && compareReleases(from, to) < 0 ? { from, to, source } : undefined;
}

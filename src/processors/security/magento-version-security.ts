import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { Processor } from '../../model/processor';
import { mageOsStatus, magentoStatus, type ReleaseStatus } from '../../model/packages/releases';
import type { LockedRelease } from '../../model/packages/locked-release';

const MOST_NAMED = 5;

const processor: Processor = {
  identifier: 'magento-version-security',
  subject: 'security',
  fileType: 'json',
  name: 'Magento release without security fixes',
  level: 'error',
  securitySeverity: 9.1,
  message: 'The locked Magento or Mage-OS version lacks security releases or is out of support.',
  longDescription:
    'Flaws in Magento are exploited within days of their bulletin. A version that lacks a security release, or whose line is out of support, is an error; support that ends within six months is a warning, or a note beside such an error.\n\n' +
    'Some fixes ship as patch files that leave the version unchanged. `composer.lock` cannot show whether those are applied, so they are listed in a note, and no version is ever called patched.',
  howToFix:
    'Upgrade to the newest patch release of a supported line, then apply the patch files that Adobe has published since.',
  concepts: ['security_patch'],
  example: 'composer.lock',

  *process(files, { model: { release } }) {
    if (!release || !files.includes(release.file)) return;
    const isMageOs = release.package.startsWith('mage-os/');
    const isCommerce = release.package.includes('enterprise');
    if (!isMageOs && !release.magentoVersion) return;
    const status = isMageOs
      ? mageOsStatus(release.version, release.magentoVersion)
      : magentoStatus(release.version, isCommerce);
    const product = `${isMageOs ? 'Mage-OS' : isCommerce ? 'Adobe Commerce' : 'Magento'} ${release.version}`;
    for (const [key, level, text] of verdicts(status)) {
      yield {
        file: release.file,
        at: versionSpan(release),
        level,
        message: `${product} ${text} Data as of ${status.knownUpTo}.`,
        metadata: {
          package: release.package,
          version: release.version,
          missing: status.missing,
          patchFiles: status.patchFiles,
        },
        key,
      };
    }
  },
};

export default processor;

function* verdicts({
  missing,
  patchFiles,
  support,
  supportEnds,
  latest,
}: ReleaseStatus): Generator<[key: string, level: Level, text: string]> {
  if (missing.length > 0) {
    const named =
      missing.slice(0, MOST_NAMED).join(', ') +
      (missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '');
    yield [
      'releases',
      'error',
      `lacks the security fixes of ${named}. Upgrade to ${support === 'ended' && supportEnds ? 'a supported line' : `${latest} or later`}.`,
    ];
  }
  if (support === 'ended' && (supportEnds ?? missing.length === 0)) {
    yield [
      'support',
      'error',
      `is out of support${supportEnds ? ` since ${supportEnds}` : ''} and gets no more security fixes. Upgrade to a supported line.`,
    ];
  }
  // Beside the missing releases, the date only helps to choose the upgrade.
  if (support === 'ending')
    yield [
      'support',
      missing.length > 0 ? 'note' : 'warning',
      `leaves regular support on ${supportEnds}. Plan the upgrade to a newer line.`,
    ];
  if (support === 'extended')
    yield [
      'support',
      'warning',
      `is past regular support, and its security fixes end on ${supportEnds}. Plan the upgrade to a newer line.`,
    ];
  if (patchFiles.length > 0) {
    yield [
      'patch files',
      'note',
      `also needs the patch files of ${patchFiles.join(', ')}. The version cannot show whether they are applied: check that they are.`,
    ];
  }
  if (support === 'unknown')
    yield [
      'unknown',
      'note',
      'has no missing security release on record, but later bulletins are not known. Check the release notes.',
    ];
}

function versionSpan({ file, package: name }: LockedRelease): Span {
  const match = new RegExp(
    `("name"\\s*:\\s*"${name.replace('/', '\\\\?/')}"\\s*,\\s*)("version"\\s*:\\s*"[^"]*")?`,
  ).exec(file.source.text);
  if (!match) return { start: 0, end: 1 };
  return {
    start: match.index + (match[2] ? (match[1]?.length ?? 0) : 0),
    end: match.index + match[0].trimEnd().length,
  };
}

import { isBeforeLine, lineOf } from './version';

/** A release line of Magento Open Source, and the minor versions of PHP that it runs on. */
export interface CoreRelease {
  magento: string;
  php: readonly [string, ...string[]];
}

/** From the composer.json of each release. The first stands for all before 2.3, and the last for all after it too. */
export const CORE_RELEASES: readonly [CoreRelease, ...CoreRelease[]] = [
  { magento: '2.2.0', php: ['7.0', '7.1', '7.2'] },
  ...releases('2.3', [0, 1, 2], ['7.1', '7.2']),
  ...releases('2.3', [3, 4, 5, 6], ['7.1', '7.2', '7.3']),
  ...releases('2.3', [7], ['7.3', '7.4']),
  ...releases('2.4', [0, 1, 2, 3], ['7.3', '7.4']),
  ...releases('2.4', [4, 5], ['7.4', '8.1']),
  ...releases('2.4', [6], ['8.1', '8.2']),
  ...releases('2.4', [7], ['8.1', '8.2', '8.3']),
  ...releases('2.4', [8], ['8.2', '8.3', '8.4']),
];

/** The major and minor version of packages in Magento 2.3 and in 2.4. The first row that matches counts. */
const NUMBERING: readonly [packages: RegExp, in23: string | undefined, in24: string][] = [
  [/^(product-(community|enterprise)-edition|magento2-(ee-)?base|magento-cloud-metapackage)$/, '2.3', '2.4'],
  [/^(framework|module-(customer|sales))$/, '102.0', '103.0'],
  [/^module-(catalog|cms)$/, '103.0', '104.0'],
  [/^module-eav$/, '102.0', '102.1'],
  [/^module-(backend|catalog-search)$/, '101.0', '102.0'],
  [/^module-url-rewrite$/, '101.1', '102.0'],
  [/^module-(catalog-rule|config|quote|sales-rule|ui|user|vault|widget|wishlist)$/, '101.1', '101.2'],
  [/^module-(catalog-import-export|email|robots|search|store|theme)$/, '101.0', '101.1'],
  [/^(framework-bulk|module-(bundle|elasticsearch|import-export|media-gallery-api|paypal))$/, '100.3', '101.0'],
  [/^module-(login-as-customer|media-content)/, undefined, '100.4'],
  [/^(module-(?!inventory|adobe|re-captcha|page-builder|two-factor)|framework-|theme-)/, '100.3', '100.4'],
];

/** Their last number is the release's. That of another package lags where a release left it unchanged. */
const IN_STEP = /^(product-|magento|framework$|module-(backend|catalog|checkout|cms|customer|quote|sales|store)$)/;

const FIRST_MAGE_OS_BASE = '2.4.6';

export function isCorePackage(name: string): boolean {
  return /^mage-os\/(framework$|product-|magento2-base$)/.test(name) || numberingOf(name) !== undefined;
}

/** The versions, as a semver range, that a core package may have in a release. Undefined where it is absent. */
export function versionsIn(release: CoreRelease, name: string): string | undefined {
  // Mage-OS numbers its packages by its own releases.
  if (name.startsWith('mage-os/')) return isBeforeLine(release.magento, FIRST_MAGE_OS_BASE) ? undefined : '*';
  const [, in23, in24] = numberingOf(name) ?? [];
  const [, minor, patch] = release.magento.split('.');
  const line = minor === '4' ? in24 : in23;
  if (!line) return undefined;
  if (release === CORE_RELEASES[0]) return `<${line}.0`;
  const from = `>=${line}.${IN_STEP.test(name.slice('magento/'.length)) ? patch : 0}`;
  return release === CORE_RELEASES.at(-1) ? `${from} ${line}.x` : `${from} <=${line}.${patch}`;
}

export function coreReleaseOf(version: string): CoreRelease {
  const line = lineOf(version) ?? 0;
  return CORE_RELEASES.findLast((release) => (lineOf(release.magento) ?? 0) <= line) ?? CORE_RELEASES[0];
}

function numberingOf(name: string): (typeof NUMBERING)[number] | undefined {
  const [vendor, own = ''] = name.split('/');
  return vendor === 'magento' ? NUMBERING.find(([packages]) => packages.test(own)) : undefined;
}

function releases(line: string, patches: number[], php: CoreRelease['php']): CoreRelease[] {
  return patches.map((patch) => ({ magento: `${line}.${patch}`, php }));
}

import { compareText, groupBy } from '../core/collections';
import type { Finding } from '../core/finding';
import { CHANGED_ORIGINAL, type Report, type Upgrade } from '../core/report';
import { inlineCode, markdownLink } from './markdown-text';
import { counted } from './summary';

/** What an upgrade asks of one module or theme, in numbers of findings. */
export interface ModuleUpgrade {
  module: string;
  /** Overrides whose original changed. */
  changed: number;
  /** Overrides whose original went away. */
  removed: number;
  /** Those of both that a security patch touched. */
  security: number;
  /** Errors and warnings of other rules that come with the newer release. */
  other: number;
}

export interface UpgradeSummary {
  title: string;
  verdict: string;
  /** The most urgent first. */
  modules: ModuleUpgrade[];
}

export function upgradeSummary({ upgrade, findings }: Report): UpgradeSummary | undefined {
  if (!upgrade) return undefined;
  const relevant = findings.filter((finding) => finding.ruleId === CHANGED_ORIGINAL || comesWith(upgrade, finding));
  const modules = [...groupBy(relevant, ({ module }) => module ?? '(no module)')]
    .map(([module, own]) => ({ module, ...countsOf(own) }))
    .sort(
      (a, b) =>
        b.security - a.security || b.changed + b.removed - a.changed - a.removed || compareText(a.module, b.module),
    );
  const { changed, removed, security } = countsOf(relevant);
  const patched = security > 0 ? `, ${security} of them for a security patch` : '';
  const outcome =
    changed + removed > 0 ? `${counted(changed + removed, 'override')} to review${patched}` : 'No override to review';
  const { from, to, compared } = upgrade;
  const scope = compared?.from === from && compared.to === to ? '' : `, from ${compared?.from} to ${compared?.to} only`;
  return {
    title: `Upgrade from Magento ${from} to ${to}`,
    verdict: compared ? `${outcome}${scope}.` : 'Overrides could not be checked.',
    modules,
  };
}

export function describeModule({ changed, removed, security, other }: ModuleUpgrade): string {
  return [
    changed > 0 && `${counted(changed, 'original')} changed`,
    removed > 0 && `${counted(removed, 'original')} removed`,
    security > 0 && `${security} by a security patch`,
    other > 0 && counted(other, 'other finding'),
  ]
    .filter(Boolean)
    .join(', ');
}

export function upgradeItemMarkdown(each: ModuleUpgrade): string {
  return `- ${inlineCode(each.module)}: ${describeModule(each)}`;
}

/** `escape` breaks every address in a message, so that of the diff is made a link. Scanned text has no part in it. */
export function findingMarkdown(
  { ruleId, message, metadata: { diff } }: Finding,
  escape: (text: string) => string,
): string {
  if (ruleId !== CHANGED_ORIGINAL || typeof diff !== 'string') return escape(message);
  return `${escape(message.replace(` Diff: ${diff}`, ''))} ${markdownLink('Diff', diff)}`;
}

function comesWith({ from, to, source }: Upgrade, { level, isNew, magentoVersions }: Finding): boolean {
  if (level === 'note') return false;
  if (source === 'composer.lock') return isNew === true;
  return magentoVersions !== undefined && magentoVersions.includes(to) && !magentoVersions.includes(from);
}

function countsOf(findings: readonly Finding[]): Omit<ModuleUpgrade, 'module'> {
  const overrides = findings.filter(({ ruleId }) => ruleId === CHANGED_ORIGINAL).map(({ metadata }) => metadata);
  const removed = overrides.filter(({ change }) => change === 'removed').length;
  return {
    changed: overrides.length - removed,
    removed,
    security: overrides.filter(({ securityPatches }) => Array.isArray(securityPatches) && securityPatches.length > 0)
      .length,
    other: findings.length - overrides.length,
  };
}

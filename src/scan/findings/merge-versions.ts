import { compareText } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { lineOf } from '../../model/packages/version';

export interface VersionFindings {
  version: string;
  /** The release whose index answered, or `installed`. */
  index?: string;
  findings: readonly Finding[];
}

interface Merged {
  finding: Finding;
  versions: Set<string>;
  /** The versions' messages differ only in the version that they name. */
  namesVersion: boolean;
}

/** One list without duplicates. A finding that holds for only some of the versions says which. */
export function mergeVersions(runs: readonly VersionFindings[]): Finding[] {
  const merged = new Map<string, Merged>();
  for (const { version, findings } of runs) {
    for (const finding of findings) {
      const exact = keyOf(finding, finding.message);
      const neutral = keyOf(finding, finding.message.replaceAll(version, '\0'));
      const entry = merged.get(exact) ?? merged.get(neutral) ?? { finding, versions: new Set(), namesVersion: false };
      entry.versions.add(version);
      entry.namesVersion ||= entry.finding.message !== finding.message;
      merged.set(exact, entry).set(neutral, entry);
    }
  }
  return [...new Set(merged.values())].map(({ finding, versions, namesVersion }) => {
    const held = [...versions];
    const list = held.join(', ');
    const message = namesVersion ? finding.message.replaceAll(held[0] ?? list, list) : finding.message;
    if (held.length === runs.length) return { ...finding, message };
    const unknown = runs.filter((run) => !versions.has(run.version) && lacksIndex(run)).map(({ version }) => version);
    const scope = unknown.length > 0 ? `${list}; not known for ${unknown.join(', ')}` : `${list} only`;
    return { ...finding, message: `${message} (Magento ${scope})`, magentoVersions: held };
  });
}

/** That such a version gave no finding does not clear it. */
function lacksIndex({ version, index = version }: VersionFindings): boolean {
  return index !== 'installed' && lineOf(index) !== lineOf(version);
}

export function inReportOrder(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.startLine - b.startLine ||
    a.startColumn - b.startColumn ||
    compareText(a.ruleId, b.ruleId) ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn ||
    compareText(a.message, b.message)
  );
}

function keyOf({ ruleId, level, file, startLine, startColumn, endLine, endColumn }: Finding, message: string): string {
  return [ruleId, level, file, startLine, startColumn, endLine, endColumn, message].join('\n');
}

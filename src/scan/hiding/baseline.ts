import { compareText, groupBy } from '../../core/collections';
import { UserError } from '../../core/errors';
import type { Finding } from '../../core/finding';
import { readJsonObject } from '../../core/json-file';
import type { Report } from '../../core/report';

export const BASELINE_FILE = '.easyaudit-baseline.json';

const VERSION = 1;

/** One accepted finding. Each copy of a finding has an entry, so that no count needs merging. */
export interface BaselineEntry {
  file: string;
  rule: string;
  fingerprint: string;
}

/** The report's findings, sorted and one a line. The report must come from a scan without a baseline. */
export function formatBaseline(report: Pick<Report, 'findings'>): string {
  const lines = report.findings
    .flatMap(({ file, ruleId, fingerprint, repeats = [] }) =>
      [fingerprint, ...repeats].map((each) => JSON.stringify({ file, rule: ruleId, fingerprint: each })),
    )
    .sort(compareText)
    .map((entry) => `    ${entry},\n`);
  // The closing null lets every entry end in a comma, so that no line depends on its neighbours.
  return `{\n  "version": ${VERSION},\n  "findings": [\n${lines.join('')}    null\n  ]\n}\n`;
}

export function readBaseline(file: string, content?: Uint8Array): BaselineEntry[] {
  const { version, findings } = readJsonObject(file, 'baseline', content);
  if (typeof version === 'number' && version > VERSION) {
    throw new UserError(
      `${file} is a baseline of version ${version}, and this release reads version ${VERSION}. Update EasyAudit.`,
    );
  }
  const entries = Array.isArray(findings) ? findings.filter((entry) => entry !== null) : undefined;
  if (version !== VERSION || !entries?.every(isEntry)) {
    throw new UserError(`${file} is not a valid baseline. Write it again with "easyaudit baseline".`);
  }
  return entries;
}

/**
 * The findings that no entry accepts. An entry accepts one finding: in its own file, or, if that file is gone,
 * in any other, so that a rename does not bring findings back. Among copies, those known to be new are accepted last.
 */
export function withoutBaselined(
  findings: readonly Finding[],
  entries: readonly BaselineEntry[],
  exists: (file: string) => boolean,
): Finding[] {
  const keyOf = (file: string, fingerprint: string): string => `${fingerprint} ${file}`;
  const unused = groupBy(entries, ({ file, fingerprint }) => keyOf(exists(file) ? file : '', fingerprint));
  const left = new Set(
    findings
      .toSorted((a, b) => Number(a.isNew ?? false) - Number(b.isNew ?? false))
      .filter(({ file, fingerprint }) => !unused.get(keyOf(file, fingerprint))?.pop())
      .filter(({ fingerprint, isNew }) => isNew === true || !unused.get(keyOf('', fingerprint))?.pop()),
  );
  return findings.filter((finding) => left.has(finding));
}

function isEntry(value: unknown): value is BaselineEntry {
  const { file, rule, fingerprint } = value as Partial<BaselineEntry>;
  return [file, rule, fingerprint].every((field) => typeof field === 'string');
}

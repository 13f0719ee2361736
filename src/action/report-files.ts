import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Registry } from '../config/registry';
import { unique } from '../core/collections';
import { messageOf } from '../core/errors';
import type { Report } from '../core/report';
import type { Job } from '../github/job';
import { builtinReporters } from '../report/builtin';
import { buildSarif, sarifReporter } from '../report/sarif';

const ALWAYS_WRITTEN = ['sarif', 'json', 'html'];

/** Writes the reports and sets their outputs. Returns their folder, where no later scan or commit picks them up. */
export function writeReports(
  { runner, category }: Job,
  report: Report,
  { reporters, defaultFormat }: Registry,
): string {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'easyaudit-'));
  const custom = [...reporters.keys()].filter((format) => reporters.get(format) !== builtinReporters[format]);
  const files = new Map<string, string>();

  for (const format of unique([...ALWAYS_WRITTEN, defaultFormat, ...custom])) {
    const reporter = reporters.get(format);
    if (!reporter) continue;
    const { extension = format } = reporter;
    const file = join(folder, `easyaudit-report.${unique([format, extension]).join('.')}`);
    try {
      // With the category, the file can stand in for the upload.
      const sarif = reporter === sarifReporter && JSON.stringify(buildSarif(report, { category }));
      writeFileSync(file, sarif || reporter.generate(report));
      files.set(format, file);
    } catch (error) {
      runner.tell('warning', `Could not write the ${format} report: ${messageOf(error)}`);
    }
  }

  runner.setOutputs({
    ...Object.fromEntries(ALWAYS_WRITTEN.map((format) => [`${format}-file`, files.get(format)])),
    'report-file': files.get(defaultFormat),
    'report-dir': folder,
  });
  return folder;
}

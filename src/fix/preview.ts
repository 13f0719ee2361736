import { groupBy } from '../core/collections';
import type { FixPreview } from '../core/finding';
import type { Report } from '../core/report';
import { SourceText } from '../core/source-text';
import type { Scanner } from '../scan/analysis';
import { applyEdits, type Edit } from './edits';
import { proposeEach } from './local/propose';
import { TestCode } from './local/test-code';
import { unifiedDiff } from './patch';

const CONTEXT_LINES = 3;

/** The report, with the local fix on each finding that has one. Unlike `planFixes`, it does not scan the results. */
export async function withFixPreviews(report: Report, scanner: Scanner): Promise<Report> {
  const analysis = await scanner.analyze();
  const files = new Map(analysis.files.map((file) => [file.path, file]));
  const proposals = proposeEach({ analysis, tests: new TestCode(scanner.checkout.root) }, report.findings);
  const findings = report.findings.map((finding) => {
    const proposal = proposals.get(finding);
    if (!proposal) return finding;
    const { description, risk, edits } = proposal;
    const diffs = [...groupBy(edits, ({ file }) => file)].map(([path, own]) =>
      diffOf(path, files.get(path)?.source, own),
    );
    const fix: FixPreview = { description, safe: !risk, ...(risk && { reason: risk }), diff: diffs.join('') };
    return { ...finding, fix };
  });
  return { ...report, findings };
}

/** Compares only the lines around the edits, since a file may have hundreds of findings. */
function diffOf(path: string, source: SourceText | undefined, edits: readonly Edit[]): string {
  const text = source ?? new SourceText('');
  const firstLine = Math.max(1, text.position(Math.min(...edits.map(({ start }) => start))).line - CONTEXT_LINES);
  const lastLine = text.position(Math.max(...edits.map(({ end }) => end))).line + CONTEXT_LINES;
  const start = text.offset(firstLine);
  const before = text.slice({ start, end: text.offset(lastLine + 1) });
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const change = { path, before: source ? before : null, after: applyEdits(before, shifted) };
  return unifiedDiff({ ...change, skippedLines: firstLine - 1 }, 'patch');
}

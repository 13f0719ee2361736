import type { Report, Reporter } from '../../core/report';
import { escapeHtml } from '../plain-text';
import { describePlace, describeScan, fullMessage } from '../summary';

export class HtmlReporter implements Reporter {
  readonly showsFixes: boolean = true;

  generate(report: Report): string {
    const items = report.findings.map(
      (finding) => `<li>${escapeHtml(`${describePlace(finding)} ${fullMessage(finding)} [${finding.ruleId}]`)}</li>`,
    );
    const head = `<!doctype html>\n<meta charset="utf-8"><title>${escapeHtml(report.projectName)}</title>`;
    return `${head}\n<p>${escapeHtml(describeScan(report))}</p>\n<ul>${items.join('\n')}</ul>\n`;
  }
}

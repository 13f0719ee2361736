import { createHash } from 'node:crypto';
import { reportAssets } from 'builtin:report-assets';
import type { Finding, JsonValue, PluginChainStep } from '../../core/finding';
import { TOOL_NAME } from '../../core/package';
import type { Report } from '../../core/report';
import type { RuleFindings } from '../summary';
import { urgencyOf } from '../urgency';
import { html, Markup } from './markup';
import type { PageData, PageFinding } from './page-data';

const NO_MODULE = '(no module)';

/** The file around `body`: its styles, its script, the script's data, and a policy that allows nothing else. */
export function documentOf(report: Report, groups: readonly RuleFindings[], body: Markup): string {
  const { script, style } = reportAssets();
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  const urgency = urgencyOf(report);
  const data: PageData = {
    rules: groups.map(({ rule: { id, name } }) => ({ id, name })),
    findings: report.findings.map((finding) => pageFindingOf(finding, urgency(finding))),
    compared: report.comparison !== undefined,
  };
  // Without a `<`, scanned text can neither end the element nor open a comment in it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${report.projectName} · ${TOOL_NAME}</title>
        ${new Markup(`<style>${style}</style>`)}
      </head>
      <body>
        ${body} ${new Markup(`<script type="application/json" id="data">${json}</script>\n<script>${script}</script>`)}
      </body>
    </html>`;
  return `${page.text}\n`;
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function pageFindingOf(finding: Finding, urgency: number): PageFinding {
  const { ruleId, level, message, related, snippet, magentoVersions, isNew, fix } = finding;
  const { file, startLine, startColumn, endLine, endColumn } = finding;
  const { pluginChain } = finding.metadata;
  return {
    ...{ ruleId, level, message, related, snippet, magentoVersions, isNew, fix },
    ...{ file, startLine, startColumn, endLine, endColumn },
    module: finding.module ?? NO_MODULE,
    vendor: /^(?:(?:frontend|adminhtml)\/)?([^_/]+)/.exec(finding.module ?? '')?.[1] ?? '',
    urgency,
    pluginChain: isPluginChain(pluginChain) ? pluginChain : undefined,
  };
}

/** A custom processor may use the key for something else. */
function isPluginChain(value: JsonValue): value is PluginChainStep[] {
  const isStep = (step: Partial<PluginChainStep> | null): boolean =>
    typeof step?.name === 'string' && typeof step.class === 'string' && Array.isArray(step.hooks);
  return Array.isArray(value) && value.length > 0 && value.every(isStep);
}

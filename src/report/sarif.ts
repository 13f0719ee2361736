import type * as Sarif from 'sarif';
import { groupBy, unique } from '../core/collections';
import type { Finding, Place } from '../core/finding';
import { TOOL_NAME } from '../core/package';
import type { Notice, Report, Reporter, Rule } from '../core/report';
import { breakAutolinks, encodePath, oneLine } from './markdown-text';
import { paragraphsOf, splitCode, truncate } from './plain-text';
import { ruleHelpMarkdown, ruleHelpText } from './rule-help';
import { securitySeverityOf } from './security-severity';
import { describeScan } from './summary';

export type SarifResult = Sarif.Result & { ruleId: string; level: Finding['level'] };
export type SarifRun = Sarif.Run & { results: SarifResult[] };
export type SarifLog = Sarif.Log & { runs: [SarifRun] };

export interface SarifOptions {
  /** Keeps the alerts of several scans of one repository apart. */
  category?: string;
}

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

// From "SARIF support for code scanning" on docs.github.com.
const MAX_NAME_LENGTH = 255;
const MAX_DESCRIPTION_LENGTH = 1024;
const MAX_TAGS = 10;
const MAX_LOCATIONS = 100;

export const sarifReporter: Reporter = {
  generate: (report) => `${JSON.stringify(buildSarif(report), null, 2)}\n`,
};

/** One run, with a result for each finding in the report's order. */
export function buildSarif(report: Report, { category }: SarifOptions = {}): SarifLog {
  const positions = new Map(report.rules.map(({ id }, position) => [id, position]));
  const byRule = groupBy(report.findings, ({ ruleId }) => ruleId);
  const rules = report.rules.map((rule) => descriptorOf(rule, byRule.get(rule.id) ?? []));
  const run: SarifRun = {
    tool: { driver: { name: TOOL_NAME, semanticVersion: report.toolVersion, rules } },
    // GitHub reads the id up to its last slash as the category.
    ...(category && { automationDetails: { id: category.endsWith('/') ? category : `${category}/` } }),
    // GitHub fails an upload whose execution was not successful, so a notice never says so.
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notificationsOf(report) }],
    columnKind: 'utf16CodeUnits',
    results: report.findings.map((finding) => resultOf(finding, positions.get(finding.ruleId))),
    properties: { projectName: report.projectName, path: report.path, magento: report.magento },
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}

function descriptorOf(rule: Rule, findings: readonly Finding[]): Sarif.ReportingDescriptor {
  const short = rule.shortDescription || rule.name || rule.id;
  const full = paragraphsOf(rule.longDescription).join(' ') || short;
  const isSecurity = rule.securitySeverity !== undefined;
  return {
    id: rule.id,
    name: truncate(rule.name || rule.id, MAX_NAME_LENGTH),
    shortDescription: { text: truncate(short, MAX_DESCRIPTION_LENGTH) },
    fullDescription: { text: truncate(full, MAX_DESCRIPTION_LENGTH) },
    help: { text: ruleHelpText(rule) || short, markdown: ruleHelpMarkdown(rule) || short },
    defaultConfiguration: { level: rule.level },
    properties: {
      tags: unique(['magento', ...(isSecurity ? ['security'] : []), ...rule.concepts]).slice(0, MAX_TAGS),
      concepts: rule.concepts,
      precision: rule.optIn ? 'medium' : 'high',
      'problem.severity': rule.level === 'note' ? 'recommendation' : rule.level,
      ...(isSecurity && { 'security-severity': securitySeverityOf(rule, findings) }),
    },
  };
}

function resultOf(finding: Finding, ruleIndex: number | undefined): SarifResult {
  const related = finding.related.slice(0, MAX_LOCATIONS - 1);
  const relatedLocations: Sarif.Location[] = [];
  // GitHub shows a related location only when the message links to its id.
  const mentions = related.map(({ message, place }) => {
    const label = message.replace(/\.$/, '');
    if (!place) return messageText(label);
    const id = relatedLocations.length + 1;
    relatedLocations.push({ id, ...locationOf(place), message: { text: messageText(message || place.file) } });
    return `[${escapeBrackets(inertText(label || place.file))}](${id})`;
  });
  const text = messageText(finding.message) || finding.ruleId;
  return {
    ruleId: finding.ruleId,
    ruleIndex,
    level: finding.level,
    message: { text: mentions.length ? `${text}\nRelated: ${mentions.join('; ')}.` : text },
    locations: [locationOf(finding)],
    ...(relatedLocations.length > 0 && { relatedLocations }),
    partialFingerprints: { primaryLocationLineHash: finding.lineHash, 'easyaudit/v1': finding.fingerprint },
    ...(finding.isNew !== undefined && { baselineState: finding.isNew ? 'new' : 'unchanged' }),
  };
}

function locationOf({ file, startLine, startColumn, endLine, endColumn }: Place): Sarif.Location {
  const region = { startLine, startColumn, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } };
}

function notificationsOf(report: Report): Sarif.Notification[] {
  const scan: Notice = { level: 'note', message: describeScan(report) };
  return [scan, ...report.notices].map(({ level, message, file }) => ({
    level,
    message: { text: messageText(message) },
    ...(file && { locations: [{ physicalLocation: { artifactLocation: { uri: encodePath(file) } } }] }),
  }));
}

/** Brackets are escaped only where they could make a link, so that `$_GET['id']` reads well in every viewer. */
function messageText(message: string): string {
  const text = inertText(message);
  return text.includes('](') ? escapeBrackets(text) : text;
}

/** Braces are placeholders in SARIF (section 3.11.5), and GitHub repeats messages in review comments. */
function inertText(message: string): string {
  return splitCode(oneLine(message))
    .map(({ text, isCode }) => (isCode ? `\`${text}\`` : breakAutolinks(text)))
    .join('')
    .replace(/[{}]/g, '$&$&');
}

/** Section 3.11.6. */
function escapeBrackets(text: string): string {
  return text.replace(/[\\[\]]/g, '\\$&');
}

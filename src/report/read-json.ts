import * as z from 'zod/mini';
import { toDotPath, util } from 'zod/v4/core';
import { messageOf, UserError } from '../core/errors';
import { JSON_FORMAT_VERSION } from './json';
import { jsonReportSchema, type JsonReport } from './json-schema';

export type { JsonFinding, JsonReport, JsonRule } from './json-schema';

const ADVICE = 'Write one with `easyaudit scan --format=json`.';

/** Reads what the `json` format wrote. `source` names the text in errors. */
export function readJsonReport(text: string, source = 'The report'): JsonReport {
  const value = parse(text, source);
  const fields: Record<string, unknown> = util.isObject(value) ? value : {};
  const { formatVersion } = fields;
  if (formatVersion === undefined) {
    const fault =
      'runs' in fields ? 'is SARIF, not a JSON report' : 'has no "formatVersion", so it is not a JSON report';
    throw new UserError(`${source} ${fault}. ${ADVICE}`);
  }
  if (typeof formatVersion === 'number' && formatVersion > JSON_FORMAT_VERSION) {
    throw new UserError(
      `${source} has format version ${formatVersion}, and this easyaudit reads version ${JSON_FORMAT_VERSION}. ` +
        'Update easyaudit, or scan again.',
    );
  }

  const result = jsonReportSchema.safeParse(value);
  if (result.success) return result.data;
  throw new UserError(`${source} is not valid: ${result.error.issues.slice(0, 3).map(describeIssue).join('; ')}.`);
}

function parse(text: string, source: string): unknown {
  // Trimming also drops a byte-order mark.
  const json = text.trim();
  if (json === '') throw new UserError(`${source} is empty. ${ADVICE}`);
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new UserError(`${source} is not JSON (${messageOf(error)}). ${ADVICE}`);
  }
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = toDotPath(issue.path);
  if (issue.code === 'invalid_type') return `${place}: expected ${issue.expected}`;
  if (issue.code === 'invalid_value') return `${place}: expected ${issue.values.map(String).join(' or ')}`;
  return `${place}: ${issue.code === 'custom' ? issue.message : 'out of range'}`;
}

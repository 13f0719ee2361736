import * as z from 'zod/mini';
import { util } from 'zod/v4/core';
import type { Metadata } from '../core/finding';
import { LEVELS } from '../core/level';

// Version 1 of the JSON report. Keys may be added, so a reader drops those it does not know.

const count = z.int().check(z.nonnegative());
const position = z.int().check(z.positive());

// A report can come from elsewhere, and its paths decide which files are read and patched.
const path = z
  .string()
  .check(
    z.refine((text) => !/^$|\0|^([a-z]:)?[/\\]|(^|[/\\])\.\.([/\\]|$)/i.test(text), 'expected a path in the project'),
  );

const region = { startLine: position, startColumn: position, endLine: position, endColumn: position };

const finding = z.object({
  file: path,
  ...region,
  message: z.string(),
  severity: z.enum(LEVELS),
  metadata: z.custom<Metadata>((value) => util.isPlainObject(value), 'expected an object'),
  fingerprint: z.string(),
  related: z.array(z.object({ message: z.string(), place: z.optional(z.object({ file: z.string(), ...region })) })),
  module: z.optional(z.string()),
  magentoVersions: z.optional(z.array(z.string())),
  isNew: z.optional(z.boolean()),
  fix: z.optional(
    z.object({ description: z.string(), safe: z.boolean(), reason: z.optional(z.string()), diff: z.string() }),
  ),
});

const rule = z.object({
  ruleId: z.string(),
  name: z.string(),
  shortDescription: z.string(),
  longDescription: z.string(),
  howToFix: z.string(),
  concepts: z.array(z.string()),
  files: z.array(finding),
});

export const jsonReportSchema = z.object({
  formatVersion: z.literal(1),
  tool: z.object({ name: z.string(), version: z.string() }),
  projectName: z.string(),
  path: z.string(),
  magento: z.array(z.object({ version: z.string(), source: z.string(), index: z.string() })),
  hasMagentoCode: z.boolean(),
  scannedFiles: count,
  summary: z.object({ errors: count, warnings: count, notes: count }),
  suppressed: z.object({ inline: count, baseline: count }),
  notices: z.array(z.object({ level: z.enum(LEVELS), message: z.string(), file: z.optional(z.string()) })),
  comparison: z.optional(
    z.object({
      method: z.string(),
      base: z.string(),
      fixed: z.array(z.extend(finding, { ruleId: z.string() })),
      effects: z.optional(z.array(z.object({ kind: z.string(), change: z.string(), text: z.string() }))),
    }),
  ),
  upgrade: z.optional(
    z.object({
      from: z.string(),
      to: z.string(),
      source: z.string(),
      compared: z.optional(z.object({ from: z.string(), to: z.string() })),
      modules: z.array(z.object({ module: z.string(), changed: count, security: count, removed: count, other: count })),
    }),
  ),
  rules: z.array(rule),
  fileHashes: z.record(z.string(), z.string()),
});

export type JsonReport = z.infer<typeof jsonReportSchema>;
export type JsonRule = z.infer<typeof rule>;
export type JsonFinding = z.infer<typeof finding>;

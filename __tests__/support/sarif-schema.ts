import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';

// The package does not export its copy of the schema.
const SCHEMA = join(__dirname, '../../node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json');

let validate;

/** Where a parsed log departs from the SARIF 2.1.0 schema. Empty for a valid one. */
export function sarifSchemaErrors(log: unknown): string[] {
  validate ??= addFormats(new Ajv({ allErrors: true, strict: false, unicodeRegExp: false })).compile(
    JSON.parse(readFileSync(SCHEMA, 'utf8')),
  );
  return validate(log) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

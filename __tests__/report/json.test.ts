import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../src/core/errors';
import { jsonReporter } from '../../src/report/json';
import { readJsonReport } from '../../src/report/read-json';
import { sarifReporter } from '../../src/report/sarif';
import { finding, fullReport, report } from './sample-report';

// Never regenerate this file: it stands for the reports that users have stored.
const VERSION_1 = readFileSync(join(__dirname, 'samples/report-v1.json'), 'utf8');

function edited(edit) {
  const json = JSON.parse(VERSION_1);
  edit(json);
  return JSON.stringify(json);
}

test('a stored version 1 report opens with nothing lost', () => {
  expect(readJsonReport(VERSION_1)).toEqual(JSON.parse(VERSION_1));
});

test('the writer still writes every key of version 1', () => {
  expect(JSON.parse(jsonReporter.generate(fullReport))).toMatchObject(JSON.parse(VERSION_1));
});

test('rules with findings are listed worst first', () => {
  const { rules, summary } = readJsonReport(jsonReporter.generate(fullReport));
  expect(rules.map(({ ruleId }) => ruleId)).toEqual([
    'magento.security.sql-injection',
    'deepPluginStack',
    'useEscaper',
  ]);
  expect(summary).toEqual({ errors: 1, warnings: 1, notes: 1 });
});

test('a byte-order mark and unknown keys are accepted', () => {
  expect(readJsonReport(`\ufeff${edited((json) => (json.later = 1))}`).projectName).toBe('acme/shop');
});

test.each([
  [' \n', 'r.json is empty'],
  ['<!doctype html>', 'r.json is not JSON'],
  ['null', 'has no "formatVersion"'],
  ['[]', 'has no "formatVersion"'],
  [sarifReporter.generate(report()), 'is SARIF'],
  [edited((json) => (json.formatVersion = 2)), 'has format version 2'],
  [edited((json) => delete json.fileHashes), 'fileHashes: expected record'],
  [edited((json) => (json.rules[1].files[0].startLine = 0)), 'rules[1].files[0].startLine: out of range'],
  [edited((json) => (json.rules[0].files[0].severity = 'high')), 'severity: expected error or warning or note'],
  [edited((json) => (json.rules[0].files[0].metadata = [])), 'metadata: expected an object'],
])('bad input %# gets an error that names the cause', (text, message) => {
  expect(() => readJsonReport(text, 'r.json')).toThrow(UserError);
  expect(() => readJsonReport(text, 'r.json')).toThrow(message);
});

test.each(['../a.php', 'a/../../b.php', '/a.php', 'C:\\a.php', '..\\a.php', ''])('the path %j is refused', (file) => {
  const text = jsonReporter.generate(report({ findings: [finding({ file })] }));
  expect(() => readJsonReport(text)).toThrow('rules[0].files[0].file: expected a path in the project');
});

test.each(['a..b/..c.php', 'a:b.php'])('the path %j is accepted', (file) => {
  const text = jsonReporter.generate(report({ findings: [finding({ file })] }));
  expect(readJsonReport(text).rules[0].files[0].file).toBe(file);
});

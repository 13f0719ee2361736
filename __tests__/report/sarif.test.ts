import { buildSarif, sarifReporter } from '../../src/report/sarif';
import { sarifSchemaErrors } from '../support/sarif-schema';
import { finding, fullReport, HOSTILE, report, rule } from './sample-report';

const runOf = (input, options?) => buildSarif(input, options).runs[0];
const resultOf = (fields) => runOf(report({ findings: [finding(fields)] })).results[0];
const ruleOf = (fields) => runOf(report({ rules: [rule(fields)] })).tool.driver.rules[0];

test.each([
  ['a full report', fullReport],
  ['an empty report', report({ findings: [], rules: [], magento: [] })],
  ['hostile text', report({ findings: [finding({ file: `a:b/${HOSTILE} é%.php`, message: HOSTILE })] })],
])('%s is valid SARIF 2.1.0', (_, input) => {
  expect(sarifSchemaErrors(JSON.parse(sarifReporter.generate(input)))).toEqual([]);
});

test('the validator rejects a wrong level and an unencoded path', () => {
  const log = buildSarif(report());
  log.runs[0].results[0].level = 'fatal';
  log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'a b.php';
  expect(sarifSchemaErrors(log)).toEqual([expect.stringContaining('level'), expect.stringContaining('uri')]);
});

test('a result has its rule, range and fingerprints', () => {
  const { results, tool } = runOf(fullReport);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId));
  expect(results[0]).toMatchObject({
    level: 'error',
    baselineState: 'new',
    message: { text: "`$_GET['id']` reaches `where()`." },
    locations: [{ physicalLocation: { region: { startLine: 31, startColumn: 24, endLine: 31, endColumn: 34 } } }],
    partialFingerprints: { primaryLocationLineHash: '271789c17abda88f:1' },
  });
});

test('path segments are percent-encoded', () => {
  const [{ physicalLocation }] = resultOf({ file: 'a:b/c d/é#?%.php' }).locations;
  expect(physicalLocation.artifactLocation.uri).toBe('a%3Ab/c%20d/%C3%A9%23%3F%25.php');
});

test('the message links to related places, and names those outside the checkout', () => {
  const { message, relatedLocations } = runOf(fullReport).results[1];
  expect(message.text).toBe(
    '2 around plugins wrap `Product::getPrice`.\n' + 'Related: Core plugin `tax`; [Plugin `acme_round`](1).',
  );
  expect(relatedLocations).toMatchObject([
    { id: 1, physicalLocation: { artifactLocation: { uri: 'Plugin/Round.php' } } },
  ]);
});

test('a result stays within the 100 locations that GitHub keeps', () => {
  const related = Array.from({ length: 150 }, () => ({ message: 'a]', place: finding() }));
  const { message, relatedLocations } = resultOf({ related });
  expect(relatedLocations).toHaveLength(99);
  expect(message.text).toMatch(/\[a\\\]\]\(99\)\.$/);
});

test.each([
  ['[click](https://evil.test)', '\\[click\\](https:\u200b//evil.test)'],
  ['\\[a\\](1)', '\\\\\\[a\\\\\\](1)'],
  ['{0} and {$id}', '{{0}} and {{$id}}'],
  ['@octocat, `@api`', '@\u200boctocat, `@api`'],
  ['one\r\ntwo', 'one two'],
])('the message %j stays text', (message, text) => {
  expect(resultOf({ message }).message.text).toBe(text);
});

test('only security rules have a security severity, as a string', () => {
  expect(ruleOf({ level: 'error', securitySeverity: 8 }).properties).toMatchObject({
    // The sample's finding is a note.
    'security-severity': '3.9',
    'problem.severity': 'error',
    tags: ['magento', 'security', 'escaper', 'view_model'],
  });
  expect(ruleOf({}).properties).toMatchObject({ precision: 'high', 'problem.severity': 'recommendation' });
  expect(ruleOf({}).properties).not.toHaveProperty('security-severity');
});

test('a rule has help as text and as Markdown', () => {
  const { help } = ruleOf({});
  expect(help.text).toContain('none of them.\n\nHow to fix: Call `$escaper` instead.');
  expect(help.markdown).toContain('**How to fix:** Call `$escaper` instead.\n\n**Concepts**');
});

test("a rule stays within GitHub's limits and has no empty text", () => {
  const concepts = Array.from({ length: 30 }, (_, n) => `concept_${n}`);
  const long = ruleOf({ name: 'n'.repeat(300), longDescription: 'd'.repeat(2000), concepts });
  expect([long.name.length, long.fullDescription.text.length, long.properties.tags.length]).toEqual([255, 1024, 10]);
  expect(long.properties.concepts).toEqual(concepts);

  const bare = ruleOf({ shortDescription: '', longDescription: '', howToFix: '', concepts: [] });
  expect([bare.shortDescription.text, bare.fullDescription.text, bare.help.text]).toEqual(Array(3).fill(bare.name));
});

test.each([
  [undefined, undefined],
  ['shop', { id: 'shop/' }],
  ['shop/blog/', { id: 'shop/blog/' }],
])('the category %s gives the automation details %j', (category, details) => {
  expect(runOf(report(), { category }).automationDetails).toEqual(details);
});

test('notices are notifications of a successful run', () => {
  expect(runOf(fullReport).invocations).toMatchObject([
    {
      executionSuccessful: true,
      toolExecutionNotifications: [
        { level: 'note', message: { text: expect.stringContaining('Magento 2.4.7-p3 (index 2.4.7-p6)') } },
        { level: 'warning', locations: [{ physicalLocation: { artifactLocation: { uri: 'Model/Broken.php' } } }] },
      ],
    },
  ]);
});

test.each([
  [[], '8.0'],
  [[{ level: 'error' }], '8.0'],
  [[{ level: 'error' }, { level: 'warning' }], '6.9'],
  [[{ level: 'error', isNew: true }, { level: 'warning' }], '8.0'],
])('security severity follows the levels %j', (findings, expected) => {
  const rules = [rule({ level: 'error', securitySeverity: 8 })];
  const [{ tool }] = buildSarif(report({ rules, findings: findings.map(finding) })).runs;
  expect(tool.driver.rules[0].properties['security-severity']).toBe(expected);
});

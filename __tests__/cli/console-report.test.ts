import { ConsoleWriter } from '../../src/cli/console-writer';
import { finding, report, rule } from '../report/sample-report';

const RULES = [
  rule({ id: 'style' }),
  rule({ id: 'broken', level: 'error' }),
  rule({ id: 'injection', level: 'error', securitySeverity: 9.1 }),
];
const many = (count, fields) =>
  Array.from({ length: count }, (_, n) => finding({ file: `a/${n}.phtml`, message: `m${n}`, ...fields }));

function printed(findings, isTTY, view = {}, root = process.cwd()) {
  const stream = { isTTY, text: '', write: (text) => (stream.text += text) };
  new ConsoleWriter(stream).report(report({ root, rules: RULES, findings }), view);
  return stream.text;
}

beforeEach(() => void jest.replaceProperty(process, 'env', { NO_COLOR: '1' }));
afterEach(() => void jest.restoreAllMocks());

const MIXED = [
  ...many(5, { ruleId: 'style' }),
  ...many(1, { ruleId: 'broken', level: 'warning' }),
  ...many(12, { ruleId: 'broken', level: 'error' }),
  ...many(12, { ruleId: 'injection', level: 'error' }),
];

test('a pipe gets one complete line for each finding, security errors first', () => {
  const lines = [...printed(MIXED, false).matchAll(/^a\/\d+\.phtml:2:9 (\w+) m\d+ \[(\w+)\]$/gm)];
  expect(lines).toHaveLength(MIXED.length);
  expect([...new Set(lines.map(([, level, id]) => `${level} ${id}`))]).toEqual([
    'error injection',
    'error broken',
    'warning broken',
    'note style',
  ]);
});

test("a rule's count is split by level", () => {
  expect(printed(MIXED, false)).toContain('✖ 12 injection\n✖ 12 broken\n▲  1 broken\n●  5 style\n');
});

test('a terminal sums up the rarer rules of warnings and notes, but counts every rule of errors', () => {
  const findings = ['error', 'warning'].flatMap((level) =>
    Array.from({ length: 12 }, (_, n) => many(n + 1, { ruleId: `rule${n + 1}`, level })).flat(),
  );
  const counts = (...view) => printed(findings, ...view).match(/^[✖▲] +\d+ (rule|of).*/gm);
  expect(counts(true)).toHaveLength(12 + 8 + 1);
  expect(counts(true).slice(-2)).toEqual(['▲   5 rule5', '▲  10 of 4 more rules, which --verbose lists']);
  expect(counts(true, { verbose: true })).toHaveLength(24);
  expect(counts(false)).toHaveLength(24);
});

test('a terminal folds repeats, but no security error, and nothing under verbose', () => {
  const text = printed(MIXED, true);
  expect(text.match(/^… and .*/gm)).toEqual(['… and 2 more of broken in 2 files', '… and 4 more of style in 4 files']);
  expect(text.match(/\[injection\]/g)).toHaveLength(12);
  expect(text).toContain('--verbose');
  expect(printed(MIXED, true, { verbose: true }).match(/\[\w+\]$/gm)).toHaveLength(MIXED.length);
});

test('a terminal groups by file and underlines the code of an error', () => {
  const findings = [finding({ ruleId: 'broken', level: 'error', file: 'a.phtml', message: 'Bad.' })];
  expect(printed([...findings, ...findings], true)).toContain(
    `a.phtml\n${[
      '  2:9 error Bad. [broken]',
      '    │ <li><?= $block->escapeHtml($name) ?></li>',
      '    │         ^^^^^^^^^^^^^^^^^^^^^^^^^\n',
    ]
      .join('\n')
      .repeat(2)}`,
  );
});

test('code under an error stays text, and a long line is cut around the range', () => {
  const snippet = { startLine: 2, lines: [`${'x'.repeat(200)}\x1b[2J ##[error]`] };
  const text = printed(
    [finding({ ruleId: 'broken', level: 'error', snippet, startColumn: 201, endColumn: 205 })],
    true,
  );
  expect(text).toContain(`│ …${'x'.repeat(30)}\\u001b[2J ##\\[error]`);
});

test('paths outside the working folder are short on a terminal', () => {
  const text = printed(many(1, { ruleId: 'style' }), true, {}, '/elsewhere/shop');
  expect(text).toMatch(/^Paths are from \/elsewhere\/shop\n[^]*^a\/0\.phtml$/m);
});

test('the next step counts safe fixes, in a command that can be pasted', () => {
  const fix = (safe) => ({ ruleId: 'style', fix: { safe, description: '', diff: '' } });
  const text = printed([...many(2, fix(true)), ...many(1, fix(false))], false, {}, `${process.cwd()}/my shop; rm`);
  expect(text).toContain(`Next: "easyaudit fix 'my shop; rm'" would clear 2 findings.`);
});

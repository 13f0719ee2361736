import { markdownReporter } from '../../src/report/markdown';
import { finding, fullReport, HOSTILE, report } from './sample-report';

test('totals, rules, findings, notices and fixed findings are listed', () => {
  expect(markdownReporter.generate(fullReport).split('\n')).toEqual(
    expect.arrayContaining([
      '# EasyAudit: acme/shop',
      expect.stringMatching(/^\*\*1 error, 1 warning, 1 note\.\*\* .* 2 in the baseline\.$/),
      'Compared with `main`: 1 new, 1 fixed.',
      '| `deepPluginStack` | warning | 1 |',
      '- `Model/Broken.php` (warning): Syntax error on line 3.',
      "- `Model/Search.php:31` (new error): `$_GET['id']` reaches `where()`.",
      '  - `Plugin/Round.php:9`: Plugin `acme_round`',
      '- `view/frontend/templates/old.phtml:2` (note): Use `$escaper->escapeHtml()`.',
    ]),
  );
});

test.each([
  [true, '**No findings.**'],
  [false, '**No Magento code was found.**'],
])('no findings, with Magento code: %s', (hasMagentoCode, verdict) => {
  expect(markdownReporter.generate(report({ findings: [], hasMagentoCode }))).toContain(verdict);
});

test('scanned text stays text', () => {
  const findings = [finding({ file: HOSTILE, message: `${HOSTILE}\n# Title`, related: [{ message: HOSTILE }] })];
  const notices = [{ level: 'note', message: HOSTILE }];
  expect(markdownReporter.generate(report({ projectName: HOSTILE, findings, notices }))).not.toMatch(
    /<script|<!--|@octocat|#12|https:\/\/evil|^# Title/m,
  );
});

import { gitlabReporter } from '../../src/report/gitlab';
import { finding, fullReport, report } from './sample-report';

const issuesOf = (input) => JSON.parse(gitlabReporter.generate(input));
const fingerprintsOf = (...findings) => issuesOf(report({ findings })).map(({ fingerprint }) => fingerprint);

test('an issue has the fields that GitLab requires', () => {
  expect(issuesOf(fullReport)).toMatchObject([
    { check_name: 'magento.security.sql-injection', severity: 'critical', categories: ['Security'] },
    { severity: 'major', location: { path: 'etc/di.xml', lines: { begin: 4, end: 5 } } },
    { severity: 'info', description: 'Use `$escaper->escapeHtml()`.', fingerprint: expect.any(String) },
  ]);
  expect(issuesOf(report({ findings: [] }))).toEqual([]);
});

test('copies of a fault have different fingerprints', () => {
  expect(new Set(fingerprintsOf(finding(), finding(), finding({ file: 'other.phtml' }))).size).toBe(3);
});

test('a fingerprint survives a move to another line', () => {
  expect(fingerprintsOf(finding({ startLine: 40, endLine: 40 }))).toEqual(fingerprintsOf(finding()));
});

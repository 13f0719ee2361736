import { builtinReporters } from '../../src/report/builtin';
import { fullReport } from './sample-report';

describe.each(Object.entries(builtinReporters))('%s', (_, reporter) => {
  test('names the Magento version and its index', () => {
    expect(reporter.generate(fullReport)).toMatch(/2\.4\.7-p3[^]*2\.4\.7-p6/);
  });

  test("carries the rules' concepts", () => {
    expect(reporter.generate(fullReport)).toMatch(/query[_ ]builder/);
  });

  test('does not depend on the folder or the time', () => {
    const first = reporter.generate(fullReport);
    jest.useFakeTimers({ now: 0 });
    const second = reporter.generate({ ...fullReport, root: '/elsewhere' });
    jest.useRealTimers();
    expect(second).toBe(first);
  });
});

test('no two formats share a default file', () => {
  const extensions = Object.entries(builtinReporters).map(([name, { extension }]) => extension ?? name);
  expect(extensions).toEqual(['html', 'sarif', 'json', 'md', 'gitlab.json']);
});

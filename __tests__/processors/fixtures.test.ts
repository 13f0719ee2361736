import { globSync } from 'glob';
import { rulesOf } from '../../src/model/processor';
import { testProcessor } from '../../src/scan/testing/processor-test';
import { FIXTURE_FOLDERS } from '../support/fixture-folders';

test.each(FIXTURE_FOLDERS)('%s', async (name, file, fixtures) => {
  const { default: processor } = await import(file);
  const rules = rulesOf(processor);
  expect(rules.map(({ subject }) => subject)).toEqual(rules.map(() => name.split('/')[0]));
  const neverScanned = globSync('**', { cwd: fixtures, nodir: true, ignore: '{,*/}{Bad,Good,Base}/**' });
  expect(neverScanned).toEqual([]);

  const findings = await testProcessor(processor, fixtures);
  const rulesWithoutBadCase = rules.map(({ id }) => id).filter((id) => !findings.some(({ ruleId }) => ruleId === id));
  expect(rulesWithoutBadCase).toEqual([]);
});

import { rulesOf } from '../../src/model/processor';
import { testProcessor } from '../../src/scan/processor-test';
import { FIXTURE_FOLDERS } from '../support/fixture-folders';

test.each(FIXTURE_FOLDERS)('%s', async (_, file, fixtures) => {
  const { default: processor } = await import(file);
  const findings = await testProcessor(processor, fixtures);
  const rulesWithoutBadCase = rulesOf(processor)
    .map(({ id }) => id)
    .filter((id) => !findings.some(({ ruleId }) => ruleId === id));
  expect(rulesWithoutBadCase).toEqual([]);
});

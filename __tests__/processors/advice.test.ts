import ineffectiveEntry from '../../src/processors/configuration/ineffective-entry';
import missingClass from '../../src/processors/php/missing-class';
import { testProcessor } from '../../src/scan/testing/processor-test';

test('the classes of a library that is not installed are one finding, with no near name', async () => {
  const findings = await testProcessor(missingClass, 'fixtures/php/missing-class/absent-library');
  expect(findings).toHaveLength(1);
  expect(findings[0].message).toMatch(/an SDK that is not installed\. Require that package, or restore the files\./);
  expect(findings[0].related).toHaveLength(4);
});

test('an idle default is offered the nearest field, not the first', async () => {
  const [{ message }] = await testProcessor(ineffectiveEntry, 'fixtures/configuration/ineffective-entry/nearest');
  expect(message).toContain('Did you mean `acme/youtube/enabled`');
});

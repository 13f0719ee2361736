import { basename, join } from 'node:path';
import { processorFiles } from '../../scripts/processor-files.cjs';
import { rulesOf } from '../../src/model/processor';
import { testProcessor } from '../../src/scan/processor-test';

const folderOf = (file) => basename(file, '.ts').replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

for (const file of processorFiles()) {
  test(folderOf(file), async () => {
    const { default: processor } = await import(file);
    const findings = await testProcessor(processor, join(__dirname, '../../fixtures', folderOf(file)));
    const rulesWithoutBadCase = rulesOf(processor)
      .map(({ id }) => id)
      .filter((id) => !findings.some(({ ruleId }) => ruleId === id));
    expect(rulesWithoutBadCase).toEqual([]);
  });
}

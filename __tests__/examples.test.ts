import { join } from 'node:path';
import { MODULE, php } from './support/fixing';
import { REPOSITORY, runCli, tempFolder } from './support/run-cli';

async function scan(path: string, ...flags: string[]) {
  const report = JSON.parse((await runCli(['scan', path, '--format=json', '--output=-', ...flags])).stdout);
  return {
    ...report,
    findings: report.rules.flatMap(({ ruleId, files }) => files.map((file) => ({ ruleId, ...file }))),
  };
}

const example = (name: string) => scan(join(REPOSITORY, 'fixtures/examples', name), '--preset=all');

test.each([
  ['delivery-area', ['code.missing-class', 'code.name-clash', 'code.unused-dependency']],
  [
    'mail-guard',
    [
      'code.return-type',
      'plugin.unregistered',
      'security.personal-data-in-log',
      'security.plaintext-secret',
      'template.repeated-call',
    ],
  ],
])('%s has exactly its flaws, and none once corrected', async (name, rules) => {
  const { findings } = await example(`${name}/flawed`);
  expect(findings.map(({ ruleId }) => ruleId).sort()).toEqual(rules.map((rule) => `magento.${rule}`));
  expect((await example(`${name}/corrected`)).summary).toMatchObject({ errors: 0, warnings: 0 });
});

describe('the Magento version', () => {
  const usingZend = { ...MODULE, ...php('A.php', 'class A { function f() { return \\Zend_Json::encode(1); } }') };

  test('an upgrade check says which versions a finding holds for', async () => {
    const { findings } = await scan(tempFolder(usingZend), '--magento-version=2.4.5,2.4.6,2.4.8');
    expect(findings).toMatchObject([{ ruleId: 'magento.code.missing-class', magentoVersions: ['2.4.6', '2.4.8'] }]);
  });

  test.each(['md', 'sarif', 'gitlab'])('the console and %s say so once', async (format) => {
    const flags = ['--magento-version=2.4.5,2.4.8', `--format=${format}`, '--output=-'];
    const { stdout, stderr } = await runCli(['scan', tempFolder(usingZend), ...flags]);
    for (const text of [stdout, stderr])
      expect(text.match(/\(Magento 2\.4\.8[^)]*\)/g)).toEqual(['(Magento 2.4.8 only)']);
  });

  test('a version without an index is not cleared of a finding', async () => {
    const { findings } = await scan(tempFolder(usingZend), '--magento-version=2.4.8,2.4.9');
    expect(findings).toMatchObject([{ message: expect.stringContaining('(Magento 2.4.8; not known for 2.4.9)') }]);
  });

  test('comes from composer.lock', async () => {
    const lock = { packages: [{ name: 'magento/product-community-edition', version: '2.4.5-p3' }] };
    const { magento, findings } = await scan(tempFolder({ ...usingZend, 'composer.lock': JSON.stringify(lock) }));
    expect(magento).toEqual([{ version: '2.4.5-p3', source: 'composer.lock', index: '2.4.5-p13' }]);
    expect(findings.filter(({ file }) => file === 'A.php')).toEqual([]);
  });

  test('one without an index raises no error over a name that it may have added', async () => {
    const path = tempFolder({ ...MODULE, ...php('A.php', 'class A extends \\Magento\\Catalog\\Model\\Brandnew {}') });
    expect((await scan(path)).summary.errors).toBe(1);
    expect(await scan(path, '--magento-version=2.4.9')).toMatchObject({
      summary: { errors: 0 },
      notices: [{ message: expect.stringContaining('no index of Magento 2.4.9') }],
    });
  });
});

import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

test('advice names nothing that would be wrong', async () => {
  const root = tempFolder({
    'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    'view/frontend/layout/default.xml': '<page><head><link src="a.css"/><link href="b.css"/></head></page>',
    'Model/Pages.php': `<?php namespace Acme\\Shop\\Model;
      class Pages { function find(\\Magento\\Cms\\Model\\ResourceModel\\Page\\Collection $pages) {
        $pages->addFieldToFilter('is_active', ['neg' => 0]);
        $subtotal += 1;
      } }`,
  });
  const onlyRules = [
    'magento.config.invalid-xml',
    'magento.schema.broken-condition',
    'magento.code.undefined-variable',
  ];
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules });
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('Write `eq` to keep that, or `neq` if that was meant.'),
    expect.not.stringContaining('Did you mean'),
    expect.stringContaining('Did you mean "src"?'),
  ]);
});

import { Scanner } from '../../src/scan/analysis';
import { tempFolder } from '../support/run-cli';

const SHOP = 'packages/shop';

const declared = (folder, name) => ({
  [`${folder}/etc/module.xml`]: `<config><module name="${name}"/></config>`,
  [`${folder}/registration.php`]: '<?php',
});

const installed = (folder, name) => ({
  ...declared(folder, name),
  [`${folder}/Model/Used.php`]: `<?php namespace ${name.replace('_', '\\')}\\Model; class Used {}`,
  [`${folder}/Model/Idle.php`]: `<?php namespace ${name.replace('_', '\\')}\\Model; class Idle {}`,
  [`${folder}/view/frontend/templates/idle.phtml`]: '<p></p>',
  [`${folder}/view/frontend/web/js/idle.js`]: 'define([], function () {});',
});

// Each of these makes some rule look through all of the user's code.
const STORE = {
  'composer.json': '{"name": "magento/project-community-edition"}',
  'vendor/composer/autoload_classmap.php': '<?php return [];',
  'app/etc/di.xml': '<config/>',
  ...installed('vendor/magento/module-catalog', 'Magento_Catalog'),
  ...installed('vendor/other/blog', 'Other_Blog'),
  ...declared(SHOP, 'Acme_Shop'),
  [`${SHOP}/view/frontend/templates/a.phtml`]: '<?= $block->escapeHtml($unset) ?>',
  [`${SHOP}/Model/Page.php`]: `<?php
    namespace Acme\\Shop\\Model;
    class Page extends \\Other\\Blog\\Model\\Used {
      public function __construct(private \\Magento\\Framework\\Registry $registry) {}
      public function product() { return $this->registry->registry('current_product'); }
      private function decode($text) { return unserialize($text); }
      public function show() { return $this->decode($_GET['a']); }
    }`,
};

test.each([
  ['a scan', {}],
  [
    'a comparison',
    {
      base: {
        label: 'main',
        renames: new Map(),
        files: new Map([
          [`${SHOP}/Model/Gone.php`, Buffer.from('<?php namespace Acme\\Shop\\Model; /** @api */ class Gone {}')],
        ]),
      },
    },
  ],
])('%s parses only those installed classes that are asked for', async (_, options) => {
  const root = tempFolder(STORE);
  const scanner = await Scanner.open({ path: `${root}/${SHOP}`, root, threads: 0, preset: 'all', ...options });
  const { findings } = await scanner.report();
  const code = scanner.checkout
    .listedFiles()
    .filter(({ role, kind }) => role === 'vendor' && /^(php|phtml|js)$/.test(kind));

  expect(code).toHaveLength(11);
  expect(code.filter(({ hasFacts }) => hasFacts).map(({ path }) => path)).toEqual(['vendor/other/blog/Model/Used.php']);
  expect(code.filter(({ path, isRead }) => isRead && path.endsWith('Idle.php'))).toEqual([]);
  expect(findings.map(({ message }) => message).join()).toContain(
    '`current_product`, which Magento itself keeps there',
  );
});

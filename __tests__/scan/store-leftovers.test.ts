import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const php = (folder, code) => `<?php namespace Acme\\Shop\\${folder};\n${code}`;
const listing = '<listing><columns name="c" class="Acme\\Shop\\Ui\\Gone"/></listing>';
const script = (needs = '') => `define([${needs}], function () { return function () { return quote.totals(); }; });`;
const behind = (name, asked) =>
  php('Model', `class ${name} { function __construct() { if (class_exists('${asked}', false) && $lost) echo 1; } }`);
const resolver = (name) =>
  php(
    'Model',
    `class ${name} implements \\Magento\\Framework\\Config\\FileResolverInterface { function get($file, $scope) { return $lost; } }`,
  );
const command = (name) =>
  php(
    'Console',
    `class ${name} extends \\Symfony\\Component\\Console\\Command\\Command {
      function __construct(private \\Magento\\Cms\\Api\\PageRepositoryInterface $pages) { parent::__construct('${name}'); }
      function execute($in, $out): int { $this->pages->deleteById(7); return 0; }
    }`,
  );
const grid = (module) => `<?php namespace Acme\\${module}\\Block\\Adminhtml\\Item;
  class Grid extends \\Magento\\Backend\\Block\\Widget\\Grid\\Extended { function _construct() { $this->setId($lost); } }`;
const moduleWith = (name, files) =>
  Object.entries({
    'registration.php': '<?php',
    'etc/module.xml': `<config><module name="Acme_${name}"/></config>`,
    ...files,
  }).map(([path, text]) => [`app/code/Acme/${name}/${path}`, text]);

const STORE = Object.fromEntries([
  ['app/etc/config.php', "<?php return ['modules' => ['Magento_Store' => 1, 'Acme_Shop' => 1, 'Acme_Desk' => 1]];"],
  ['app/code/Magento/Sales/view/frontend/layout/default.xml', '<page>< </page>'],
  ['app/code/Acme/Idle/Tool.php', '<?php namespace Acme\\Idle; class Tool { function f( }'],
  ['app/code/Acme/Used/Tool.php', '<?php namespace Acme\\Used; class Tool { function f( }'],
  ...moduleWith('Desk', {
    'composer.json': '\n',
    'Block/Adminhtml/Item.php':
      '<?php namespace Acme\\Desk\\Block\\Adminhtml; class Item extends \\Magento\\Backend\\Block\\Widget\\Grid\\Container {}',
    'Block/Adminhtml/Item/Grid.php': grid('Desk'),
  }),
  ...moduleWith('Shop', {
    'composer.json': '',
    'etc/di.xml': `<config ${XSI}><type name="Magento\\Framework\\Console\\CommandListInterface"><arguments>
      <argument name="commands" xsi:type="array"><item name="a" xsi:type="object">Acme\\Shop\\Console\\Listed</item></argument></arguments></type>
      <preference for="Magento\\Framework\\Config\\FileResolverInterface" type="Acme\\Shop\\Model\\Preferred"/></config>`,
    'etc/events.xml':
      '<config><event name="a"><observer name="a" instance="Acme\\Shop\\Model\\User"/></event></config>',
    'Model/User.php': php(
      'Model',
      'class User { function __construct(Injected $a, Old $b, Current $c, \\Acme\\Used\\Tool $d) {} }',
    ),
    'Model/Injected.php': resolver('Injected'),
    'Model/Preferred.php': resolver('Preferred'),
    'Model/Old.php': behind('Old', 'Magento\\User\\Model\\Backend\\Observer'),
    'Model/Current.php': behind('Current', 'Magento\\User\\Model\\User'),
    'Console/Listed.php': command('Listed'),
    'Console/Unlisted.php': command('Unlisted'),
    'Block/Adminhtml/Item/Grid.php': grid('Shop'),
    'view/adminhtml/layout/default.xml':
      '<page><body><referenceContainer name="content"><uiComponent name="shown_rows"/></referenceContainer></body></page>',
    'view/adminhtml/ui_component/shown_rows.xml': listing,
    'view/adminhtml/ui_component/spare_rows.xml': listing,
    'view/adminhtml/ui_component/product_listing.xml': listing,
    'view/frontend/requirejs-config.js': `var config = { deps: ['Acme_Shop/js/heir', 'Acme_Shop/js/twice'], config: { mixins: {
      'Other_Grid/js/swatch': { 'Acme_Shop/js/stranded': true, 'Acme_Shop/js/twice': true },
      'Magento_Swatches/js/swatch-renderer': { 'Acme_Shop/js/applied': true } } } };`,
    'view/frontend/web/js/heir.js': script("'Other_Pay/js/fields'"),
    'view/frontend/web/js/stranded.js': script(),
    'view/frontend/web/js/twice.js': script(),
    'view/frontend/web/js/applied.js': script(),
  }),
]);

let findings;
beforeAll(async () => {
  const root = tempFolder(STORE);
  ({ findings } = await scan({ path: root, root, threads: 0 }));
}, 60_000);

test.each([
  ['malformed-xml', 'Sales/view/frontend/layout/default.xml', ['note']],
  ['syntax-error', 'Idle/Tool.php', ['note']],
  ['syntax-error', 'Used/Tool.php', ['error']],
  ['registration', 'Shop/composer.json', []],
  ['registration', 'Desk/composer.json', ['error']],
  ['missing-class', 'spare_rows.xml', ['warning']],
  ['missing-class', 'shown_rows.xml', ['error']],
  ['missing-class', 'product_listing.xml', ['error']],
  ['undefined-variable', 'Shop/Block/Adminhtml/Item/Grid.php', ['note']],
  ['undefined-variable', 'Desk/Block/Adminhtml/Item/Grid.php', ['error']],
  ['undefined-variable', 'Injected.php', ['note']],
  ['undefined-variable', 'Preferred.php', ['error']],
  ['undefined-variable', 'Old.php', ['warning']],
  ['undefined-variable', 'Current.php', ['error']],
  ['noProxyUsedInCommands', 'Unlisted.php', []],
  ['noProxyUsedInCommands', 'Listed.php', ['note']],
  ['undefined-name', 'heir.js', ['note']],
  ['undefined-name', 'stranded.js', ['note']],
  ['undefined-name', 'twice.js', ['warning']],
  ['undefined-name', 'applied.js', ['warning']],
])('%s in %s gives %j', (rule, path, levels) => {
  const found = findings.filter(({ ruleId, file }) => ruleId.endsWith(rule) && file.endsWith(path));
  expect(found.map(({ level }) => level)).toEqual(levels);
});

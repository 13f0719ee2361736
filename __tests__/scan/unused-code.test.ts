import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const FAULT = 'new \\Acme\\Shop\\Gone();';
const LAYOUT = '<page><body><block name="a" class="Acme\\Shop\\Gone"/></body></page>';
const STORE = { 'composer.json': '{"require": {"magento/product-community-edition": "2.4.8-p1"}}' };
const RULES = [
  'magento.code.syntax-error',
  'magento.code.php-version',
  'magento.code.missing-class',
  'magento.config.missing-class',
  'magento.js.undefined-name',
  'magento.code.command-exit-code',
  'magento.config.malformed-xml',
  'magento.js.missing-file',
  'magento.code.dynamic-property',
  'magento.code.incompatible-override',
];

function php(name, body = `function execute() { ${FAULT} }`, heritage = '') {
  const [, folder, short] = /(.*)\/(.*)/.exec(name);
  const code = `<?php namespace Acme\\Shop\\${folder.replaceAll('/', '\\')};\nclass ${short} ${heritage} { ${body} }`;
  return { [`${name}.php`]: code };
}

const MODULE = {
  'registration.php': '<?php',
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
  'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\\Framework\\Console\\CommandList"><arguments><argument name="commands" xsi:type="array">
    <item name="wired" xsi:type="object">Acme\\Shop\\Model\\Wired</item></argument></arguments></type>
    <!-- <plugin name="off" type="Acme\\Shop\\Plugin\\Off"/> --></config>`,
  'etc/frontend/routes.xml': '<config><router><route id="shop"><module name="Acme_Shop"/></route></router></config>',
  ...php(
    'Model/Wired',
    `function __construct(NeighbourFactory $a, Helper $c, $type) {
      $this->used(); $b = ['Acme\\Shop\\Model\\Kind\\\\' . $type, 'Piece', 'skins/' . $type . '-skin.phtml'];
    }
    function used() { ${FAULT} }
    function first() { $this->second(); }
    function second() { ${FAULT} }
    private function hidden() { ${FAULT} }`,
  ),
  ...Object.assign(
    {},
    ...['Neighbour', 'Kind/Csv', 'Piece', 'OfOrphan'].map((name) => php(`Model/${name}`)),
    ...['Controller/Cart/Add', 'Controller/Adminhtml/Cart/Add', 'Setup/Patch/Data/Fill'].map((name) => php(name)),
  ),
  ...php('Model/Helper', `function spare() { ${FAULT} }`),
  'Model/Helper-new.php': '<?php\nnamespace Acme\\Shop\\Model;\nclass Helper { function }',
  'wordpress/functions.php': '<?php function quoted() { return get_magic_quotes_gpc(); }',
  ...php('Model/Orphan', 'function execute(OfOrphan $a) {}'),
  ...php('Model/Heir', '', 'extends \\Acme\\Shop\\Gone'),
  ...php('Plugin/Off', `function afterSave($subject) { ${FAULT} }`),
  'view/frontend/layout/shop_cart_add.xml': LAYOUT.replace('name="a"', 'name="b" template="Acme_Shop::shown.phtml"'),
  'view/frontend/layout/shop_cart_old.xml': LAYOUT.replace('name="a"', 'name="c" template="Acme_Shop::old.phtml"'),
  'view/frontend/layout/catalog_product_view.xml': LAYOUT,
  'view/frontend/templates/shown.phtml': `<?php ${FAULT} ?> Acme_Shop/js/shown`,
  'view/frontend/templates/old.phtml': `<?php ${FAULT}`,
  'view/frontend/templates/skins/dark-skin.phtml': `<?php ${FAULT}`,
  'view/frontend/web/js/shown.js': 'define([], function () { return response.near; });',
  'view/frontend/web/js/forgotten.js': 'define([], function () { return response.near; });',
};

async function levelsIn(rest, folder = `${SHOP}/`) {
  const own = Object.entries(MODULE).map(([path, text]) => [folder + path, text]);
  const root = tempFolder({ ...Object.fromEntries(own), ...rest });
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: RULES });
  const levels = {};
  for (const { file, level } of findings) (levels[file.slice(folder.length)] ??= []).push(level);
  return levels;
}

test('in a store, an error needs code that something reaches, or that the compiler loads', async () => {
  expect(await levelsIn(STORE)).toEqual({
    'Controller/Adminhtml/Cart/Add.php': ['note'],
    'Controller/Cart/Add.php': ['error'],
    'Model/Heir.php': ['error'],
    'Model/Helper.php': ['note'],
    'Model/Helper-new.php': ['note'],
    'Model/Kind/Csv.php': ['error'],
    'Model/Neighbour.php': ['error'],
    'Model/OfOrphan.php': ['note'],
    'Model/Piece.php': ['error'],
    'Model/Wired.php': ['error', 'note', 'note'],
    'Plugin/Off.php': ['note'],
    'Setup/Patch/Data/Fill.php': ['error'],
    'view/frontend/layout/catalog_product_view.xml': ['warning'],
    'view/frontend/layout/shop_cart_add.xml': ['note'],
    'view/frontend/layout/shop_cart_old.xml': ['note'],
    'view/frontend/templates/old.phtml': ['note'],
    'view/frontend/templates/shown.phtml': ['error'],
    'view/frontend/templates/skins/dark-skin.phtml': ['error'],
    'view/frontend/web/js/forgotten.js': ['note'],
    'view/frontend/web/js/shown.js': ['warning'],
    'wordpress/functions.php': ['note'],
  });
});

test("others may use a package's classes and templates, but hardly its inner methods and unregistered plugins", async () => {
  expect(await levelsIn({}, '')).toMatchObject({
    'Model/Helper.php': ['warning'],
    'Model/OfOrphan.php': ['error'],
    'Model/Wired.php': ['error', 'error', 'warning'],
    'Plugin/Off.php': ['warning'],
    'view/frontend/layout/shop_cart_old.xml': ['warning'],
    'view/frontend/templates/old.phtml': ['error'],
    'view/frontend/web/js/forgotten.js': ['warning'],
  });
});

test('a module that config.php lacks gives errors only where setup or the compiler meets them', async () => {
  expect(await levelsIn({ 'app/etc/config.php': "<?php return ['modules' => ['Magento_Store' => 1]];" })).toMatchObject(
    {
      'Controller/Cart/Add.php': ['warning'],
      'Model/Heir.php': ['error'],
      'Setup/Patch/Data/Fill.php': ['error'],
    },
  );
});

test("a route that joins another module's does not show that its handles load", async () => {
  const routes = MODULE['etc/frontend/routes.xml'].replace('/>', ' before="Other_Shop"/>');
  const levels = await levelsIn({ ...STORE, [`${SHOP}/etc/frontend/routes.xml`]: routes });
  expect(levels['view/frontend/layout/shop_cart_old.xml']).toEqual(['note']);
});

test("Magento's bootstrap file shows a store too", async () => {
  expect((await levelsIn({ 'app/bootstrap.php': '<?php' }))['Model/OfOrphan.php']).toEqual(['note']);
});

test('a copy of a module without registration.php is passed over, also without config.php', async () => {
  const copy = Object.entries(MODULE).flatMap(([path, text]) =>
    path === 'registration.php' ? [] : [[`${SHOP}_old/${path}`, text]],
  );
  const levels = await levelsIn(Object.fromEntries(copy));
  expect(Object.keys(levels).filter((path) => path.startsWith('old/'))).toEqual([]);
});

test('plugin methods without a target, bundled libraries and unbound components give notes', async () => {
  const start = (name) => `<script type="text/x-magento-init">{"*": {"Magento_Ui/js/core/app": {"components":
    {"${name}": {"component": "uiComponent", "template": "Acme_Shop/gone"}}}}}</script>`;
  const files = {
    ...php('lib/Maps/Client', 'function execute() { $this->undeclared = 1; }'),
    ...php('Plugin/On', `function afterUsed($subject) { ${FAULT} } function afterAbsent($subject) { ${FAULT} }`),
    'etc/frontend/di.xml': `<config><type name="Acme\\Shop\\Model\\Wired"><plugin name="on" type="Acme\\Shop\\Plugin\\On"/></type>
      <type name="Acme\\Shop\\lib\\Maps\\Client"/></config>`,
    'view/frontend/templates/shown.phtml': `<div data-bind="scope: 'bound-list'"></div>`,
    'view/frontend/templates/skins/bound-skin.phtml': start('bound-list'),
    'view/frontend/templates/skins/loose-skin.phtml': start('loose-list'),
    'view/frontend/templates/skins/whole-skin.phtml': `<div data-bind="scope: 'loose-list'"></div>${start('loose-list')}`,
  };
  const inShop = Object.entries(files).map(([path, text]) => [`${SHOP}/${path}`, text]);
  expect(await levelsIn({ ...STORE, ...Object.fromEntries(inShop) })).toMatchObject({
    'lib/Maps/Client.php': ['note'],
    'Plugin/On.php': ['error', 'note'],
    'view/frontend/templates/skins/bound-skin.phtml': ['warning'],
    'view/frontend/templates/skins/loose-skin.phtml': ['note'],
    'view/frontend/templates/skins/whole-skin.phtml': ['warning'],
  });
});

test.each([
  ['names its release', STORE, 'error'],
  ['does not name its release', { 'app/bootstrap.php': '<?php' }, 'warning'],
])('what holds only on some releases, in a store that %s', async (_, store, level) => {
  const [action] = Object.values(
    php(
      'Controller/Cart/Add',
      `function write(array $record): void { $this->undeclared = 1; new \\Zend_Json(); ${FAULT} }
      function close($extra): void {}`,
      'extends \\Magento\\Framework\\Logger\\Handler\\Base',
    ),
  );
  const levels = await levelsIn({ ...store, [`${SHOP}/Controller/Cart/Add.php`]: action });
  expect(levels['Controller/Cart/Add.php']).toEqual([level, level, level, 'error', 'error']);
});

test('an exit code is not demanded for certain of a store that does not name its release', async () => {
  const command = php(
    'Console/Run',
    'function execute($in, $out) {}',
    'extends \\Symfony\\Component\\Console\\Command\\Command',
  );
  const levels = await levelsIn({
    'app/bootstrap.php': '<?php',
    [`${SHOP}/Console/Run.php`]: command['Console/Run.php'],
    [`${SHOP}/etc/crontab/di.xml`]: `<config><type name="Magento\\Framework\\Console\\CommandListInterface"><arguments>
      <argument name="commands" xsi:type="array"><item name="run" xsi:type="object">Acme\\Shop\\Console\\Run</item></argument>
      </arguments></type></config>`,
  });
  expect(levels['Console/Run.php']).toEqual(['warning']);
});

test('the words of its name in other files do not make Magento open an XML file', async () => {
  const levels = await levelsIn({
    ...STORE,
    [`${SHOP}/etc/frontend/section.xml`]: '<config>',
    [`${SHOP}/etc/adminhtml/system.xml`]: '<?xml version="1.0"?><config><system><section id="shop"/></system></config>',
  });
  expect(levels['etc/frontend/section.xml']).toEqual(['note']);
});

test('a plugin method has no target on a release without an index either', async () => {
  const plugin = php(
    'Plugin/On',
    `function afterSave($subject) { ${FAULT} } function afterAbsent($subject) { ${FAULT} }`,
  );
  const levels = await levelsIn({
    'composer.json': STORE['composer.json'].replace('2.4.8-p1', '2.4.2'),
    [`${SHOP}/Plugin/On.php`]: plugin['Plugin/On.php'],
    [`${SHOP}/etc/frontend/di.xml`]: `<config><type name="Magento\\Wishlist\\Model\\Wishlist">
      <plugin name="on" type="Acme\\Shop\\Plugin\\On"/></type></config>`,
  });
  expect(levels['Plugin/On.php']).toEqual(['error', 'note']);
});

import { runCli, tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

const php = (body: string) => `<?php namespace Acme\\Shop; ${body}`;
const cwd = tempFolder({
  ...MODULE_FILES,
  'PriceInterface.php': php('interface PriceInterface { public function get(); }'),
  'Price.php': php(
    'class Price implements PriceInterface { function __construct(\\Psr\\Log\\LoggerInterface $log, array $rates = [], $cap = 0) {} public function get() {} }',
  ),
  'Wrap.php': php('class Wrap { function beforeGet() {} function aroundGet() {} function afterGet() {} }'),
  'Note.php': php('class Note { function beforeGet() {} function afterGet() {} }'),
  'etc/di.xml': String.raw`<config>
    <preference for="Acme\Shop\PriceInterface" type="NetPrice"/>
    <virtualType name="NetPrice" type="Acme\Shop\Price"><arguments>
      <argument name="rates" xsi:type="array"><item name="vat" xsi:type="number">19</item></argument>
    </arguments></virtualType>
    <type name="Acme\Shop\PriceInterface"><plugin name="note" type="Acme\Shop\Note" sortOrder="20"/></type>
  </config>`,
  'etc/frontend/di.xml': String.raw`<config><type name="Acme\Shop\Price"><plugin name="wrap" type="Acme\Shop\Wrap" sortOrder="10"/></type></config>`,
  'etc/frontend/events.xml': String.raw`<config><event name="sales_order_place_after"><observer name="acme" instance="Acme\Shop\Note"/></event></config>`,
  'theme/theme.xml': '<theme><title>Shop</title></theme>',
  'theme/registration.php': `<?php \\Magento\\Framework\\Component\\ComponentRegistrar::register(\\Magento\\Framework\\Component\\ComponentRegistrar::THEME, 'frontend/Acme/shop', __DIR__);`,
  'theme/Magento_Theme/templates/html/footer.phtml': '<p>',
});
const inspect = (...args: string[]) => runCli(['inspect', ...args], { cwd });
const asJson = async (...args: string[]) => JSON.parse((await inspect(...args, '--format=json')).stdout);

test('a type: what is built, with which arguments, and its plugins in running order', async () => {
  const { code, stdout } = await inspect('\\Acme\\Shop\\PriceInterface', '--area=frontend');
  expect(code).toBe(0);
  expect(stdout.split('\n').slice(2, -1)).toEqual([
    'Object',
    '  preference NetPrice  (etc/di.xml:2)',
    '  based on Acme\\Shop\\Price  (etc/di.xml:3)',
    '  builds Acme\\Shop\\Price, shared  (Price.php)',
    '',
    'Arguments',
    '  $log: injected Psr\\Log\\LoggerInterface → Magento\\Framework\\Logger\\LoggerProxy  (Price.php)',
    '  $rates: array  (etc/di.xml:4)',
    '    vat: number 19  (etc/di.xml:4)',
    '  $cap: default  (Price.php)',
    '',
    'Plugins on get()',
    '  before Acme\\Shop\\Wrap, wrap, sortOrder 10  (etc/frontend/di.xml:1)',
    '  around Acme\\Shop\\Wrap, wrap, sortOrder 10  (etc/frontend/di.xml:1)',
    '    before Acme\\Shop\\Note, note, sortOrder 20  (etc/di.xml:6)',
    '    original Acme\\Shop\\Price  (Price.php)',
    '    after Acme\\Shop\\Note, note, sortOrder 20  (etc/di.xml:6)',
    '  after Acme\\Shop\\Wrap, wrap, sortOrder 10  (etc/frontend/di.xml:1)',
  ]);
});

test("core's types need no project, and name the files of an installation", async () => {
  const { stdout } = await runCli(['inspect', 'Magento\\Cms\\Api\\BlockRepositoryInterface', '--format=json']);
  expect(JSON.parse(stdout)).toMatchObject({
    steps: [{ by: 'preference', file: 'vendor/magento/module-cms/etc/di.xml' }],
    builds: 'Magento\\Cms\\Model\\BlockRepository',
    file: 'vendor/magento/module-cms/Model/BlockRepository.php',
  });
});

test("an event: core's observers, then the area's", async () => {
  expect(await asJson('sales_order_place_after')).toMatchObject({
    keys: ['order'],
    otherAreas: expect.arrayContaining(['frontend']),
  });
  const { observers } = await asJson('sales_order_place_after', '--area=frontend');
  expect(observers[0].file).toMatch(/^vendor\/magento\/module-[\w-]+\/etc\/events\.xml$/);
  expect(observers.at(-1)).toEqual({
    name: 'acme',
    class: 'Acme\\Shop\\Note',
    disabled: false,
    file: 'etc/frontend/events.xml:1',
  });
});

test('a template, named by a copy of it: who overrides and renders it', async () => {
  expect(await asJson('theme/Magento_Theme/templates/html/footer.phtml')).toMatchObject({
    name: 'Magento_Theme::html/footer.phtml',
    files: [
      { owner: 'Magento_Theme', isOverride: false },
      { owner: 'frontend/Acme/shop', isOverride: true },
    ],
  });
  const { renderedBy } = await asJson('Magento_Theme::html/copyright.phtml');
  expect(renderedBy).toContainEqual(
    expect.objectContaining({
      handle: 'default',
      file: 'vendor/magento/module-theme/view/frontend/layout/default.xml',
    }),
  );
});

test.each([
  [['Acme\\Shop\\Absent'], 'is no class, interface or virtual type'],
  [['sales_order_place_aftr'], 'Did you mean "sales_order_place_after"'],
  [['Acme_Shop::absent.phtml'], 'No module or theme has the template'],
  [['NetPrice', '--area=fronted'], 'Did you mean "frontend"'],
])('%j is refused', async (args, text) => {
  expect(await inspect(...args)).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining(text) });
});

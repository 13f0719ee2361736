import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const THEME = 'app/design/frontend/Acme/plain';
const php = (code) => `<?php\nnamespace Acme\\Shop\\Model;\n${code}`;
const STORE = {
  [`${SHOP}/etc/module.xml`]: '<config><module name="Acme_Shop"/></config>',
  [`${SHOP}/registration.php`]: '<?php',
  [`${SHOP}/etc/wiring.xml`]: '<used>Acme\\Shop\\Model\\Runs a Acme\\Shop\\Model\\Idle Acme_Shop::a.phtml</used>',
  [`${SHOP}/Model/Heir.php`]: php('class Heir extends Gone {}'),
  [`${SHOP}/Model/Runs.php`]: php('class Runs { function a(string $b = null) { return $this->a(new Gone()); } }'),
  [`${THEME}/theme.xml`]: '<theme><title>Plain</title></theme>',
  [`${THEME}/Acme_Shop/templates/a.phtml`]: '<?php new \\Acme\\Shop\\Model\\Gone();',
  [`${THEME}/Other_Blog/templates/a.phtml`]: '<?php new \\Acme\\Shop\\Model\\Gone();',
};
const switches = (state) => ({
  'app/etc/config.php': `<?php return ['modules' => ['Magento_Store' => 1, 'Acme_Shop' => ${state}]];`,
});

function run(files, options = {}) {
  const root = tempFolder({ ...STORE, ...files });
  return scan({ path: root, root, threads: 0, onlyRules: ['magento.code.missing-class'], ...options });
}

test('what does not run is a note, unless the compiler still loads it', async () => {
  const [on, off] = [await run(switches(1)), await run(switches(0))];
  expect(on.findings.map(({ level }) => level)).toEqual(['error', 'error', 'error', 'note']);
  expect(off.findings.map(({ level, message }) => [level, message.split('. ').at(-1)])).toEqual([
    ['warning', '`Acme_Shop` is disabled, but `setup:di:compile` still loads its classes.'],
    ['note', '`Acme_Shop` is disabled, so this does not run now.'],
    ['note', '`Acme_Shop` is disabled, so this does not run now.'],
    ['note', 'app/etc/config.php does not list `Other_Blog`, so this does not run now.'],
  ]);
  expect(off.findings.map(({ fingerprint }) => fingerprint)).toEqual(on.findings.map(({ fingerprint }) => fingerprint));
});

test('a spare copy and a method that nothing calls give notes', async () => {
  const idle = php('class Idle { function forgotten() { return new Gone(); } }');
  const files = {
    ...switches(1),
    [`${SHOP}/Model/Idle.php`]: idle,
    [`${SHOP}/Model/Runs_old.php`]: STORE[`${SHOP}/Model/Runs.php`],
  };
  const { findings } = await run(files);
  expect(findings.filter(({ file }) => /Idle|_old/.test(file))).toMatchObject([
    { level: 'note', message: expect.stringContaining('Nothing in the checkout calls `forgotten()`') },
    { level: 'note', message: expect.stringContaining('spare copy') },
  ]);
});

test('a copy of a module that nothing registers gives no findings on its code', async () => {
  const old = (path) => [path.replace('Shop/', 'Shop_old/'), STORE[path]];
  const copy = Object.fromEntries([`${SHOP}/etc/module.xml`, `${SHOP}/Model/Heir.php`].map(old));
  const { findings } = await run({ ...switches(1), ...copy }, { onlyRules: ['php'] });
  expect(findings.filter(({ file }) => file.includes('_old'))).toEqual([]);
});

test("a module may widen the type of one of core's columns", async () => {
  const schema =
    '<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><table name="cms_block"><column xsi:type="longtext" name="content" nullable="true" comment="Content"/></table></schema>';
  const { findings } = await run(
    { [`${SHOP}/etc/db_schema.xml`]: schema },
    { onlyRules: ['magento.config.invalid-xml'] },
  );
  expect(findings).toEqual([]);
});

test("a disabled module's service may be fetched on demand", async () => {
  const files = {
    'app/etc/config.php': "<?php return ['modules' => ['Magento_Store' => 1, 'Magento_Vault' => 0, 'Acme_Shop' => 1]];",
    [`${SHOP}/Controller/Card/Index.php`]: `<?php namespace Acme\\Shop\\Controller\\Card;
      class Index extends \\Magento\\Framework\\App\\Action\\Action {
        function execute() { $this->_objectManager->get(\\Magento\\Vault\\Api\\PaymentTokenRepositoryInterface::class); }
      }`,
  };
  expect((await run(files, { onlyRules: ['magento.di.missing-preference'] })).findings).toEqual([]);
});

test('a configured level wins in a disabled module', async () => {
  const { findings } = await run(switches(0), { rules: { 'magento.code.missing-class': 'error' } });
  expect(findings.map(({ level }) => level)).toEqual(['error', 'error', 'error', 'error']);
});

test.each([
  [{ 'magento/product-community-edition': '2.4.6-p4' }, '2.4.6-p4'],
  [{ 'magento/magento-cloud-metapackage': '>=2.4.5 <2.4.6' }, '2.4.5'],
  [{ 'magento/product-community-edition': '2.3.*' }, '2.3.7'],
  [{ 'magento/product-community-edition': '^2.4' }, undefined],
])('without a lock, %j gives Magento %s', async (require, version) => {
  const { magento } = await run({ 'composer.json': JSON.stringify({ require }) });
  expect(magento).toMatchObject([version ? { version, source: 'composer.json' } : { source: 'default' }]);
});

test.each([
  [{}, ['warning']],
  [{ require: { php: '>=8.1 <8.5' } }, ['warning']],
  [{ require: { php: '~8.3.0||~8.4.0' } }, ['error']],
  [{ config: { platform: { php: '8.4.2' } } }, ['error']],
  [{ config: { platform: { php: '8.3.9' } } }, []],
])('an implicit nullable under %j gives %j', async (manifest, levels) => {
  const files = { 'composer.json': JSON.stringify({ type: 'project', ...manifest }) };
  const { findings } = await run(files, { onlyRules: ['magento.code.php-version'] });
  expect(findings.map(({ level }) => level)).toEqual(levels);
});

test('a line after a return gives a note', async () => {
  const stub = php('class Runs { function a() { return null; new Gone(); } }');
  const { findings } = await run({ [`${SHOP}/Model/Runs.php`]: stub });
  expect(findings.filter(({ file }) => file.endsWith('Runs.php'))).toMatchObject([
    { level: 'note', message: expect.stringContaining('never reached') },
  ]);
});

test.each([
  ['2.3.7', 0],
  ['2.4.4', 1],
])('$escaper is advised only where templates have it: %s', async (version, count) => {
  const template = { [`${SHOP}/view/frontend/templates/b.phtml`]: "<?= $block->escapeHtml('a') ?>" };
  expect((await run(template, { onlyRules: ['useEscaper'], magentoVersions: [version] })).findings).toHaveLength(count);
});

test.each([
  ['replaceObjectManager', 'Inject `Magento\\Cms\\Model\\PageFactory` through'],
  ['magento.code.php-version', 'Declare it as `?string` and drop the default'],
])('the advice of %s can be followed', async (rule, advice) => {
  const code = php(`class Runs { function a(string $b = null, $c) {
    return \\Magento\\Framework\\App\\ObjectManager::getInstance()->create(\\Magento\\Cms\\Model\\PageFactory::class);
  } }`);
  const { findings } = await run({ [`${SHOP}/Model/Runs.php`]: code }, { onlyRules: [rule] });
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringContaining(advice));
});

test.each([
  ['<?php', true],
  ["<?php $loader->setPsr4('Acme\\\\Extra\\\\', __DIR__ . '/module-extra');", false],
])('a module nested in another is found only by hand: %s', async (registration, isReported) => {
  const nested = {
    [`${SHOP}/registration.php`]: registration,
    [`${SHOP}/module-extra/registration.php`]: '<?php',
    [`${SHOP}/module-extra/etc/module.xml`]: '<config><module name="Acme_Extra"/></config>',
    [`${SHOP}/module-extra/Model/Thing.php`]: '<?php namespace Acme\\Extra\\Model; class Thing {}',
  };
  const { findings } = await run(nested, { onlyRules: ['magento.code.unloadable-class'] });
  expect(findings.length > 0).toBe(isReported);
});

test.each([
  ['$this->order->load(1)', 'warning'],
  ['$this->order->canShip()', 'note'],
])('a shared model is a warning only where the class changes it: %s', async (call, level) => {
  const code = php(`class Runs { function __construct(private \\Magento\\Sales\\Model\\Order $order) {}
    function a() { return ${call}; } }`);
  const { findings } = await run({ [`${SHOP}/Model/Runs.php`]: code }, { onlyRules: ['statefulModelInjection'] });
  expect(findings).toMatchObject([{ level }]);
});

test.each([
  ['frontend', 'warning'],
  ['adminhtml', 'note'],
])('a load for each row in a template of the %s area is a %s', async (area, level) => {
  const template = `<?php
    /** @var \\Magento\\Cms\\Model\\ResourceModel\\Page\\Collection $pages */
    /** @var \\Magento\\Cms\\Api\\PageRepositoryInterface $repository */
    foreach ($pages as $page) echo $repository->getById($page->getId())->getId();`;
  const files = { [`${SHOP}/view/${area}/templates/b.phtml`]: template };
  const { findings } = await run(files, { onlyRules: ['magento.performance.collection-in-loop'] });
  expect(findings).toMatchObject([{ level }]);
});

test('a package for an older Magento gets a note for what the checked one lacks', async () => {
  const root = tempFolder({
    'composer.json': JSON.stringify({ name: 'acme/shop', require: { 'magento/framework': '^101.0' } }),
    'etc/module.xml': STORE[`${SHOP}/etc/module.xml`],
    'Model/Runs.php': php('class Runs { function a() { return \\Zend_Json::encode(1); } }'),
  });
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: ['magento.code.missing-class'] });
  expect(findings).toMatchObject([{ level: 'note', message: expect.stringContaining('cannot be installed') }]);
});

test.each([
  ['return $id;', 'note'],
  ['if ($page) { return $id; }', 'warning'],
])('an item looked up in a collection, followed by %s, is a %s', async (rest, level) => {
  const code = php(`class Runs { function a(\\Magento\\Cms\\Model\\ResourceModel\\Page\\Collection $pages, $key) {
    $page = $pages->getItemById($key); $id = $page->getId(); ${rest} } }`);
  const files = { [`${SHOP}/Model/Runs.php`]: code };
  expect((await run(files, { onlyRules: ['magento.code.null-dereference'] })).findings).toMatchObject([{ level }]);
});

test('a class that .gitignore lists exists, and is not reported on', async () => {
  const files = { '.gitignore': 'Gone.php\n', [`${SHOP}/Model/Gone.php`]: php('class Gone extends Lost {}') };
  expect((await run(files)).findings).toEqual([]);
});

import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const M = 'Acme\\Shop\\Model';
const MODULES = ['Store', 'Backend', 'Catalog', 'Checkout', 'Eav', 'Payment', 'Theme'].map(
  (name) => `'Magento_${name}' => 1`,
);
const php = (name, code) => ({
  [`${name}.php`]: `<?php\nnamespace Acme\\Shop\\${name.split('/').slice(0, -1).join('\\')};\n${code}`,
});
const model = (name, code) => php(`Model/${name}`, code);
const di = (entries) => ({
  'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${entries}</config>`,
});
const used = (...names) => ({
  'etc/wiring.xml': `<used>${names.map((name) => `<it>${M}\\${name}</it>`).join('')}</used>`,
});
const route = (area, router) => ({
  [`etc/${area}/routes.xml`]: `<config><router id="${router}"><route id="shop" frontName="shop"><module name="Acme_Shop"/></route></router></config>`,
});

/** The findings of one rule in a store with one module. A path that begins with `/` is from the root. */
async function inStore(rule, ...parts) {
  const files = Object.assign(
    {
      '/app/etc/config.php': `<?php return ['modules' => [${MODULES.join()}, 'Acme_Shop' => 1]];`,
      '/composer.json': JSON.stringify({ require: { 'magento/product-community-edition': '2.4.8-p1' } }),
      'registration.php': '<?php',
      'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    },
    ...parts,
  );
  const root = tempFolder(
    Object.fromEntries(
      Object.entries(files)
        .filter(([, text]) => text)
        .map(([path, text]) => [path.startsWith('/') ? path.slice(1) : `${SHOP}/${path}`, text]),
    ),
  );
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: [rule] });
  return findings.sort((a, b) => a.file.localeCompare(b.file) || a.startLine - b.startLine);
}
const levels = async (rule, ...parts) => (await inStore(rule, ...parts)).map(({ level }) => level);

test('a fallback for what the constructor requires, or for a platform that Magento rejects, does not run', async () => {
  const cases = [
    ['null === $this->required', 'note'],
    ['!$this->required', 'note'],
    ['!isset($this->required)', 'note'],
    ['$this->required', 'error'],
    ['null === $this->optional', 'error'],
    ['null === $this->cleared', 'error'],
    ["!function_exists('curl_init')", 'note'],
    ["function_exists('curl_init')", 'error'],
    ["!function_exists('mb_ucfirst')", 'error'],
    ["!in_array('curl', get_loaded_extensions())", 'note'],
    ["!extension_loaded('imagick')", 'error'],
    ["version_compare(PHP_VERSION, '5.4.0', '<')", 'note'],
    ['PHP_VERSION_ID < 50600', 'note'],
    ['PHP_VERSION_ID >= 50600', 'error'],
  ];
  const code = `class Runs { private $required, $optional, $cleared;
    function __construct(\\stdClass $required, \\stdClass $cleared, ?\\stdClass $optional = null) {
      $this->required = $required; $this->cleared = $cleared; $this->optional = $optional; }
    function clear() { $this->cleared = null; }
    function execute() {\n${cases.map(([test], n) => `if (${test}) echo $gone${n};`).join('\n')} } }`;
  expect(await levels('magento.code.undefined-variable', used('Runs'), model('Runs', code))).toEqual(
    cases.map(([, level]) => level),
  );
});

test("an override of a public method of core's model is sure to run only where configuration names its class", async () => {
  const parts = [
    model('Runs', 'class Runs { function execute(Copy $it) {} }'),
    model(
      'Copy',
      `class Copy extends \\Magento\\Eav\\Model\\ResourceModel\\Entity\\Attribute {
      function deleteEntity(\\Magento\\Framework\\Model\\AbstractModel $object) { return $gone; }
      function save(\\Magento\\Framework\\Model\\AbstractModel $object) { return $gone; } }`,
    ),
  ];
  expect(await levels('magento.code.undefined-variable', used('Runs'), ...parts)).toEqual(['note', 'error']);
  expect(await levels('magento.code.undefined-variable', used('Runs', 'Copy'), ...parts)).toEqual(['error', 'error']);
});

test("a miscased parameter is an error where the class is the store's own, or has to be generated", async () => {
  const code = `class Runs { function __construct(
    \\Magento\\Framework\\URLInterface $url,
    \\Magento\\Catalog\\Model\\productFactory $products,
    PART $part) {} }`;
  expect(
    await levels('magento.code.class-name-case', used('Runs'), model('Runs', code), model('Part', 'class Part {}')),
  ).toEqual(['warning', 'error', 'error']);
});

test('an element that was computed with is a number, also where its array is handed on', async () => {
  const found = await inStore(
    'magento.security.unescaped-output',
    php(
      'Block/Sizes',
      `class Sizes extends \\Magento\\Framework\\View\\Element\\Template { function sizes() {
      $all = $this->getRequest()->getParams(); $width = $all['maxWidth']; $all['area'] = $width * 2; return $all; } }`,
    ),
    {
      'view/frontend/layout/default.xml':
        '<page><body><block name="sizes" class="Acme\\Shop\\Block\\Sizes" template="Acme_Shop::sizes.phtml"/></body></page>',
      'view/frontend/templates/sizes.phtml': `<?php $sizes = $block->sizes() ?>
      <p><?= $sizes['maxWidth'] ?></p>
      <p><?= $sizes['finish'] ?></p>`,
    },
  );
  expect(found.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^`\$sizes\['finish'\]`(?!.*more place)/),
  ]);
});

test('a class that is handed over by name, and a plugin for the MySQL search, are no errors', async () => {
  const found = await levels(
    'magento.config.missing-class',
    used('Pay'),
    model('Hook', 'class Hook {}'),
    di(`<virtualType name="${M}\\Pay" type="Magento\\Payment\\Model\\Method\\Adapter"><arguments>
      <argument name="infoBlockType" xsi:type="string">${M}\\GoneA</argument>
      <argument name="valueHandlerPool" xsi:type="object">${M}\\GoneB</argument></arguments></virtualType>
      <type name="Magento\\CatalogSearch\\Model\\Adapter\\Mysql\\Filter\\Preprocessor"><plugin name="a" type="${M}\\Hook"/></type>`),
  );
  expect(found).toEqual(['warning', 'error', 'note']);
});

test('a clash of two modules is an error only where the store says that both are enabled', async () => {
  const menu =
    '<config><menu><add id="Acme_Shop::top" title="Shop" module="Acme_Shop" resource="Magento_Backend::admin"/></menu></config>';
  const parts = {
    'etc/adminhtml/menu.xml': menu,
    '/app/code/Acme/Twin/registration.php': '<?php',
    '/app/code/Acme/Twin/etc/module.xml': '<config><module name="Acme_Twin"/></config>',
    '/app/code/Acme/Twin/etc/adminhtml/menu.xml': menu,
  };
  expect(await levels('magento.config.duplicate-name', parts)).toEqual(['error']);
  expect(await levels('magento.config.duplicate-name', parts, { '/app/etc/config.php': '' })).toEqual(['warning']);
});

test('a missing template that a later reference replaces is a note', async () => {
  const found = await inStore('magento.layout.missing-template', {
    'view/frontend/templates/there.phtml': 'there',
    'view/frontend/layout/default.xml': `<page><body><referenceContainer name="content">
      <block name="shop.a" template="Acme_Shop::gone.phtml"/>
      <block name="shop.b" template="Acme_Shop::there.phtml"/></referenceContainer>
      <referenceBlock name="shop.a" template="Acme_Shop::there.phtml"/>
      <referenceBlock name="shop.b" template="Acme_Shop::lost.phtml"/></body></page>`,
  });
  expect(found.map(({ level }) => level)).toEqual(['note', 'warning']);
  expect(found[0].message).toContain('A later `referenceBlock`');
});

test('the object manager is a note where injecting would close a circle, or change many constructors', async () => {
  const fetch = (name) =>
    `function execute() { \\Magento\\Framework\\App\\ObjectManager::getInstance()->get(${name}::class); }`;
  const heirs = [1, 2, 3, 4, 5].map((n) =>
    model(`Heir${n}`, `class Heir${n} extends Base { function __construct() {} }`),
  );
  const found = await inStore(
    'replaceObjectManager',
    used('Heir1', 'Circle', 'Long', 'Plain'),
    ...heirs,
    model('Part', 'class Part { function __construct(Circle $circle) {} }'),
    model('Base', `abstract class Base { ${fetch('Part')} }`),
    model('Circle', `class Circle { ${fetch('Part')} }`),
    model('Long', `class Long extends \\Magento\\Catalog\\Model\\Product { ${fetch('Part')} }`),
    model('Plain', `class Plain { ${fetch('Part')} }`),
  );
  expect(found.map(({ level }) => level)).toEqual(['note', 'note', 'note', 'warning']);
  expect(found[1].message).toContain('as a proxy');
});

test('an admin action that only sends a fixed text is a note', async () => {
  const action = (name, text) =>
    php(
      `Controller/Adminhtml/Session/${name}`,
      `class ${name} extends \\Magento\\Backend\\App\\Action { function execute() { $this->getResponse()->setBody(${text}); } }`,
    );
  const parts = [route('adminhtml', 'admin'), action('Keep', "'Ok'"), action('Tell', '$this->_session->getSecret()')];
  expect(await levels('magento.security.admin-controller-acl', ...parts)).toEqual(['note', 'warning']);
});

test('an unread file is a note where it was set aside, or its action has no page', async () => {
  const layout = '<page><body><referenceContainer name="content"/></body></page>';
  const action = (name, body) =>
    php(
      `Controller/Index/${name}`,
      `class ${name} extends \\Magento\\Framework\\App\\Action\\Action { function execute() { ${body} } }`,
    );
  const found = await levels(
    'magento.config.unread-file',
    route('frontend', 'standard'),
    action('Ping', "$this->getResponse()->setBody('Ok');"),
    action('Show', '$this->_view->loadLayout();'),
    {
      'etc/events~~.xml':
        '<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="urn:magento:framework:Event/etc/events.xsd"><event name="a"/></config>',
      'view/frontend/layout/shops_index_ping.xml': layout,
      'view/frontend/layout/shops_index_show.xml': layout,
    },
  );
  expect(found).toEqual(['note', 'note', 'warning']);
});

test('a collection that is only narrowed to an entity type is a note', async () => {
  const user = (name, call) =>
    model(
      name,
      `class ${name} { private $sets;
      function __construct(\\Magento\\Eav\\Model\\ResourceModel\\Entity\\Attribute\\Set\\Collection $sets) { $this->sets = $sets; }
      function execute($id) { return $this->sets->${call}; } }`,
    );
  const parts = [used('A', 'B'), user('A', 'setEntityTypeFilter(4)'), user('B', "addFieldToFilter('id', $id)")];
  expect(await levels('collectionMustUseFactory', ...parts)).toEqual(['note', 'warning']);
});

test("a plugin may require an optional argument of the store's own method that no call leaves out", async () => {
  const parts = (call) => [
    used('Runs'),
    model('Runs', `class Runs { function execute() { ${call} } function rate($id = null) { return 1; } }`),
    model('Hook', 'class Hook { function beforeRate($subject, $id) { return null; } }'),
    di(`<type name="${M}\\Runs"><plugin name="a" type="${M}\\Hook"/></type>`),
  ];
  expect(await levels('magento.plugin.broken-contract', ...parts(''))).toEqual(['note']);
  expect(await levels('magento.plugin.broken-contract', ...parts('$this->rate();'))).toEqual(['warning']);
});

test('no proxy is advised for a session that the subject of the plugin has built', async () => {
  const parts = (subject) => [
    model('Hook', 'class Hook { function __construct(\\Magento\\Checkout\\Model\\Session $session) {} }'),
    model('Rich', 'class Rich { function __construct(\\Magento\\Checkout\\Model\\Session $session) {} }'),
    model('Bare', 'class Bare {}'),
    di(`<type name="${M}\\${subject}"><plugin name="a" type="${M}\\Hook"/></type>`),
  ];
  expect(await levels('noProxyUsedForHeavyClasses', ...parts('Rich'))).toEqual([]);
  expect(await levels('noProxyUsedForHeavyClasses', ...parts('Bare'))).toEqual(['note']);
});

test('a module that keeps templates for Magento 2.3 is told that they have no escaper', async () => {
  const [{ message }] = await inStore(
    'useEscaper',
    { 'view/frontend/templates/old.phtml': '<?= $block->escapeHtml($block->getTitle()) ?>' },
    model(
      'Pick',
      'class Pick { function isNew() { return class_exists(\\Magento\\Framework\\View\\Helper\\SecureHtmlRenderer::class); } }',
    ),
  );
  expect(message).toContain('once the module drops Magento 2.3');
});

test('a file that does not parse keeps only the classes of modules that it mentions in use', async () => {
  const parts = (text) => [
    used('Runs'),
    model('Runs', 'class Runs {}'),
    model('Attribute', 'class Attribute { function execute() { return $gone; } }'),
    {
      '/app/code/Other/Tool/registration.php': '<?php',
      '/app/code/Other/Tool/Controller/Broken.php': `<?php ${text} {{`,
    },
  ];
  expect(await levels('magento.code.undefined-variable', ...parts('new Attribute'))).toEqual(['note']);
  expect(await levels('magento.code.undefined-variable', ...parts(`new \\${M}\\Attribute`))).toEqual(['error']);
});

test.each([
  ['', 'note'],
  ['implements \\Magento\\Framework\\DataObject\\IdentityInterface', 'error'],
])('a fault in getIdentities(), beside `%s`, is a %s', async (heritage, level) => {
  const code = `class Runs ${heritage} { function getIdentities() { return $gone; } }`;
  expect(await levels('magento.code.undefined-variable', used('Runs'), model('Runs', code))).toEqual([level]);
});

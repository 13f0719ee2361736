import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const M = 'Acme\\Shop\\Model';
const model = (name, code) => ({ [`Model/${name}.php`]: `<?php\nnamespace ${M};\n${code}` });
const di = (entries, area = '') => ({
  [`etc/${area}di.xml`]: `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${entries}</config>`,
});
const used = (...names) => ({ 'etc/wiring.xml': `<used>${names.map((name) => `${M}\\${name}`).join(' ')}</used>` });
const argument = (name, value, type = 'object') =>
  `<arguments><argument name="${name}" xsi:type="${type}">${value}</argument></arguments>`;

/** The findings of one rule in a store with one module, as `level message`. */
async function inStore(rule, ...parts) {
  const files = Object.assign({ 'etc/module.xml': '<config><module name="Acme_Shop"/></config>' }, ...parts);
  const root = tempFolder({
    'app/etc/config.php':
      "<?php return ['modules' => ['Magento_Store' => 1, 'Magento_Backend' => 1, 'Magento_Catalog' => 1, 'Magento_Customer' => 1, 'Magento_Theme' => 1, 'Acme_Shop' => 1]];",
    'composer.json': JSON.stringify({ require: { 'magento/product-community-edition': '2.4.8-p1' } }),
    [`${SHOP}/registration.php`]: '<?php',
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`${SHOP}/${path}`, text])),
  });
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: [`magento.${rule}`] });
  return findings.map(({ level, message }) => `${level} ${message}`);
}
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test('an entry of di.xml is an error only if something in use asks for it, or the compiler meets it', async () => {
  const variant = (name, value, type) =>
    `<virtualType name="${name}" type="${M}\\Pool">${argument('part', value, type)}</virtualType>`;
  const found = await inStore(
    'config.missing-class',
    used('Runs'),
    model('Runs', 'class Runs { function __construct(Pool $pool) {} }'),
    model('Idle', 'class Idle { function __construct(Pool $pool) {} }'),
    model('Pool', 'class Pool { function __construct($part) {} }'),
    model('Contract', 'interface Contract {}'),
    di(
      [
        variant('livePool', `${M}\\GoneA`),
        `<type name="${M}\\Runs">${argument('pool', 'livePool')}</type>`,
        variant('idlePool', `${M}\\GoneB`),
        `<type name="${M}\\Idle">${argument('pool', 'idlePool')}</type>`,
        variant('lostPool', `${M}\\GoneC`),
        `<type name="${M}\\GoneD">${argument('pool', 'lostPool')}</type>`,
        `<preference for="${M}\\Contract" type="${M}\\GoneE"/>`,
      ].join('\n'),
    ),
  );
  expect(found.map((text) => text.match(/^\w+|Gone\w/g).join(' ')).sort()).toEqual([
    'error GoneA',
    'error GoneE',
    'note GoneB',
    'note GoneC',
    'warning GoneD',
  ]);
});

test.each([
  ['function take(Contract $it) {}', 'note'],
  ['function __construct(Contract $it) {}', 'error'],
])('a preference for an abstract class, beside `%s`, is a %s', async (member, level) => {
  const found = await inStore(
    'di.not-instantiable',
    used('Runs'),
    model('Runs', `class Runs { ${member} }`),
    model('Contract', 'interface Contract {}'),
    model('Base', 'abstract class Base implements Contract {}'),
    di(`<preference for="${M}\\Contract" type="${M}\\Base"/>`),
  );
  expect(found).toEqual(matching(`^${level}`));
});

test('a method is an error only where an object runs it', async () => {
  const broken = (name, extra = '') =>
    model(name, `class ${name} { ${extra} function execute() { new Gone${name}(); } }`);
  const found = await inStore(
    'code.missing-class',
    used('Runs', 'Shadowed', 'Replaced', 'Extended'),
    model('Runs', 'class Runs { function execute() { return Holder::CODE; } }'),
    broken('Extended'),
    broken('Holder', 'const CODE = 1;'),
    broken('Replaced'),
    broken('Shadowed'),
    model('Heir', 'class Heir extends Extended { function execute() { parent::execute(); } }'),
    model('Other', 'class Other extends Replaced { function execute() {} }'),
    di(`<virtualType name="${M}\\Shadowed" type="${M}\\Runs"/>
      <preference for="${M}\\Replaced" type="${M}\\Other"/><preference for="${M}\\Extended" type="${M}\\Heir"/>`),
  );
  expect(found).toEqual(
    matching(
      '^error.*GoneExtended',
      ...['Holder', 'Replaced', 'Shadowed'].map((name) => `^note.*${name}.*builds an object`),
    ),
  );
});

test.each([
  ['a call after a return', 'function execute() { return; $this->a(); }', /^note.*Only code that does not run calls/],
  [
    'a call that lacks its arguments',
    'function execute($it = null) { $it->a(); }',
    /^note.*Nothing in the checkout calls/,
  ],
  ['a computed argument', 'function execute($row) { $this->a($row["kind"]); }', /^error/],
  ['another constant', 'function execute() { $this->a("y"); }', /^note.*No call has the argument/],
  ['the branch for a failed `new`', 'function execute() { $it = new Runs(); if (!$it) $this->a("x"); }', /^note/],
])('behind %s', async (_, caller, expected) => {
  const code = `class Runs { ${caller} function a($kind) { if ($kind === 'x') new Gone(); } }`;
  expect(await inStore('code.missing-class', used('Runs'), model('Runs', code))).toEqual(matching(expected));
});

test('the web API calls the class that is preferred for its interface', async () => {
  const found = await inStore(
    'code.missing-class',
    model('Contract', 'interface Contract { function list(); }'),
    model('Service', 'class Service { function list() { new Gone(); } }'),
    di(`<preference for="${M}\\Contract" type="${M}\\Service"/>`),
    {
      'etc/webapi.xml': `<routes><route url="/V1/a" method="GET"><service class="${M}\\Contract" method="list"/></route></routes>`,
    },
  );
  expect(found).toEqual(matching('^error'));
});

test.each([
  ['true', 'note'],
  ['null', 'error'],
])('where validateForCsrf() gives %s, a fault in making its exception is a %s', async (value, level) => {
  const code = `class Runs implements \\Magento\\Framework\\App\\CsrfAwareActionInterface {
    function validateForCsrf($request): ?bool { return ${value}; }
    function createCsrfValidationException($request) { return new Gone(); } }`;
  expect(await inStore('code.missing-class', used('Runs'), model('Runs', code))).toEqual(matching(`^${level}`));
});

test('a miscased class that a library may have loaded is a warning', async () => {
  const code = 'class Runs { function execute() { new \\Zend_Pdf_Color_RGB(0, 0, 0); new PART(); } }';
  const found = await inStore(
    'code.class-name-case',
    used('Runs'),
    model('Runs', code),
    model('Part', 'class Part {}'),
  );
  expect(found).toEqual(matching('^warning.*RGB', '^error.*PART'));
});

test.each([
  ['parent::__construct ($context);', []],
  ['parent::__construct($context);', ['^error']],
])('the admin is given its own context, which only the compiler rejects: %s', async (call, expected) => {
  const code = `class Runs extends \\Magento\\Backend\\App\\Action {
    function __construct(\\Magento\\Framework\\App\\Action\\Context $context) {\n${call}\n} }`;
  expect(await inStore('code.parent-constructor', used('Runs'), model('Runs', code))).toEqual(matching(...expected));
});

test.each([
  ['$item->load(1);', ['^error']],
  ['$item->render();', []],
])('a model without its constructor, after `%s`', async (call, expected) => {
  const found = await inStore(
    'code.skipped-constructor',
    used('Runs'),
    model('Runs', `class Runs { function execute(ItemFactory $items) { $item = $items->create(); ${call} } }`),
    model(
      'Item',
      `class Item extends \\Magento\\Framework\\Model\\AbstractModel { function __construct() {}
      function _construct() { $this->_init(Storage::class); } function render() {} }`,
    ),
  );
  expect(found).toEqual(matching(...expected));
});

test.each([
  ['$helper->setting();', '^error'],
  ['', '^note'],
])('a helper without its constructor, after `%s`', async (call, expected) => {
  const found = await inStore(
    'code.skipped-constructor',
    used('Runs'),
    model('Runs', `class Runs { function execute(Helper $helper) { ${call} } }`),
    model(
      'Helper',
      `class Helper extends \\Magento\\Framework\\App\\Helper\\AbstractHelper { function __construct() {}
      function idle() { $this->scopeConfig->getValue('a'); } function setting() { $this->scopeConfig->getValue('b'); } }`,
    ),
  );
  expect(found).toEqual(matching(expected));
});

test.each([
  ['Original $it', 'warning'],
  ['$it', 'note'],
])('a preference for an unrelated class, beside the parameter `%s`, is a %s', async (parameter, level) => {
  const found = await inStore(
    'di.preference-not-subtype',
    model('Runs', `class Runs { function __construct(${parameter}) { return Original::class; } }`),
    model('Original', 'class Original {}'),
    model('Copy', 'class Copy {}'),
    di(`<preference for="${M}\\Original" type="${M}\\Copy"/>`),
  );
  expect(found).toEqual(matching(`^${level}`));
});

test("the storefront may replace the collections of the admin's grids", async () => {
  const collections = `<type name="Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\CollectionFactory">
    ${argument('collections', '<item name="own_source" xsi:type="string">Own</item>', 'array')}</type>`;
  expect(await inStore('di.array-replaced', di(collections, 'frontend/'))).toEqual([]);
  expect(await inStore('di.array-replaced', di(collections, 'adminhtml/'))).toEqual(matching('^error'));
});

test("a hook runs on core's subclasses, and where an area prefers its class to a plugin", async () => {
  const found = await inStore(
    'plugin.no-target',
    model(
      'Hooks',
      `class Hooks extends \\Magento\\Catalog\\Plugin\\Block\\Topmenu {
      function afterGetButtonData($subject, $result) { return $result; }
      function beforeGetHtml($subject) {}
      function afterGetNothing($subject, $result) { return $result; } }`,
    ),
    di(
      `<type name="Magento\\Customer\\Block\\Adminhtml\\Edit\\GenericButton"><plugin name="a" type="${M}\\Hooks"/></type>`,
    ),
    di(`<preference for="Magento\\Catalog\\Plugin\\Block\\Topmenu" type="${M}\\Hooks"/>`, 'frontend/'),
  );
  expect(found).toEqual(matching('afterGetNothing'));
});

test('a store runs no hook without a target, no collection of an unused model, and no made-up magic method', async () => {
  const gone = 'Magento\\Catalog\\Model\\Dropped';
  const found = await inStore(
    'code.missing-class',
    used('Runs', 'Item'),
    model('Hooks', 'class Hooks { function afterRun() { new GoneA(); } }'),
    model('Runs', 'class Runs { function afterRun() { new GoneB(); } function __hold() { new GoneC(); } }'),
    model('Item', 'class Item { function run() {} }'),
    model('Storage', 'class Storage {}'),
    {
      'Model/Storage/Collection.php': `<?php namespace ${M}\\Storage; class Collection { function _construct() { new GoneD(); } }`,
    },
    di(
      `<type name="${gone}"><plugin name="a" type="${M}\\Hooks"/></type><preference for="${gone}" type="${M}\\Item"/>`,
    ),
  );
  expect(found).toEqual(matching('^note.*GoneA', '^note.*GoneB', '^note.*GoneC', '^note.*GoneD'));
});

test('a collection that is only a parent may name an abstract model', async () => {
  const parts = [
    used('Rows'),
    model('Item', 'abstract class Item extends \\Magento\\Framework\\Model\\AbstractModel {}'),
    model(
      'Rows',
      `class Rows extends \\Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection {
      function _construct() { $this->_init(Item::class, \\Magento\\Cms\\Model\\ResourceModel\\Page::class); } }`,
    ),
  ];
  expect(await inStore('di.not-instantiable', ...parts)).toEqual(matching('^error'));
  expect(await inStore('di.not-instantiable', ...parts, model('Grid', 'class Grid extends Rows {}'))).toEqual([]);
});

test('advice on a missing class can be followed', async () => {
  const code =
    'class Runs { function execute() { try { new Zend_Date(); } catch (\\Magento\\Framework\\Model\\Exception $e) {} } }';
  const found = await inStore('code.missing-class', used('Runs'), model('Runs', code));
  expect(found).toEqual(matching('Replace it\\.$', 'Correct the name\\.$'));
});

test('a plugin on a virtual type is a leftover where its module hooks the same method of the class', async () => {
  const hooks = (name) => model(name, `class ${name} { function afterRun($subject, $result) { return $result; } }`);
  const found = await inStore(
    'plugin.not-interceptable',
    model('Item', 'class Item { function run() {} }'),
    hooks('First'),
    hooks('Second'),
    di(
      `<virtualType name="variant" type="${M}\\Item"/><type name="${M}\\Item"><plugin name="a" type="${M}\\First"/></type>`,
    ),
    di(`<type name="variant"><plugin name="b" type="${M}\\Second"/></type>`, 'frontend/'),
  );
  expect(found).toEqual(matching('^note.*`a` hooks the same method already'));
});

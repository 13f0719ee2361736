import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const php = (path, code, kind = 'class') => {
  const parts = ['Acme', 'Shop', ...path.split('/')];
  const name = parts.pop();
  return { [`${path}.php`]: `<?php\nnamespace ${parts.join('\\')};\n${kind} ${name} ${code}` };
};
const config = (...entries) => `<config>${entries.join('\n')}</config>`;
const action = (name, dependencies = '') =>
  `extends \\Magento\\Framework\\App\\Action\\Action {
    function __construct(${dependencies}) {}
    function execute() { new Gone${name}(); } }`;
const preferred = (name) =>
  `<preference for="Acme\\Shop\\Api\\Data\\${name}Interface" type="Acme\\Shop\\Model\\Base${name}"/>`;
const joined = (entity, column) =>
  `<extension_attributes for="Magento\\Sales\\Api\\Data\\${entity}Interface"><attribute code="x" type="string">
    <join reference_table="sales_order_item" reference_field="${column}" join_on_field="id"><field>sku</field></join>
  </attribute></extension_attributes>`;
const collection = (body) =>
  `extends \\Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection { function __construct() {} ${body} }`;
const MODULE = { 'registration.php': '<?php', 'etc/module.xml': config('<module name="Acme_Shop"/>') };

const FILES = {
  ...MODULE,
  'etc/frontend/routes.xml': config(
    '<router id="standard"><route id="acme" frontName="acme"><module name="Acme_Shop"/></route></router>',
  ),
  'etc/di.xml': config(preferred('Asked'), preferred('Unasked')),
  'etc/webapi.xml': '<routes><route url="/V1/acme" method="GET"/></routes>',
  'etc/extension_attributes.xml': config(joined('Order', 'of_order'), joined('OrderItem', 'of_item')),
  ...php('Api/Data/AskedInterface', '{}', 'interface'),
  ...php('Api/Data/UnaskedInterface', '{}', 'interface'),
  ...php('Model/BaseAsked', 'implements \\Acme\\Shop\\Api\\Data\\AskedInterface {}', 'abstract class'),
  ...php('Model/BaseUnasked', 'implements \\Acme\\Shop\\Api\\Data\\UnaskedInterface {}', 'abstract class'),
  ...php('Model/Rows', collection("function _construct() { $this->_init('A', 'B'); }")),
  ...php('Model/Tableless', collection('')),
  ...php('Model/Plain', '{ protected function _construct() { new GoneUnasked(); } }'),
  ...php('Model/Idle', collection("function _construct() { $this->_init(Plain::class, 'B'); }")),
  'view/frontend/layout/other_panel_index.xml': '<page><head><css src="Acme_Shop::unshown.css"/></head></page>',
  'view/frontend/layout/cms_index_index.xml': '<page><head><css src="Acme_Shop::linked.css"/></head></page>',
  ...php(
    'Controller/Index/Values',
    `extends \\Magento\\Framework\\App\\Action\\Action { function execute() {
      if ($this->getRequest()->getParam('a')) { $branched = 1; }
      try { $attempted = $this->fetch()->load(1); } catch (\\Exception $e) { $this->messageManager->addErrorMessage('No'); }
      $made = new \\ArrayObject();
      if (!$made) $made->count();
      return [$branched, $attempted];
    }
    function fetch() { throw new \\Exception(); } }`,
  ),
  ...php('Controller/Service', action('Service')),
  ...php('Controller/Base', action('Base')),
  ...php('Controller/Index/Heir', 'extends \\Acme\\Shop\\Controller\\Base {}'),
  ...php(
    'Controller/Index/Routed',
    action(
      'Routed',
      '\\Acme\\Shop\\Controller\\Service $a, \\Acme\\Shop\\Model\\Rows $b, \\Acme\\Shop\\Model\\Tableless $c, \\Acme\\Shop\\Api\\Data\\AskedInterfaceFactory $d, \\Acme\\Shop\\Model\\Plain $e',
    ),
  ),
  ...php(
    'Controller/Index/Folder',
    `extends \\Magento\\Framework\\App\\Action\\Action { function execute() {
      scandir('/srv/' . $this->getRequest()->getParam('listed'));
      readfile('/srv/' . $this->getRequest()->getParam('opened'));
      $groups = [];
      $flat = [];
      foreach ($this->getRequest()->getParams() as $key => $id) { $groups[$key][] = $id; $flat[$key] = $id; }
      if ($groups['a'] == 0) new GoneGroup();
      if ($groups['a'] != 0) new GoneOtherwise();
      $flat['b'][] = 1;
      if ($flat['a'] == 0) new GoneFlat();
    } }`,
  ),
  ...php(
    'Block/Preview',
    `extends \\Magento\\Framework\\View\\Element\\Template {
      function getKey() { $key = $this->getRequest()->getParam('stored'); $this->getModel()->load($key); return $key; }
      function getRow() { $id = $this->getRequest()->getParam('row_id'); $this->getModel()->load($id); return $id; }
      function getOwner() { if ($it = $this->getModel()) return $it->getId(); return $this->getRequest()->getParam('spare'); }
      function getNumber() { $id = $this->getRequest()->getParam('order_id'); $this->getModel()->loadByIncrementId($id); return $id; }
      function getTerm() { return $this->getRequest()->getParam('free'); } }`,
  ),
  'view/frontend/layout/default.xml':
    '<page><body><referenceContainer name="content"><block class="Acme\\Shop\\Block\\Preview" name="it" template="Acme_Shop::it.phtml"/></referenceContainer></body></page>',
  'view/frontend/templates/it.phtml':
    '<p><?= $block->getKey() ?></p>\n<p><?= $block->getTerm() ?></p>\n<p><?= $block->getRow() ?></p>\n<p><?= $block->getOwner() ?></p>\n<p><?= $block->getNumber() ?></p>',
};

let findings;
beforeAll(async () => {
  const root = tempFolder({
    'composer.json': JSON.stringify({ require: { 'magento/product-community-edition': '2.4.8-p1' } }),
    ...Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`app/code/Acme/Shop/${path}`, text])),
  });
  ({ findings } = await scan({ path: root, root, threads: 0 }));
});

test.each([
  ['code.skipped-constructor', 'Routed.php', ['error']],
  ['code.skipped-constructor', 'Base.php', ['error']],
  ['code.skipped-constructor', 'Service.php', []],
  ['code.skipped-constructor', 'Rows.php', ['error']],
  ['code.skipped-constructor', 'Tableless.php', []],
  ['code.missing-class', 'GoneRouted', ['error']],
  ['code.missing-class', 'GoneBase', ['error']],
  ['code.missing-class', 'GoneService', ['note']],
  ['code.missing-class', 'GoneGroup', ['note']],
  ['code.missing-class', 'GoneOtherwise', ['error']],
  ['code.missing-class', 'GoneFlat', ['error']],
  ['code.missing-class', 'GoneUnasked', ['note']],
  ['config.wrong-class-kind', 'Idle.php', ['note']],
  ['layout.missing-asset', 'unshown.css', ['note']],
  ['layout.missing-asset', 'linked.css', ['warning']],
  ['security.unescaped-output', '`spare`', ['warning']],
  ['code.undefined-variable', '$branched', ['note']],
  ['code.undefined-variable', '$attempted', ['warning']],
  ['code.null-dereference', '$made', []],
  ['di.not-instantiable', 'BaseAsked', ['error']],
  ['di.not-instantiable', 'BaseUnasked', ['warning']],
  ['config.undeclared-name', 'of_order', ['error']],
  ['config.undeclared-name', 'of_item', ['warning']],
  ['security.tainted-input', '`opened`', ['error']],
  ['security.tainted-input', '`listed`', ['warning']],
  ['security.unescaped-output', '`free`', ['error']],
  ['security.unescaped-output', '`row_id`', ['error']],
  ['security.unescaped-output', '`order_id`', ['warning']],
  ['security.unescaped-output', '`stored`', ['warning']],
])('%s on %s gives %j', (rule, text, levels) => {
  const found = findings.filter((it) => it.ruleId === `magento.${rule}` && `${it.file} ${it.message}`.includes(text));
  expect([...new Set(found.map(({ level }) => level))]).toEqual(levels);
});

test.each([
  ['^7.1', 'note'],
  ['^8.3', 'error'],
])('an optional parameter that core has dropped, in a package for PHP %s, is a %s', async (constraint, level) => {
  const root = tempFolder({
    ...MODULE,
    'composer.json': JSON.stringify({ require: { php: constraint }, autoload: { 'psr-4': { 'Acme\\Shop\\': '' } } }),
    ...php(
      'Model/Orders',
      `extends \\Magento\\Sales\\Model\\OrderRepository {
        function __construct(
          \\Magento\\Sales\\Model\\ResourceModel\\Metadata $a,
          \\Magento\\Sales\\Api\\Data\\OrderSearchResultInterfaceFactory $b,
          \\Magento\\Framework\\Api\\SearchCriteria\\CollectionProcessorInterface $c,
          \\Magento\\Sales\\Api\\Data\\OrderExtensionFactory $d
        ) { parent::__construct($a, $b, $c, $d); } }`,
    ),
  });
  const report = await scan({ path: root, root, threads: 0, onlyRules: ['magento.code.parent-constructor'] });
  expect(report.findings.map((it) => it.level)).toEqual([level]);
});

test.each([
  ['false', 'error'],
  ['true', 'warning'],
])('a fault in the hook of a small package with disabled="%s" is a %s', async (disabled, level) => {
  const root = tempFolder({
    ...MODULE,
    'etc/di.xml': config(
      `<type name="Magento\\Catalog\\Model\\Product"><plugin name="a" type="Acme\\Shop\\Plugin\\Name" disabled="${disabled}"/></type>`,
    ),
    ...php('Plugin/Name', '{ function afterGetName($subject, $result) { return new Gone(); } }'),
  });
  const report = await scan({ path: root, root, threads: 0, onlyRules: ['magento.code.missing-class'] });
  expect(report.findings.map((it) => it.level)).toEqual([level]);
});

test.each([
  ['2.4.5', 'warning'],
  ['2.4.5-p13', 'error'],
  ['2.4.6', 'error'],
])('a property without the type that a patch of 2.4.5 added is, in a store on %s, a %s', async (version, level) => {
  const code = 'extends \\Magento\\Cms\\Controller\\Noroute\\Index { protected $resultForwardFactory; }';
  const findings = await inStore(version, 'magento.code.incompatible-override', php('Controller/Lost', code));
  expect(findings.map((it) => it.level)).toEqual([level]);
});

test.each([
  ['2.3.5', 'note'],
  ['2.4.6', 'error'],
])('reading an element of null is, in a store on %s, a %s', async (version, level) => {
  const code = `extends \\Magento\\Framework\\App\\Action\\Action { function execute() { $row = null; return $row['a']; } }`;
  const findings = await inStore(version, 'magento.code.null-dereference', php('Controller/Index/Row', code));
  expect(findings.map((it) => it.level)).toEqual([level]);
});

test('the wrong arguments that one class inherits are one finding', async () => {
  const nulls = ['a', 'b', 'c'].map((name) => `<argument name="${name}" xsi:type="null"/>`).join('');
  const findings = await inStore('2.4.8', 'magento.di.invalid-argument', {
    'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <type name="Acme\\Shop\\Model\\Base"><arguments>${nulls}</arguments></type></config>`,
    ...php('Model/Base', '{ function __construct($a = null, $b = null, $c = null) {} }'),
    ...php('Model/Heir', 'extends Base { function __construct(\\stdClass $a, \\stdClass $b, \\stdClass $c) {} }'),
  });
  expect(findings.map(({ related }) => related.length)).toEqual([2]);
});

test('a plugin whose class a later entry of the same name replaces is a note', async () => {
  const entry = (type) =>
    `<type name="Magento\\Catalog\\Model\\Product"><plugin name="a" type="Acme\\Shop\\${type}"/></type>`;
  const findings = await inStore('2.4.8', 'magento.config.missing-class', {
    'etc/di.xml': config(entry('Old'), entry('New')),
  });
  expect(findings.map(({ level }) => level)).toEqual(['note', 'error']);
});

test.each([
  ['', 0],
  ['function __construct(\\Magento\\Dhl\\Model\\Source\\Method\\AbstractMethod $a) {}', 1],
])('an abstract preference for an abstract class of core, beside {%s}, gives %i findings', async (body, count) => {
  const findings = await inStore('2.4.8', 'magento.di.not-instantiable', {
    'etc/di.xml': config(
      '<preference for="Magento\\Dhl\\Model\\Source\\Method\\AbstractMethod" type="Acme\\Shop\\Model\\Base"/>',
    ),
    ...php('Model/Base', 'extends \\Magento\\Dhl\\Model\\Source\\Method\\AbstractMethod {}', 'abstract class'),
    ...php('Model/User', `{ ${body} }`),
  });
  expect(findings.filter(({ file }) => file.endsWith('di.xml'))).toHaveLength(count);
});

test.each([
  [{}, 'warning'],
  [php('Controller/Adminhtml/Item/Index', 'extends \\Acme\\Shop\\Controller\\Adminhtml\\Item {}'), 'error'],
])('the undeclared resource of an abstract controller beside %j is a %s', async (heir, level) => {
  const code = "extends \\Magento\\Backend\\App\\Action { const ADMIN_RESOURCE = 'Acme_Shop::gone'; }";
  const root = tempFolder({ ...MODULE, ...php('Controller/Adminhtml/Item', code, 'abstract class'), ...heir });
  const report = await scan({ path: root, root, threads: 0, onlyRules: ['brokenAcl'] });
  expect(report.findings.map((it) => it.level)).toEqual([level]);
});

test("a payment method's email field is not judged by its path, which depends on the country", async () => {
  const section = (id) =>
    `<section id="${id}"><group id="acme"><field id="paid" showInDefault="1"><source_model>Magento\\Config\\Model\\Config\\Source\\Email\\Template</source_model></field></group></section>`;
  const findings = await inStore('2.4.8', 'magento.email.missing-reference', {
    'etc/adminhtml/system.xml': config(`<system>${section('payment')}${section('sales_email')}</system>`),
  });
  expect(findings.map(({ message }) => /`(\w+)`/.exec(message)[1])).toEqual(['sales_email_acme_paid']);
});

test('a setting that a patch inserts is not null', async () => {
  const read = (field) => `trim($config->getValue('acme/api/${field}'));`;
  const findings = await inStore('2.4.8', 'magento.code.null-argument', {
    'etc/adminhtml/system.xml': config(
      '<system><section id="acme"><group id="api"><field id="seeded"/><field id="blank"/></group></section></system>',
    ),
    ...php(
      'Setup/Seed',
      "{ function apply($db) { $db->insert('core_config_data', ['path' => 'acme/api/seeded', 'value' => 'a']); } }",
    ),
    ...php(
      'Model/Api',
      `{ function read(\\Magento\\Framework\\App\\Config\\ScopeConfigInterface $config) { ${read('seeded')} ${read('blank')} } }`,
    ),
  });
  expect(findings.map(({ message }) => /setting `(.*?)`/.exec(message)[1])).toEqual(['acme/api/blank']);
});

test('a path on an FTP server is no file of the shop', async () => {
  const reads = ['File', 'Sftp'].map(
    (io) => `(new \\Magento\\Framework\\Filesystem\\Io\\${io}())->read($this->getRequest()->getParam('${io}'));`,
  );
  const code = `extends \\Magento\\Framework\\App\\Action\\Action { function execute() { ${reads.join('\n')} } }`;
  const findings = await inStore('2.4.8', 'magento.security.tainted-input', php('Controller/Index/Read', code));
  expect(findings.map(({ message }) => /File|Sftp/.exec(message)[0])).toEqual(['File']);
});

async function inStore(version, rule, code) {
  const files = Object.entries({ ...MODULE, 'etc/frontend/routes.xml': FILES['etc/frontend/routes.xml'], ...code });
  const root = tempFolder({
    'composer.json': JSON.stringify({ require: { 'magento/product-community-edition': version } }),
    ...Object.fromEntries(files.map(([path, text]) => [`app/code/Acme/Shop/${path}`, text])),
  });
  return (await scan({ path: root, root, threads: 0, onlyRules: [rule] })).findings;
}

import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const php = (code) => `<?php namespace Acme\\Shop\\Model;\n${code}`;
const withRequest = (name, methods) =>
  php(`class ${name} {
    function __construct(private \\Magento\\Framework\\App\\RequestInterface $request,
      private \\Magento\\Framework\\DB\\Adapter\\AdapterInterface $db) {}
    ${methods} }`);
const BY_STORE = `function toOptionArray() {
  return $this->db->fetchAll('SELECT * FROM menu WHERE store_id = ' . $this->request->getParam('store')); }`;
const system = (body) => `<config><system>${body}</system></config>`;
const MODULE = { 'registration.php': '<?php', 'etc/module.xml': '<config><module name="Acme_Shop"/></config>' };
const inStore = (files) =>
  Object.fromEntries(
    Object.entries({ ...MODULE, ...files }).map(([path, text]) => [`app/code/Acme/Shop/${path}`, text]),
  );
const lock = (version) => JSON.stringify({ packages: [{ name: 'magento/product-community-edition', version }] });

const PACKAGE = {
  ...MODULE,
  'composer.json': JSON.stringify({ name: 'acme/shop', require: { 'other/sdk': '^1' } }),
  'etc/adminhtml/system.xml': system(`<section id="shop"><group id="pay">
    <field id="menu"><source_model>Acme\\Shop\\Model\\Menus</source_model></field>
    <field id="allowed_codes"><depends><field id="allow_codes">1</field></depends></field></group></section>`),
  'etc/di.xml': '<config><preference for="Acme\\Shop\\model\\Sold" type="Acme\\Shop\\model\\Tree"/></config>',
  'Model/Menus.php': withRequest('Menus', BY_STORE),
  'Model/OpenMenus.php': withRequest('OpenMenus', BY_STORE),
  'Model/Globals.php': php(`class Globals { function execute() { return 'a' . DS . strtolowr('B'); } }`),
  'Model/Versions.php': php(`class Versions {
    function __construct(private \\Magento\\Framework\\App\\ProductMetadataInterface $product) {}
    private function isModern() { return version_compare($this->product->getVersion(), '2.2.0', '>='); }
    function execute() { if (!$this->isModern()) { return $legacy->run(); } return $modern->run(); } }`),
  'Model/Dots.php': withRequest(
    'Dots',
    `function execute() { $name = 'files/' . $this->request->getParam('dotted'); $path = '/srv/' . $name;
      $other = $this->request->getParam('beside');
      if (mb_strpos($path, '..') !== false) { throw new \\Exception('No'); }
      readfile($name); readfile($other); }`,
  ),
  'Model/Projects.php': withRequest(
    'Projects',
    `private function getByUuid($uuid) { return $this->db->fetchRow('', [$uuid]) ?: throw new \\Exception('No'); }
    private function findByUuid($uuid) { return $this->db->fetchRow('', [$uuid]); }
    function execute() { $uuid = $this->request->getParam('vouched'); $this->getByUuid($uuid); unlink('p/' . $uuid); }
    function drop() { $uuid = $this->request->getParam('sought'); $this->findByUuid($uuid); unlink('p/' . $uuid); }`,
  ),
  'Model/Twice.php': withRequest(
    'Twice',
    `function execute() { $id = $this->request->getParam('twice');
      $this->db->query('DELETE FROM a WHERE id = ' . $id); $this->db->query('DELETE FROM b WHERE id = ' . $id);
      unlink('a/' . $id); if (rand()) { unlink('b/' . $id); } }`,
  ),
  'Model/Tree.php': withRequest(
    'Tree',
    `function execute() {
      $leaf = ['file' => 'fixed', 'label' => $this->request->getParam('deep')];
      $tree = [['sub' => [['sub' => [['sub' => [$leaf]]]]]]];
      unlink($tree[0]['sub'][0]['sub'][0]['sub'][0]['file']); }`,
  ),
  'Model/Branches.php': withRequest(
    'Branches',
    `private function rows() { $rows = [];
      $rows[] = ['file' => 'fixed', 'label' => $this->request->getParam('nested'), 'sub' => $this->rows()];
      return $rows; }
    private function walk($rows) {
      foreach ($rows as $row) { unlink($row['file']); exec($row['label']); $this->walk($row['sub']); } }
    function execute() { $this->walk($this->rows()); }`,
  ),
  'Model/Facets.php': php(`class Facets { function execute($id) { $none = ''; $some = 'abc';
    if (isset($none[$id])) { $skipped->run(); } if (isset($some[$id])) { $reached->run(); } } }`),
  'Model/Sold.php': php(`class Sold {
    function execute(\\Magento\\Framework\\DB\\Select $select) { $select->where('qty', ['gt' => 0]); } }`),
  'Model/Rounds.php': php(`class Rounds {
    function __construct(private \\Magento\\Catalog\\Api\\ProductRepositoryInterface $products) {}
    function getFirst($id) { return $this->products->getById($id); }
    function getAgain($product) { return $this->products->getById($product->getId()); }
    function getInStore($product) { return $this->products->getById($product->getId(), false, 2); }
    function execute($all) {
      foreach ($all as $one) { $this->getFirst($one->getId()); $this->getAgain($one); $this->getInStore($one); } } }`),
  'view/frontend/web/template/rows.html': '<!-- ko if: a -->\n<div>\n<!-- /ko -->\n</div>\n<!-- /ko -->',
};

const STORE = {
  'composer.lock': lock('2.4.2'),
  'app/etc/config.php': "<?php return ['modules' => ['Magento_Store' => 1, 'Acme_Shop' => 1]];",
  'app/code/Acme/Fresh/registration.php': '<?php',
  'app/code/Acme/Fresh/etc/module.xml': '<config><module name="Acme_Fresh"/></config>',
  'app/code/Acme/Fresh/etc/events.xml': '<config><event></config>',
  ...inStore({
    'etc/di.xml': `<config>
      <preference for="Acme\\Shop\\Model\\IdleInterface" type="Acme\\Shop\\model\\Idle"/>
      <type name="Magento\\Framework\\Search\\Adapter\\Mysql\\Mapper"><plugin name="a" type="Acme\\Shop\\Model\\Hook"/></type></config>`,
    'Model/IdleInterface.php': php('interface IdleInterface {}'),
    'Model/Idle.php': php('class Idle implements IdleInterface {}'),
    'Model/Hook.php': php('class Hook { function afterBuildQuery(Mapper $subject, $result) { return $result; } }'),
    'view/frontend/web/template/rows.html': '<div></div><!-- /ko -->',
  }),
};

const found = {};
beforeAll(async () => {
  for (const [name, files] of Object.entries({ package: PACKAGE, store: STORE })) {
    const root = tempFolder(files);
    found[name] = (await scan({ path: root, root, threads: 0 })).findings;
  }
}, 60_000);

const about = (where, rule, text) =>
  found[where].filter(({ ruleId, message }) => ruleId.endsWith(rule) && message.includes(text));

test.each([
  ['package', 'undefined-constant', 'DS', []],
  ['package', 'undefined-function', 'unless a required package defines it', ['warning']],
  ['package', 'undefined-variable', '$legacy', ['warning']],
  ['package', 'undefined-variable', '$modern', ['error']],
  ['package', 'sql-injection', '`store`', ['error']],
  ['package', 'sql-injection', '`twice`', ['error']],
  ['package', 'tainted-input', '`twice`', ['error']],
  ['package', 'tainted-input', '`dotted`', []],
  ['package', 'tainted-input', '`beside`', ['error']],
  ['package', 'tainted-input', '`vouched`', []],
  ['package', 'tainted-input', '`sought`', ['error']],
  ['package', 'tainted-input', '`deep`', []],
  ['package', 'class-name-case', 'Tree', ['warning']],
  ['package', 'tainted-input', "$row['file']", []],
  ['package', 'tainted-input', "$row['label']", ['warning']],
  ['package', 'undefined-variable', '$skipped', ['note']],
  ['package', 'undefined-variable', '$reached', ['error']],
  ['package', 'broken-condition', 'Write `qty > ?`', ['note']],
  ['package', 'undeclared-name', 'allow_codes', ['warning']],
  ['package', 'undeclared-name', 'allowed_codes', []],
  ['package', 'collection-in-loop', 'getFirst', ['note']],
  ['package', 'collection-in-loop', 'getAgain', []],
  ['package', 'collection-in-loop', 'getInStore', ['note']],
  ['store', 'malformed-xml', 'once `setup:upgrade` has enabled it', ['error']],
  ['store', 'class-name-case', 'Idle', ['note']],
  ['store', 'code.missing-class', 'Mapper', ['note']],
  ['store', 'js.syntax-error', 'from Magento 2.4.3 on', ['note']],
])('in a %s, %s on %s gives %j', (where, rule, text, levels) => {
  expect(about(where, rule, text).map(({ level }) => level)).toEqual(levels);
});

test('the /ko that is no sibling of its opening is blamed', () => {
  expect(about('package', 'js.syntax-error', '/ko').map(({ startLine }) => startLine)).toEqual([3]);
});

import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop/';
const STORE = { 'composer.json': '{"require": {"magento/product-community-edition": "2.4.8-p1"}}' };
const MODULE = {
  'registration.php': '<?php',
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
  'etc/frontend/routes.xml': '<config><router><route id="shop"><module name="Acme_Shop"/></route></router></config>',
};

function php(name, body, heritage = '') {
  const [, folder, short] = /(.*)\/(.*)/.exec(name);
  const code = `<?php namespace Acme\\Shop\\${folder.replaceAll('/', '\\')};\nclass ${short} ${heritage} { ${body} }`;
  return { [`${name}.php`]: code };
}

const fault = (name) => `new \\Acme\\Shop\\${name}();`;
const method = (name, visibility = 'public') => `${visibility} function ${name}() { ${fault(name)} }`;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

async function findingsIn(files, rest, folder, onlyRules = ['magento.code.missing-class']) {
  const own = Object.entries({ ...MODULE, ...files }).map(([path, text]) => [folder + path, text]);
  const root = tempFolder({ ...Object.fromEntries(own), ...rest });
  return (await scan({ path: root, root, threads: 0, onlyRules })).findings;
}

async function levelsIn(...args) {
  const findings = await findingsIn(...args);
  return Object.fromEntries(findings.map(({ metadata, level }) => [metadata.class.replace(/.*\\/, ''), level]));
}

const WIRED = {
  'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'Acme\\Shop\\': '' } } }),
  ...php(
    'Controller/Cart/Add',
    `function __construct(private \\Acme\\Shop\\Model\\Base $base, \\Acme\\Shop\\Model\\Grid $grid) {}
    function execute() { $this->base->dispatched(); $any->unique(); $any->shared(); // new \\Acme\\Shop\\Model\\Off();
    }`,
  ),
  ...php('Model/Base', 'function dispatched() {} function shared() {}'),
  ...php('Model/Heir', method('dispatched'), 'extends Base'),
  ...php('Model/Off', `function __construct() { ${fault('commented')} }`),
  ...php(
    'Model/Job',
    `function run() { array_map([$this, 'callback'], []); }
    ${['callback', 'unique', 'shared', 'spare', '__call'].map((name) => method(name)).join('')} ${method('inner', 'protected')}`,
  ),
  ...php(
    'Model/Grid',
    `${method('_initSelect', 'protected')} ${method('getAllIds')} function getAggregations() {}`,
    'extends \\Magento\\Cms\\Model\\ResourceModel\\Page\\Collection',
  ),
  'etc/di.xml': '<config><preference for="Acme\\Shop\\Model\\Base" type="Acme\\Shop\\Model\\Heir"/></config>',
  'etc/crontab.xml':
    '<config><group id="default"><job name="a" instance="Acme\\Shop\\Model\\Job" method="run"/></group></config>',
};
const SHOWN = {
  dispatched: 'error',
  callback: 'error',
  unique: 'error',
  _initSelect: 'error',
  shared: 'warning',
  __call: 'warning',
};

test('in a store, a fault is an error on a known way from an entry point, and a note where there can be none', async () => {
  expect(await levelsIn(WIRED, STORE, SHOP)).toEqual({
    ...SHOWN,
    ...{ spare: 'note', inner: 'note', getAllIds: 'note', commented: 'note' },
  });
});

test('a method that a full-grown package neither calls nor offers as API is a leftover', async () => {
  const filling = Object.assign({}, ...times(25, (n) => php(`Model/Part${n}`, '')));
  expect(await levelsIn({ ...WIRED, ...filling }, {}, '')).toEqual({
    ...SHOWN,
    ...{ spare: 'note', inner: 'note', getAllIds: 'note', commented: 'note' },
  });
});

test('a branch that its routine has switched off gives notes', async () => {
  const action = php(
    'Controller/Cart/Add',
    `function execute() {
      $show = false; $type = self::CART; $open = false;
      if ($show) { ${fault('flag')} } else { ${fault('otherwise')} }
      if (rand()) $open = true;
      if ($open) ${fault('open')}
      try { rand(); } catch (\\EmailNotConfirmedException $e) { ${fault('uncaught')} } catch (\\Exception $e) { ${fault('caught')} }
      if ($type == self::CART) return;
      ${fault('late')}
    }`,
  );
  expect(await levelsIn(action, STORE, SHOP)).toMatchObject({
    ...{ flag: 'note', uncaught: 'note', late: 'note' },
    ...{ otherwise: 'error', open: 'error', caught: 'error' },
  });
});

test.each([
  ['a few different methods', (n) => `$this->gone${n % 5}();`, 'error', 30],
  ['dozens of them', (n) => `$this->gone${n}();`, 'warning', 1],
  ['dozens of classes', (n) => fault(`Gone${n}`), 'error', 30],
])('a module that lacks %s', async (_, statement, level, count) => {
  const actions = times(30, (n) => php(`Controller/Cart/Add${n}`, `function execute() { ${statement(n)} }`));
  const rules = ['magento.code.missing-class', 'magento.code.undefined-member'];
  const findings = await findingsIn(Object.assign({}, ...actions), STORE, SHOP, rules);
  expect(findings.map((finding) => finding.level)).toEqual(times(count, () => level));
});

test("a vendor's own library may fill a folder that its module lacks", async () => {
  const action = php('Controller/Cart/Add', `function execute() { ${fault('Domain\\Order')} ${fault('Block\\Gone')} }`);
  const manifest = { name: 'acme/magento2-shop', require: { 'acme/integration-shop': '^1' } };
  expect(await levelsIn({ ...action, 'composer.json': JSON.stringify(manifest) }, {}, '')).toEqual({ Gone: 'error' });
});

test.each([
  ['~8.1.0', 'warning'],
  ['^8.1', 'error'],
])('a locked package that needs PHP %s makes a dynamic property a(n) %s', async (constraint, level) => {
  const packages = [
    { name: 'magento/product-community-edition', version: '2.4.6-p11' },
    { name: 'other/connector', version: '1.0.0', require: { php: constraint } },
  ];
  const action = php('Controller/Cart/Add', 'function execute() { $this->undeclared = 1; }');
  const store = { 'composer.json': '{}', 'composer.lock': JSON.stringify({ packages }) };
  expect(await levelsIn(action, store, SHOP, ['magento.code.dynamic-property'])).toEqual({ Add: level });
});

test("a copy of another module's class is spare, although it has the same path there", async () => {
  const status = '<?php namespace Acme\\Base\\Model; class Status {}';
  const base = {
    'app/code/Acme/Base/registration.php': '<?php',
    'app/code/Acme/Base/etc/module.xml': '<config><module name="Acme_Base"/></config>',
    'app/code/Acme/Base/etc/di.xml': '<config><type name="Acme\\Base\\Model\\Status"/></config>',
    'app/code/Acme/Base/Model/Status.php': status,
  };
  const rules = ['magento.code.unloadable-class'];
  expect(await levelsIn({ 'Model/Status.php': status }, { ...STORE, ...base }, SHOP, rules)).toEqual({
    Status: 'note',
  });
});

test('a broken row for a phrase that a package never shows is a note', async () => {
  const files = {
    ...Object.assign({}, ...times(25, (n) => php(`Model/Part${n}`, "function label() { return __('Pay now'); }"))),
    'i18n/de_DE.csv': '"Pay now" ,"Jetzt zahlen"\n',
    'i18n/fr_FR.csv': '"Pay later" ,"Payer plus tard"\n',
  };
  const findings = await findingsIn(files, {}, '', ['magento.i18n.broken-translation']);
  expect(Object.fromEntries(findings.map(({ file, level }) => [file, level]))).toEqual({
    'i18n/de_DE.csv': 'warning',
    'i18n/fr_FR.csv': 'note',
  });
});

test('a branch that callers choose with a constant needs a caller that chooses it', async () => {
  const action = php(
    'Controller/Cart/Add',
    `function execute() { $this->find('exact'); $this->find(); $this->filter($_GET['field']); }
    private function find($mode = false) {
      switch ($mode) { case 'like': ${fault('like')} break; case 'exact': ${fault('exact')} break; default: ${fault('other')} }
    }
    private function filter($field) { if ($field === 'store_id') $this->byStore(); }
    ${method('byStore', 'private')}`,
  );
  expect(await levelsIn(action, STORE, SHOP)).toEqual({
    like: 'note',
    exact: 'error',
    other: 'error',
    byStore: 'warning',
  });
});

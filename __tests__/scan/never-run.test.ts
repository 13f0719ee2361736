import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const php = (folder, code) => `<?php namespace Acme\\Shop\\${folder};\n${code}`;
const page = (body) => `<page><body><referenceContainer name="content">${body}</referenceContainer></body></page>`;
const routes = (router, name) =>
  `<config><router id="${router}"><route id="shop" frontName="shop"><module name="${name}"/></route></router></config>`;
const action = (name, body) =>
  php(
    'Controller\\Index',
    `class ${name} implements \\Magento\\Framework\\App\\Action\\HttpGetActionInterface { private $pages;
      function __construct(\\Magento\\Framework\\View\\Result\\PageFactory $pages) { $this->pages = $pages; }
      function execute() {\n${body} } }`,
  );
const MODULE = { 'registration.php': '<?php', 'etc/module.xml': '<config><module name="Acme_Shop"/></config>' };
const onlyRules = [
  ...['undefined-member', 'unloadable-class', 'missing-class', 'dynamic-property'].map((it) => `magento.code.${it}`),
  ...['magento.layout.missing-template', 'magento.config.undeclared-name'],
];

async function levelsIn(files, options = {}) {
  const root = tempFolder(files);
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules, ...options });
  return (text) => findings.filter(({ message }) => message.includes(text)).map(({ level }) => level);
}

describe('in a store', () => {
  const files = {
    ...MODULE,
    'etc/frontend/routes.xml': routes('standard', 'Acme_Shop'),
    'etc/adminhtml/routes.xml': routes('admin', 'Acme_Shoop'),
    'Controller/Index/Show.php': action(
      'Show',
      `(new \\Acme\\Shop\\Model\\Card())->open(\\Acme\\Shop\\Model\\Generator::SUFFIX); return $this->pages->create();`,
    ),
    'Controller/Index/Dump.php': action('Dump', 'echo 1; exit;'),
    'Controller/Index/Filter.php': php('Controller\\Grid', 'class Filter { function filter() {} }'),
    'Controller/Index/Lost.php': action('Strayed', 'return null;'),
    'view/frontend/layout/shop_index_show.xml': page(
      '<block name="a" template="Acme_Shop::shown.phtml"/><block name="e" class="Acme\\Shop\\Block\\Edit"/>',
    ),
    'view/frontend/layout/shop_index_dump.xml': page('<block name="b" template="Acme_Shop::dumped.phtml"/>'),
    'Block/Edit.php': php(
      'Block',
      `class Edit extends \\Magento\\Backend\\Block\\Widget\\Form\\Container {
        function getHeaderText() { return $this->ofHeader->get(); }
        function getBackUrl() { return $this->ofBack->get(); } }`,
    ),
    'Model/Card.php': php(
      'Model',
      `class Card {
        function open($any, ?\\Magento\\Sales\\Api\\Data\\OrderInterface $order = null) {
          $any->guessed($any === 'release' ? 'Release' : '');
          $own = $order->getExtensionAttributes();
          if ($own === null) $this->ofTest->create();
          if ($any) $made = new Card();
          if (!isset($made)) $this->ofUnset->create();
          return [$order->getExtensionAttributes() ?? $this->ofFallback->create(), $order->getPayment() ?? $this->ofPayment->create()];
        }
        function release() { return $this->ofRelease->get(); }
        function guessed() { return $this->ofGuess->get(); } }`,
    ),
    'Model/Rival.php': php('Model', 'class Rival { function guessed() {} }'),
    'Model/ReaderPlugin.php': php('Model', 'class ReaderPlugin { function __construct(Generator $generator) {} }'),
    'Model/Generator.php': php('Model', "class Generator { const SUFFIX = 'a'; function __construct(Resolver $a) {} }"),
    'Model/Resolver.php': php('Model', 'class Resolver { function __construct() { $this->ofResolver->get(); } }'),
  };
  let levelsOf;
  beforeAll(async () => {
    levelsOf = await levelsIn({
      'app/etc/config.php': "<?php return ['modules' => ['Magento_Store' => 1, 'Acme_Shop' => 1]];",
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/code/Acme/Shop/${path}`, text])),
    });
  }, 60_000);

  test.each([
    ...['ofBack', 'ofPayment', 'ofUnset', 'shown.phtml', 'Strayed'].map((text) => [text, 'error']),
    ...['ofHeader', 'ofRelease', 'ofGuess', 'ofTest', 'ofFallback'].map((text) => [text, 'note']),
    ...['dumped.phtml', 'Grid\\Filter', 'Acme_Shoop', 'ofResolver'].map((text) => [text, 'note']),
  ])('the fault at %s has the level %s', (text, level) => {
    expect(levelsOf(text)).toEqual([level]);
  });
});

describe('in a package for PHP 7.2', () => {
  const files = {
    ...MODULE,
    'composer.json': JSON.stringify({ name: 'acme/shop', require: { php: '~7.2.0' } }),
    'Model/Plain.php': php('Model', 'class Plain { function a() { $this->late = 1; $this->lost(); } }'),
    'Model/Log.php': php(
      'Model',
      `class Log extends \\Monolog\\Logger { function a() {
        $this->warn('a'); return \\Zend_Json::encode(1); } }`,
    ),
  };

  test('what needs a later release or PHP is a note, and a slip is not', async () => {
    const levelsOf = await levelsIn(files);
    expect(['$late', 'warn()', 'Zend_Json', 'lost()'].flatMap(levelsOf)).toEqual(['note', 'note', 'note', 'warning']);
  });

  test.each([
    ['~7.4.0', 'note'],
    ['~7.4.0 || ~8.1.0', 'warning'],
  ])('what 2.4.6 removed is, with PHP %s, a %s', async (constraint, level) => {
    const levelsOf = await levelsIn({
      ...MODULE,
      'composer.json': JSON.stringify({ name: 'acme/shop', require: { php: constraint } }),
      'Model/Call.php': php('Model', 'class Call { function a() { return \\Zend_Json::encode(1); } }'),
    });
    expect(levelsOf('Zend_Json')).toEqual([level]);
  });

  test('a release that the user names is checked in full', async () => {
    expect((await levelsIn(files, { magentoVersions: ['2.4.8'] }))('Zend_Json')).toEqual(['error']);
  });
});

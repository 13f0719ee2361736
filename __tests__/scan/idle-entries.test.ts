import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const page = (body) => `<page ${XSI}><body>${body}</body></page>`;
const gone = (name) => `<block name="${name}" class="Acme\\Shop\\Block\\${name}"/>`;
const untemplated = (name) => `<block name="${name}" template="Acme_Shop::${name}.phtml"/>`;
const php = (folder, code) => `<?php namespace Acme\\Shop\\${folder};\n${code}`;
const action = (name, body) =>
  php(
    'Controller\\Cart',
    `class ${name} extends \\Magento\\Framework\\App\\Action\\Action { function execute() { ${body} } }`,
  );
const script = (option, name) =>
  `define([], function () { return { defaults: { ${option}: 'Acme_Shop/${name}' } }; });`;
const item = (name, rest = '') =>
  `<item name="${name}"><item name="component">Acme_Shop/js/${name}</item>${rest}</item>`;
const FETCH = '\\Magento\\Framework\\App\\ObjectManager::getInstance()';

const PACKAGE = {
  'registration.php': '<?php',
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
  'etc/frontend/routes.xml': '<config><router><route id="shop"><module name="Acme_Shop"/></route></router></config>',
  'etc/di.xml': `<config>
    <preference for="Acme\\Shop\\Model\\IdleInterface" type="Acme\\Shop\\Model\\IdleBase"/>
    <preference for="Acme\\Shop\\Model\\AskedInterface" type="Acme\\Shop\\Model\\AskedBase"/>
    <preference for="Magento\\Eav\\Model\\Attribute\\Data\\Checkbox" type="Acme\\Shop\\Model\\Service"/></config>`,
  'etc/mview.xml': `<config><view id="a" class="Acme\\Shop\\Model\\Service" group="indexer"/></config>`,
  ...Object.fromEntries(
    ['Idle', 'Asked'].flatMap((name) => [
      [`Model/${name}Interface.php`, php('Model', `interface ${name}Interface {}`)],
      [`Model/${name}Base.php`, php('Model', `abstract class ${name}Base implements ${name}Interface {}`)],
    ]),
  ),
  'Model/Service.php': php(
    'Model',
    `class Service {
      private Untouched $untouched;
      function __construct(\\Magento\\Framework\\Escaper $escaper, AskedInterface $asked) {
        $this->escaper = $escaper ?: ${FETCH}->get(\\Magento\\Framework\\Escaper::class);
      }
      function execute() {
        ${FETCH}->create(\\Magento\\Framework\\Filesystem::class);
        ${FETCH}->get(\\Magento\\Framework\\Event\\Observer::class);
      }
    }`,
  ),
  'Controller/Cart/Raw.php': action('Raw', "return $this->getResponse()->setBody('a');"),
  'Controller/Cart/View.php': action(
    'View',
    "__('Filled', 1); __('Unfilled'); return $this->resultFactory->create('page');",
  ),
  'Controller/Cart/Loop.php': action(
    'Loop',
    `new \\Acme\\Shop\\Model\\ByHand();
    $this->_objectManager->create($this->type)->setRule($this->_objectManager->create('Magento\\CatalogRule\\Model\\Rule'));`,
  ),
  'Model/ByHand.php': php(
    'Model',
    `class ByHand {
      function execute(\\Magento\\Catalog\\Api\\ProductRepositoryInterface $products, array $skus) {
        ${FETCH}->get(\\Magento\\Catalog\\Helper\\Image::class);
        foreach ($skus as $sku) {
          $products->get($sku)->getName();
          $products->get($sku)->getPrice();
          if ($sku === 'gift') $products->getById($sku);
        }
      }
    }`,
  ),
  'i18n/de_DE.csv': '"Filled","A %1"\n"Unfilled","B %1"\n"Nobody says this","C %1"\n"Form::Key","D %1"\n',
  'view/frontend/layout/shop_cart_raw.xml': page(gone('OfRaw')),
  'view/frontend/layout/acme_shop_items_edit.xml': page(gone('OfNoRoute')),
  'view/frontend/layout/default.xml': page('<referenceBlock name="Removed" remove="true"/>'),
  'view/frontend/layout/shop_cart_view.xml': page(`${gone('Built')}${gone('Removed')}
    <block name="frame" template="Acme_Shop::frame.phtml">${untemplated('printed')}${untemplated('skipped')}
      <arguments><argument name="jsLayout">
        ${item('placed')}${item('replaced', '<item name="template">ui/collection</item>')}
      </argument></arguments>
    </block>`),
  'view/frontend/templates/frame.phtml':
    "<?= $block->getChildHtml('printed') ?><!-- <b>\n<?php __('Hidden') ?></b> -->",
  'view/frontend/web/js/placed.js': script('template', 'placed'),
  'view/frontend/web/js/replaced.js': script('template', 'replaced'),
  'view/frontend/web/js/unplaced.js': script('template', 'unplaced'),
  'view/frontend/web/js/option.js': script('spareTemplate', 'option'),
  ...Object.fromEntries(
    [...Array(12).keys()].map((n) => [`Model/Filler${n}.php`, php('Model', `class Filler${n} {}`)]),
  ),
};

let findings;
beforeAll(async () => {
  const root = tempFolder(PACKAGE);
  ({ findings } = await scan({ path: root, root, threads: 0 }));
}, 60_000);

const levelsOf = (rule, text) =>
  findings.filter(({ ruleId, message }) => ruleId.endsWith(rule) && message.includes(text)).map(({ level }) => level);

test.each([
  ['config.missing-class', 'Built', ['error']],
  ['config.missing-class', 'Removed', ['note']],
  ['config.missing-class', 'OfRaw', ['note']],
  ['config.missing-class', 'OfNoRoute', ['note']],
  ['config.missing-class', 'Checkbox', []],
  ['missing-template', 'printed', ['error']],
  ['missing-template', 'skipped', ['note']],
  ['not-instantiable', 'AskedBase', ['error']],
  ['not-instantiable', 'IdleBase', ['note']],
  ['wrong-class-kind', 'Service', ['note']],
  ['code.missing-class', 'Untouched', ['note']],
  ['missing-file', '/placed', ['warning']],
  ['missing-file', '/replaced', []],
  ['missing-file', '/unplaced', ['note']],
  ['missing-file', '/option', []],
  ['broken-translation', '%1', ['warning', 'note']],
  ['collection-in-loop', '`get()`', ['note']],
  ['collection-in-loop', '`getById()`', []],
  ['replaceObjectManager', 'Image', ['note']],
  ['replaceObjectManager', 'CatalogRule', ['note']],
  ['discarded-value', 'Hidden', []],
  ['replaceObjectManager', 'Escaper', []],
  ['replaceObjectManager', 'Inject `Magento\\Framework\\Filesystem`', ['warning']],
  ['replaceObjectManager', 'ObserverFactory', ['warning']],
])('%s on %s gives %j', (rule, text, levels) => {
  expect(levelsOf(rule, text)).toEqual(levels);
});

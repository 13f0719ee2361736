import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const THEME = 'app/design/frontend/Acme/plain';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const page = (body, head = '') => `<page ${XSI}>${head}<body>${body}</body></page>`;
const block = (name) => `<block name="${name}" template="Acme_Shop::gone.phtml"/>`;
const inside = (parent, child, more = '') => `<referenceBlock name="${parent}" ${more}>${child}</referenceBlock>`;
const action = (name, body) =>
  `<?php namespace Acme\\Shop\\Controller\\Cart;
  class ${name} extends \\Magento\\Framework\\App\\Action\\Action { function execute() { ${body} } }`;
const layouts = (handles) => handles.map((handle) => [`view/frontend/layout/${handle}.xml`, page(block(handle))]);
const form = `<form ${XSI}><settings><buttons><button name="a" class="Acme\\Shop\\Block\\Gone"/></buttons></settings></form>`;
const BROKEN = "define(['Acme_Shop/js/gone'], function () {});";
const UNKNOWN_CLASS = '<?php new \\Acme\\Shop\\Model\\Gone();';

const HANDLES = {
  shop_cart_view: 'error',
  shop_cart_added: 'warning',
  shop_part: 'warning',
  shop_tab_prices: 'warning',
  catalog_product_view_type_gift: 'warning',
  cms_index_index: 'warning',
  shop_cart_helped: 'note',
  absent_list_index: 'note',
  'cms_index_index--': 'note',
  shop_cart_json: 'note',
  shop_cart_echoes: 'note',
  shop_message: 'note',
  header: 'note',
  sales_order_history_main: 'note',
  hyva_default: 'note',
  'default==': 'note',
};
const MODULE = {
  'registration.php':
    "<?php \\Magento\\Framework\\Component\\ComponentRegistrar::register(\\Magento\\Framework\\Component\\ComponentRegistrar::MODULE, 'Acme_Shop', __DIR__);",
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
  'etc/frontend/routes.xml': '<config><router><route id="shop"><module name="Acme_Shop"/></route></router></config>',
  'Controller/Cart/View.php': action(
    'View',
    "$this->_view->loadLayout()->addHandle('shop_cart_added')->addHandle('shop_tab_' . $this->tab);",
  ),
  'Controller/Cart/Helped.php': action('Helped', "return $this->helperHandler->prepare('header');"),
  'Controller/Cart/Json.php': action('Json', '/** JsonFactory */ return $this->resultPageFactory->create();'),
  'Controller/Cart/Echoes.php': action('Echoes', "\necho 'Done';"),
  ...Object.fromEntries(layouts(Object.keys(HANDLES))),
  'view/frontend/layout/default.xml': page(
    `<block name="list" template="Acme_Shop::list.phtml">${block('printed')}${block('foreign')}</block>
    ${inside('logo', block('unasked'))}${inside('breadcrumbs', block('hidden'), 'display="false"')}
    ${inside('content', block('contained'))}<uiComponent name="shown"/>
    <block name="other" template="Acme_Shop::other.phtml"/>`,
    '<update handle="shop_part"/>',
  ),
  'view/frontend/templates/list.phtml': `<?= $block->getChildHtml('printed') ?><a data-mage-init='{"Acme_Shop/js/used":{}}'></a>`,
  'view/frontend/templates/other.phtml': "<?= $block->getChildHtml('foreign') . 'Acme_Blog::namesake.phtml' ?>",
  'view/frontend/templates/namesake.phtml': UNKNOWN_CLASS,
  'view/frontend/ui_component/shown.xml': form,
  'view/frontend/ui_component/template.xml': form,
  'view/frontend/web/js/used.js': "define(['./part', 'Acme_Shop/js/gone'], function () {});",
  'view/frontend/web/js/part.js': BROKEN,
  'view/frontend/web/js/namesake.js': "define(['./behind', 'Acme_Shop/js/gone'], function () {});",
  'view/frontend/web/js/behind.js': BROKEN,
  'view/adminhtml/web/js/used.js': BROKEN,
  'view/frontend/web/requirejs-config.js': "var config = { map: { '*': { unasked2: 'Acme_Shop/js/used' } } };",
  'view/frontend/requirejs-config.js':
    "var config = { map: { '*': { picker: 'Acme_Shop/js/used' } }, paths: { picker: 'Acme_Shop/js/picker' } };",
  'Model/Source/registration.php':
    "<?php ComponentRegistrar::register(ComponentRegistrar::MODULE, 'Acme_Shop', __DIR__);",
  'module.xml': `<config><module name="Acme_Shop"/></config>`,
  'etc/frontend/event.xml': `<config ${XSI} xsi:noNamespaceSchemaLocation="urn:magento:framework:Event/etc/events.xsd"><event name="a"><observer name="a" instance="Acme\\Shop\\Observer\\Lost"/></event></config>`,
  'etc/frontend/==di.xml': `<config ${XSI} xsi:noNamespaceSchemaLocation="urn:magento:framework:ObjectManager/etc/config.xsd"><type name="A"/></config>`,
  'Observer/Lost.php': '<?php namespace Other\\Observer; class Lost {}',
  'Observer/Lost_bk16May.php': '<?php namespace Other\\Observer; class Older {}',
  'Model/Mapper.php': '<?php namespace Magento\\CatalogSearch\\Model; class Dropped {}',
  'Model/Builder.php':
    '<?php namespace Acme\\Shop\\Model; class Builder { function a(\\Magento\\CatalogSearch\\Model\\Dropped $a, Mapper $b) {} }',
};
const STORE = {
  ...Object.fromEntries(Object.entries(MODULE).map(([path, text]) => [`${SHOP}/${path}`, text])),
  'app/bootstrap.php': '<?php',
  [`${THEME}/theme.xml`]: '<theme><title>Plain</title><parent>Magento/blank</parent></theme>',
  [`${THEME}/web/js/main.js`]: "define(['Acme_Blog/js/namesake'], function () {});",
  [`${THEME}/Acme_Shop/layout/shop_cart_old.xml`]: page('<block name="a" class="Acme\\Shop\\Block\\Gone"/>'),
  [`${THEME}/Magento_Catalog/templates/product/list.phtml`]: UNKNOWN_CLASS,
  [`${THEME}/Magento_Catalog_live/templates/product/list.phtml`]: UNKNOWN_CLASS,
};
const RULES =
  'layout.missing-template config.missing-class code.missing-class js.missing-file js.ignored-config config.unread-file code.unloadable-class module.registration';

async function levelsIn(files) {
  const root = tempFolder(files);
  const onlyRules = RULES.split(' ').map((rule) => `magento.${rule}`);
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules });
  return (path, rule = '') =>
    findings.filter(({ file, ruleId }) => file.endsWith(path) && ruleId.endsWith(rule)).map(({ level }) => level);
}

let levels;
beforeAll(async () => {
  levels = await levelsIn(STORE);
});

test.each(Object.entries(HANDLES))('in a store, a missing template under %s has the level %s', (handle, level) => {
  expect(levels(`/${handle}.xml`, 'missing-template')).toEqual([level]);
});

test('a block that its parent does not print gives a note', () => {
  expect(levels('/default.xml', 'missing-template').sort()).toEqual(['note', 'note', 'warning', 'warning', 'warning']);
});

test.each([
  ['shop_cart_old.xml', ['note']],
  ['ui_component/shown.xml', ['error']],
  ['ui_component/template.xml', ['note']],
  ['namesake.phtml', ['note']],
  ['Magento_Catalog/templates/product/list.phtml', ['error']],
  ['Magento_Catalog_live/templates/product/list.phtml', ['note']],
  ['frontend/web/js/used.js', ['warning']],
  ['part.js', ['warning']],
  ['namesake.js', ['note']],
  ['behind.js', ['note']],
  ['adminhtml/web/js/used.js', ['note']],
  ['web/requirejs-config.js', ['note']],
  ['frontend/requirejs-config.js', []],
  ['Source/registration.php', []],
  ['Shop/module.xml', ['note']],
  ['Observer/Lost.php', ['note']],
  ['Lost_bk16May.php', ['note']],
  ['Mapper.php', ['note']],
])('in a store, %s gives %j', (path, expected) => {
  expect(levels(path)).toEqual(expected);
});

test('a file that was renamed to switch it off gives a note', () => {
  expect(levels('==di.xml', 'unread-file')).toEqual(['note']);
});

test("Hyvä's handles load where Hyvä is", async () => {
  const themed = await levelsIn({ ...STORE, [`${THEME}/theme.xml`]: '<theme><parent>Hyva/default</parent></theme>' });
  expect(themed('hyva_default.xml')).toEqual(['warning']);
});

test('a small module keeps its errors', async () => {
  const paths = ['registration.php', 'etc/module.xml', 'view/frontend/layout/header.xml'];
  const small = await levelsIn(Object.fromEntries(paths.map((path) => [path, MODULE[path]])));
  expect(small('header.xml')).toEqual(['error']);
});

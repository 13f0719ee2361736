import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const GONE = 'Acme\\Shop\\Block\\Gone';
const page = (body, more = '') => `<page ${XSI} ${more}><body>${body}</body></page>`;
const within = (name, child) => `<referenceContainer name="${name}">${child}</referenceContainer>`;
const gone = (name) => `<block name="${name}" class="${GONE}"/>`;
const showing = (template, more = '') => `<block name="${template}" template="${template}.phtml" ${more}/>`;
const layout = (handle) => `view/frontend/layout/${handle}.xml`;
const fragment = `<include><group id="a"><field id="b"><frontend_model>${GONE}</frontend_model></field></group></include>`;
const viewModel = (name) =>
  `<arguments><argument name="view_model" xsi:type="object">Acme\\Shop\\Model\\${name}</argument></arguments>`;
const modelled = (template, name) =>
  page(`<block name="same" template="Acme_Shop::${template}.phtml">${viewModel(name)}</block>`);
const inModule = (name, files) =>
  Object.entries({
    'registration.php': `<?php ComponentRegistrar::register(ComponentRegistrar::MODULE, 'Acme_${name}', __DIR__);`,
    'etc/module.xml': `<config><module name="Acme_${name}"/></config>`,
    ...files,
  }).map(([path, text]) => [`app/code/Acme/${name}/${path}`, text]);
const actions = ['Plain', 'Narrow', 'Wide', 'Moved', 'Nested', 'Orphan', 'First', 'Second'].map((name) => [
  `Controller/Page/${name}.php`,
  `<?php namespace Acme\\Shop\\Controller\\Page;
  class ${name} extends \\Magento\\Framework\\App\\Action\\Action { function execute() { $this->_view->loadLayout(); } }`,
]);
const borrowed = ['page/js/require_js', 'widget/grid', 'widget/form'].map((path) =>
  showing(`Magento_Backend::${path}`),
);

const SHOP = {
  ...Object.fromEntries(actions),
  'etc/frontend/routes.xml': '<config><router><route id="shop"><module name="Acme_Shop"/></route></router></config>',
  [layout('shop_page_plain')]: page(within('content', gone('plain'))),
  [layout('shop_page_narrow')]: page(within('sidebar.main', gone('narrow')), 'layout="1column"'),
  [layout('shop_page_wide')]: page(within('sidebar.main', gone('wide')), 'layout="2columns-left"'),
  [layout('shop_page_moved')]: page(
    `${within('sidebar.main', gone('moved'))}<move element="moved" destination="content"/>`,
    'layout="1column"',
  ),
  [layout('shop_page_nested')]: page(`<block name="outer">${gone('nested')}</block>`),
  [layout('shop_page_orphan')]: page(within('lost', gone('orphan'))),
  [layout('shop_page_lost')]: page('<container name="lost"/>'),
  [layout('unasked')]: page(`<block name="twice">${viewModel('First')}${viewModel('Second')}</block>`),
  [layout('backup/shop_page_plain')]: page(gone('backup')),
  'view/frontend_old/layout/default.xml': page(showing('Acme_Shop::gone')),
  [layout('shop_page_first')]: modelled('first', 'First'),
  [layout('shop_page_second')]: modelled('second', 'Second'),
  'Model/First.php': '<?php namespace Acme\\Shop\\Model; class First { function first() {} }',
  'Model/Second.php': '<?php namespace Acme\\Shop\\Model; class Second { function second() {} }',
  'view/frontend/templates/first.phtml': '<?= $block->getViewModel()->first() ?>',
  'view/frontend/templates/second.phtml': '<?= $block->getViewModel()->second() ?>',
  [layout('cms_page_view')]: page(borrowed[0]),
  [layout('cms_index_index')]: page(showing('form', 'class="Magento\\Contact\\Block\\ContactForm"')),
  'view/frontend/templates/form.phtml': `<?php new \\${GONE}();`,
  [layout('sales_order_view')]: page(
    `<referenceBlock name="order_totals">${showing('Acme_Shop::fee', 'class="Acme\\Shop\\Block\\Fee"')}</referenceBlock>`,
  ),
  'Block/Fee.php':
    '<?php namespace Acme\\Shop\\Block; class Fee extends \\Magento\\Framework\\View\\Element\\Template { function initTotals() {} }',
  'etc/adminhtml/system.xml':
    '<config><system><section id="shop"><include path="Acme_Shop::system/included.xml"/></section></system></config>',
  'etc/adminhtml/system/included.xml': fragment,
  'etc/adminhtml/system/forgotten.xml': fragment,
  'etc/db_schema.xml': '<schema/>',
  'Setup/InstallSchema.php': '<?php namespace Acme\\Shop\\Setup; class InstallSchema {}',
  'Setup/_InstallData.php': '<?php namespace Acme\\Shop\\Setup; class InstallData {}',
  'i18n/zh_CN.csv': 'Cart,Cart\n',
  'i18n/zh_TW.csv': 'Cart,Basket\n',
  'view/frontend/requirejs-config.js': `var config = { deps: ['Acme_Shop/js/main'], config: { mixins: {
    'Magento_Swatches/js/swatch-renderer': { 'Acme_Shop/js/main': true },
    'Magento_Swatches/js/SwatchRenderer': { 'Acme_Shop/js/main': true } } } };`,
  'view/frontend/web/js/main.js': "define([], function () { return { template: 'Acme_Shop/cart/list' }; });",
  'view/frontend/web/js/view/list.js': "define(['Acme_Shop/js/gone'], function () {});",
  'view/frontend/web/template/cart/list.html':
    '<script type="text/x-magento-init">{"*": {"Acme_Shop/js/main": ${ JSON.stringify($.place) }}}</script>',
  'Ui/Stock.php': `<?php namespace Acme\\Shop\\Ui;
    abstract class Stock implements \\Magento\\Ui\\DataProvider\\Modifier\\ModifierInterface {
      function modifyMeta(array $meta) { return ['config' => [], 'imports' => ['a' => '\${ $.provider }:data.a']]; } }`,
};
const STORE = Object.fromEntries([
  ['app/bootstrap.php', '<?php'],
  ...inModule('Shop', SHOP),
  ...inModule('Seller', { [layout('default')]: page(borrowed.join('')) }),
]);
const RULES = `layout.missing-template config.missing-class config.invalid-xml code.missing-class code.undefined-member
  code.unloadable-class code.misused-api module.registration i18n.broken-translation js.missing-file js.syntax-error`;

async function findingsIn(files, rules) {
  const root = tempFolder(files);
  const onlyRules = rules.split(/\s+/).map((rule) => `magento.${rule}`);
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules });
  return (path, rule) => findings.filter(({ file, ruleId }) => file.endsWith(path) && ruleId.endsWith(rule));
}

let found;
beforeAll(async () => {
  found = await findingsIn(STORE, RULES);
});

test.each([
  ['layout/shop_page_plain.xml', 'missing-class', ['error']],
  ['shop_page_narrow.xml', 'missing-class', ['note']],
  ['shop_page_wide.xml', 'missing-class', ['warning']],
  ['shop_page_moved.xml', 'missing-class', ['warning']],
  ['shop_page_nested.xml', 'missing-class', ['warning']],
  ['shop_page_orphan.xml', 'missing-class', ['note']],
  ['unasked.xml', 'invalid-xml', ['note']],
  ['backup/shop_page_plain.xml', 'missing-class', ['note']],
  ['frontend_old/layout/default.xml', 'missing-template', ['note']],
  ['included.xml', 'missing-class', ['error']],
  ['forgotten.xml', 'missing-class', ['note']],
  ['cms_page_view.xml', 'missing-template', ['warning']],
  ['Seller/view/frontend/layout/default.xml', 'missing-template', []],
  ['sales_order_view.xml', 'missing-template', ['note']],
  ['first.phtml', '', []],
  ['second.phtml', '', []],
  ['form.phtml', 'missing-class', ['note']],
  ['Shop/etc/module.xml', 'registration', ['note']],
  ['_InstallData.php', 'unloadable-class', ['note']],
  ['zh_CN.csv', '', ['note']],
  ['zh_TW.csv', '', ['warning']],
  ['requirejs-config.js', '', ['note']],
  ['list.js', '', ['note']],
  ['list.html', '', []],
  ['Stock.php', 'misused-api', []],
])('in a store, %s gives of %j the levels %j', (path, rule, expected) => {
  expect(found(path, rule).map(({ level }) => level)).toEqual(expected);
});

test('a message says what is known of the block', () => {
  expect(found('shop_page_wide.xml', 'missing-class')[0].message).toMatch(/It fails if a page renders this block\.$/);
  expect(found('shop_page_narrow.xml', 'missing-class')[0].message).toContain('The page has no `sidebar.main`');
});

test('a replaced block factory may switch the area of any block', async () => {
  const di =
    '<config><preference for="Magento\\Framework\\View\\Element\\BlockFactory" type="Acme\\Shop\\Model\\First"/></config>';
  const switched = await findingsIn({ ...STORE, 'app/code/Acme/Shop/etc/di.xml': di }, 'layout.missing-template');
  expect(switched('cms_page_view.xml', '')).toEqual([]);
});

import { configXml, fileOf, modelOf, moduleXml, probes } from '../support/model';

const php = (body: string) => `<?php namespace Acme\\Shop; ${body}`;
const model = modelOf({
  'etc/module.xml': moduleXml('Acme_Shop'),
  'etc/di.xml': configXml(
    String.raw`<type name="Magento\Cms\Model\Page"><plugin name="a" type="Acme\Shop\Plugin"/></type>`,
  ),
  'etc/webapi.xml': '<routes><route method="GET" url="/V1/a"/></routes>',
  'Plugin.php': php(String.raw`class Plugin {
    function __construct(private \Magento\Cms\Model\ResourceModel\Page\CollectionFactory $pages) {}
    function afterGetTitle($page, $title) { $all = $this->pages->create(); probe($all); return $title; }
  }`),
  'view/frontend/templates/a.phtml': '<?= $a ?><?= /* @noEscape */ $b ?>',
});

test('an extension can ask what the built-in rules know', () => {
  const [hook] = model.plugins.hooks();
  expect(model.plugins.targetsOf(hook).map(({ declaration }) => declaration.name)).toEqual(['getTitle']);
  expect(model.plugins.chainsOf(hook)[0].links.at(-1).plugin.name).toBe('a');

  const [injected] = model.injections.all();
  expect([model.injections.readsOf(injected).length, model.injections.isShared(injected)]).toEqual([1, true]);
  expect(model.injections.builtFor('Acme\\Shop\\Plugin')).toContain(injected.className);

  const [collection] = probes(model, 'Plugin.php');
  expect(model.database.isCollection(collection)).toBe(true);
  expect(model.database.originsOfCollection(collection)).toMatchObject([{ name: 'create' }]);
  expect(model.database.table('cms_page').columns.get('title').type).toBe('varchar');

  expect(model.wiring.classesIn(fileOf(model, 'etc/di.xml')).map(({ name }) => name)).toContain('Acme\\Shop\\Plugin');
  expect(model.wiring.webapiRoutes()).toMatchObject([{ label: 'GET /V1/a' }]);
  expect(model.wiring.keysOfEvent('sales_order_place_after')).toEqual(['order']);
  expect(model.wiring.observersOn('sales_order_place_after', 'global')).not.toEqual([]);

  expect(model.html.printedBy(fileOf(model, 'view/frontend/templates/a.phtml'))).toMatchObject([{ name: 'a' }]);
  expect(model.availability.absenceOf('Magento\\Cms\\Absent', hook.file)).toBeDefined();
  expect([model.availability.isChecked(collection), model.availability.allowedVersionsOf(hook.file)]).toEqual([
    false,
    'unstated',
  ]);
});

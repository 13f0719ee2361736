import { guardsOf, loopsAround } from '../../src/model/code/control';
import { originsOf } from '../../src/model/code/definitions';
import { fileOf, modelOf, moduleXml, probes } from '../support/model';

const PRODUCT = 'Magento\\Catalog\\Model\\Product';

function probe(body) {
  const model = modelOf({
    'etc/module.xml': moduleXml('Acme_Shop'),
    'A.php': `<?php namespace Acme\\Shop;
      use Magento\\Catalog\\Model\\{Product, ProductFactory};
      use Magento\\Sales\\Model\\ResourceModel\\Order\\CollectionFactory;
      class A {
        private $orders;
        /** @var Product[] */
        private $list;
        public function __construct(private ProductFactory $products, CollectionFactory $orders) { $this->orders = $orders; }
        private function untyped() { return new Product(); }
        public function run(?Product $given, $any) { ${body} }
      }`,
  });
  const text = (node) => fileOf(model, 'A.php').source.slice(node);
  return { model, node: probes(model, 'A.php')[0], text };
}

test.each([
  ['probe($given);', [PRODUCT, 'null']],
  ['probe($given ?? new Product());', [PRODUCT]],
  ['probe($this->products->create()->setColour(1)->load(1));', [PRODUCT]],
  [
    'probe($this->products->create()->getCollection());',
    ['Magento\\Catalog\\Model\\ResourceModel\\Product\\Collection'],
  ],
  [
    '$c = $this->orders->create(); $c = $c->addFieldToFilter("a", 1); probe($c);',
    ['Magento\\Sales\\Model\\ResourceModel\\Order\\Collection'],
  ],
  ['foreach ($this->orders->create() as $order) { probe($order); }', ['Magento\\Sales\\Model\\Order']],
  ['probe($this->list[0]);', [PRODUCT]],
  ['probe($this->untyped());', [PRODUCT, 'mixed']],
  ['/** @var Product $p */ $p = $any->first(); probe($p);', [PRODUCT]],
  ['if (!$any instanceof Product) { return; } probe($any);', [PRODUCT]],
  ['probe(\\Magento\\Framework\\App\\ObjectManager::getInstance()->get(Product::class));', [PRODUCT]],
  ['try { f(); } catch (\\LogicException $e) { probe($e->getMessage()); }', ['string']],
  ['probe($any->first());', ['mixed']],
])('the type of %s', (body, type) => {
  const { model, node } = probe(body);
  expect(model.types.of(node)).toEqual(type);
});

test('native types do not trust docblocks', () => {
  const { model, node } = probe('probe($this->list[0]);');
  expect(model.nativeTypes.of(node)).toEqual(['mixed']);
});

test.each([
  ['$x = 1; $x = 2; probe($x); $x = 3;', ['2']],
  ['$x = 1; if ($any) { $x = 2; } probe($x);', ['2', '1']],
  ['$x = 1; if ($any) { $x = 2; } elseif ($given) { $x = 3; } else { $x = 4; } probe($x);', ['4', '3', '2']],
  ['$x = 1; if ($any) { $x = 2; } else { probe($x); }', ['1']],
  ['$x = 1; if ($any) { $x = 2; return; } probe($x);', ['1']],
  ['$x = 1; foreach ($any as $v) { probe($x); $x = 2; }', ['1', '2']],
  ['foreach ($any as $v) { $x = 1; probe($x); $x = 2; }', ['1']],
  ['$x = 1; try { $x = f(); } catch (\\Error $e) {} probe($x);', ['f()', '1']],
  ['$x = 1; switch ($any) { case 1: $x = 2; break; default: probe($x); }', ['1']],
  ['$x = 1; $f = function () { $x = 2; }; probe($x);', ['1']],
  ['$x = 1; $f = fn () => probe($x);', ['1']],
  ['if ($given) { $any = 1; } probe($any);', ['1', '$any']],
  ['if (($x = f()) && $any) { probe($x ?: 5); }', ['f()', '5']],
])('the origins in %s', (body, origins) => {
  const { node, text } = probe(body);
  expect(originsOf(node).map(text)).toEqual(origins);
});

test('guards come from branches and earlier exits', () => {
  const { node, text } = probe('if (!$given || $any === 1) { throw new \\Error(); } $any && probe(1);');
  expect(guardsOf(node).map(({ condition, holds }) => [text(condition), holds])).toEqual([
    ['$any', true],
    ['$given', true],
    ['$any === 1', false],
  ]);
});

test('a loop does not repeat its own iterable', () => {
  expect(loopsAround(probe('foreach (probe(1) as $v) {}').node)).toHaveLength(0);
  expect(loopsAround(probe('while ($any) { foreach (probe(1) as $v) {} }').node)).toHaveLength(1);
});

test('a template gets its types and handles from layout', () => {
  const template = 'view/frontend/templates/a.phtml';
  const model = modelOf({
    'etc/module.xml': moduleXml('Acme_Shop'),
    'view/frontend/layout/checkout_index_index.xml': '<page><update handle="acme_part"/></page>',
    'view/frontend/layout/acme_part.xml': `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>
      <block name="a" class="Magento\\Catalog\\Block\\Product\\View" template="Acme_Shop::a.phtml">
        <arguments><argument name="view_model" xsi:type="object">Acme\\Shop\\Badge</argument></arguments>
      </block></body></page>`,
    [template]: '<?php probe($block->getProduct()); probe($block->getViewModel()); probe($escaper);',
  });
  expect(probes(model, template).map((node) => model.types.classesOf(node))).toEqual([
    [PRODUCT],
    ['Acme\\Shop\\Badge'],
    ['Magento\\Framework\\Escaper'],
  ]);
  expect(model.layout.handlesRendering(fileOf(model, template)).map(({ handle }) => handle)).toEqual(
    expect.arrayContaining(['acme_part', 'checkout_index_index']),
  );
});

import { fileOf, modelOf, moduleXml, probes } from '../../support/model';

/** The arguments of `probe()` in a method's body. `members` are added to its class. */
export function probe(body, members = '', files = {}) {
  const model = modelOf({
    'etc/module.xml': moduleXml('Acme_Shop'),
    'A.php': `<?php namespace Acme\\Shop;
      use Magento\\Catalog\\Model\\Product;
      class A {
        public function run(?Product $given, $any) { ${body} }
        ${members}
      }`,
    ...files,
  });
  const nodes = probes(model, 'A.php');
  return { model, nodes, node: nodes[0], text: (node) => fileOf(model, 'A.php').source.slice(node) };
}

export const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

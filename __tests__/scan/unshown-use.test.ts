import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const php = (folder, code) => `<?php namespace Acme\\Shop\\${folder};\n${code}`;
const calling = (name) => `<?= (new \\Acme\\Shop\\Model\\Card(1))->${name}() ?>`;
const moduleWith = (name, files) =>
  Object.entries({
    'registration.php': '<?php',
    'etc/module.xml': `<config><module name="Acme_${name}"/></config>`,
    ...files,
  }).map(([path, text]) => [`app/code/Acme/${name}/${path}`, text]);

const STORE = Object.fromEntries([
  ['app/etc/config.php', "<?php return ['modules' => ['Magento_Store' => 1, 'Acme_Shop' => 1, 'Acme_Copy' => 1]];"],
  ...moduleWith('Copy', { 'view/frontend/templates/form.phtml': calling('ofCopy') }),
  ...moduleWith('Shop', {
    'etc/di.xml': `<config ${XSI}>
      <type name="Acme\\Shop\\Model\\Card"><arguments><argument name="ccConfig" xsi:type="string">a</argument></arguments></type>
      <type name="Acme\\Shop\\Model\\Card"><plugin name="idle" type="Acme\\Shop\\Plugin\\Idle"/></type></config>`,
    'Model/Card.php': php(
      'Model',
      `class Card { function __construct($config) {} function open() { return (new \\DateTime())->setTime('noon', 0); } }`,
    ),
    'Plugin/Idle.php': php('Plugin', 'class Idle { function aroundOpen($subject, $proceed) { return $proceed(); } }'),
    'Block/Form.php': php(
      'Block',
      `class Form extends \\Magento\\Framework\\View\\Element\\Template {
        function getRows() { return $this->ofRows->load(); }
        function getProductId() { return $this->ofProduct->load(); }
      }`,
    ),
    'view/frontend/layout/default.xml': `<page><body><referenceContainer name="content">
      <block name="form" class="Acme\\Shop\\Block\\Form" template="form.phtml"/></referenceContainer></body></page>`,
    'view/frontend/templates/form.phtml': `${calling('ofOwn')}<?php foreach ($block->getRows() as $row) $row->getProductId();`,
  }),
]);

let findings;
beforeAll(async () => {
  const root = tempFolder(STORE);
  ({ findings } = await scan({ path: root, root, threads: 0 }));
}, 60_000);

const about = (rule, text) => findings.filter(({ ruleId, message }) => ruleId.endsWith(rule) && message.includes(text));

test.each([
  ['ofOwn', 'error'],
  ['ofCopy', 'warning'],
  ['ofRows', 'error'],
  ['ofProduct', 'note'],
])('the missing member %s is reported as %s', (name, level) => {
  expect(about('undefined-member', name).map((finding) => finding.level)).toEqual([level]);
});

test.each([
  ['unknown-argument', 'ccConfig', 'Rename or remove it.'],
  ['argument-type', 'noon', 'Pass a number.'],
  ['aroundToBeforePlugin', 'aroundOpen', 'Remove it.'],
])('%s on %s advises: %s', (rule, text, advice) => {
  expect(about(rule, text).map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
});

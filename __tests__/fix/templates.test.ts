import { join } from 'node:path';
import { writeChanges } from '../../src/fix/write';
import { diXml, fixed, php } from '../support/fixing';
import { runPhp, testWithPhp } from '../support/php';

const PAGE = 'view/frontend/templates/page.phtml';
const fix = async (template: string, files = {}, options = {}) => {
  const result = await fixed({ [PAGE]: template, ...files }, options);
  return { ...result, text: result.texts[PAGE] };
};

test.each([
  ['<?= $block->escapeHtml($a) ?>', '<?= $escaper->escapeHtml($a) ?>'],
  ['<?= $this->escapeUrl($this->getUrl()) /* é */ ?>', '<?= $escaper->escapeUrl($block->getUrl()) /* é */ ?>'],
  ['<?= "a {$this->getName()}" ?>', '<?= "a {$block->getName()}" ?>'],
  ['<?php f(fn ($a) => $block->escapeJs($a));', '<?php f(fn ($a) => $escaper->escapeJs($a));'],
  ['<?php f(function () use ($block) { $this->a(); });', '<?php f(function () use ($block) { $block->a(); });'],
])('%s is rewritten', async (before, after) => {
  expect((await fix(before)).text).toBe(after);
});

test.each([
  "<?= $this->helper('A')->b() ?>",
  '<?php foreach ($rows as $block) { $this->a(); }',
  '<?php f(function () { $this->a(); });',
  '<?php f(function () use ($block) { $block->escapeHtml(1); });',
  '<?php $escaper = g(); echo $block->escapeHtml(1);',
  '<?php extract($a); $this->a();',
  '<?php $this->rows[] = 1;',
])('%s is left, even with --unsafe', async (template) => {
  expect((await fix(template, {}, { unsafe: true })).text).toBeUndefined();
});

const ESCAPING = '<?= $block->escapeHtml($a) ?>';
const BLOCK = 'Magento\\Framework\\View\\Element\\Template';

test.each([
  ['Magento 2.3', { 'composer.json': '{"require":{"magento/framework":"^102.0|^103.0"}}' }],
  [
    'a variable named `escaper`',
    php('Block/A.php', `class A extends \\${BLOCK} { function f() { $this->assign('escaper', 1); } }`),
  ],
  [
    'may change what `escapeHtml()` does',
    php('Block/A.php', `class A extends \\${BLOCK} { function escapeHtml($a, $b = null) {} }`),
  ],
  [
    'may change what `escapeHtml()` does',
    {
      ...php('Plugin/P.php', 'class P { function afterEscapeHtml($subject, $result) { return $result; } }'),
      'etc/di.xml': diXml(`<type name="${BLOCK}"><plugin name="p" type="Acme\\Shop\\Plugin\\P"/></type>`),
    },
  ],
])('$escaper is withheld: %s', async (reason, files) => {
  const { text, risks } = await fix(ESCAPING, files, { rule: 'useEscaper' });
  expect({ text, risks }).toEqual({ text: undefined, risks: [expect.stringContaining(reason)] });
  expect((await fix(ESCAPING, files, { rule: 'useEscaper', unsafe: true })).text).toContain('$escaper');
});

test('a named version does not overrule what a package allows', async () => {
  const files = { 'composer.json': '{"require":{"magento/framework":">=102"}}' };
  expect((await fix(ESCAPING, files, { magentoVersions: ['2.4.7'] })).text).toBeUndefined();
});

test('a direct call under strict types is withheld', async () => {
  const { risks } = await fix('<?php declare(strict_types=1); $this->take("1");');
  expect(risks).toEqual([expect.stringContaining('strict_types')]);
});

testWithPhp('rewritten templates render what they did', async () => {
  const template = `<h1 title="<?= $this->escapeHtmlAttr($this->title) ?>"><?= $block->escapeHtml($this->getName()) ?></h1>
<?= $this->helper('Price')->format(2) ?>
<?= implode(array_map(fn ($tag) => $this->escapeHtml($tag), $this->getTags())) ?>
<?= implode(array_map(function ($tag) { return $this->getName() . $tag; }, $this->getTags())) ?>
<?= isset($this->title) ? "<b>{$this->getName()}</b>" : '' ?>`;
  const { root, files, text } = await fix(template);
  const render = () => runPhp(join(__dirname, 'php/render.php'), join(root, PAGE));
  const before = render();
  writeChanges(root, files);
  expect(text?.match(/\$this/g)).toHaveLength(2);
  expect(before).toContain('Fish &amp; chips');
  expect(render()).toBe(before);
});

import { marksIn } from '../../../src/model/upgrades/deprecation-marks';
import { digestOfFile, digestsOfClass } from '../../../src/model/upgrades/digests';
import { modelOf } from '../../support/model';

test.each([
  ['a.phtml', '<p><?= $a ?></p>', '<?php\n/** Licence */\n?>\n<p>\n  <?= /* @noEscape */ $a ?>\n</p><!-- end -->'],
  ['a.phtml', '<?php $a = 1; ?><p>', '<?php /* one */ ?>\n<?php\n$a = 1; // two\n?><p>'],
  ['a.phtml', '<script>go();</script>', '<script>\n// Start.\ngo(); // now\n/* done */\n</script>'],
  ['a.js', 'define([], () => /a\\/*/);', '/* Licence */\ndefine([],\n  () => /a\\/*/ // why\n);'],
  ['a.html', '<!-- ko if: a --><p/><!-- /ko -->', '<!-- Licence -->\r\n<!-- ko if: a -->\r\n<p/>\r\n<!-- /ko -->'],
  ['a.xml', '<page><body/></page>', '<!-- Licence -->\n<page>\n  <body />\n</page>\n'],
])('%s: %j is the same as %j', (path, a, b) => expect(digestOfFile(path, a)).toBe(digestOfFile(path, b)));

test.each([
  ['a.phtml', '<p>Sign up</p>', '<p>Signup</p>'],
  ['a.phtml', "<?= url('*/*/save') . $a . url('*/*/') ?>", "<?= url('*/*/save') . $b . url('*/*/') ?>"],
  ['a.phtml', '<!-- <?= $a ?> -->', '<!-- <?= escape($a) ?> -->'],
  ['a.phtml', '<img src="\n//a.test/one.png">', '<img src="\n//a.test/two.png">'],
  ['a.js', "go('// one');", "go('// two');"],
  ['a.html', '<!-- ko if: a --><!-- /ko -->', '<!-- ko if: b --><!-- /ko -->'],
  ['a.html', '<!--@subject Hello @-->', '<!--@subject Welcome @-->'],
])('%s: %j differs from %j', (path, a, b) => expect(digestOfFile(path, a)).not.toBe(digestOfFile(path, b)));

test('a method changes with its code, its strings and its imports, not with its comments', () => {
  const of = (method: string, imported = 'One\\Tool') =>
    digestsOfClass(`<?php use ${imported}; class A { ${method} }`).methods.get('run');
  const plain = "function run($a) { if ($a) { } return new Tool('a, b'); }";
  expect(
    of("/** Runs. */ function run( $a )\n{\n// first\nif ($a) { /* none */ }\nreturn new Tool('a, b'); # last\n}"),
  ).toBe(of(plain));
  expect(of(plain.replace('a, b', 'a,b'))).not.toBe(of(plain));
  expect(of(plain, 'Two\\Tool')).not.toBe(of(plain));
  const [body, signature] = of(plain.replace('($a)', '(int $a)')).split('.');
  expect([of(plain).startsWith(body), of(plain).endsWith(signature)]).toEqual([true, false]);
});

test('a deprecation keeps the name that it points to, and no prose', () => {
  const [file] = modelOf({
    'Old.php': `<?php namespace Magento\\Shop; use Magento\\Other\\Tool;
      /** @deprecated 1.0 since Tool is slow
       * @see Magento\\Shop\\Fresh */
      class Old {
        /** @deprecated
         * @see Tool::SIZE */
        public const SIZE = 1;
        const KEPT = 2;
        /** @deprecated Not used any more. */
        protected ?Tool $tool;
        /** @deprecated use fresh() instead */
        function stale() {}
        /** @deprecated
         * @see we do not recommend this */
        function vague() {}
        /** The argument \`a\` is @deprecated. */
        function fresh() {}
        /** @deprecated */
        private function hidden() {}
      }`,
  }).files;
  expect(Object.fromEntries(marksIn(file))).toEqual({
    'Magento\\Shop\\Old': 'Magento\\Shop\\Fresh',
    'Magento\\Shop\\Old::SIZE': 'Magento\\Other\\Tool::SIZE',
    'Magento\\Shop\\Old::$tool': '',
    'Magento\\Shop\\Old::stale()': 'Magento\\Shop\\Old::fresh()',
    'Magento\\Shop\\Old::vague()': '',
  });
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { applyEdits, editBetween } from '../../src/fix/edits';
import { LocalFixer } from '../../src/fix/local/local-fixer';
import { formatPatch } from '../../src/fix/patch';
import { planFixes } from '../../src/fix/plan';
import { writeChanges } from '../../src/fix/write';
import { fixed, MODULE, php } from '../support/fixing';
import { tempFolder, writeFiles } from '../support/run-cli';

const PAGE = 'view/frontend/templates/page.phtml';
const SEEDED = { seed: 8, numRuns: 25 };

test('a fix that would trade one error for another is not offered', async () => {
  const { texts, notices } = await fixed({
    'composer.json': '{"require":{"php":">=7.0"}}',
    ...php('Model/A.php', 'use Magento\\Framework\\App\\ObjectManager;\nfunction f(array $a = null) {}'),
  });
  expect(texts['Model/A.php']).toBe('<?php\nnamespace Acme\\Shop\\Model;\nfunction f(array $a = null) {}\n');
  expect(notices).toEqual([]);
});

test('a fix that overlaps another is made in the next pass', async () => {
  const { fixes, texts } = await fixed({
    [PAGE]: '<?= $this->escapeHtml($this->a()) ?>',
    ...php('Model/A.php', `use Magento\\Framework\\{App\\ObjectManager, ObjectManagerInterface, Escaper};`),
  });
  expect(fixes.map(({ pass }) => pass)).toEqual([1, 1, 1, 2]);
  expect(texts['Model/A.php']).toContain('{Escaper}');
});

test('nothing is written if a file changed meanwhile', async () => {
  const other = PAGE.replace('page', 'z');
  const { root, files } = await fixed({ [PAGE]: '<?= $this->a() ?>', [other]: '<?= $this->a() ?>' });
  writeFiles(root, { [other]: 'edited' });
  expect(() => writeChanges(root, files)).toThrow('changed during the run');
  expect(readFileSync(join(root, PAGE), 'utf8')).toContain('$this');
});

test('LocalFixer answers the fixer interface', async () => {
  const fixer = new LocalFixer({ path: tempFolder(MODULE) });
  const { diff } = await fixer.requestFileFix(
    PAGE,
    '<?= $this->a($block->escapeJs(1)) ?>\n',
    { thisToBlock: [] },
    'shop',
    'git',
  );
  expect(diff).toContain('+<?= $block->a($block->escapeJs(1)) ?>');
  expect([fixer.getAllowedTypes().useEscaper, fixer.getRemainingCredits()]).toEqual([true, null]);
});

test('fixes change the named variables and no other byte, and a second run finds nothing', async () => {
  const piece = fc.constantFrom(
    ['<?= $this->getA() ?>', '<?= $block->getA() ?>'],
    ['<?= $this->escapeHtml( $this->b ) ?>', '<?= $escaper->escapeHtml( $block->b ) ?>'],
    ...['\r\n', '\n', '\t', 'é €', '$this->c()', '<?php /* $this->d() */ ?>'].map((text) => [text, text]),
  );
  const encoders = fc.constantFrom(
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff😀${text}`),
    (text: string) => Buffer.from(`é${text}`.replaceAll('€', '\x80'), 'latin1'),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), encoders, async (pieces, encode) => {
    const [before, after] = [0, 1].map((side) => encode(pieces.map((pair) => pair[side]).join('')));
    const { files, scanner } = await fixed({ [PAGE]: before });
    expect(Buffer.from(files.get(PAGE)?.after ?? before)).toEqual(after);
    expect((await planFixes(scanner, { overlay: new Map([[PAGE, after]]) })).fixes).toEqual([]);
  });
  await fc.assert(property, SEEDED);
});

test('the edit between two texts turns one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n') });
  fc.assert(
    fc.property(text, text, (before, after) => applyEdits(before, [editBetween('', before, after)]) === after),
    { seed: 8 },
  );
});

test('git applies a patch of any bytes under any name', () => {
  const bytes = fc
    .array(fc.constantFrom('a\n', 'b\r\n', '\xe9', '\n', '-- c\n'))
    .map((parts) => Buffer.from(parts.join(''), 'latin1'));
  const name = fc.constantFrom('a.php', 'with space/é#%.phtml', 'q"\\\t.xml');
  const property = fc.property(
    name,
    fc.option(bytes),
    bytes,
    fc.constantFrom('git', 'patch'),
    (path, before, after, format) => {
      fc.pre(!after.equals(before ?? Buffer.alloc(0)));
      const cwd = tempFolder(before ? { [path]: before } : {});
      execFileSync('git', ['apply', '--whitespace=nowarn'], {
        cwd,
        input: formatPatch([[path, { before, after }]], format),
      });
      expect(readFileSync(join(cwd, path))).toEqual(after);
    },
  );
  fc.assert(property, SEEDED);
});

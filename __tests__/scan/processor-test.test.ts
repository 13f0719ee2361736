import { testProcessor } from '../../src/scan/testing/processor-test';
import { badAttribute, badCall, probe } from '../support/probes';
import { tempFolder } from '../support/run-cli';

const check = (files, processor = badCall) => testProcessor(processor, tempFolder(files));

test('markers name the findings of their line, or of the next when they stand alone', async () => {
  const found = await check({
    'Bad/a.php': '<?php\nbad(1); // expect: badCall\n// expect: badCall@warning, badCall\nbad(2); bad(3);\n',
    'Bad/a.phtml': '<?php /* expect: badCall */ ?>\n<?= bad(4) ?>\n<!-- expect: badCall--><?= bad(5) ?>\n',
    'Good/a.php': '<?php good();',
  });
  expect(found).toHaveLength(5);
});

test('expected.txt marks what cannot hold a comment, in a case folder too', async () => {
  const files = {
    'One/Bad/a.xml': '<a\nbad="1"/>',
    'One/Bad/expected.txt': 'a.xml:2 badAttribute\n',
    'Two/Good/a.xml': '<a/>',
  };
  expect(await check(files, badAttribute)).toHaveLength(1);
});

test.each([
  ['Bad: a.php:1 missing badCall@error', { 'Bad/a.php': '<?php bad(); // expect: badCall@error' }],
  ['Bad: a.php:1 missing badCall', { 'Bad/a.php': '<?php bad(); // expect: badCall, badCall' }],
  ['Bad: a.php:2 unexpected badCall', { 'Bad/a.php': '<?php bad(); // expect: badCall\nbad();' }],
  ['Bad: expected at least one finding', { 'Bad/a.php': '<?php good();' }],
  ['Good: a.php:1 unexpected badCall', { 'Good/a.php': '<?php bad();' }],
  ['Good: holds no file that a scan reads', { 'Good/a.txt': '' }],
  ['is not of the form', { 'Bad/a.php': '<?php bad();', 'Bad/expected.txt': 'a.php badCall' }],
  ['no Bad or Good folder', { 'a.php': '' }],
])('fails with "%s"', async (words, files) => {
  await expect(check(files)).rejects.toThrow(words);
});

test('fails when the processor throws', async () => {
  const broken = probe('broken', () => JSON.parse('{'));
  await expect(check({ 'Good/a.php': '<?php' }, broken)).rejects.toThrow('Processor broken failed');
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gitBase } from '../../src/scan/comparison/git-base';
import { scan } from '../../src/scan/scan';
import { badAttribute, badCall, MODULE, phpClass, places, probe, repository } from '../support/probes';
import { writeFiles } from '../support/run-cli';

const BODY = ['one();', 'bad(1);', 'two();', 'three();'];
const A = phpClass('A', ...BODY);

/** Commits `before`, makes the changes of `after` in the working tree, and scans against the commit. */
async function compare(before, after, options = {}) {
  const { root } = await repository({ ...MODULE, ...before });
  for (const [path, text] of Object.entries(after)) {
    if (text === null) rmSync(join(root, path));
    else writeFiles(root, { [path]: text });
  }
  const base = await gitBase(root, 'HEAD');
  const report = await scan({ path: root, processors: [badCall, badAttribute], base, ...options });
  return {
    added: places(report.findings.filter(({ isNew }) => isNew)),
    fixed: places(report.comparison.fixed),
    report,
  };
}

test.each([
  ['moved lines', { 'Model/A.php': phpClass('A', 'two();', 'three();', '', 'bad(1);') }],
  ['reformatting', { 'Model/A.php': A.replace('bad(1)', 'bad(\n1,\n)').replaceAll('\n', '\r\n') }],
  ['a renamed method', { 'Model/A.php': A.replace('run', 'walk') }],
  ['a renamed class that is not staged', { 'Model/A.php': null, 'Model/B.php': phpClass('B', ...BODY) }],
  ['a new suppression', { 'Model/A.php': A.replace('bad(1);', 'bad(1); // easyaudit-ignore badCall') }],
])('nothing is new or fixed after %s', async (_, after) => {
  expect(await compare({ 'Model/A.php': A }, after)).toMatchObject({ added: [], fixed: [] });
});

test.each([
  [7, ['bad(1);', ...BODY]],
  [11, [...BODY, 'bad(1);']],
])('of two copies, the added one on line %i is new', async (line, body) => {
  const { added } = await compare({ 'Model/A.php': A }, { 'Model/A.php': phpClass('A', ...body) });
  expect(added).toEqual([`Model/A.php:${line} badCall`]);
});

test('a copy in another file is new, and so is a finding whose suppression was removed', async () => {
  const before = { 'Model/A.php': A, 'Model/C.php': phpClass('C', 'bad(2); // easyaudit-ignore badCall') };
  const { added } = await compare(before, {
    'Model/B.php': phpClass('B', ...BODY),
    'Model/C.php': phpClass('C', 'bad(2);'),
  });
  expect(added).toEqual(['Model/B.php:8 badCall', 'Model/C.php:7 badCall']);
});

test('fixing one element does not excuse the same fault in another', async () => {
  const layout = (a, b) => ({ 'a.xml': `<page>\n<block name="a" ${a}/>\n<block name="b" ${b}/>\n</page>` });
  const result = await compare(layout('bad="1"', ''), layout('', 'bad="1"'));
  expect(result).toMatchObject({ added: ['a.xml:3 badAttribute'], fixed: ['a.xml:2 badAttribute'] });
});

test('a finding that names a renamed class stays old', async () => {
  const di = (name) => `<config><plugin bad="Acme\\Shop\\Model\\${name}"/></config>`;
  const before = { 'Model/Old.php': phpClass('Old', 'one();'), 'etc/di.xml': di('Old') };
  const after = { 'Model/Old.php': null, 'Model/New.php': phpClass('New', 'one();'), 'etc/di.xml': di('New') };
  expect(await compare(before, after)).toMatchObject({ added: [], fixed: [] });
});

test('deleting a class breaks a file that the change does not touch, and fixes its own findings', async () => {
  const needsA = probe(
    'needsA',
    (files, { model }) =>
      model.files.some(({ path }) => path === 'Model/A.php')
        ? []
        : files.map((file) => ({ file, at: { start: 0, end: 1 } })),
    { fileType: 'xml' },
  );
  const result = await compare({ 'Model/A.php': A }, { 'Model/A.php': null }, { processors: [needsA, badCall] });
  expect(result).toMatchObject({ added: ['etc/module.xml:1 needsA'], fixed: ['Model/A.php:8 badCall'] });
});

test('a file that no longer parses has fixed nothing', async () => {
  expect((await compare({ 'Model/A.php': A }, { 'Model/A.php': '<?php class {' })).fixed).toEqual([]);
});

test('a finding that spreads to a further Magento version is new', async () => {
  const spreading = probe('spreading', (files, { model }) =>
    model.magento.version === '2.4.8' || files.some(({ path }) => path === 'b.php') ? badCall.process(files) : [],
  );
  const options = { processors: [spreading], magentoVersions: ['2.4.6', '2.4.8'] };
  expect((await compare({ 'Model/A.php': A }, { 'b.php': '<?php' }, options)).added).toEqual([
    'Model/A.php:8 spreading',
  ]);
});

test('the base is not scanned when no file that a scan reads has changed', async () => {
  const process = jest.fn(badCall.process);
  const { report } = await compare(
    { 'Model/A.php': A },
    { 'README.md': 'Words' },
    { processors: [probe('p', process)] },
  );
  expect(process).toHaveBeenCalledTimes(1);
  expect(report.findings).toMatchObject([{ isNew: false }]);
});

test('without a base, findings on changed lines are new', async () => {
  const files = { 'a.php': '<?php\nbad(\n1);\nbad(2);', 'b.php': '<?php bad();', 'c.php': '<?php bad();' };
  const base = {
    label: 'abc',
    lines: new Map([
      ['a.php', new Set([3])],
      ['b.php', 'all'],
    ]),
  };
  const { added, report } = await compare(files, {}, { base });
  expect(added).toEqual(['a.php:2 badCall', 'b.php:1 badCall']);
  expect(report.comparison).toEqual({ method: 'changed-lines', base: 'abc', fixed: [] });
});

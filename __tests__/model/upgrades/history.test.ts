import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffLink } from '../../../src/model/upgrades/diff-links';
import { bundledHistory, History } from '../../../src/model/upgrades/history';
import { Originals } from '../../../src/model/upgrades/originals';
import { git } from '../../support/github/origin';
import { REPOSITORY, run, tempFolder, writeFiles } from '../../support/run-cli';

const SHOP = 'vendor/magento/module-shop';
const PAGE = { component: 'Magento_Shop', path: 'view/frontend/templates/page.phtml' };
const page = (text: string) => ({ [`${SHOP}/${PAGE.path}`]: text });
const php = (name: string, rest: string) => ({
  [`${SHOP}/${name}.php`]: `<?php namespace Magento\\Shop; class ${name} ${rest}`,
});
const layout = (name: string) => ({ [`${SHOP}/view/base/layout/default.xml`]: `<page><block name="${name}"/></page>` });

/** Each is laid over the one before. The second line begins without the fix that the first got in its patch. */
const RELEASES = {
  '2.4.6': {
    [`${SHOP}/registration.php`]: "<?php Registrar::register(Registrar::MODULE, 'Magento_Shop', __DIR__);",
    ...page('<p>unsafe secret words</p>'),
    ...php('Base', '{ function inherited() { return 1; } function shadowed() {} }'),
    ...php('Cart', 'extends Base { function lifted() { return 2; } function dropped() {} }'),
    ...layout('old'),
  },
  '2.4.6-p1': page('<!-- Licence --><p>unsafe secret words</p>'),
  '2.4.6-p2': page('<p>safe</p>'),
  '2.4.7': {
    ...page('<p>unsafe secret words</p>'),
    ...php('Base', '{ function inherited() { return 1; } function shadowed() {} function lifted() { return 2; } }'),
    ...php('Cart', 'extends Base { function shadowed() { return 3; } }'),
    ...layout('new'),
  },
  '2.4.7-p1': page('<p>safe</p>'),
  '2.4.8': {},
};

let history: History;
let folder: string;
beforeAll(async () => {
  const repository = tempFolder();
  git(repository, 'init', '-q');
  for (const [release, files] of Object.entries(RELEASES)) {
    writeFiles(repository, files);
    git(repository, 'add', '.');
    git(repository, 'commit', '-q', '--allow-empty', '-m', release);
    git(repository, 'tag', release);
  }
  folder = tempFolder();
  const script = join(REPOSITORY, 'scripts/history.mjs');
  expect(await run(process.execPath, [script, repository, `--output=${folder}`])).toMatchObject({ code: 0 });
  history = new History((file) => readFileSync(join(folder, file)));
});

test('holds no text', () =>
  expect(readFileSync(join(folder, 'Magento_Shop.txt'), 'utf8')).not.toMatch(/secret|return/));

test.each([
  ['2.4.6', '2.4.6-p1', undefined],
  ['2.4.6', '2.4.6-p2', { releases: ['2.4.6-p2'], patches: ['2.4.6-p2'], between: ['2.4.6-p1', '2.4.6-p2'] }],
  ['2.4.6', '2.4.7', undefined],
  ['2.4.6', '2.4.8', { releases: ['2.4.8'], patches: ['2.4.6-p2', '2.4.7-p1'], between: ['2.4.7', '2.4.8'] }],
  ['2.4.6-p2', '2.4.7', { releases: ['2.4.7'], patches: [], between: ['2.4.6-p2', '2.4.7'] }],
  ['2.4.6-p2', '2.4.7-p1', undefined],
])('a template from %s to %s', (from, to, expected) => {
  const originals = new Originals(history, { from, to });
  expect(originals.changeOf(originals.file([PAGE]))).toEqual(expected && expect.objectContaining(expected));
});

test('a method is followed through its parents in each release, and a block by its name', () => {
  const originals = new Originals(history, { from: '2.4.6', to: '2.4.8' });
  const method = (name: string) => originals.changeOf(originals.method('Magento\\Shop\\Cart', name));
  expect([method('inherited'), method('lifted'), method('absent')]).toEqual([undefined, undefined, undefined]);
  expect(method('SHADOWED')).toMatchObject({ after: { owner: 'Magento\\Shop\\Cart' }, file: { path: 'Cart.php' } });
  expect(method('dropped')).toMatchObject({ after: undefined, releases: ['2.4.7'] });
  const block = (name: string) => originals.changeOf(originals.element(['frontend', 'base'], name));
  expect([block('old'), block('new')]).toEqual([expect.objectContaining({ after: undefined }), undefined]);
});

test.each([
  ['Magento_Catalog', 'magento/magento2/compare/2.4.6...2.4.7', 'app/code/Magento/Catalog'],
  ['magento/framework-bulk', 'magento/magento2/compare/2.4.6...2.4.7', 'lib/internal/Magento/Framework/Bulk'],
  ['frontend/Magento/luma', 'magento/magento2/compare/2.4.6...2.4.7', 'app/design/frontend/Magento/luma'],
  ['magento/lib/web', 'magento/magento2/compare/2.4.6...2.4.7', 'lib/web'],
  ['Magento_InventoryApi', 'magento/inventory/compare/1.2.6...1.2.7', 'InventoryApi'],
  [
    'Magento_PageBuilder',
    'controlaltdelete-nl/magento2-code-tracker/compare/magento-2.4.6..magento-2.4.7',
    'vendor/magento/module-page-builder',
  ],
])('links to the diff of %s', (component, comparison, place) => {
  const anchor = createHash('sha256').update(`${place}/a.js`).digest('hex');
  expect(diffLink(bundledHistory(), { component, path: 'a.js' }, ['2.4.6', '2.4.7'])).toBe(
    `https://github.com/${comparison}#diff-${anchor}`,
  );
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Checkout } from '../../src/scan/checkout';
import { gitBase } from '../../src/scan/comparison/git-base';
import { scan } from '../../src/scan/scan';
import missingAsset from '../../src/processors/view/missing-asset';
import missingFile from '../../src/processors/view/missing-file';
import { MODULE, places, probe, repository } from '../support/probes';
import { runCli, tempFolder, writeFiles } from '../support/run-cli';

const WEB = 'view/frontend/web';
const LAYOUT = 'view/frontend/layout/default.xml';
const page = (...files) => `<page><head>\n${files.map((file) => `<css src="${file}"/>\n`).join('')}</head></page>`;
const RESOURCES = {
  'etc/feed.xsd': '<schema/>',
  'i18n/de_DE.csv': 'a,b',
  [`${WEB}/js/note.js`]: 'define([], function () {});',
  [`${WEB}/js/slider.min.js`]: 'x',
  [`${WEB}/css/note.css`]: 'p {}',
};

test('resources reach only the processors that ask for them', async () => {
  const root = tempFolder({ ...MODULE, ...RESOURCES, 'gulpfile.js': '', 'Setup/data.csv': '' });
  const seen = {};
  const paths = (files) => [...files].map(({ path }) => path);
  const watch = (fileType) =>
    probe(
      fileType,
      (files, { model }) => {
        seen[fileType] = paths(files);
        seen.files = paths(model.files);
        seen.ofModule = paths(model.modules.get('Acme_Shop').files.values());
        seen.assets = model.resources
          .filter(({ kind }) => kind === 'asset')
          .map((file) => [file.path, file.bytes().length]);
        return [];
      },
      { fileType },
    );
  await scan({ path: root, root, processors: ['xml', 'xsd', 'js', 'csv'].map(watch) });
  expect(seen).toEqual({
    xml: ['etc/module.xml'],
    xsd: ['etc/feed.xsd'],
    js: [`${WEB}/js/note.js`],
    csv: ['i18n/de_DE.csv'],
    files: ['etc/module.xml', 'registration.php'],
    ofModule: ['etc/module.xml', 'registration.php'],
    assets: [
      [`${WEB}/css/note.css`, 0],
      [`${WEB}/js/slider.min.js`, 0],
    ],
  });
});

test("a store's lib/web and vendor are listed but not read, and its pub is not listed", async () => {
  const listed = ['lib/web/mage/url.js', `vendor/acme/other/${WEB}/js/a.js`, 'vendor/acme/other/etc/a.xsd'];
  const unlisted = ['lib/internal/a.xsd', 'pub/static/frontend/web/a.js', 'var/view_preprocessed/web/a.css'];
  const root = tempFolder({
    'app/etc/config.php': '<?php',
    ...Object.fromEntries([...listed, ...unlisted].map((path) => [path, 'x'])),
  });
  const { files } = await (await Checkout.open({ path: root, root })).load();
  expect(
    files.filter(({ path }) => !path.startsWith('app/')).map(({ path, role, isRead }) => [path, role, isRead]),
  ).toEqual(listed.sort().map((path) => [path, 'vendor', false]));
});

test('deleting an asset makes the reference to it a new finding', async () => {
  const { root } = await repository({
    ...MODULE,
    ...RESOURCES,
    [LAYOUT]: page('Acme_Shop::css/note.css', 'Acme_Shop::css/old.css'),
  });
  rmSync(join(root, WEB, 'css/note.css'));
  const { findings } = await scan({ path: root, root, processors: [missingAsset], base: await gitBase(root, 'HEAD') });
  expect(findings.map(({ startLine, isNew }) => [startLine, isNew])).toEqual([
    [2, true],
    [3, false],
  ]);
});

test('a cached report follows assets that appear and scripts that change', async () => {
  const root = tempFolder({ ...MODULE, ...RESOURCES, [LAYOUT]: page('Acme_Shop::css/late.css') });
  const [cache, output] = [tempFolder(), join(tempFolder(), 'report.json')];
  const run = async () =>
    (await runCli(['scan', root, '--format=json', `--output=${output}`, `--cache-dir=${cache}`])).stdout;
  expect(await run()).toContain('magento.layout.missing-asset');
  writeFiles(root, { [`${WEB}/css/late.css`]: '', [`${WEB}/js/note.js`]: 'define([], function () {);' });
  const second = await run();
  expect(second).not.toContain('magento.layout.missing-asset');
  expect(second).toContain('magento.js.syntax-error');
});

test.each([
  ['2.4.5-p13', [3]],
  ['2.4.8-p1', [2, 3]],
  // With no index of its own, only the module's files are known.
  ['2.4.9', [3]],
])('scripts are sought in Magento %s', async (version, lines) => {
  const path = 'view/adminhtml/web/js/grid.js';
  const root = tempFolder({
    ...MODULE,
    [path]: "define([\n'Magento_Sales/js/grid/tree-massactions',\n'Acme_Shop/js/gone'\n], function () {});",
  });
  const { findings } = await scan({ path: root, root, processors: [missingFile], magentoVersions: [version] });
  expect(places(findings)).toEqual(lines.map((line) => `${path}:${line} magento.js.missing-file`));
});

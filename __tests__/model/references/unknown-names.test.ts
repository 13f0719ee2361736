import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { danglingReferences, UNDECLARED_NAME } from '../../../src/model/references/check';
import { configXml, modelOf, moduleXml } from '../../support/model';
import { runCli, tempFolder } from '../../support/run-cli';

const menuBelow = (...parents) =>
  configXml(
    `<menu>${parents.map((parent, n) => `<add id="Acme_Shop::item${n}" parent="${parent}"/>`).join('')}</menu>`,
  );
const shop = (menu) => ({ 'etc/module.xml': moduleXml('Acme_Shop'), 'etc/adminhtml/menu.xml': menu });
const dangling = (files, options) =>
  [...danglingReferences(modelOf(files, options), UNDECLARED_NAME)].map(({ metadata }) => metadata.name);

test("a release with no index leaves core's names unknown, but not the module's own", () => {
  const files = shop(menuBelow('Magento_Backend::new_in_this_release', 'Acme_Shop::top'));
  expect(dangling(files, { magentoVersions: ['2.4.6'] })).toHaveLength(2);
  expect(dangling(files, { magentoVersions: ['2.4.99'] })).toEqual(['Acme_Shop::top']);
});

test('an index without declared names leaves the names of its modules unknown', async () => {
  const cwd = tempFolder({
    'base/etc/module.xml': moduleXml('Other_Base'),
    'base/etc/adminhtml/menu.xml': configXml('<menu><add id="Other_Base::top"/></menu>'),
  });
  await runCli(['index', 'base', '--output=index'], { cwd });
  const files = shop(menuBelow('Other_Base::top', 'Other_Base::side', 'Acme_Shop::top'));
  const indexes = [join(cwd, 'index')];
  expect(dangling(files, { indexes })).toEqual(['Other_Base::side', 'Acme_Shop::top']);
  rmSync(join(cwd, 'index/names'), { recursive: true });
  expect(dangling(files, { indexes })).toEqual(['Acme_Shop::top']);
});

test('a file that is not well-formed leaves its kind of name unknown', () => {
  const files = { ...shop(menuBelow('top')), 'base/etc/module.xml': moduleXml('Acme_Base') };
  expect(dangling(files)).toEqual(['top']);
  expect(dangling({ ...files, 'base/etc/adminhtml/menu.xml': '<config><menu>' })).toEqual([]);
});

test('the bundle says when each fault breaks, and offers a near name', async () => {
  const cwd = tempFolder({
    ...shop(menuBelow('Magento_Backend::contents')),
    'etc/schema.graphqls': 'type Note {\n  product: ProductInterfce\n}\n',
  });
  const { stdout } = await runCli(
    ['scan', '.', '--format=json', '--output=-', `--rule=${UNDECLARED_NAME},magento.graphql.invalid-schema`],
    { cwd },
  );
  const messages = JSON.parse(stdout).rules.flatMap(({ files }) => files.map(({ message }) => message));
  expect(messages.sort()).toEqual([
    expect.stringMatching(/throws on every admin page\..*Did you mean "Magento_Backend::content"\?$/),
    expect.stringMatching(/every GraphQL request fails\..*Did you mean "ProductInterface"\?$/),
  ]);
});

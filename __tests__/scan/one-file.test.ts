import { join } from 'node:path';
import { scan } from '../../src';
import { REPOSITORY, tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

test('a scan of one file finds a class of the wrong kind there, and not in the rest of its module', async () => {
  const patch = (name) => `<?php namespace Acme\\Shop\\Setup\\Patch\\Data; class ${name} {}`;
  const root = tempFolder({
    ...MODULE_FILES,
    'Setup/Patch/Data/One.php': patch('One'),
    'Setup/Patch/Data/Two.php': patch('Two'),
  });
  const path = join(root, 'Setup/Patch/Data/One.php');
  const { findings } = await scan({ path, root, threads: 0, onlyRules: ['magento.config.wrong-class-kind'] });
  expect(findings.map(({ file }) => file)).toEqual(['Setup/Patch/Data/One.php']);
});

const findingsIn = async (root, path = '', options = {}) =>
  (await scan({ path: join(root, path), root, preset: 'all', threads: 0, ...options })).findings.map(
    ({ file, ruleId, level, message, fingerprint }) => ({ file, ruleId, level, message, fingerprint }),
  );

// In each, a finding or its level rests on another file of the module.
describe.each([
  'configuration/missing-class/unloaded',
  'configuration/webapi-docblock',
  'configuration/wrong-class-kind/field-options',
  'di/missing-preference/core',
  'di/unbuildable/graph',
  'php/php-version/outdated',
  'php/undefined-member/own-interface',
  'php/unloadable-class',
  'plugins/plugin-targets/hidden',
  'security/admin-controller-acl/bases',
  'view/missing-template/default',
])('%s', (fixture) => {
  const root = join(REPOSITORY, 'fixtures', fixture, 'Bad');

  test('a file has the same findings alone as with its module', async () => {
    const whole = await findingsIn(root);
    expect(whole).not.toEqual([]);
    for (const path of new Set(whole.map(({ file }) => file)))
      expect(await findingsIn(root, path)).toEqual(whole.filter(({ file }) => file === path));
  });

  test('to exclude the XML changes no finding elsewhere', async () => {
    const elsewhere = (await findingsIn(root)).filter(({ file }) => !file.endsWith('.xml'));
    expect(await findingsIn(root, '', { exclude: ['*.xml'] })).toEqual(elsewhere);
  });
});

test('a scan of di.xml alone knows that a class of its module injects the block elsewhere', async () => {
  const root = tempFolder({
    ...MODULE_FILES,
    'etc/di.xml': `<config><preference for="Magento\\Catalog\\Block\\Product\\View" type="Acme\\Shop\\Block\\View"/></config>`,
    'Block/View.php': `<?php namespace Acme\\Shop\\Block; class View extends \\Magento\\Catalog\\Block\\Product\\View {}`,
    'Model/Feed.php': `<?php namespace Acme\\Shop\\Model;
      class Feed { public function __construct(private \\Magento\\Catalog\\Block\\Product\\View $view) {} }`,
  });
  const isAdvised = async (overlay) =>
    (await findingsIn(root, 'etc/di.xml', { overlay })).some(({ message }) => message.includes('is global'));
  expect(await isAdvised(new Map([['Model/Feed.php', null]]))).toBe(true);
  expect(await isAdvised(new Map())).toBe(false);
});

import { scan } from '../../src';
import { tempFolder } from '../support/run-cli';

const moduleAt = (folder, name, body = '') => ({
  [`${folder}/registration.php`]: '<?php',
  [`${folder}/etc/module.xml`]: `<config><module name="Acme_${name}"/></config>`,
  [`${folder}/Model/Item.php`]: `<?php namespace Acme\\${name}\\Model; class Item { ${body} }`,
});
const BROKEN = 'function';
const STORE = moduleAt('app/code/Acme/Shop', 'Shop');

async function findingsIn(files) {
  const root = tempFolder(files);
  const onlyRules = ['magento.module.registration', 'magento.code.syntax-error'];
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules });
  return findings.map(({ level, ruleId }) => `${level} ${ruleId.split('.').at(-1)}`);
}

test.each([
  ['app/code/Gift', 'Gift', 'warning'],
  ['app/code/code/Acme/Gift', 'Gift', 'warning'],
  ['app/code_old/Acme/Shop', 'Shop', 'note'],
  ['app/code/AShop', 'Shop', 'note'],
])('a module in %s gets one finding', async (folder, name, level) => {
  expect(await findingsIn({ ...STORE, ...moduleAt(folder, name, BROKEN) })).toEqual([`${level} registration`]);
});

test.each([
  ['no store is around it', 'app/code/Gift', {}],
  [
    'a folder above registers it',
    'app/code/Acme/Gift/src',
    { ...STORE, 'composer.json': '{}', 'app/code/Acme/Gift/registration.php': '<?php' },
  ],
  [
    'Composer includes it',
    'app/code/Gift',
    { ...STORE, 'composer.json': '{"autoload": {"files": ["app/code/Gift/registration.php"]}}' },
  ],
  [
    'a pattern includes it',
    'app/code/Gift',
    { ...STORE, 'app/etc/registration_globlist.php': "<?php return ['app/code/*/registration.php'];" },
  ],
  [
    'config.php lists it',
    'app/code/Gift',
    { ...STORE, 'app/etc/config.php': "<?php return ['modules' => ['Acme_Gift' => 1]];" },
  ],
])('a module is judged where %s', async (_, folder, rest) => {
  expect(await findingsIn({ ...rest, ...moduleAt(folder, 'Gift', BROKEN) })).toEqual(['error syntax-error']);
});

const registering = (folder, name) => ({
  [`${folder}/registration.php`]: `<?php \\Magento\\Framework\\Component\\ComponentRegistrar::register('module', '${name}', __DIR__);`,
});

test.each([
  ['app/code/Acme--/Shop', 'Acme_Shop', ['error registration']],
  ['app/code/Acme/Shop_old', 'Acme_Shop', ['error registration']],
  ['app/code/Acme/Gift', 'Acme_Gift', ['error registration', 'error syntax-error']],
])('a copy in %s that registers %s', async (folder, name, expected) => {
  const original = { ...STORE, ...registering('app/code/Acme/Shop', 'Acme_Shop') };
  const copy = { ...moduleAt(folder, 'Shop'), ...registering(folder, name), [`${folder}/broken.php`]: '<?php (' };
  expect((await findingsIn({ ...original, ...copy })).sort()).toEqual(expected);
});

test('no request data comes from a renamed copy of a class', async () => {
  const caller = (value) =>
    `<?php namespace Acme\\Shop\\Model; class Form { function save(Item $item) { $item->drop(${value}); } }`;
  const flaggedWith = async (path) => {
    const root = tempFolder({
      ...moduleAt('app/code/Acme/Shop', 'Shop', 'function drop($path) { unlink($path); }'),
      'app/code/Acme/Shop/Model/Form.php': caller("'fixed'"),
      [`app/code/Acme/Shop/Model/${path}`]: caller("$_GET['path']"),
    });
    return (await scan({ path: root, root, threads: 0, onlyRules: ['magento.security.tainted-input'] })).findings;
  };
  expect(await flaggedWith('Form.php')).toHaveLength(1);
  expect(await flaggedWith('Form0703.php')).toEqual([]);
});

test('the classes of a module in a misnamed folder give one finding', async () => {
  const root = tempFolder({
    ...moduleAt('app/code/Acme--/Shop', 'Shop'),
    'app/code/Acme--/Shop/Model/Cart.php': '<?php namespace Acme\\Shop\\Model; class Cart extends Item {}',
  });
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: ['magento.code.unloadable-class'] });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('in app/code/Acme/Shop/, not')]);
});

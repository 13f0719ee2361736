import { allowedVersionsOf } from '../../src/model/packages/allowed-versions';
import { fileOf, modelOf, moduleXml } from '../support/model';

function allowed(manifests, folder = '') {
  const path = `${folder}etc/module.xml`;
  const model = modelOf({ [path]: moduleXml('Acme_Shop'), ...manifests });
  const found = allowedVersionsOf(fileOf(model, path), model);
  if (typeof found === 'string') return found;
  return `${found.php.lowest}-${found.php.highest} ${found.magento.lowest}-${found.magento.highest}`;
}

test.each([
  [{ php: '~7.1.3||~7.2.0' }, '7.1-7.2 2.2.0-2.3.6'],
  [{ php: '~7.1' }, '7.1-7.4 2.2.0-2.4.5'],
  [{ php: '>7.0' }, '7.0-8.5 2.2.0-2.4.8'],
  [{ php: '>= 7.4, <8.2' }, '7.4-8.1 2.3.7-2.4.7'],
  [{ php: '7.3 - 7.4' }, '7.3-7.4 2.3.3-2.4.5'],
  [{ 'php-64bit': '^8.3' }, '8.3-8.5 2.4.7-2.4.8'],
  [{ 'magento/framework': '*' }, '7.0-8.5 2.2.0-2.4.8'],
  [{ 'magento/framework': '^102.0|^103.0' }, '7.1-8.5 2.3.0-2.4.8'],
  [{ 'magento/framework': '103.0.*@dev || dev-main' }, '7.3-8.5 2.4.0-2.4.8'],
  [{ 'Magento/Framework': '>103.0.5-p1 <103.0.7-p2' }, '7.4-8.3 2.4.5-2.4.7'],
  [{ 'magento/module-catalog': '^103.0' }, '7.1-7.4 2.3.0-2.3.7'],
  [{ 'magento/module-tax': '>=100.4.6' }, '8.1-8.5 2.4.6-2.4.8'],
  [{ 'magento/module-login-as-customer': '*' }, '7.3-8.5 2.4.0-2.4.8'],
  [{ 'magento/product-community-edition': 'v2.4.6-p3' }, '8.1-8.2 2.4.6-2.4.6'],
  [{ 'magento/magento2-base': '2.3.x-dev' }, '7.1-7.4 2.3.0-2.3.7'],
  [{ 'mage-os/framework': '^1.0' }, '8.1-8.5 2.4.6-2.4.8'],
  [{ php: '^8.1', 'magento/framework': '>=101' }, '8.1-8.5 2.4.4-2.4.8'],
  [{ 'magento/module-staging': '^101.2', php: '>=7.4' }, '7.4-8.5 2.3.7-2.4.8'],
  [{ 'acme/core': '^1.0' }, 'unstated'],
])('require %j allows %s', (require, expected) => {
  expect(allowed({ 'composer.json': JSON.stringify({ require }) })).toBe(expected);
});

test.each([
  [{ conflict: { 'magento/framework': '<103.0.4' } }, '7.4-8.5 2.4.4-2.4.8'],
  [{ conflict: { php: '<8.2 || >=8.4' } }, '8.2-8.3 2.4.6-2.4.8'],
  [{ type: 'project', config: { platform: { php: '7.2.5' } } }, '7.2-7.2 2.2.0-2.3.6'],
  [{ type: 'magento2-module', config: { platform: { php: '8.2' } } }, 'unstated'],
])('%j allows %s', (manifest, expected) => {
  expect(allowed({ 'composer.json': JSON.stringify(manifest) })).toBe(expected);
});

test("a module in app/code follows the store's manifest, not its own", () => {
  const folder = 'app/code/Acme/Shop/';
  const manifests = {
    'composer.json': '{"require":{"magento/product-enterprise-edition":"2.4.7"}}',
    [`${folder}composer.json`]: '{"require":{"php":"~7.0.0"}}',
  };
  expect(allowed(manifests, folder)).toBe('8.1-8.3 2.4.7-2.4.7');
});

test('a composer file that does not parse gets a warning that does not quote it', () => {
  const files = { 'composer.json': '{\n"token": "s3cret",}', 'composer.lock': '<<<<<<< s3cret' };
  expect(allowed(files)).toBe('unreadable');
  const { notices } = modelOf(files);
  expect(notices.map(({ level, file }) => `${level} ${file}`)).toEqual([
    'warning composer.json',
    'warning composer.lock',
  ]);
  expect(notices[0].message).toContain('on line 2');
  expect(JSON.stringify(notices)).not.toContain('s3cret');
});

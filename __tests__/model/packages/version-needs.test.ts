import { impliedPhpBelow } from '../../../src/model/packages/version-needs';
import { fileOf, modelOf, moduleXml } from '../../support/model';

function lowestFor(require, { plain = 20, modern = 1 } = {}) {
  const classes = (prefix, count, body) =>
    Array.from({ length: count }, (_, n) => [`Model/${prefix}${n}.php`, `<?php class ${prefix}${n} { ${body} }`]);
  const model = modelOf({
    'composer.json': JSON.stringify({ name: 'acme/module-shop', type: 'magento2-module', require }),
    'etc/module.xml': moduleXml('Acme_Shop'),
    ...Object.fromEntries([...classes('Plain', plain, ''), ...classes('Modern', modern, 'private int|string $id;')]),
  });
  return impliedPhpBelow('8.0', fileOf(model, 'Model/Modern0.php'), model);
}

test('the constraint on Magento gives the oldest PHP', () => {
  expect(lowestFor({ 'magento/framework': '^103.0' })).toBe('7.3');
  expect(lowestFor({ 'magento/framework': '^103.0.6' })).toBeUndefined();
});

test('without a version, the last PHP 7 counts', () => {
  expect(lowestFor({ 'magento/framework': '*' })).toBe('7.4');
});

test('syntax that is no exception in its package is meant', () => {
  expect(lowestFor({}, { modern: 4 })).toBeUndefined();
  expect(lowestFor({}, { plain: 2 })).toBeUndefined();
});

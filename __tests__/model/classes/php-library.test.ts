import { PHP_CLASSES, PHP_CONSTANTS, PHP_FUNCTIONS } from '../../../src/model/classes/php-library';

test('describes a function with its references, defaults and nullability', () => {
  expect(PHP_FUNCTIONS.get('PREG_match')).toMatchObject({
    returns: 'int|false',
    parameters: [
      { type: 'string' },
      { type: 'string' },
      { name: 'matches', byReference: true, optional: true },
      {},
      {},
    ],
  });
  expect(PHP_FUNCTIONS.get('substr')?.parameters[2].type).toBe('int|null');
  expect(PHP_FUNCTIONS.get('sprintf')?.parameters[1].variadic).toBe(true);
});

test.each([
  [PHP_FUNCTIONS, 'strlen', {}],
  [PHP_FUNCTIONS, 'str_contains', { added: '8.0' }],
  [PHP_FUNCTIONS, 'array_find', { added: '8.4' }],
  [PHP_FUNCTIONS, 'money_format', { deprecated: '7.4', removed: '8.0' }],
  [PHP_FUNCTIONS, 'utf8_encode', { deprecated: '8.2' }],
  [PHP_FUNCTIONS, 'imagettftext', {}],
  [PHP_FUNCTIONS, 'sodium_crypto_secretbox', {}],
  [PHP_FUNCTIONS, 'apcu_fetch', undefined],
  [PHP_CLASSES, 'Stringable', { added: '8.0' }],
  [PHP_CLASSES, 'Imagick', undefined],
  [PHP_CONSTANTS, 'FILTER_SANITIZE_STRING', { deprecated: '8.1' }],
  [PHP_CONSTANTS, 'JSON_THROW_ON_ERROR', { added: '7.3' }],
  [PHP_CONSTANTS, 'GLOB_BRACE', {}],
])('%#: knows which versions have a name', (shelf, name, lifetime) => {
  expect(shelf.lifetime(name)).toEqual(lifetime);
});

test('answers for each version', () => {
  const count = (version) => PHP_CLASSES.get('countable', version)?.methods[0];
  expect(count('8.0')?.tentative).toBeUndefined();
  expect(count('8.1')).toMatchObject({ tentative: true, docReturns: 'int', returns: undefined });
  expect(PHP_FUNCTIONS.get('each', '8.0')).toBeUndefined();
  expect(PHP_FUNCTIONS.get('each')?.name).toBe('each');
});

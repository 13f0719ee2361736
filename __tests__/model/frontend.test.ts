import fc from 'fast-check';
import { readScriptFile } from '../../src/facts/script/read-script';
import { variableFault } from '../../src/model/frontend/email-variables';
import { readTranslations } from '../../src/model/frontend/translations';

const valuesOf = (text) => readTranslations(text).map(({ fields }) => fields.map(({ value }) => value));

test.each([
  [
    'a,b\r\n\r\n"c", "d"\r\n',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['"a" ,"b";', [['a ', 'b;']]],
  ['"say "hi"",b', [['say hi""', 'b']]],
  ['"a\\"b",c', [['a\\b"', 'c']]],
  ['"a","b\n"c","d"', [['a', 'b\nc"', 'd']]],
])('%j is read as fgetcsv() reads it', (text, rows) => expect(valuesOf(text)).toEqual(rows));

test('quoted rows come back as they were written', () => {
  const field = fc.string({ unit: fc.constantFrom('a', '"', ',', '\n', '\\', ' ', 'é') });
  const quote = (value) => `"${value.replaceAll('"', '""')}"`;
  fc.assert(
    fc.property(fc.array(fc.tuple(field, field)), (rows) => {
      expect(valuesOf(rows.map((row) => row.map(quote).join()).join('\n'))).toEqual(rows);
    }),
    { seed: 1 },
  );
});

test.each([
  ['order.getStatusLabel()', 'data key `status_label`, which is not set'],
  ['item.getData("sku")', 'Write `item.sku`.'],
  ['item.getPrice(2)', 'its arguments are dropped'],
])('the message for %s says what the resolver does', (expression, words) =>
  expect(variableFault(expression)).toContain(words),
);

test.each([
  ['minified', `${'a.b();'.repeat(400)} ]`],
  ['published', '/*! Slider */\n]'],
  ['bundled', 'if (typeof define === "function" && define.amd) ]'],
])('a %s script is not read', (_, text) => expect(readScriptFile(text)).toEqual({}));

test("a module's own script is read whatever its licence", () => {
  expect(readScriptFile('/* MIT */\ndefine([], function () { ] });').syntaxError).toMatchObject({ start: 35 });
});

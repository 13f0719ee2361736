import { parsePhp } from '../../src/php/parse';

function read(code) {
  const text = `<?php ${code}`;
  const { php } = parsePhp(text);
  const written = ({ start, end }) => text.slice(start, end);
  return { php, written, rejected: php.features.filter(({ feature }) => feature.includes('white space')).map(written) };
}

test.each(['\\A\\ B', '\\A \\B', 'A\n    \\B', 'A\\\r\n\tB', 'A \\ B'])(
  '%j is one name, which PHP 8 rejects',
  (name) => {
    const { php, rejected } = read(`class C extends ${name} { function f(${name} $b) { return new ${name}(); } }`);
    expect(php.classes[0].parent).toBe('A\\B');
    expect(rejected).toEqual(Array(3).fill(name));
  },
);

test('a namespace and an import may be split', () => {
  const { php, written } = read('namespace A\\ B; use C \\D; class E extends D {}');
  expect(php.classes[0]).toMatchObject({ name: 'A\\B\\E', parent: 'C\\D' });
  expect(written(php.namespace)).toBe('A\\ B');
});

test('a keyword is no part of the name after it', () => {
  const { rejected } = read(
    'use A\\ {B, C}; function f() { yield from \\A::b(); echo \\A::C, $a{0} instanceof \\A; throw new \\A(); }',
  );
  expect(rejected).toEqual([]);
});

test('a blank after the leading backslash is a syntax error at that backslash', () => {
  const text = '<?php $a = \\ DateTime::ATOM;';
  expect(parsePhp(text).syntaxError).toMatchObject({ start: 11, end: 12 });
});

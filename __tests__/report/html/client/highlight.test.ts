import fc from 'fast-check';
import { highlight } from '../../../../src/report/html/client/highlight';

const coloured = (file, ...lines) =>
  highlight(lines, file)
    .flat()
    .filter(({ kind }) => kind)
    .map(({ kind, text }) => `${kind} ${text.trim()}`);

test('PHP', () => {
  expect(coloured('a.php', "return $a->new('// b', 1); # c")).toEqual([
    ...['keyword return', 'variable $a', 'call new', "string '// b'", 'number 1', 'comment # c'],
  ]);
});

test('a snippet may start or end inside a comment', () => {
  expect(coloured('a.php', " * It's new", ' */', '$a; /* if', 'else')).toEqual([
    ...["comment * It's new", 'comment */', 'variable $a', 'comment /* if', 'comment else'],
  ]);
});

test('a template switches between markup and PHP, and may start in either', () => {
  expect(coloured('a.phtml', '<p id="a">if <?= $b ?>')).toEqual([
    ...['tag <p', 'attribute id', 'string "a"', 'tag >', 'keyword <?=', 'variable $b', 'keyword ?>'],
  ]);
  expect(coloured('a.phtml', 'endif ?> if')).toEqual(['keyword endif', 'keyword ?>']);
});

test('no text is lost or added', () => {
  const piece = fc.constantFrom(...'<?php ?> /* */ // # * \' " \\ <!-- --> <a b= $c if 1 é'.split(' '), ' ', '\r');
  const lines = fc.array(fc.string({ unit: piece }), { minLength: 1 });
  const files = fc.constantFrom('a.php', 'a.phtml', 'a.xml', 'composer.lock', 'schema.graphqls');
  const keepsText = fc.property(lines, files, (source, file) => {
    expect(highlight(source, file).map((tokens) => tokens.map(({ text }) => text).join(''))).toEqual(source);
  });
  fc.assert(keepsText, { seed: 1, numRuns: 300 });
});

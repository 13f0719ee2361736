import { valuesOf } from '../../../src/model/values/values';
import { probe, repeat } from './support';

const valueIn = (body, members) => {
  const { model, node, text } = probe(body, members);
  return { value: valuesOf(model).of(node), text };
};

test.each([
  ['probe($x);', 'always'],
  ['$x = 1; unset($x); probe($x);', 'always'],
  ['if ($any) { $x = 1; } probe($x);', 'sometimes'],
  ['foreach ($any as $x) {} probe($x);', 'sometimes'],
  ['if ($any) { $x = 1; } else { $x = 2; } probe($x);', 'no'],
  ['if ($any) { $x = 1; } if ($any) { probe($x); }', 'no'],
  ['if ($any) { $x = 1; } if (!$any) { $x = 2; } probe($x);', 'no'],
  ['goto end; end: probe($x);', 'no'],
])('whether the variable is unset in %s', (body, unset) => {
  expect(valueIn(body).value.unset).toBe(unset);
});

test.each([
  ['probe($given);', ['declared']],
  ['$x = $any["a"] ?? null; probe($x);', ['literal']],
  ['$x = $any["a"] ?? null; if ($x === null) { return; } probe($x);', []],
  ['$x = $any["a"] ?? null; $x ??= 1; probe($x);', []],
  ['$x = $any["a"] ?? null; $x->run(); probe($x);', []],
  ['$this->x = null; probe($this->x);', ['literal']],
  ['$this->x = null; $this->load(); probe($this->x);', []],
  ['probe($any);', []],
])('the causes of null in %s', (body, kinds) => {
  expect(valueIn(body).value.nulls.map(({ kind }) => kind)).toEqual(kinds);
});

test('the path leads from the literal through each wrapper', () => {
  const { value, text } = valueIn(
    'probe($this->outer());',
    'private function outer() { $row = $this->inner(); return $row; } private function inner() { return f() ? 1 : null; }',
  );
  expect(value.nulls).toMatchObject([{ value: 'null', reason: '`inner()` can return null' }]);
  expect(value.nulls[0].path.map(({ at }) => text(at).replace(/;$/, ''))).toEqual([
    'null',
    'return f() ? 1 : null',
    '$this->inner()',
    'return $row',
    '$this->outer()',
  ]);
});

test('null is followed through thousands of assignments', () => {
  const chain = repeat(3000, (n) => `$v${n + 1} = $v${n};`);
  expect(valueIn(`$v0 = null; ${chain} probe($v3000);`).value.nulls).toHaveLength(1);
});

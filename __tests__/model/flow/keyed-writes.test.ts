import { definitionsOf } from '../../../src/model/code/definitions';
import { probe, repeat } from './support';

const policy = () => ({ accepts: ({ kind }) => kind === 'request', sanitises: () => false });
const others = repeat(3, (n) => `$d['x${n}'] = 1; if ($any > ${n}) { $d['y${n}'] = 1; } else { $d['z']['a'] = 1; }`);

test.each([
  [`$d['a'] = $_GET['v']; ${others}`, true],
  [`$d = $_GET; ${others}`, true],
  [`$d = $_GET; ${others} $d['a'] = 1; ${others}`, false],
  [`$d['b'] = $_GET['v']; ${others}`, false],
  [`${others} if ($any) { $d['b'] = 1; if ($given) { $d['a'] = $_GET['v']; } } ${others}`, true],
  [`${others} $d[$any] = $_GET['v']; ${others}`, true],
  [`${others} if ($any) { $d = $_GET; } ${others}`, true],
  [`${others} switch ($any) { case 1: $d['a'] = $_GET['v']; case 2: $d['b'] = 1; } ${others}`, true],
  [`${others} while ($any) { ${others} $d['a'] = $_GET['v']; } ${others}`, true],
  [`$d = $_GET; if ($d === []) { ${others} } else { return; }`, false],
])('writes to other keys change nothing: case %#', (writes, isTainted) => {
  const { model, node } = probe(`$d = []; ${writes} probe($d['a']);`);
  expect(model.flow.sourceOf(node, policy()) !== undefined).toBe(isTainted);
});

test('of very many writes, the latest are listed and the rest are unknown', () => {
  const { node } = probe(`$x = ''; ${repeat(350, () => `$x .= 'a';`)} probe($x);`);
  expect(definitionsOf(node).map(({ kind }) => kind)).toEqual([...Array(300).fill('extended'), 'unknown']);
});

import { PHP_VERSION, testWithPhp } from '../../support/php';
import { hierarchy } from './hierarchies';
import { SAMPLES } from './statements';
import { kindOf, ourVerdict, verdictOfPhp } from './verdicts';

/** Set HIERARCHIES for a longer run. */
const COUNT = Number(process.env.HIERARCHIES ?? 120);
const lines = (text: string) => text.trim().split('\n');

describe.each(Object.entries(SAMPLES))('code that PHP 8.2 finds %s', (kind, samples) => {
  test('gets that verdict', () => {
    expect(lines(samples).filter((code) => kindOf(ourVerdict(code, '8.2')) !== kind)).toEqual([]);
  });

  testWithPhp('is so for PHP itself', () => {
    expect(PHP_VERSION < '8.2' ? [] : lines(samples).filter((code) => kindOf(verdictOfPhp(code)) !== kind)).toEqual([]);
  });
});

test.each([
  ['function f($a = 1, $b) {}', '8.0'],
  ['function f(?int $a = null, $b) {}', '8.1'],
  ['function f(int|null $a = null, $b) {}', '8.3'],
  ['class A implements Countable { function count() {} }', '8.1'],
  ['interface I { const K = 1; } class A implements I { protected const K = 1; }', '8.3'],
  ['class A { #[Override] function f() {} }', '8.3'],
])('%s is refused from PHP %s', (code, since) => {
  const versions = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4'];
  expect(versions.find((php) => ourVerdict(code, php) !== 'valid')).toBe(since);
});

testWithPhp('generated hierarchies get the verdict of PHP itself', () => {
  const results = Array.from({ length: COUNT }, (_, seed) => hierarchy(seed)).map((code) => ({
    code,
    php: verdictOfPhp(code),
    ours: ourVerdict(code, PHP_VERSION),
  }));
  const share = (test) => results.filter(test).length / COUNT;
  expect(results.filter(({ php, ours }) => php === 'valid' && ours !== 'valid')).toEqual([]);
  expect(share(({ php, ours }) => kindOf(php) === kindOf(ours))).toBeGreaterThan(0.98);
  expect(share(({ php }) => php === 'valid')).toBeGreaterThan(0.15);
  expect(share(({ php }) => php !== 'valid')).toBeGreaterThan(0.15);
});

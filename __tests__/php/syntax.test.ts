import { spawnSync } from 'node:child_process';
import { parsePhp } from '../../src/php/parse';
import { PHP_VERSION, testWithPhp } from '../support/php';
import { VALID } from './unusual-syntax';

describe.each(Object.entries(VALID))('PHP %s', (_, samples) => {
  test('is never called a syntax error', () => {
    const rejected = samples.filter((text) => {
      const { syntaxError, php } = parsePhp(text);
      return syntaxError ?? php?.compileErrors;
    });
    expect(rejected).toEqual([]);
  });
});

test('the few gaps in the parser are skipped with a reason', () => {
  const samples = Object.values(VALID).flat();
  const skipped = samples.flatMap((text) => parsePhp(text).skipped ?? []);
  expect(skipped.length).toBeLessThan(samples.length / 20);
  for (const reason of skipped) expect(reason).toContain('does not know its syntax');
});

testWithPhp('the samples are valid for PHP itself', () => {
  const samples = Object.entries(VALID).flatMap(([version, list]) =>
    /^8/.test(version) && version <= PHP_VERSION ? list : [],
  );
  const invalid = samples.filter(
    (input) => spawnSync('php', ['-n', '-d', 'short_open_tag=0', '-l'], { input }).status !== 0,
  );
  expect(invalid).toEqual([]);
});

test.each(['<?php foo(;', '<?php class {}', '<?php if ($a): ?>x', '<?php $a = "b', '<?php function f() {'])(
  '%s is a syntax error',
  (text) => {
    expect(parsePhp(text).syntaxError?.message).toEqual(expect.any(String));
  },
);

test('each call of a chain counts as one of the 800 levels', () => {
  const chain = (calls) => parsePhp(`<?php $a${'->b()'.repeat(calls)};`).skipped;
  expect([chain(795), chain(805)]).toEqual([undefined, 'its code is nested too deeply']);
});

test.each([
  ['if ($a) {', '}'],
  ['try {', '} finally {}'],
  ['f(', ')'],
  ['[', ']'],
])('%s %s can be nested 400 deep', (open, close) => {
  const nested = (depth) => parsePhp(`<?php ${open.repeat(depth)}${close.repeat(depth)};`).skipped;
  expect([nested(395), nested(405)]).toEqual([undefined, 'its code is nested too deeply']);
});

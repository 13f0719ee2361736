import { join } from 'node:path';
import { gitBase } from '../../src/scan/comparison/git-base';
import { BASELINE_FILE, formatBaseline } from '../../src/scan/hiding/baseline';
import { scan } from '../../src/scan/scan';
import { repository } from '../support/probes';
import { writeFiles } from '../support/run-cli';

const uses = (names, comments = {}) =>
  [
    '<?php namespace Acme\\Shop\\Model; class Cart {',
    ...[...names].map((name) => `function ${name}() { return new Gone(); } ${comments[name] ?? ''}`),
    '}',
  ].join('\n');

async function project(cart) {
  const repo = await repository({
    'registration.php': '<?php',
    'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    'Model/Cart.php': cart,
  });
  const run = (more = {}) => scan({ path: repo.root, threads: 0, onlyRules: ['magento.code.missing-class'], ...more });
  return { ...repo, run };
}
const lines = ({ findings }) => findings.map((it) => [it.startLine, ...it.related.map(({ place }) => place.startLine)]);

test('an error that a file repeats is one finding, which keeps the fingerprint of its first place', async () => {
  const { root, run } = await project(uses('ab'));
  const pair = await run();
  writeFiles(root, { 'Model/Cart.php': uses('abcd') });
  const folded = await run();
  expect(lines(pair)).toEqual([[2], [3]]);
  expect(lines(folded)).toEqual([[2, 3, 4, 5]]);
  expect(folded.findings[0].fingerprint).toBe(pair.findings[0].fingerprint);
  expect(folded.findings[0].message).toMatch(/The same holds for 3 more places in this file\.$/);
});

test('a comment hides its own place only, and is not called unused', async () => {
  const comment = '// easyaudit-ignore magento.code.missing-class';
  const { run } = await project(uses('abcde', { a: comment, c: comment }));
  expect(lines(await run({ onlyRules: undefined }))).toEqual([[3, 5, 6]]);
});

test('a baseline takes every place, and a use that is added later is reported', async () => {
  const { root, run } = await project(uses('bcd'));
  writeFiles(root, { [BASELINE_FILE]: formatBaseline(await run()), 'Model/Cart.php': uses('bacd') });
  expect(lines(await run({ baseline: join(root, BASELINE_FILE) }))).toEqual([[3]]);
});

test('a use that a change adds has a finding of its own', async () => {
  const { root, run } = await project(uses('abc'));
  writeFiles(root, { 'Model/Cart.php': uses('abxc') });
  const report = await run({ base: await gitBase(root, 'HEAD') });
  expect(lines(report)).toEqual([[2, 3, 5], [4]]);
  expect(report.findings.map(({ isNew }) => isNew)).toEqual([false, true]);
});

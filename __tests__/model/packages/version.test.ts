import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IndexStore, writeVersion } from '../../../src/model/index/store';
import { hasMagentoFrom } from '../../../src/model/packages/lowest-versions';
import { compareReleases, isBeforeLine, latestRelease } from '../../../src/model/packages/version';
import { fileOf, modelOf, moduleXml } from '../../support/model';

const ORDERED = ['2.3.7', '2.4.8-beta1', '2.4.8', '2.4.8-p2', '2.4.8-p10', '2.4.9', '2.4.10', '2.4.10-p1'];

test('releases are ordered by their numbers', () => {
  expect(ORDERED.toReversed().sort(compareReleases)).toEqual(ORDERED);
  expect(latestRelease(['2.4.10', undefined, '2.4.9'])).toBe('2.4.10');
  expect(latestRelease([undefined])).toBeUndefined();
});

test.each([
  ['2.4.9', '2.4.10', true],
  ['2.4.10', '2.4.9', false],
  ['2.4.8', '2.4.8-p10', false],
  ['dev-main', '2.4.8', false],
])('%s is of a line before %s: %s', (version, other, expected) => {
  expect(isBeforeLine(version, other)).toBe(expected);
});

test('a file that runs on 2.4.8 is not held to 2.4.10', () => {
  const model = modelOf({ 'etc/module.xml': moduleXml('Acme_Shop') });
  const from = (line) => hasMagentoFrom(line, fileOf(model, 'etc/module.xml'), model);
  expect([from('2.4.4'), from('2.4.10')]).toEqual(['yes', 'no']);
});

test('an index lists its versions in the order of their release', () => {
  const folder = mkdtempSync(join(tmpdir(), 'index-'));
  try {
    for (const version of ORDERED.toReversed()) writeVersion(folder, version, new Map());
    expect(new IndexStore(folder).versions).toEqual(ORDERED);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

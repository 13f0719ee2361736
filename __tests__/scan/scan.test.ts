import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Scanner } from '../../src/scan/analysis';
import { mergeVersions } from '../../src/scan/findings/merge-versions';
import { resolveRuleId } from '../../src/scan/rule-ids';
import { scan } from '../../src/scan/scan';
import { badCall, matching, MODULE, phpClass, places, probe } from '../support/probes';
import { tempFolder } from '../support/run-cli';

const A = phpClass('A', 'bad(1);');
const root = tempFolder({ ...MODULE, 'Model/A.php': A, 'Model/Old/B.php': phpClass('B', 'bad(2);') });
const run = (processors, options = {}) => scan({ path: root, root, processors, ...options });
const levels = ({ findings }) => findings.map(({ level }) => level);
const at = { start: 0, end: 1 };
const warnings = ({ notices }) => notices.filter(({ level }) => level === 'warning');

test('a report has sorted findings without duplicates, and the hashes of their files', async () => {
  const twice = probe('badCall', (files) => [...badCall.process(files), ...badCall.process(files)].reverse());
  const report = await run([twice]);
  expect(places(report.findings)).toEqual(['Model/A.php:7 badCall', 'Model/Old/B.php:7 badCall']);
  expect(report).toMatchObject({ root, path: '.', scannedFiles: 4, hasMagentoCode: true });
  expect(report.fileHashes['Model/A.php']).toBe(createHash('sha256').update(A).digest('hex'));
});

test('a script of a module is Magento code, and a script alone is not', async () => {
  const file = 'view/frontend/web/js/a.js';
  const hasCode = async (files) => {
    const folder = tempFolder({ ...files, [file]: 'define([], function () {});' });
    return (await run([badCall], { root: folder, path: join(folder, file) })).hasMagentoCode;
  };
  expect([await hasCode(MODULE), await hasCode({})]).toEqual([true, false]);
});

test('findings outside the scanned path are dropped', async () => {
  const everywhere = probe('badCall', (_, { model }) => badCall.process(model.files));
  const report = await run([everywhere], { path: join(root, 'Model/Old') });
  expect(places(report.findings)).toEqual(['Model/Old/B.php:7 badCall']);
});

test('an analysis lays its overlay over that of the options, and leaves no trace', async () => {
  const scanner = await Scanner.open({
    path: root,
    root,
    processors: [badCall],
    overlay: new Map([['Model/Old/B.php', null]]),
  });
  const edited = new Map([['Model/A.php', Buffer.from(`\n${A}`)]]);
  expect(places((await scanner.analyze(edited)).findings)).toEqual(['Model/A.php:8 badCall']);
  expect(places((await scanner.analyze()).findings)).toEqual(['Model/A.php:7 badCall']);
});

describe('rule settings', () => {
  test('an opt-in rule runs only under "all" or with a level', async () => {
    const process = jest.fn(badCall.process);
    const optIn = probe('rare', process, { optIn: true });
    expect((await run([optIn])).rules.map(({ id }) => id)).not.toContain('rare');
    await run([optIn], { preset: 'all', rules: { rare: 'off' } });
    expect(process).not.toHaveBeenCalled();
    expect(levels(await run([optIn], { preset: 'all' }))).toEqual(['warning', 'warning']);
    expect(levels(await run([optIn], { overrides: [{ files: ['Model/Old'], rules: { rare: 'note' } }] }))).toEqual([
      'note',
    ]);
  });

  test("the last override wins over rules, which win over a finding's own level", async () => {
    const loud = probe('loud', (files) => badCall.process(files).map((input) => ({ ...input, level: 'error' })));
    expect(levels(await run([loud]))).toEqual(['error', 'error']);
    const overrides = [
      { files: ['**/B.php'], rules: { loud: 'off' } },
      { files: ['Model/Old/'], rules: { LOUD: 'warning' } },
    ];
    expect(levels(await run([loud], { rules: { loud: 'note' }, overrides }))).toEqual(['note', 'warning']);
  });

  test('a misspelt or doubly declared id is an error', async () => {
    await expect(run([badCall], { rules: { badCal: 'off' } })).rejects.toThrow('Did you mean "badCall"?');
    await expect(run([badCall, matching('badCall', /x/g)])).rejects.toThrow(
      'Two processors declare the rule "badCall"',
    );
  });

  test.each(['a.b-c', 'A.B-C', '[a.b-c]', 'The name'])('%s is accepted as an id', (id) => {
    expect(resolveRuleId(id, [{ id: 'a.b-c', name: 'The name' }])).toBe('a.b-c');
  });
});

describe('a faulty processor', () => {
  test('loses only the file that it throws on', async () => {
    const fragile = probe('fragile', function* (files) {
      for (const file of files) {
        if (file.path === 'Model/A.php') throw new Error('boom');
        yield* badCall.process([file]);
      }
    });
    const report = await run([fragile, badCall]);
    expect(places(report.findings)).toEqual([
      'Model/A.php:7 badCall',
      'Model/Old/B.php:7 badCall',
      'Model/Old/B.php:7 fragile',
    ]);
    expect(warnings(report)).toEqual([
      { level: 'warning', file: 'Model/A.php', message: 'Processor fragile failed and did not check this file: boom' },
    ]);
  });

  test.each([
    ['cannot be async', () => Promise.reject(new Error('late'))],
    ['must return a list', () => undefined],
    ['must be an object', () => [null]],
    ['"file" must be', ([file]) => [{ file: file.path, at }]],
    ['"at" must', ([file]) => [{ file, at: { start: NaN, end: 1 } }]],
    ['"level" must', ([file]) => [{ file, at, level: 'fatal' }]],
    ['"rule" must be one of faulty', ([file]) => [{ file, at, rule: 'other' }]],
    ['"related" must', ([file]) => [{ file, at, related: ['here'] }]],
    ['"metadata" must', ([file]) => [{ file, at, metadata: { count: 1n } }]],
  ])('is one notice: %s', async (words, process) => {
    const report = await run([probe('faulty', process), badCall]);
    expect(report.findings).toHaveLength(2);
    expect(warnings(report).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});

describe('several Magento versions', () => {
  test('a finding that holds for only some says which', async () => {
    const upgrade = probe('upgrade', (files, { model }) =>
      badCall.process(files).filter(({ file }) => model.magento.version === '2.4.8' || file.path === 'Model/A.php'),
    );
    const { findings, magento } = await run([upgrade], { magentoVersions: ['2.4.6', '2.4.8'] });
    expect(magento.map(({ version }) => version)).toEqual(['2.4.6', '2.4.8']);
    expect(findings.map(({ message, magentoVersions }) => [message, magentoVersions])).toEqual([
      ['upgrade was found.', undefined],
      ['upgrade was found. (Magento 2.4.8 only)', ['2.4.8']],
    ]);
  });

  test('messages that differ only in the version that they name are one finding', () => {
    const runs = ['2.4.6', '2.4.8'].map((version) => ({ version, findings: [{ message: `Not in ${version}.` }] }));
    expect(mergeVersions(runs)).toEqual([{ message: 'Not in 2.4.6, 2.4.8.' }]);
  });
});

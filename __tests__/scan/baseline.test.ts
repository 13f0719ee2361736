import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINE_FILE, formatBaseline, readBaseline } from '../../src/scan/hiding/baseline';
import { gitBase } from '../../src/scan/comparison/git-base';
import { scan } from '../../src/scan/scan';
import { badCall, MODULE, phpClass, places, repository } from '../support/probes';
import { tempFolder, writeFiles } from '../support/run-cli';

async function baselined() {
  const repo = await repository({ ...MODULE, 'Model/A.php': phpClass('A', 'one();', 'bad(1);', 'two();', 'bad(2);') });
  const options = { path: repo.root, processors: [badCall] };
  await repo.commit({ [BASELINE_FILE]: formatBaseline(await scan(options)) });
  return { ...repo, rescan: (more = {}) => scan({ ...options, baseline: join(repo.root, BASELINE_FILE), ...more }) };
}

test('accepted findings stay hidden when their lines move and their file is renamed', async () => {
  const { root, rescan } = await baselined();
  renameSync(join(root, 'Model/A.php'), join(root, 'Model/B.php'));
  writeFiles(root, { 'Model/B.php': phpClass('B', '', 'bad( 2 );', 'bad(1);', 'bad(3);') });
  const report = await rescan();
  expect(places(report.findings)).toEqual(['Model/B.php:10 badCall']);
  expect(report.suppressed.baseline).toBe(2);
});

test('a further copy is reported, and with a base it is the one that was added', async () => {
  const { root, rescan } = await baselined();
  writeFiles(root, {
    'Model/A.php': phpClass('A', 'bad(1);', 'one();', 'bad(1);', 'two();'),
    'Model/C.php': phpClass('C', 'bad(2);'),
  });
  const report = await rescan({ base: await gitBase(root, 'HEAD') });
  expect(places(report.findings)).toEqual(['Model/A.php:7 badCall', 'Model/C.php:7 badCall']);
});

test('two branches that change different entries merge into a valid baseline', async () => {
  const of = (names) => ({
    [BASELINE_FILE]: formatBaseline({ findings: [...names].map((file) => ({ file, ruleId: 'r', fingerprint: 'f' })) }),
  });
  const { root, git, commit } = await repository(of('dcba'));
  await git('checkout', '--quiet', '-b', 'topic');
  await commit(of('abc'));
  await git('checkout', '--quiet', 'main');
  await commit(of('abbcd'));
  await git('merge', '--quiet', '--no-edit', 'topic');
  expect(readFileSync(join(root, BASELINE_FILE), 'utf8')).toBe(of('abbc')[BASELINE_FILE]);
  expect(readBaseline(join(root, BASELINE_FILE))).toHaveLength(4);
});

test.each([
  ['{"version": 2}', 'Update EasyAudit'],
  ['{"version": 1, "findings": [{"file": "a"}]}', 'not a valid baseline'],
  ['<<<<<<< HEAD', 'Cannot read the baseline'],
])('%s is refused', (text, words) => {
  expect(() => readBaseline(join(tempFolder({ 'b.json': text }), 'b.json'))).toThrow(words);
});

import { existsSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { gitBase } from '../../src/scan/comparison/git-base';
import { phpClass, repository } from '../support/probes';
import { tempFolder, writeFiles } from '../support/run-cli';

const textsOf = ({ files }) => Object.fromEntries([...files].map(([path, bytes]) => [path, bytes && String(bytes)]));

test('holds the old contents of what was committed, edited, deleted, renamed or never added', async () => {
  const moved = phpClass('A', 'one();');
  const { root, git, commit } = await repository({
    'committed.php': 'one',
    'é "b"\n.php': 'two',
    'deleted.xml': '<a/>',
    'touched.php': 'same',
    'old.php': moved,
    'image.png': 'x',
    '.gitignore': 'ignored.php',
  });
  await git('mv', 'old.php', 'new.php');
  await commit({ 'committed.php': '1', 'added.php': '' });
  writeFiles(root, { 'é "b"\n.php': '2', 'untracked.phtml': '', 'ignored.php': '', 'image.png': 'y' });
  rmSync(join(root, 'deleted.xml'));
  utimesSync(join(root, 'touched.php'), 1, 1);

  const base = await gitBase(root, 'HEAD~1');
  expect(textsOf(base)).toEqual({
    'committed.php': 'one',
    'é "b"\n.php': 'two',
    'deleted.xml': '<a/>',
    'old.php': moved,
    'new.php': null,
    'added.php': null,
    'untracked.phtml': null,
  });
  expect([...base.renames]).toEqual([['old.php', 'new.php']]);
});

test('paths are from a root below that of the repository', async () => {
  const { root } = await repository({ 'shop/a.php': 'old', 'b.php': 'old' });
  writeFiles(root, { 'shop/a.php': 'newer', 'b.php': 'newer', 'shop/c.php': '' });
  expect(textsOf(await gitBase(join(root, 'shop'), 'HEAD'))).toEqual({ 'a.php': 'old', 'c.php': null });
});

test('the merge base leaves out later work on the other branch', async () => {
  const { root, git, commit } = await repository({ 'a.php': 'a', 'b.php': 'b' });
  await git('branch', 'topic');
  await commit({ 'a.php': 'later' });
  await git('checkout', '--quiet', 'topic');
  await commit({ 'b.php': 'mine' });
  expect(textsOf(await gitBase(root, 'main'))).toEqual({ 'b.php': 'b' });
});

test("programs named in the repository's configuration are not run", async () => {
  const { root, git } = await repository({ 'a.php': 'old', '.gitattributes': '*.php filter=a=b diff=mine' });
  const trace = join(tempFolder(), 'ran');
  for (const key of [
    'core.fsmonitor',
    'diff.external',
    'diff.mine.textconv',
    'filter.a=b.clean',
    'filter.a=b.process',
  ]) {
    await git('config', key, `touch ${trace}; cat`);
  }
  await git('config', 'filter.a=b.required', 'true');
  rmSync(join(root, 'a.php'));
  writeFiles(root, { 'b.php': 'old' });
  await git('update-index', '--add', '--cacheinfo', `100644,${await git('rev-parse', 'HEAD:a.php')},b.php`);
  expect([...(await gitBase(root, 'HEAD')).renames]).toEqual([['a.php', 'b.php']]);
  expect(existsSync(trace)).toBe(false);
});

test('a ref that is no commit is a clear error, and never an option', async () => {
  const { root } = await repository({ 'a.php': '' });
  for (const ref of ['nope', '--output=x', 'HEAD:a.php', '^HEAD', 'HEAD..HEAD', '', 'f'.repeat(40)]) {
    await expect(gitBase(root, ref)).rejects.toThrow('is not a commit');
  }
  await expect(gitBase(tempFolder(), 'HEAD')).rejects.toThrow('not a git repository');
});

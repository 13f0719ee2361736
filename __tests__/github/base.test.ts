import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { manualRun, mergeGroup, pullRequest, push } from '../support/github/events';
import { git } from '../support/github/origin';
import { runAction } from '../support/github/run-action';
import { annotated, filler, hosted, lines, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';
import { tempFolder } from '../support/run-cli';

test('a rename that breaks an untouched file is reported, and fails the step', async () => {
  const cart = (name) => `<?php\nnamespace Acme\\Shop\\Model;\n\nclass ${name}\n{\n}\n`;
  const di = lines('<config>', '  <preference for="Countable" type="Acme\\Shop\\Model\\Cart"/>', '</config>');
  const { github, event } = await proposed(
    { 'Model/Cart.php': cart('Cart'), 'etc/di.xml': di },
    { 'Model/Cart.php': null, 'Model/Basket.php': cart('Basket') },
  );
  const step = await runAction(github, event);
  expect(step).toMatchObject({ code: 1, errors: ['EasyAudit found 1 new error.'] });
  expect(annotated(github)).toEqual([expect.stringMatching(/^etc\/di\.xml:2 .*Cart/)]);
  expect(github.checkRuns[0].conclusion).toBe('failure');
});

test.each([1, 2])('moved lines and renamed files pass in silence at depth %i', async (depth) => {
  const [page, other] = [lines(...filler(9), 'ERROR(a)'), lines(...filler(9, 'other'), 'ERROR(b)')];
  const { github, event } = await proposed(
    { [PAGE]: page, [OTHER]: other, 'same.phtml': 'ERROR(c)' },
    {
      [PAGE]: `\n\n${page}`,
      [OTHER]: null,
      'edited.phtml': `\n${other}`,
      'same.phtml': null,
      'moved.phtml': 'ERROR(c)',
    },
  );
  const step = await runMarked(github, event, { workspace: github.origin.checkout(event.sha, { depth }) });
  expect(step).toMatchObject({ code: 0, annotations: [], warnings: [], notices: [] });
  expect(step.outputs).toMatchObject({ errors: '3', 'new-findings': '0', 'fixed-findings': '0' });
  expect([github.comments, github.checkRuns]).toMatchObject([[], [{ conclusion: 'success', annotations: [] }]]);
  expect(github.uploads[0].results).toHaveLength(3);
  expect(github.count('GET /git/blobs/{file_sha}')).toBe(depth === 1 ? 2 : 0);
});

describe('when the base branch has moved lines, added a finding and fixed another', () => {
  async function diverged(options = {}) {
    const github = await hosted({ [PAGE]: lines(...filler(10)), [OTHER]: 'ERROR(fixed on main)' });
    github.origin.commit('feature', { [PAGE]: lines(...filler(10), 'ERROR(mine)') });
    github.origin.commit('main', { [PAGE]: lines('ERROR(theirs)', '', '', ...filler(10)), [OTHER]: 'fine' });
    return { github, event: pullRequest(github, options) };
  }

  test.each([
    ['the merge commit', { target: false }, 'merge', 1, 'merge'],
    ['the head', { target: false }, 'head', 1, 'head'],
    ['the head with its history', { target: false }, 'head', 0, 'head'],
    ['the head under pull_request_target', { target: true, fork: true }, 'head', 1, 'head'],
    ['the merge commit under pull_request_target', { target: true, fork: true }, 'merge', 1, 'merge'],
    ['the base under pull_request_target', { target: true, fork: true }, 'main', 1, 'head'],
  ])('a checkout of %s blames the pull request for its own finding alone', async (_, options, name, depth, scanned) => {
    const { github, event } = await diverged(options);
    const commit = github.origin.resolve(name === 'main' ? name : `refs/pull/1/${name}`)!;
    const step = await runMarked(github, event, { workspace: github.origin.checkout(commit, { depth }) });

    expect(step).toMatchObject({ code: 1, warnings: [], outputs: { 'new-findings': '1', 'fixed-findings': '0' } });
    expect(annotated(github)).toEqual([`${PAGE}:11 mine`]);
    expect(step.log).toContain(`${PAGE}:11:1 error mine`);
    expect(github.comments[0].body).toContain(`/blob/${event.head}/${PAGE}#L11)`);
    const ref = `refs/pull/1/${scanned}`;
    expect(github.uploads).toMatchObject([{ ref, commit: github.origin.resolve(ref) }]);
    const mine = github.uploads[0].results.find(({ message }) => message.text === 'mine');
    expect(mine.locations[0].physicalLocation.region.startLine).toBe(scanned === 'merge' ? 14 : 11);
    if (depth === 0) expect(github.requests.join()).not.toMatch(/compare|trees|blobs/);
  });

  test('a checkout without git is compared through the API alone', async () => {
    const { github, event } = await diverged();
    const workspace = github.origin.checkout(event.sha);
    rmSync(join(workspace, '.git'), { recursive: true });
    await runMarked(github, event, { workspace });
    expect(annotated(github)).toEqual([`${PAGE}:11 mine`]);
  });

  test('a tree too large for one reply is read folder by folder', async () => {
    const { github, event } = await diverged();
    github.treeLimit = 3;
    await runMarked(github, event);
    expect(annotated(github)).toEqual([`${PAGE}:11 mine`]);
  });

  test("changed lines stand in for a base that cannot be read, in the merge commit's numbers", async () => {
    const { github, event } = await diverged();
    github.fail('GET /git/trees/{tree_sha}', { status: 404, message: 'Not Found' });
    const step = await runMarked(github, event);
    expect(annotated(github)).toEqual([`${PAGE}:11 mine`]);
    expect(step.warnings).toContainEqual(expect.stringContaining('findings on changed lines count as new'));
    expect(github.comments[0].body).toContain('findings on changed lines count as new');
  });

  test('a merge group is compared with the commit it was queued on', async () => {
    const { github } = await diverged();
    const event = mergeGroup(github);
    const step = await runMarked(github, event);
    expect(annotated(github)).toEqual([`${PAGE}:14 mine`]);
    expect(github.uploads).toMatchObject([{ ref: event.ref, commit: event.sha }]);
    expect([step.code, github.comments]).toEqual([1, []]);
  });

  test('the first push of a branch is compared with where it left the default branch', async () => {
    const { github } = await diverged();
    await runMarked(github, push(github, 'feature'));
    expect(annotated(github)).toEqual([`${PAGE}:11 mine`]);
  });

  test('a push after a rebase is not blamed for what the default branch gained', async () => {
    const { github, event } = await diverged();
    github.origin.git('checkout', '-q', '--detach', 'main');
    github.origin.git('cherry-pick', event.head);
    github.origin.git('branch', '-f', 'feature');
    await runMarked(github, push(github, 'feature', event.head));
    expect(annotated(github)).toEqual([`${PAGE}:14 mine`]);
  });
});

test('a push is compared with the commit before it, and a second copy of a finding is new', async () => {
  const github = await hosted({ [PAGE]: lines('ERROR(a)'), [OTHER]: 'ERROR(b)' });
  const before = github.origin.resolve('main');
  github.origin.commit('main', { [PAGE]: lines('ERROR(a)', 'ERROR(a)') });
  github.origin.commit('main', { [OTHER]: null });
  const step = await runMarked(github, push(github, 'main', before));
  expect(step.outputs).toMatchObject({ 'new-findings': '1', 'fixed-findings': '1' });
  expect(github.uploads).toMatchObject([{ ref: 'refs/heads/main' }]);
});

test.each([
  ['the first push of a repository', (github) => push(github, 'main')],
  ['a manual run', manualRun],
])('%s has no base, so every finding counts', async (_, eventOf) => {
  const github = await hosted({ [PAGE]: 'ERROR(a)' });
  const step = await runMarked(github, eventOf(github));
  expect(step).toMatchObject({ code: 1, warnings: [], errors: ['EasyAudit found 1 error.'] });
  expect(annotated(github)).toEqual([`${PAGE}:1 a`]);
});

test("another commit or repository is never uploaded as the event's branch", async () => {
  const github = await hosted();
  const workspace = github.origin.checkout(github.origin.commit('old', { [PAGE]: 'NOTE(a)' }));
  const detached = await runMarked(github, manualRun(github), { workspace });

  const other = await hosted({ [PAGE]: 'NOTE(b)' });
  const beside = tempFolder({ 'other/.keep': '' });
  git(other.origin.checkout(other.origin.resolve('main')!, { folder: join(beside, 'other') }), 'switch', '-qc', 'main');
  const foreign = await runMarked(github, manualRun(github), { workspace: beside, inputs: { path: 'other' } });

  for (const { warnings } of [detached, foreign])
    expect(warnings).toEqual([expect.stringContaining('Nothing was uploaded')]);
  expect(github.uploads).toEqual([]);
});

describe('without the base', () => {
  test('a file with no patch counts as changed throughout', async () => {
    const old = (name) => lines(`ERROR(old ${name})`, ...filler(5));
    const { github, event } = await proposed(
      { [PAGE]: old('page'), [OTHER]: old('other') },
      { [PAGE]: `${old('page')}ERROR(new)`, [OTHER]: `${old('other')}more` },
    );
    github.requestsLeft = 30;
    github.withoutPatch = [OTHER];
    const step = await runMarked(github, event);
    expect(annotated(github)).toEqual([`${OTHER}:1 old other`, `${PAGE}:7 new`]);
    expect(step.warnings).toContainEqual(expect.stringContaining('fetch-depth: 0'));
    expect(github.count('GET /git/blobs/{file_sha}')).toBe(0);
  });

  test('or the changed lines, every finding counts', async () => {
    const { github, event } = await proposed({ [OTHER]: 'ERROR(old)' }, { [PAGE]: 'fine' });
    github.permissions = {};
    const step = await runMarked(github, event);
    expect(step.code).toBe(1);
    expect(step.warnings).toContainEqual(expect.stringContaining('every finding counts as new'));
  });
});

test('over 3,000 changed files: findings past the end of the list are found, within the API budget', async () => {
  const many = (text) => Object.fromEntries(filler(3050).map((line, n) => [`a/${n}.xml`, lines(line + text)]));
  const { github, event } = await proposed({ [OTHER]: 'ERROR(old)' }, { ...many(''), [PAGE]: 'ERROR(last)' });
  const added = await runMarked(github, event);
  expect([added.warnings, annotated(github)]).toEqual([[], [`${PAGE}:1 last`]]);

  // Edited files need their old versions, and these are too many to download.
  github.origin.git('branch', '-f', 'main', event.sha);
  github.origin.commit('edit', { ...many('!'), [PAGE]: 'ERROR(edited)' });
  const edited = await runMarked(github, pullRequest(github, { branch: 'edit' }));
  expect(annotated(github).slice(1)).toEqual([`${PAGE}:1 edited`]);
  expect(edited.warnings).toContainEqual(expect.stringContaining('only the first 3000 changed files'));
  expect(github.requests.length).toBeLessThan(60);
});

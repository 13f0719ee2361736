import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { issueComment, pullRequest, push, workflowRun } from '../support/github/events';
import { git } from '../support/github/origin';
import { runAction } from '../support/github/run-action';
import { hosted, inFolder, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';
import { runCli, tempFolder } from '../support/run-cli';
import { markedModule, MARKER_PROCESSOR, MODULE_FILES } from '../support/sample-module';

const uploaded = (github) => github.uploads.map(({ ref, commit }) => [ref, commit]);

test('a side branch is not blamed for what it merges from the default branch', async () => {
  const github = await hosted();
  const before = github.origin.commit('feature', { [PAGE]: 'WARNING(own)' });
  github.origin.commit('main', { [OTHER]: 'ERROR(theirs)' });
  github.origin.merge(before, 'main', 'refs/heads/feature');
  const { code, outputs } = await runMarked(github, push(github, 'feature', before));
  expect([code, outputs.errors, outputs['new-findings']]).toEqual([0, '1', '1']);
});

describe.each([
  ['workflow_run', workflowRun],
  ['issue_comment', (github) => issueComment(github, 1)],
])('%s', (_, follow) => {
  test.each([false, true])('finds the pull request from the default checkout (fork: %s)', async (fork) => {
    const { github, event } = await proposed({ [OTHER]: 'ERROR(old)' }, { [PAGE]: 'ERROR(new)' }, { fork });
    const { code, outputs } = await runMarked(github, follow(github, event));
    expect([code, outputs['new-findings'], github.comments.length]).toEqual([1, '1', 1]);
    expect(uploaded(github)).toEqual([['refs/pull/1/head', event.head]]);
    expect(github.checkRuns).toMatchObject([{ head_sha: event.head, conclusion: 'failure' }]);
  });

  test("never uploads a fork's branch as ours, also when the pull request cannot be found", async () => {
    const { github, event } = await proposed({}, { [PAGE]: 'ERROR(new)' }, { fork: true });
    const workspace = github.origin.checkout(event.head);
    git(workspace, 'checkout', '-qb', 'main');
    await runMarked(github, follow(github, event), { workspace });
    delete github.permissions['pull-requests'];
    const { warnings } = await runMarked(github, follow(github, event), { workspace });
    expect(uploaded(github)).toEqual([['refs/pull/1/head', event.head]]);
    expect(warnings).toContainEqual(expect.stringMatching(/find the pull request.*pull-requests: read/));
  });

  test("loads no extension from a fork's checkout", async () => {
    const files = { 'ci.json': '{"processorDirs":{"own":"p"}}', 'p/m.js': MARKER_PROCESSOR, [PAGE]: 'NOTE(a)' };
    const { github, event } = await proposed(files, { [OTHER]: 'NOTE(b)' }, { fork: true });
    const inputs = { config: 'ci.json' };
    expect((await runAction(github, follow(github, event), { inputs })).outputs.notes).toBe('2');
    const workspace = github.origin.checkout(event.head);
    expect((await runAction(github, follow(github, event), { inputs, workspace })).code).toBe(1);
    expect(github.uploads).toHaveLength(1);
  });
});

test('a comment on an issue, and a run after a push, scan a branch of ours', async () => {
  const github = await hosted({ [PAGE]: 'NOTE(a)' });
  const commit = github.origin.commit('release', { [OTHER]: 'NOTE(b)' });
  await runMarked(github, issueComment(github, 7, { onPull: false }));
  await runMarked(github, workflowRun(github, push(github, 'release')), { workspace: github.origin.checkout(commit) });
  expect(uploaded(github)).toEqual([
    ['refs/heads/main', github.origin.resolve('main')],
    ['refs/heads/release', commit],
  ]);
});

test('what a sparse checkout leaves out is not fixed', async () => {
  const blog = (files) => inFolder('blog', files);
  const { github, event } = await proposed(
    { [PAGE]: 'ERROR(mended)', ...blog({ ...MODULE_FILES, [PAGE]: 'ERROR(a)', [OTHER]: 'ERROR(b)' }) },
    { [PAGE]: '<p>', ...blog({ [PAGE]: 'ERROR(a) edited', [OTHER]: null }) },
  );
  const workspace = github.origin.checkout(event.sha, { depth: 0 });
  git(workspace, 'sparse-checkout', 'set', 'etc', 'view');
  const { outputs, notices } = await runMarked(github, event, { workspace });
  expect(outputs['fixed-findings']).toBe('1');
  expect(notices).toEqual([expect.stringMatching(/^The checkout lacks 3 files/)]);

  const flags = ['--base=origin/main', '--format=json', '--output=-'];
  const { stdout } = await runCli(['scan', ...flags], { ...markedModule(), cwd: workspace });
  expect(JSON.parse(stdout).comparison.fixed.map(({ message }) => message)).toEqual(['mended']);
});

test('a change to nothing that is read is analysed once', async () => {
  const folder = tempFolder({
    'config.json': '{"processorDirs":{"test":"p"}}',
    'p/count.js': `${MARKER_PROCESSOR}
      module.exports.process = () => (require('fs').appendFileSync(__dirname + '/runs', 'x'), []);`,
  });
  const unread = (text) => ({ 'README.md': text, 'Test/Unit/ATest.php': `<?php // ${text}` });
  const { github } = await proposed(unread('a'), unread('b'));
  await runAction(github, pullRequest(github), { inputs: { config: join(folder, 'config.json') } });
  expect(readFileSync(join(folder, 'p/runs'), 'utf8')).toBe('x');
});

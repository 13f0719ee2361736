import { pullRequest } from '../support/github/events';
import { BOT, PERSON } from '../support/github/fake-github';
import { lines, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';

test('leads with the verdict, then new findings worst first, fixed ones, and a folded count of the old', async () => {
  const { github, event } = await proposed(
    { [OTHER]: lines('ERROR(stays)', 'WARNING(goes)') },
    { [OTHER]: lines('ERROR(stays)'), [PAGE]: lines('NOTE(minor)', 'ERROR(major)') },
  );
  await runMarked(github, event);
  const { body } = github.comments[0];
  expect(body.split('\n')[1]).toBe('### ❌ EasyAudit failed: 1 new error, 1 new note');
  expect(body).toMatch(/How to fix: Remove it\.[^]*#L2\): major[^]*#L1\): minor[^]*Fixed: 1 finding[^]*goes/);
  expect(body).toMatch(/goes[^]*<details><summary>1 older finding<\/summary>/);
  expect(body).not.toContain('stays');
});

test('is one comment after a second run, and is updated when the last finding goes', async () => {
  const { github, event } = await proposed({}, { [PAGE]: 'ERROR(a)' });
  for (let n = 0; n < 120; n++) github.addComment(1, 'Looks good.');
  await runMarked(github, event);
  await runMarked(github, event);
  expect(github.count('PATCH /issues/comments/{comment_id}')).toBe(0);

  github.origin.commit('feature', { [PAGE]: 'fine' });
  await runMarked(github, pullRequest(github));
  expect(github.comments.slice(120)).toMatchObject([
    { body: expect.stringContaining('✅ EasyAudit: no new findings') },
  ]);
});

test.each([
  ["the workflow's token", BOT],
  ['a personal token', { login: 'maintainer', type: 'User' }],
])('with %s, never edits a comment that quotes or copies the marker', async (_, user) => {
  const { github, event } = await proposed({}, { [PAGE]: 'ERROR(a)' });
  github.user = user;
  const copy = '<!-- easyaudit:summary easyaudit -->\nWhy?';
  github.addComment(1, copy, PERSON);
  github.addComment(1, `> ${copy}`, user);
  await runMarked(github, event);
  await runMarked(github, event, { inputs: { 'fail-on': 'never' } });
  expect(github.comments.map(({ body }) => body)).toEqual([
    copy,
    `> ${copy}`,
    expect.stringContaining('⚠️ EasyAudit:'),
  ]);
  expect(github.comments[2].body.split('\n')[0]).toBe(copy.split('\n')[0]);
});

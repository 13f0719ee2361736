import { pullRequest } from '../support/github/events';
import { failsCodeScanning } from '../support/github/result-routes';
import { runAction } from '../support/github/run-action';
import { annotated, filler, lines, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';
import { AUTH, fakeFixer } from '../support/fake-fixer';
import { git } from '../support/github/origin';
import { runCli } from '../support/run-cli';

const XSS = 'magento.security.unescaped-output';

describe('annotations', () => {
  // The finding in OTHER begins on a line that the change does not touch.
  const change = () =>
    proposed(
      { [OTHER]: lines('ERROR(wide', 'tail') },
      { [PAGE]: lines('ERROR(added)'), [OTHER]: lines('ERROR(wide', 'end)') },
    );
  const files = (github) => annotated(github).map((text) => text.split(':')[0]);

  test('auto, the default, leaves to code scanning what it shows', async () => {
    const { github, event } = await change();
    await runMarked(github, event, { inputs: { annotations: undefined } });
    expect(files(github)).toEqual([OTHER]);
  });

  test.each([
    ['true', { annotations: 'true' }, {}],
    ['auto without an upload', { 'upload-sarif': 'false' }, {}],
    ['auto after a refused upload', {}, { hasCodeScanning: false }],
    ['auto after a rejected upload', {}, { processing: { processing_status: 'failed', errors: ['bad'] } }],
    ['auto when GitHub lists no patch', {}, { withoutPatch: [PAGE] }],
  ])('%s annotates every new finding', async (_, inputs, state) => {
    const { github, event } = await change();
    await runMarked(Object.assign(github, state), event, { inputs: { annotations: 'auto', ...inputs } });
    expect(files(github)).toEqual([OTHER, PAGE]);
  });
});

test('every run makes a check run, which is green when clean', async () => {
  const { github, event } = await proposed({}, { [PAGE]: 'ERROR(a)' });
  await runMarked(github, event, { inputs: { annotations: 'false' } });
  await runMarked(github, event, { inputs: { 'skip-rules': 'acme.marker' } });
  expect(github.checkRuns).toMatchObject([
    { head_sha: event.head, conclusion: 'failure', annotations: [] },
    { head_sha: event.head, conclusion: 'success', annotations: [] },
  ]);
});

test("code scanning's check fails for a security error, and not for a warning beside an old error", async () => {
  const request = lines(`<?= $_GET['q'] ?>`);
  const overrides = [{ files: [PAGE], rules: { [XSS]: 'warning' } }];
  const { github, event } = await proposed(
    { [OTHER]: request, '.easyaudit.json': JSON.stringify({ overrides }) },
    { [PAGE]: request },
  );
  const { outputs } = await runAction(github, event, { inputs: { rules: 'security' } });
  expect(outputs).toMatchObject({ errors: '1', warnings: '1' });
  github.origin.commit('feature', { 'view/frontend/templates/third.phtml': request });
  await runAction(github, pullRequest(github));
  expect(github.uploads.map(failsCodeScanning)).toEqual([false, true]);
});

describe('the comment', () => {
  const old = lines(`<?= $block->escapeHtml('old') ?>`);
  const fresh = lines(`<?= $block->escapeHtml('a') ?>`, '<?= $this->getTitle() ?>', `<?= $_GET['q'] ?>`);

  test('its command fixes the new findings and leaves the older', async () => {
    const { github, event } = await proposed({ [OTHER]: old }, { [PAGE]: old + fresh });
    await runAction(github, event);
    const cwd = github.origin.checkout(event.head, { depth: 0 });
    const { stdout } = await runCli(/`easyaudit (fix .*?)`/.exec(github.comments[0].body)[1].split(' '), { cwd });
    expect([stdout, git(cwd, 'diff', '--name-only')]).toEqual([expect.stringContaining('Fixed 3 findings'), PAGE]);
  });

  test('marks what its command fixes, and links rules, older findings and how to suppress', async () => {
    const { github, event } = await proposed({ [OTHER]: old }, { [PAGE]: fresh });
    await runAction(github, event);
    const { body } = github.comments[0];
    const manual = 'https://github.com/acme/easyaudit-action/blob/v1/docs';
    expect(body).toContain('2 of 3 new findings can be fixed by `easyaudit fix --base=origin/main`');
    expect(body.match(/^- .* 🔧$/gm)).toHaveLength(2);
    expect(body).toContain(`[\`useEscaper\`](${manual}/rules/view.md#useescaper)`);
    expect(body).toMatch(/older finding[^]*acme\/shop\/security\/code-scanning\?query=is%3Aopen.*branch%3Amain/);
    expect(body).toContain(`(${manual}/configuration.md#suppression-comments) above it: \`// easyaudit-ignore RULE`);
    expect(body).not.toMatch(/useescaper\)\)<br>How to fix/);

    await runAction(github, event, { inputs: { 'fix-rules': 'useEscaper', 'upload-sarif': 'false' } });
    expect(github.comments[0].body).toContain(
      '1 of 3 new findings can be fixed by `easyaudit fix --base=origin/main --rule=useEscaper`',
    );
    expect(github.comments[0].body).not.toContain('code-scanning');
  });
});

test('a suggestion is posted again when it is outdated, and not when it has only moved', async () => {
  const call = `<?= $block->escapeHtml('a') ?>`;
  const { github, event } = await proposed({}, { [PAGE]: lines(call) });
  const suggestFor = async (content?: string) => {
    if (content) github.origin.commit('feature', { [PAGE]: content });
    await runAction(github, content ? pullRequest(github) : event, { inputs: { fix: 'suggest' } });
    return github.reviewComments.length;
  };
  expect(await suggestFor()).toBe(1);
  expect(await suggestFor(lines(...filler(2), call))).toBe(1);
  expect(await suggestFor(lines(...filler(2), `    ${call}`))).toBe(2);
});

test('the remote fixer takes a "Bearer" secret, and without a secret the step only scans', async () => {
  const { github, event } = await proposed({}, { [PAGE]: lines('<?= $this->getTitle() ?>') });
  const fake = await fakeFixer();
  const inputs = { fix: 'suggest', fixer: 'remote', 'fixer-url': fake.url };
  const empty = await runAction(github, event, { inputs, env: { EASYAUDIT_AUTH: '' } });
  expect([empty.code, empty.outputs['new-findings'], fake.requests]).toEqual([0, '1', []]);
  expect(empty.warnings).toEqual([expect.stringContaining('EASYAUDIT_AUTH is empty')]);

  const { commands } = await runAction(github, event, { inputs, env: { EASYAUDIT_AUTH: `Bearer ${AUTH}` } });
  expect(github.reviewComments).toHaveLength(1);
  expect(commands.map(({ message }) => message)).toEqual(expect.arrayContaining(AUTH.split(':')));
});

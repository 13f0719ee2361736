import { readFileSync } from 'node:fs';
import { AUTH, fakeFixer } from '../support/fake-fixer';
import { pullRequest, push } from '../support/github/events';
import { gitBytes } from '../support/github/origin';
import { runAction } from '../support/github/run-action';
import { filler, hosted, lines, OTHER, PAGE, proposed } from '../support/github/scenario';
import { runCli, tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

const [OLD, NEW] = ['<?= $this->getOld() ?>', '<?= $this->getNew($block->escapeHtml($a)) ?>'];
const FIXED = '<?= $block->getNew($escaper->escapeHtml($a)) ?>';
const BODY = filler(20);

/** The pull request adds a line at the end of a page, and main has since added lines at its top. */
async function scenario(options = {}) {
  const github = await hosted({ [PAGE]: lines(...BODY), [OTHER]: lines(OLD) });
  github.origin.commit('feature', { [PAGE]: lines(...BODY, NEW) }, { executable: [PAGE] });
  github.origin.commit('main', { [PAGE]: lines('<p>from main</p>', '<p>too</p>', ...BODY) });
  const run = (fix: string, inputs = {}, env = {}) =>
    runAction(github, pullRequest(github, options), { inputs: { fix, ...inputs }, env });
  return { github, origin: github.origin, run, text: (ref, path = PAGE) => github.origin.read(ref, path).toString() };
}

test('with fix off, the comment says how many findings are fixable', async () => {
  const { github, run } = await scenario();
  expect((await run('off')).outputs['patch-file']).toBeUndefined();
  expect(github.comments[0].body).toContain('2 of 2 new findings can be fixed');
});

describe('suggest', () => {
  test("makes one review, on the head's lines, and never repeats it", async () => {
    const { github, origin, run } = await scenario();
    await run('suggest');
    expect(github.reviewComments).toMatchObject([
      { path: PAGE, line: 21, body: expect.stringContaining(`suggestion\n${FIXED}\n`) },
    ]);
    origin.commit('feature', { [PAGE]: lines(...BODY, '<p>moved</p>', NEW) });
    await run('suggest');
    expect(github.reviews).toHaveLength(1);
  });

  test('a further copy of a line gets a suggestion of its own', async () => {
    const { github, origin, run } = await scenario();
    await run('suggest');
    origin.commit('feature', { [PAGE]: lines(...BODY.slice(0, 9), NEW, ...BODY.slice(10), NEW) });
    await run('suggest');
    await run('suggest');
    expect(github.reviewComments.map(({ line }) => line)).toEqual([21, 10]);
  });

  test('leaves out a fix that lies outside the diff', async () => {
    const body = Array.from({ length: 12 }, (_, n) => `    // ${n}`);
    const source = (statement) => lines('<?php', 'class A', '{', ...body, `    function f() { ${statement} }`, '}');
    const { github, event } = await proposed({ 'Model/A.php': source('') }, { 'Model/A.php': source('$this->a = 1;') });
    const { notices } = await runAction(github, event, { inputs: { fix: 'suggest' } });
    expect([github.reviews, notices]).toEqual([[], [expect.stringMatching(/inside the diff.*git apply/)]]);
  });

  test('a rejected review gives a warning and the patch, and the comment is still made', async () => {
    const { github, run } = await scenario();
    github.fail('POST /pulls/{pull_number}/reviews', { status: 422, message: 'Line could not be resolved' });
    const { code, warnings, outputs } = await run('suggest');
    expect([code, warnings]).toEqual([0, [expect.stringContaining('Could not suggest changes')]]);
    expect(readFileSync(outputs['patch-file'], 'utf8')).toContain(FIXED);
    expect(github.comments[0].body).toContain('git apply');
  });
});

test.each([
  ['suggest', false],
  ['suggest', true],
  ['commit', true],
])('%s fixes the new copy of a finding, not the old one (baseline: %s)', async (fix, hasBaseline) => {
  const old = { [PAGE]: lines(...BODY, OLD) };
  const cwd = tempFolder({ ...MODULE_FILES, ...old });
  const baseline = { '.easyaudit-baseline.json': (await runCli(['baseline', '--output=-'], { cwd })).stdout };
  const { github, event } = await proposed(
    { ...old, ...(hasBaseline && baseline) },
    { [PAGE]: lines(OLD, ...BODY, OLD) },
  );
  const { outputs } = await runAction(github, event, { inputs: { fix } });
  expect(readFileSync(outputs['patch-file'], 'utf8').match(/^@@ -\d+/gm)).toEqual(['@@ -1']);
});

describe('commit', () => {
  test("adds one commit to the head's content, for the changed files, and not a second", async () => {
    const { origin, run, text } = await scenario();
    const head = origin.resolve('feature');
    const { outputs } = await run('commit');
    expect([origin.resolve('feature'), origin.resolve('feature^')]).toEqual([outputs['fix-commit'], head]);
    expect([text('feature'), text('feature', OTHER)]).toEqual([lines(...BODY, FIXED), lines(OLD)]);
    expect(origin.git('ls-tree', 'feature', PAGE)).toMatch(/^100755/);
    expect((await run('commit')).outputs['fix-commit']).toBeUndefined();
  });

  test('fix-rules narrows it, and its own commit is not fixed again', async () => {
    const { run, text } = await scenario();
    await run('commit', { 'fix-rules': 'useEscaper' });
    expect((await run('commit')).log).toContain('not fixed again');
    expect(text('feature')).toContain('$this->getNew($escaper');
  });

  test('keeps bytes that are not UTF-8', async () => {
    const page = (line) => Buffer.from(`é\r\n${line}\r\n`, 'latin1');
    const { github, event } = await proposed({}, { [PAGE]: page(NEW) });
    await runAction(github, event, { inputs: { fix: 'commit' } });
    expect(github.origin.read('feature', PAGE)).toEqual(page(FIXED));
  });

  test.each(['GET /git/ref/{ref}', 'PATCH /git/refs/{ref}'])('stops if the branch moves before %s', async (route) => {
    const { github, origin, run } = await scenario();
    github.fail(route, { before: () => origin.commit('feature', { 'README.md': 'mine' }, { message: 'Mine' }) });
    const { warnings, outputs } = await run('commit');
    expect(warnings).toEqual([expect.stringContaining('has moved')]);
    expect([origin.git('log', '-1', '--format=%s', 'feature'), outputs['fix-commit']]).toEqual(['Mine', undefined]);
  });

  test('on a fork it leaves a patch that applies to the head', async () => {
    const { github, origin, run } = await scenario({ fork: true });
    github.permissions = { contents: 'read', 'pull-requests': 'read' };
    const { outputs, summary } = await run('commit');
    expect(summary.match(/fork's branch.*git apply easyaudit.patch/g)).toHaveLength(1);
    const clone = origin.checkout(origin.resolve('feature')!);
    gitBytes(clone, ['apply', outputs['patch-file']]);
    expect(readFileSync(`${clone}/${PAGE}`, 'utf8')).toBe(lines(...BODY, FIXED));
  });

  test('without the permission it says which to add', async () => {
    const { github, run } = await scenario();
    github.permissions.contents = 'read';
    expect((await run('commit')).warnings).toEqual([expect.stringContaining('contents: write')]);
  });

  test('can use a remote fixer, whose credentials stay out of the log', async () => {
    const [{ run, text }, fake] = [await scenario(), await fakeFixer()];
    const { log } = await run('commit', { fixer: 'remote', 'fixer-url': fake.url }, { EASYAUDIT_AUTH: AUTH });
    expect(log).toContain('cost 2 credits');
    expect(log).not.toContain('of-the-tests');
    expect(text('feature')).toContain('$block->getNew($block->escapeHtml');
  });
});

describe('pull-request', () => {
  async function onMain() {
    const github = await hosted({ [OTHER]: lines(OLD) });
    return {
      github,
      origin: github.origin,
      run: () => runAction(github, push(github, 'main'), { inputs: { fix: 'pull-request' } }),
    };
  }

  test('opens one, and reuses it', async () => {
    const { github, origin, run } = await onMain();
    expect((await run()).outputs['fix-pull-request']).toBe('1');
    expect((await run()).outputs).not.toHaveProperty('fix-commit');
    origin.commit('main', { [PAGE]: lines(NEW) });
    expect((await run()).outputs['fix-pull-request']).toBe('1');
    expect(github.pulls).toHaveLength(1);
    expect(origin.git('diff', '--name-only', `main...${github.pulls[0].head.ref}`).split('\n')).toEqual([OTHER, PAGE]);
  });

  test("never overwrites a person's commit on the fix branch", async () => {
    const { github, origin, run } = await onMain();
    await run();
    const { ref } = github.pulls[0].head;
    const theirs = origin.commit(ref, { 'README.md': 'mine' });
    origin.commit('main', { [PAGE]: lines(NEW) });
    expect((await run()).warnings).toEqual([expect.stringContaining('someone has committed')]);
    expect(origin.resolve(ref)).toBe(theirs);
  });

  test.each([
    ['closed', {}],
    ['open', { 'README.md': 'mine' }],
  ])('is %s when its findings are gone, given the commits of people: %j', async (state, theirs) => {
    const { github, origin, run } = await onMain();
    await run();
    if (state === 'open') origin.commit(github.pulls[0].head.ref, theirs);
    origin.commit('main', { [OTHER]: lines('<p>by hand</p>') });
    expect((await run()).warnings).toEqual([]);
    expect(github.pulls).toMatchObject([{ state }]);
  });

  test('names the setting that forbids it', async () => {
    const { github, run } = await onMain();
    github.actionsMayOpenPulls = false;
    expect((await run()).warnings).toEqual([expect.stringContaining('Allow GitHub Actions to create')]);
  });

  test("on a pull request, it leads into that one's branch", async () => {
    const { github, run, text } = await scenario();
    await run('pull-request');
    expect(github.pulls[1].base.ref).toBe('feature');
    expect(text(github.pulls[1].head.ref)).toBe(lines(...BODY, FIXED));
  });
});

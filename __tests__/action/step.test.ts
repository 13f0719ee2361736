import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { manualRun, pullRequest } from '../support/github/events';
import { FakeGitHub } from '../support/github/fake-github';
import { git } from '../support/github/origin';
import { METADATA, runAction } from '../support/github/run-action';
import { annotated, hosted, inFolder, lines, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';
import { REPOSITORY, tempFolder } from '../support/run-cli';
import { MARKER_PROCESSOR, MODULE_FILES } from '../support/sample-module';
import { sarifSchemaErrors } from '../support/sarif-schema';

const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

describe('from a bare checkout, with no inputs', () => {
  const check = (node?: string) => async () => {
    const action = tempFolder();
    for (const name of ['dist', 'data']) cpSync(join(REPOSITORY, name), join(action, name), { recursive: true });
    const template = lines('<p>', '  <?= $block->escapeHtml($block->getTitle()) ?>', '</p>');
    const { github, event } = await proposed({}, { [PAGE]: template });

    const step = await runAction(github, event, { node, action });

    expect(step).toMatchObject({ code: 0, warnings: [], outputs: { 'new-findings': '1', 'sarif-id': 'upload-1' } });
    expect(github.uploads).toMatchObject([{ ref: 'refs/pull/1/merge', commit: event.sha, polls: 2 }]);
    expect(github.uploads[0].results).toMatchObject([{ ruleId: 'useEscaper' }]);
    expect(sarifSchemaErrors(github.uploads[0].log)).toEqual([]);
    expect(readJson(step.outputs['sarif-file'])).toEqual(github.uploads[0].log);
    expect(readJson(step.outputs['json-file'])).toBeInstanceOf(Object);
    expect(readFileSync(step.outputs['html-file'], 'utf8')).toContain('useEscaper');
    expect(github.checkRuns).toMatchObject([{ head_sha: event.head, annotations: [] }]);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(`/blob/${event.head}/${PAGE}#L2`) }]);
    expect(step.summary).toContain('1 new note');
    expect(step.log).toContain(`${PAGE}:2:`);
    expect(git(step.workspace, 'status', '--porcelain', '--ignored')).toBe('');
  };
  test(`reports on every channel on Node ${process.versions.node}`, check());
  if (process.env.NODE24_BIN) test('reports on every channel on Node 24', check(process.env.NODE24_BIN));
  else {
    process.stderr.write('Skipped the Action on Node 24: set NODE24_BIN to its binary.\n');
    test.todo('reports on every channel on Node 24');
  }
  test('runs on Node 24 at GitHub', () => expect(METADATA.runs.using).toBe('node24'));
});

test.each([
  ['error', 0],
  ['warning', 1],
])('fail-on %s gives exit code %i for a new warning', async (level, code) => {
  const { github, event } = await proposed({ [OTHER]: 'ERROR(old)' }, { [PAGE]: 'WARNING(new)' });
  const step = await runMarked(github, event, { inputs: { 'fail-on': level } });
  expect(step).toMatchObject({ code, outputs: { errors: '1', warnings: '1', notes: '0', 'new-findings': '1' } });
});

test('with every channel off, writes only the check run', async () => {
  const { github, event } = await proposed({}, { [PAGE]: 'ERROR(a)', [OTHER]: 'ERROR(b)' });
  const off = { 'upload-sarif': 'false', annotations: 'false', comment: 'False' };
  const step = await runMarked(github, event, { inputs: { ...off, 'fail-on': 'never', exclude: OTHER } });
  expect(step).toMatchObject({ code: 0, annotations: [], outputs: { errors: '1' } });
  expect(github.requests.filter((route) => !route.startsWith('GET'))).toEqual(['POST /check-runs']);
});

test.each([
  [{ 'fail-on': 'errors' }, 'must be one of error, warning, note, never, not "errors"'],
  [{ path: 'missing' }, 'actions/checkout'],
  [{ config: 'missing.json' }, 'missing.json'],
])('names the fault in %j', async (inputs, text) => {
  const github = await hosted();
  const step = await runAction(github, manualRun(github), { inputs });
  expect(step).toMatchObject({ code: 1, errors: [expect.stringContaining(text)] });
  // Once the commit is known, a check run tells of the failure.
  expect(github.requests).toEqual('config' in inputs ? ['POST /check-runs'] : []);
});

test('obeys .easyaudit.json and ignore comments, and uploads nothing that they hide', async () => {
  const settings = { overrides: [{ files: [OTHER], rules: { 'acme.marker': 'off' } }] };
  const page = lines('<?php // easyaudit-ignore acme.marker -- known ?>', 'ERROR(hidden)', '', 'NOTE(shown)');
  const github = await hosted({ '.easyaudit.json': JSON.stringify(settings), [PAGE]: page, [OTHER]: 'ERROR(off)' });
  expect((await runMarked(github, manualRun(github))).code).toBe(0);
  expect(github.uploads[0].results).toMatchObject([{ message: { text: 'shown' } }]);
});

test('a path with no Magento code says so and leaves the alerts open', async () => {
  const github = await hosted({ 'docs/readme.txt': 'Nothing.' });
  const step = await runAction(github, manualRun(github), { inputs: { path: 'docs' } });
  expect(step.warnings).toContainEqual(expect.stringContaining('No Magento code was found in `docs`'));
  expect(step.summary).toContain('no Magento code');
  expect(github.uploads).toEqual([]);
});

test('paths below the root keep separate categories, comments and alerts, with paths from the root', async () => {
  const github = await FakeGitHub.start();
  const second = JSON.parse(JSON.stringify(MODULE_FILES).replaceAll('Acme_Shop', 'Acme_Blog'));
  github.origin.commit('main', { ...inFolder('shop', MODULE_FILES), ...inFolder('blog', second) });
  github.origin.commit('feature', { [`shop/${PAGE}`]: 'ERROR(shop)', [`blog/${PAGE}`]: 'ERROR(blog)' });
  const event = pullRequest(github);
  const workspace = tempFolder({ 'repo/.keep': '' });
  github.origin.checkout(event.sha, { folder: join(workspace, 'repo') });

  await runMarked(github, event, { workspace, inputs: { path: 'repo/shop' } });
  await runMarked(github, event, { workspace, inputs: { path: 'repo/blog', category: 'easyaudit' } });
  await runMarked(github, event, { workspace, inputs: { path: 'repo/shop' } });

  const categories = github.uploads.map(({ log }) => log.runs[0].automationDetails.id);
  expect(categories).toEqual(['easyaudit/shop/', 'easyaudit/', 'easyaudit/shop/']);
  expect(github.uploads[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(`shop/${PAGE}`);
  expect(github.comments.map(({ body }) => body.match(/\w+(?=\/view.*`)/)[0])).toEqual(['shop', 'blog']);
  expect(annotated(github).slice(0, 2)).toEqual([`shop/${PAGE}:1 shop`, `blog/${PAGE}:1 blog`]);
});

test('writes the reports of custom reporters, and survives one that throws', async () => {
  const github = await hosted({
    'ci/config.json': JSON.stringify({ reporters: { tally: 'tally.js', bad: 'bad.js' }, defaultFormat: 'tally' }),
    'ci/tally.js': "module.exports = { extension: 'txt', generate: (report) => `${report.findings.length} found` };",
    'ci/bad.js': "module.exports = { generate() { throw new Error('out of ink'); } };",
  });
  const step = await runAction(github, manualRun(github), { inputs: { config: 'ci/config.json' } });
  expect(readFileSync(step.outputs['report-file'], 'utf8')).toBe('0 found');
  expect(readdirSync(step.outputs['report-dir'])).toHaveLength(4);
  expect(step.warnings).toEqual(['Could not write the bad report: out of ink']);
});

test('keeps a cache in cache-dir, with the same result', async () => {
  const github = await hosted({ [PAGE]: 'NOTE(a)' });
  const [workspace, cache] = [github.origin.checkout(github.origin.resolve('main')!), tempFolder()];
  for (let n = 0; n < 2; n++) await runMarked(github, manualRun(github), { workspace, inputs: { 'cache-dir': cache } });
  expect(readdirSync(cache)).not.toEqual([]);
  expect(github.uploads[1].log).toEqual(github.uploads[0].log);
});

describe('under pull_request_target', () => {
  const extension = {
    'ci/config.json': JSON.stringify({ processorDirs: { own: 'processors' } }),
    'ci/processors/marker.js': `require('fs').writeFileSync(__dirname + '/../loaded', '');\n${MARKER_PROCESSOR}`,
  };

  test('loads no code from the checkout', async () => {
    const { github, event } = await proposed({}, extension, { target: true, fork: true });
    const workspace = github.origin.checkout(event.head);
    const byInput = await runAction(github, event, { workspace, inputs: { config: 'ci/config.json' } });
    const byVariable = await runAction(github, event, { workspace, env: { EA_CONFIG: 'ci/config.json' } });
    expect([byInput.code, byVariable.code]).toEqual([1, 1]);
    expect(byInput.errors[0]).toContain('config.json');
    expect(existsSync(join(workspace, 'ci/loaded'))).toBe(false);
  });

  test('loads it from a checkout beside, unless a link moves the scanned path there', async () => {
    const { github, event } = await proposed(extension, { [PAGE]: 'NOTE(a)' }, { target: true, fork: true });
    const workspace = tempFolder({ 'pr/.keep': '', 'trusted/.keep': '' });
    github.origin.checkout(event.head, { folder: join(workspace, 'pr') });
    github.origin.checkout(event.sha, { folder: join(workspace, 'trusted') });
    await runAction(github, event, {
      workspace,
      inputs: { path: 'pr', config: 'trusted/ci/config.json', annotations: 'true' },
    });
    expect(annotated(github)).toEqual([`${PAGE}:1 a`]);

    rmSync(join(workspace, 'pr/view'), { recursive: true });
    symlinkSync('../trusted', join(workspace, 'pr/view'));
    const step = await runAction(github, event, {
      workspace,
      inputs: { path: 'pr/view', config: 'pr/ci/config.json' },
    });
    expect(step.errors).toEqual([expect.stringContaining('leads out of the checkout')]);
    expect(existsSync(join(workspace, 'pr/ci/loaded'))).toBe(false);
  });
});

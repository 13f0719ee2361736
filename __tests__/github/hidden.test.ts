import { formatBaseline } from '../../src/scan/hiding/baseline';
import { scan } from '../../src/index';
import { pullRequest, push } from '../support/github/events';
import { runAction } from '../support/github/run-action';
import { hosted, lines, OTHER, PAGE, proposed, runMarked } from '../support/github/scenario';
import { tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

const RULE = 'magento.security.unescaped-output';
const XSS = lines(`<?= $_GET['q'] ?>`);
const settings = (json) => ({ '.easyaudit.json': JSON.stringify(json) });
const baselineOf = async (files) =>
  formatBaseline(await scan({ path: tempFolder({ ...MODULE_FILES, ...files }), threads: 0 }));

const HIDERS = {
  'The rule is switched off': async () => settings({ rules: { [RULE]: 'off' } }),
  'The file is excluded': async () => settings({ exclude: ['page.phtml'] }),
  'Lowered to note': async () => settings({ overrides: [{ files: ['view'], rules: { [RULE]: 'note' } }] }),
  'Added to the baseline': async () => ({ '.easyaudit-baseline.json': await baselineOf({ [PAGE]: XSS }) }),
};

test.each(Object.entries(HIDERS))('%s: the comment lists it, and the base can decide', async (cause, hider) => {
  const edits = await hider();
  const { github, event } = await proposed({ [OTHER]: '<p>' }, { [PAGE]: XSS, ...edits });
  const { code, outputs } = await runAction(github, event);
  const [{ body }] = github.comments;
  expect(body).toContain(`This change edits the settings or the baseline:** \`${Object.keys(edits)[0]}\``);
  expect(body).toMatch(new RegExp(`Hidden by this change: 1 finding\n\n.*${PAGE}:1.*new error.*<br>${cause}`));
  expect([code, outputs['hidden-findings'], github.checkRuns[0].conclusion]).toEqual([0, '1', 'neutral']);

  const strict = await runAction(github, event, { inputs: { 'settings-from': 'base' } });
  expect([strict.code, strict.outputs.errors, strict.outputs['hidden-findings']]).toEqual([1, '1', '0']);
  expect(github.comments[0].body).toContain("The base's settings and baseline decided this run.");
});

test('a tracked file is scanned although .gitignore names it, also without git', async () => {
  const { github, event } = await proposed({}, { [PAGE]: 'ERROR(seen)', '.gitignore': 'view/\n' });
  const workspace = github.origin.checkout(event.sha);
  expect((await runMarked(github, event, { workspace })).outputs['new-findings']).toBe('1');
  const archive = tempFolder({
    ...MODULE_FILES,
    [PAGE]: 'ERROR(seen)',
    [OTHER]: 'ERROR(built)',
    '.gitignore': 'view/',
  });
  expect((await runMarked(github, event, { workspace: archive })).outputs.errors).toBe('1');
  expect((await scan({ path: workspace, threads: 0 })).scannedFiles).toBe(3);
});

test('a new ignore comment is listed with its reason as text, and one that the base had is not', async () => {
  const old = lines('<?php // easyaudit-ignore -- accepted long ago ?>', 'ERROR(old)', '<p>');
  const { github, event } = await proposed(
    { [PAGE]: old, [OTHER]: lines('WARNING(older)') },
    {
      [PAGE]: old + lines('<?php /* easyaudit-ignore acme.marker -- trust <b>@me</b> */ ?>', 'ERROR(fresh)'),
      [OTHER]: lines('<?php // easyaudit-ignore ?>', 'WARNING(older)'),
    },
  );
  const { code, outputs } = await runMarked(github, event);
  const items = github.comments[0].body.match(/^- .*/gm);
  expect(items).toEqual([
    expect.stringMatching(/new error.*fresh<br>Ignored by a comment, with the reason: trust /),
    expect.stringMatching(/older warning.*older<br>Ignored by a comment that gives no reason/),
  ]);
  expect(items[0]).not.toMatch(/<b>|@me/);
  expect([code, outputs['fixed-findings']]).toEqual([0, '0']);
});

test('an edit that hides nothing is still told, and a broken base does not stop its repair', async () => {
  const { github, event } = await proposed({ '.easyaudit.json': '{' }, settings({}));
  const { code, warnings } = await runMarked(github, event);
  expect([code, warnings]).toEqual([
    0,
    [expect.stringMatching(/which findings the edited settings hide\. In the base/)],
  ]);
  expect(github.comments[0].body).toContain('edits the settings');
  const strict = await runMarked(github, event, { inputs: { 'settings-from': 'base' } });
  expect([strict.code, strict.errors]).toEqual([1, [expect.stringMatching(/^In the base: Cannot read the settings/)]]);
});

test("the base's own baseline file decides, although the change removes it", async () => {
  const accepted = { ...settings({ baseline: 'ci/known.json' }), 'ci/known.json': await baselineOf({ [PAGE]: XSS }) };
  const { github, event } = await proposed(
    { [PAGE]: XSS, ...accepted },
    { '.easyaudit.json': null, 'ci/known.json': null },
  );
  expect((await runAction(github, event, { inputs: { 'settings-from': 'base' } })).outputs.errors).toBe('0');
  expect(github.comments[0].body).toContain('`.easyaudit.json`, `ci/known.json`');
});

test('the settings in a config file of the checkout count too', async () => {
  const { github, event } = await proposed(
    { 'ci.json': '{}' },
    { [PAGE]: XSS, 'ci.json': `{"rules":{"${RULE}":"off"}}` },
  );
  expect((await runAction(github, event, { inputs: { config: 'ci.json' } })).outputs['hidden-findings']).toBe('1');
});

test('merged settings decide the default branch, whatever settings-from says', async () => {
  const github = await hosted();
  const before = github.origin.resolve('main');
  github.origin.commit('main', { [PAGE]: 'ERROR(a)', ...settings({ exclude: ['view'] }) });
  const inputs = { 'settings-from': 'base' };
  expect((await runMarked(github, push(github, 'main', before), { inputs })).code).toBe(0);
});

test('settings-from: base fails rather than trust the change when the base cannot be read', async () => {
  const github = await hosted();
  github.origin.commit('feature', settings({ exclude: ['view'] }));
  github.fail('GET /git/trees/{tree_sha}', { status: 404, times: 9 });
  const { code, errors } = await runMarked(github, pullRequest(github), { inputs: { 'settings-from': 'base' } });
  expect([code, errors]).toEqual([1, [expect.stringContaining("the base's settings could not be read")]]);
  expect(github.checkRuns).toMatchObject([{ conclusion: 'failure', output: { title: 'the scan could not run' } }]);
});

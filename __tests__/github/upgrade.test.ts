import { readFileSync } from 'node:fs';
import { runAction } from '../support/github/run-action';
import { proposed } from '../support/github/scenario';
import { runCli, tempFolder } from '../support/run-cli';

const RULE = 'magento.upgrade.changed-original';
const THEME = 'app/design/frontend/Acme/shop';
/** 2.4.6-p1 changed the original. */
const RADIO = `${THEME}/Magento_Bundle/templates/catalog/product/view/type/bundle/option/radio.phtml`;
const STORE = {
  [`${THEME}/theme.xml`]: '<theme><title>Shop</title><parent>Magento/luma</parent></theme>',
  [`${THEME}/registration.php`]:
    "<?php ComponentRegistrar::register(ComponentRegistrar::THEME, 'frontend/Acme/shop', __DIR__);",
  [RADIO]: '<input type="radio">\n',
  [`${THEME}/Magento_Contact/templates/form.phtml`]: '<form></form>\n',
};
const lock = (version: string) => ({
  'composer.lock': JSON.stringify({ packages: [{ name: 'magento/product-community-edition', version }] }),
});
const inputs = { rules: RULE, 'fail-on': 'warning', 'upload-sarif': 'false' };

test.each([
  ['the whole store', {}],
  ['one folder', { path: 'app/design' }],
  ['a check that foresaw it', { 'magento-version': '2.4.6,2.4.6-p2' }],
])('a pull request that only moves the lock fails for an undone security patch, in %s', async (_, more) => {
  const { github, event } = await proposed({ ...STORE, ...lock('2.4.6') }, lock('2.4.6-p2'));
  const step = await runAction(github, event, { inputs: { ...inputs, ...more } });

  expect(step).toMatchObject({ code: 1, outputs: { 'new-findings': '1', warnings: '1' } });
  const [{ body }] = github.comments;
  expect(body).toContain(
    '**Upgrade from Magento 2.4.6 to 2.4.6-p2.** 1 override to review, 1 of them for a security patch.',
  );
  expect(body).toContain('- `frontend/Acme/shop`: 1 original changed, 1 by a security patch');
  expect(body).toContain('changed in 2.4.6-p1, a security patch (APSB23-35)');
  expect(body).toContain('[Diff](https://github.com/magento/magento2/compare/2.4.6...2.4.6-p1#diff-');
  expect(body).not.toContain('Fixed');
  expect(readFileSync(step.outputs['html-file'], 'utf8')).toContain('Upgrade from Magento 2.4.6 to 2.4.6-p2');
  expect(JSON.parse(readFileSync(step.outputs['json-file'], 'utf8')).upgrade).toEqual({
    ...{ from: '2.4.6', to: '2.4.6-p2', source: 'composer.lock', compared: { from: '2.4.6', to: '2.4.6-p2' } },
    modules: [{ module: 'frontend/Acme/shop', changed: 1, removed: 0, security: 1, other: 0 }],
  });
});

test('a pull request that leaves the lock alone checks no upgrade, and keeps the comment that accepted one', async () => {
  const accepted = { [RADIO]: `<?php // easyaudit-ignore ${RULE} -- ported ?>\n<input type="radio">\n` };
  const { github, event } = await proposed({ ...STORE, ...lock('2.4.6-p2') }, accepted);
  const step = await runAction(github, event, { inputs: { ...inputs, rules: `${RULE},easyaudit.unused-suppression` } });
  expect(step).toMatchObject({ code: 0, outputs: { warnings: '0', notes: '0' } });
  expect(step.summary).not.toContain('Upgrade from');
});

describe('--magento-version', () => {
  const scan = async (versions: string, ...flags: string[]) =>
    (await runCli(['scan', `--rule=${RULE}`, `--magento-version=${versions}`, ...flags], { cwd: tempFolder(STORE) }))
      .stdout;

  test('reports each override once, and sums them up', async () => {
    const output = await scan('2.4.8,2.4.6,2.4.7');
    expect(output.match(/This overrides the template/g)).toHaveLength(2);
    expect(output).toContain('frontend/Acme/shop: 2 originals changed');
    expect(output).not.toContain(' only)');
  });

  test('links to the diff in Markdown', async () => {
    const output = await scan('2.4.6,2.4.6-p1', '--format=md', '--output=-');
    expect(output).toContain('## Upgrade from Magento 2.4.6 to 2.4.6-p1');
    expect(output).toContain('[Diff](https://github.com/');
  });

  test.each([
    ['2.4.6,2.4.8-p40', 'There are no digests of Magento 2.4.8-p40. Overrides were checked from 2.4.6 to 2.4.8-p'],
    ['2.4.8-p40,2.4.8-p41', 'Overrides were not checked for the upgrade from 2.4.8-p40 to 2.4.8-p41.'],
  ])('%s says what it could not compare', async (versions, text) => {
    const { stdout, stderr } = await runCli(['scan', `--rule=${RULE}`, `--magento-version=${versions}`], {
      cwd: tempFolder(STORE),
    });
    expect(stdout + stderr).toContain(text);
  });
});

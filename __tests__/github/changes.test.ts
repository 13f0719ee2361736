import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'glob';
import { pullRequest, push } from '../support/github/events';
import { runAction } from '../support/github/run-action';
import { inFolder, PAGE, proposed } from '../support/github/scenario';
import { REPOSITORY, runCli } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

function fixture(rule: string, side: string) {
  const cwd = join(REPOSITORY, 'fixtures/changes', rule, side);
  const paths = globSync('**', { cwd, nodir: true, posix: true });
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
}

const removed = (files) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));
const inputs = { rules: 'changes,easyaudit.unused-suppression', 'fail-on': 'warning', 'upload-sarif': 'false' };

test.each([
  ['schema', '5', 'If `content` replaces it, give that `onCreate="migrateDataFrom(body)"`'],
  ['patch', '2', 'will run again under its new name'],
  ['api', '10', 'The route `GET /V1/notes` was removed'],
])('magento.change.%s fails a pull request', async (rule, count, text) => {
  const base = fixture(rule, 'Base');
  const { github, event } = await proposed(base, { ...removed(base), ...fixture(rule, 'Bad') });
  const { code, outputs } = await runAction(github, event, { inputs });
  expect([code, outputs['new-findings']]).toEqual([1, count]);
  expect(github.comments[0].body).toContain(text);
});

test('a comment accepts a dropped table, and is not called unused once merged', async () => {
  const accepted = '<!-- easyaudit-ignore magento.change.schema: archived last month -->\n<schema/>\n';
  const { github, event } = await proposed(fixture('schema', 'Base'), { 'etc/db_schema.xml': accepted });
  expect((await runAction(github, event, { inputs })).outputs).toMatchObject({
    'new-findings': '0',
    'hidden-findings': '2',
  });
  const before = github.origin.merge('main', 'feature', 'refs/heads/main');
  github.origin.commit('main', { [PAGE]: '<p>' });
  expect((await runAction(github, push(github, 'main', before), { inputs })).outputs).toMatchObject({ notes: '0' });
});

test('switching a module off drops its tables', async () => {
  const config = (on) => ({ 'app/etc/config.php': `<?php\nreturn ['modules' => [\n'Acme_Shop' => ${on},\n]];\n` });
  const store = {
    'etc/module.xml': '<config/>',
    ...inFolder('app/code/Acme/Shop', { ...MODULE_FILES, ...fixture('schema', 'Base') }),
    ...config(1),
  };
  const { github, event } = await proposed(store, config(0));
  await runAction(github, event, { inputs });
  expect(github.comments[0].body).toMatch(/app\/etc\/config\.php:3.*will drop the table `acme_log`/);
});

test('what a change does to the store is told, fails nothing and creates no comment', async () => {
  const cron = (schedule) =>
    `<config><group id="default"><job name="acme_sync" instance="Acme\\Shop\\Sync" method="run"><schedule>${schedule}</schedule></job></group></config>`;
  const { github } = await proposed(
    {
      'etc/crontab.xml': cron('0 1 * * *'),
      'etc/events.xml':
        '<config><event name="sales_order_place_after"><observer name="acme" instance="Acme\\Shop\\Sync"/></event></config>',
    },
    {
      'etc/crontab.xml': cron('* * * * *'),
      'etc/events.xml': null,
      'etc/di.xml': String.raw`<config>
        <preference for="Magento\Cms\Model\Page" type="Acme\Shop\Page"/>
        <type name="Magento\Framework\App\FrontControllerInterface"><plugin name="acme" type="Acme\Shop\Gate" sortOrder="999"/></type>
      </config>`,
      'Gate.php': '<?php namespace Acme\\Shop; class Gate { public function beforeDispatch($subject) {} }',
      'etc/webapi.xml':
        '<routes><route method="GET" url="/V1/x"><resources><resource ref="anonymous"/></resources></route></routes>',
      'etc/db_schema.xml': '<schema><table name="acme_x"><column name="id"/></table></schema>',
      'view/frontend/layout/default.xml': '<page><body><block name="x" cacheable="false"/></body></page>',
    },
  );
  const event = pullRequest(github);
  const { code, summary } = await runAction(github, event, { inputs });
  expect([code, github.comments, github.checkRuns[0].conclusion]).toEqual([0, [], 'success']);
  expect(summary).toContain('<summary>What this changes in the store (7)</summary>');
  expect(summary.match(/^- .*/gm)).toEqual([
    '- Added: A block keeps every page out of the page cache.',
    '- Added: Table `acme_x`, with `id`.',
    '- Added: Route `GET /V1/x`, for anyone.',
    '- Added: `Acme\\Shop\\Page` replaces `Magento\\Cms\\Model\\Page`.',
    expect.stringMatching(/^- Added: Plugin `acme` on .* On `dispatch\(\)` it is (\d+) of \1, after `\S+`\.$/),
    '- Removed: Observer `acme` of `sales_order_place_after`: `Acme\\Shop\\Sync`.',
    '- Changed: Cron job `acme_sync` runs `Sync::run()` at `* * * * *`.',
  ]);

  const cwd = github.origin.checkout(event.head, { depth: 0 });
  const { stdout, stderr } = await runCli(
    ['scan', '--base=origin/main', '--rule=changes', '--format=json', '--output=-'],
    { cwd },
  );
  expect(JSON.parse(stdout).comparison.effects).toHaveLength(7);
  expect(stderr).toContain('What this changes in the store\n  Added: A block keeps');
});

test("an entry that only adjusts another module's is told without a class", async () => {
  const { github, event } = await proposed(
    {},
    {
      'etc/crontab.xml':
        '<config><group id="default"><job name="sitemap_generate"><schedule>0 2 * * *</schedule></job></group></config>',
      'etc/events.xml':
        '<config><event name="customer_login"><observer name="catalog" disabled="false"/></event></config>',
    },
  );
  expect((await runAction(github, event, { inputs })).summary.match(/^- .*/gm)).toEqual([
    '- Added: Observer `catalog` of `customer_login`.',
    '- Added: Cron job `sitemap_generate` runs at `0 2 * * *`.',
  ]);
});

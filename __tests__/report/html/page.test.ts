/* global getComputedStyle */
import { HtmlReporter } from '../../../src/report/html/html-reporter';
import { browserTest, openPage } from '../../support/browser';
import { finding, fullReport, HOSTILE, report, rule } from '../sample-report';

const open = (input = fullReport, options = {}) => openPage(new HtmlReporter().generate(input), options);
const texts = (page, selector) => page.locator(selector).allTextContents();
const shownFiles = (page) => texts(page, '.finding > header b');
const background = (page) => page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);

const ALL = ['Search.php', 'di.xml', 'list.phtml'];
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };

browserTest('totals and charts count the findings', async () => {
  const page = await open();
  expect(await texts(page, '.totals dt')).toEqual(['errors', 'warnings', 'notes', 'with a fix', 'new', 'fixed']);
  expect(await texts(page, '.totals dd')).toEqual(['1', '1', '1', '1', '1', '1']);
  expect(await texts(page, '.by-module :is(.label, .value)')).toEqual(['Acme_Blog', '2', 'Acme_Price', '1']);
  expect(await page.locator('.by-rule .bar').count()).toBe(3);
});

browserTest('each filter narrows the list, and clearing restores it', async () => {
  const page = await open();
  const cases = [
    [() => page.getByRole('checkbox', { name: 'warnings' }).uncheck(), ['Search.php', 'list.phtml']],
    [() => page.getByRole('combobox', { name: 'rule' }).selectOption('deepPluginStack'), ['di.xml']],
    [() => page.getByRole('combobox', { name: 'module' }).selectOption('Acme_Blog'), ['Search.php', 'list.phtml']],
    [() => page.getByRole('checkbox', { name: 'new only' }).check(), ['Search.php']],
    [() => page.getByRole('checkbox', { name: 'with a fix' }).check(), ['list.phtml']],
    [() => page.getByRole('searchbox').fill('GETPRICE etc/'), ['di.xml']],
    [() => page.getByRole('searchbox').fill('$select->where'), ['Search.php']],
    [() => page.getByRole('button', { name: /^Acme_Price/ }).click(), ['di.xml']],
  ];
  for (const [narrow, files] of cases) {
    await narrow();
    expect(await shownFiles(page)).toEqual(files);
    expect(await page.locator('.rule:visible').count()).toBe(files.length);
    expect(await page.getByRole('status').textContent()).toBe(`${files.length} of 3 findings`);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(await shownFiles(page)).toEqual(ALL);
  }
});

browserTest('filters combine, and say when nothing is left', async () => {
  const page = await open();
  await page.getByRole('button', { name: /^Acme_Price/ }).click();
  expect(await page.getByRole('combobox', { name: 'module' }).inputValue()).toBe('Acme_Price');
  await page.getByRole('checkbox', { name: 'new only' }).check();
  expect(await page.getByText('No finding matches').isVisible()).toBe(true);
});

browserTest('a finding shows its range, plugin chain, related places and fix', async () => {
  const page = await open();
  expect(await texts(page, 'mark')).toEqual([
    '"id = $id"',
    '<plugin name="acme_round"',
    'type="Acme\\Price\\Round"/',
    '$block->escapeHtml($name)',
  ]);
  expect(await texts(page, 'mark .variable')).toEqual(['$block', '$name']);
  expect(await texts(page, '.chain b')).toEqual(['tax', 'acme_round']);
  expect(await texts(page, '.chain [aria-current] b')).toEqual(['acme_round']);
  expect(await texts(page, '.related li')).toEqual(['Core plugin tax ', 'Plugin acme_round Plugin/Round.php:9:21']);
  expect(await texts(page, '.diff :is(.file, del, ins)')).toEqual([
    'view/frontend/templates/list.phtml',
    '<li><?= $block->escapeHtml($name) ?></li>',
    '<li><?= $escaper->escapeHtml($name) ?></li>',
  ]);
});

browserTest('a diff of several files names each, and keeps a removed line that starts with dashes', async () => {
  const diff =
    'diff --git a/a.php b/a.php\n--- a/a.php\n+++ b/a.php\n@@ -1 +1 @@\n--- old\n+-- new\n' +
    'diff --git a/etc/di.xml b/etc/di.xml\nnew file mode 100644\n--- /dev/null\n+++ b/etc/di.xml\n@@ -0,0 +1 @@\n+<config/>\n';
  const page = await open(report({ findings: [finding({ fix: { description: '', safe: false, diff } })] }));
  expect(await texts(page, '.diff :is(.file, del, ins)')).toEqual([
    ...['a.php', '-- old', '-- new'],
    ...['etc/di.xml (new file)', '<config/>'],
  ]);
});

browserTest('a term shows its definition on hover and on focus, until Escape', async () => {
  const page = await open();
  const tooltip = page.getByRole('tooltip');
  await page.locator('.description').getByRole('link', { name: 'interceptor' }).hover();
  expect(await tooltip.textContent()).toContain('The subclass that Magento generates');
  await page.locator('h1').hover();
  expect(await tooltip.isVisible()).toBe(false);

  const term = page.locator('.concepts').getByRole('link', { name: 'view model' });
  await term.focus();
  expect(await tooltip.textContent()).toContain('passed to a block as a layout argument');
  expect(await term.getAttribute('aria-describedby')).toBe('tooltip');
  await page.keyboard.press('Escape');
  expect(await tooltip.isVisible()).toBe(false);
  await page.keyboard.press('Enter');
  expect(await texts(page, ':target dt')).toEqual(['view model']);
});

browserTest('the filters work by keyboard alone', async () => {
  const page = await open();
  await page.keyboard.press('/');
  await page.keyboard.type('acme_blog');
  for (const key of ['Tab', 'Tab', 'Tab', 'Space']) await page.keyboard.press(key);
  expect(await shownFiles(page)).toEqual(['list.phtml']);
});

browserTest('on a phone nothing overflows, and a tap shows a definition', async () => {
  const long = 'Long'.repeat(60);
  const wide = finding({ file: long, module: long, message: `\`${long}\``, snippet: { startLine: 2, lines: [long] } });
  const page = await open({ ...fullReport, projectName: long, findings: [...fullReport.findings, wide] }, PHONE);
  await page.locator('.description').getByRole('link', { name: 'interceptor' }).tap();
  expect(await page.getByRole('tooltip').isVisible()).toBe(true);
  expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(PHONE.viewport.width);
});

browserTest("the theme is the system's until switched, and light in print", async () => {
  const page = await open(fullReport, { colorScheme: 'dark' });
  const theme = page.getByRole('button', { name: 'light and dark' });
  const dark = await background(page);
  await theme.click();
  expect([dark, await background(page)]).toEqual(['rgb(15, 18, 24)', 'rgb(245, 246, 248)']);
  await theme.click();
  await page.emulateMedia({ media: 'print' });
  expect(await background(page)).toBe('rgb(255, 255, 255)');
  expect(await page.getByRole('searchbox').isVisible()).toBe(false);
});

browserTest('markup in scanned code and in every other text stays text', async () => {
  const text = `${HOSTILE}"'><img src=x onerror=alert(1)>`;
  const hostile = finding({
    ...{ ruleId: text, file: text, module: text, message: `${text} \`${text}\``, magentoVersions: [text] },
    snippet: { startLine: 2, lines: [text] },
    related: [{ message: text, place: finding({ file: text }) }],
    metadata: { pluginChain: [{ name: text, class: text, module: text, sortOrder: 0, hooks: [text], current: true }] },
    fix: { description: text, safe: false, reason: text, diff: `+${text}` },
  });
  const described = { shortDescription: text, longDescription: text, howToFix: text, concepts: [text] };
  const page = await open(
    report({
      ...{ projectName: text, path: text, findings: [hostile] },
      rules: [rule({ id: text, name: text, ...described })],
      notices: [{ level: 'note', file: text, message: text }],
      comparison: { method: 'base', base: text, fixed: [hostile] },
    }),
  );
  expect(await texts(page, 'h1, h4, .snippet code, ins')).toEqual([text, text, text, text]);
  expect([await page.locator('script').count(), await page.locator('img').count()]).toEqual([2, 0]);
});

browserTest('20,000 findings are paged, searched and printed in part', async () => {
  const findings = Array.from({ length: 20_000 }, (_, n) => finding({ file: `t${n}.phtml`, module: `M${n % 200}` }));
  const page = await open(report({ findings }));
  const shown = () => page.locator('.finding').count();
  expect(await page.getByRole('status').textContent()).toBe('20,000 of 20,000 findings');
  expect(await shown()).toBe(40);
  await page.getByRole('button', { name: 'Show 50 more' }).click();
  expect(await texts(page, ':focus b')).toEqual(['t40.phtml']);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect([await shown(), await texts(page, 'footer span')]).toEqual([1000, ['19,000 not shown']]);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await shown()).toBe(90);

  await page.getByRole('button', { name: 'Show all 200' }).click();
  expect(await page.locator('.by-module .bar').count()).toBe(200);
  await page.getByRole('searchbox').fill('t19999.');
  expect(await shownFiles(page)).toEqual(['t19999.phtml']);
});

browserTest('a report without findings says so', async () => {
  expect(await texts(await open(report({ findings: [] })), 'h2')).toEqual(['No findings']);
});

browserTest('the worst rule leads the chart, and vendors can be told apart', async () => {
  const rules = [rule({ id: 'style', name: 'Style' }), rule({ id: 'hole', name: 'Hole', securitySeverity: 9 })];
  const findings = [
    ...['Acme_A', 'frontend/Acme/shop', 'Bought_B'].map((module) => finding({ ruleId: 'style', module, file: module })),
    finding({ ruleId: 'hole', level: 'error', module: 'Bought_C', file: 'Bought_C' }),
  ];
  const page = await open(report({ rules, findings }));
  expect(await texts(page, '.by-rule .label')).toEqual(['Hole', 'Style']);
  const modules = page.getByRole('combobox', { name: 'module' });
  await modules.selectOption({ label: 'All of Acme (2)' });
  expect(await shownFiles(page)).toEqual(['Acme_A', 'shop']);
  await modules.selectOption({ label: 'All but Acme (2)' });
  expect(await shownFiles(page)).toEqual(['Bought_C', 'Bought_B']);
});

import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MODULE, php } from '../support/fixing';
import { REPOSITORY, runCli, tempFolder, writeFiles } from '../support/run-cli';

const PAGE = 'view/frontend/templates/page.phtml';
const TEMPLATE = '<?= $this->getA() ?>\n<?= $block->escapeHtml($b) ?>\n';
const FIXED = '<?= $block->getA() ?>\n<?= $escaper->escapeHtml($b) ?>\n';
const MODEL = php(
  'Model/A.php',
  'class A { function __get($n) {} function f() { $this->b = 1; } function g(array $c = null) {} }',
);

function project() {
  const cwd = tempFolder({ ...MODULE, ...MODEL, [PAGE]: TEMPLATE });
  return { cwd, read: (path: string) => readFileSync(join(cwd, path), 'utf8') };
}

const apply = (cwd: string, input: string | Buffer) => execFileSync('git', ['apply'], { cwd, input });
const patchesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.patch'))
    .sort();
const reportOf = async (cwd: string) => (await runCli(['scan', '--format=json', '--output=-'], { cwd })).stdout;

describe('fix', () => {
  test('edits in place, keeps the mode, names what it withholds, and then has nothing to do', async () => {
    const { cwd, read } = project();
    chmodSync(join(cwd, PAGE), 0o755);
    const { code, stdout } = await runCli(['fix'], { cwd });
    expect(stdout).toContain('Fixed 3 findings in 2 files.');
    expect(stdout).toMatch(/Model\/A.php:3 has an unsafe fix: magic methods/);
    expect(stdout).not.toMatch(/credit/i);
    expect([code, read(PAGE), statSync(join(cwd, PAGE)).mode & 0o777]).toEqual([0, FIXED, 0o755]);
    expect((await runCli(['fix'], { cwd })).stdout).toContain('Nothing was fixed.');
  });

  test('--dry-run prints a patch and changes nothing', async () => {
    const { cwd, read } = project();
    const { stdout } = await runCli(['fix', '--dry-run'], { cwd });
    expect(read(PAGE)).toBe(TEMPLATE);
    apply(cwd, stdout);
    expect(read(PAGE)).toBe(FIXED);
  });

  test('--rule narrows it, and --unsafe says what to check', async () => {
    const { cwd, read } = project();
    const { stdout } = await runCli(['fix', '--rule=magento.code.dynamic-property', '--unsafe'], { cwd });
    expect(stdout).toContain('Check the result, because magic methods');
    expect([read(PAGE), read('Model/A.php')]).toEqual([TEMPLATE, expect.stringContaining('public $b;')]);
    expect(await runCli(['fix', '--rule=useEscapr'], { cwd })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('useEscaper'),
    });
  });

  test('leaves a suppressed finding', async () => {
    const { cwd, read } = project();
    writeFiles(cwd, { [PAGE]: `<?php // easyaudit-ignore-file useEscaper ?>${TEMPLATE}` });
    await runCli(['fix'], { cwd });
    expect(read(PAGE)).toContain('$block->getA() ?>\n<?= $block->escapeHtml');
  });

  test('leaves baselined findings and says so, unless told otherwise', async () => {
    const { cwd, read } = project();
    await runCli(['baseline', '--output=other.json'], { cwd });
    expect((await runCli(['fix', '--baseline=other.json'], { cwd })).stdout).toMatch(/Left \d+ baselined findings/);
    await runCli(['baseline'], { cwd });
    await runCli(['fix'], { cwd });
    expect(read(PAGE)).toBe(TEMPLATE);
    await runCli(['fix', '--no-baseline'], { cwd });
    expect(read(PAGE)).toBe(FIXED);
  });

  test("uses the config file's fixer", async () => {
    const cwd = tempFolder();
    cpSync(join(REPOSITORY, 'fixtures/overlay'), cwd, { recursive: true });
    const { code, stdout } = await runCli(['fix', 'shop', '--config=easyaudit.config.json'], { cwd });
    expect([code, stdout]).toEqual([0, expect.stringContaining('2 acme.plain-http-url')]);
    expect(stdout).not.toMatch(/credit/i);
  });
});

describe('fix-apply', () => {
  test.each(['git', 'patch'])('writes %s patches that git applies', async (format) => {
    const { cwd, read } = project();
    writeFiles(cwd, { 'report.json': await reportOf(cwd) });
    expect((await runCli(['fix-apply', 'report.json', `--format=${format}`], { cwd })).code).toBe(0);
    expect(patchesIn(join(cwd, 'patches'))).toEqual(['Model/A.php.patch', `${PAGE}.patch`]);
    expect([read(PAGE), read(`patches/${PAGE}.patch`).startsWith('diff --git')]).toEqual([TEMPLATE, format === 'git']);
    apply(cwd, read(`patches/${PAGE}.patch`));
    expect(read(PAGE)).toBe(FIXED);
  });

  test('warns of patches that it did not write, and keeps them', async () => {
    const { cwd, read } = project();
    const input = await reportOf(cwd);
    expect((await runCli(['fix-apply'], { cwd, input })).stdout).not.toContain('also holds');
    writeFiles(cwd, { 'patches/mine.patch': 'mine' });
    expect((await runCli(['fix-apply'], { cwd, input })).stdout).toContain('patches also holds 1 patch that');
    expect(read('patches/mine.patch')).toBe('mine');
  });

  test('reads standard input, from another folder, and splits by rule', async () => {
    const { cwd } = project();
    const out = join(tempFolder(), 'out');
    await runCli(['fix-apply', '--fix-by-rule', `--scan-path=${cwd}`, `--patch-out=${out}`], {
      input: await reportOf(cwd),
    });
    expect(patchesIn(out)).toEqual([
      'magento.code.php-version/Model/A.php.patch',
      `thisToBlock/${PAGE}.patch`,
      `useEscaper/${PAGE}.patch`,
    ]);
  });

  test('refuses a file that changed since the report, and does the others', async () => {
    const { cwd } = project();
    const input = await reportOf(cwd);
    writeFiles(cwd, { [PAGE]: `${TEMPLATE}\n` });
    const { code, stdout } = await runCli(['fix-apply'], { cwd, input });
    expect([code, stdout]).toEqual([1, expect.stringContaining(`${PAGE} changed since the report`)]);
    expect(patchesIn(join(cwd, 'patches'))).toEqual(['Model/A.php.patch']);
  });

  test('says when it is run in the wrong place, or given no report', async () => {
    const cwd = tempFolder();
    const input = await reportOf(project().cwd);
    expect(await runCli(['fix-apply'], { cwd, input })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('--scan-path'),
    });
    expect(await runCli(['fix-apply'], { cwd, input: '{' })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('not JSON'),
    });
    expect(existsSync(join(cwd, 'patches'))).toBe(false);
  });
});

test('the JSON report shows each fix as a diff, and why one is unsafe', async () => {
  const fixes = JSON.parse(await reportOf(project().cwd)).rules.flatMap(({ files }) => files.map(({ fix }) => fix));
  expect(fixes).toContainEqual(
    expect.objectContaining({ safe: true, diff: expect.stringContaining('+<?= $block->getA() ?>') }),
  );
  expect(fixes).toContainEqual(expect.objectContaining({ safe: false, reason: expect.stringContaining('magic') }));
});

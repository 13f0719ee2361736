import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, NODES, run, runCli, tempFolder, writeFiles } from '../support/run-cli';
import { markedModule } from '../support/sample-module';

const TEMPLATE = 'view/frontend/templates/a.phtml';
const JSON_OUT = ['--format=json', '--output=-'];
const messagesIn = (json: string) => [...json.matchAll(/"message": ?"([^"]*)"/g)].map((match) => match[1]);

test.each(NODES)('prints places and counts, and writes HTML by default (%s)', async (node) => {
  const project = markedModule({ [TEMPLATE]: '<p>\n  é ERROR(first) NOTE(second)\n' });
  const { code, stdout, stderr } = await runCli(['scan'], { ...project, node });
  expect(stdout).toContain(`${TEMPLATE}:2:5 error first [acme.marker]\n`);
  expect(stdout).toContain('✖ 1 acme.marker\n● 1 acme.marker\n');
  expect(stdout).toContain('1 error, 0 warnings, 1 note');
  expect(stdout).toMatch(/against Magento 2\.4/);
  expect(stdout).not.toContain('\x1b');
  expect(readFileSync(join(project.cwd, 'report/easyaudit-report.html'), 'utf8')).toMatch(/^<!doctype html>/i);
  expect({ code, stderr }).toEqual({ code: 2, stderr: '' });
});

test.each([
  ['', undefined, 0],
  ['NOTE(a)', undefined, 0],
  ['WARNING(a)', undefined, 1],
  ['WARNING(a) ERROR(b)', undefined, 2],
  ['NOTE(a)', 'note', 1],
  ['WARNING(a)', 'error', 0],
  ['ERROR(a)', 'error', 2],
  ['ERROR(a)', 'never', 0],
])('"%s" with --fail-on=%s exits %i', async (text, failOn, expected) => {
  const flags = failOn ? [`--fail-on=${failOn}`] : [];
  expect((await runCli(['scan', ...JSON_OUT, ...flags], markedModule({ [TEMPLATE]: text }))).code).toBe(expected);
});

test('--output=- gives a slow pipe the whole report and nothing else', async () => {
  const project = markedModule({ [TEMPLATE]: 'NOTE(again)\n'.repeat(3000) });
  const pipeline = `"$0" "$1" scan ${JSON_OUT.join(' ')} | (sleep 1; cat)`;
  const { stdout, stderr } = await run('sh', ['-c', pipeline, process.execPath, CLI], project);
  expect(messagesIn(JSON.stringify(JSON.parse(stdout)))).toHaveLength(3000);
  expect(stderr).toContain('3000 notes');
  expect(existsSync(join(project.cwd, 'report'))).toBe(false);
});

test('a reader that leaves early causes no crash', async () => {
  const project = markedModule({ [TEMPLATE]: 'NOTE(again)\n'.repeat(3000) });
  const { stderr } = await run('sh', ['-c', '"$0" "$1" scan | head -1', process.execPath, CLI], project);
  expect(stderr).toBe('');
});

test('scanned text and file names stay text', async () => {
  const project = markedModule({
    '::error::a\n::warning::b.phtml': 'NOTE(x)',
    '##[group]\x1b[2J.phtml': 'NOTE(\x1b]0;title\x07\r\n::add-mask::y ##[error]z)',
  });
  const { stdout } = await runCli(['scan'], project);
  expect(stdout).toContain('2 notes');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}|::(error|warning|add-mask)::|##\[/u);
});

test('passes on what to leave out, the project name and the version', async () => {
  const project = markedModule({ 'a/x.phtml': 'NOTE(a)', 'b/x.phtml': 'NOTE(b)', 'c/x.phtml': 'NOTE(c)' });
  const flags = ['--exclude=a,{b,d}/**', '--project-name=Corner shop', '--magento-version=2.4.6'];
  const { stdout, stderr } = await runCli(['scan', ...JSON_OUT, ...flags], project);
  expect(stderr).toMatch(/^c\/x\.phtml:1:1 note c \S+\n\n/);
  expect(stdout).toContain('Corner shop');
  expect(stderr).toContain('Magento 2.4.6');
  expect((await runCli(['scan', '--exclude-ext=phtml'], project)).stdout).toContain('No findings');
});

test('an excluded path may be absolute', async () => {
  const project = markedModule({ 'a/x.phtml': 'NOTE(a)', 'b/a/x.phtml': 'NOTE(b)' });
  const { stdout } = await runCli(['scan', `--exclude=${join(project.cwd, 'a')}`], project);
  expect(stdout.match(/^\S+\.phtml/gm)).toEqual(['b/a/x.phtml']);
});

test('honours .easyaudit.json', async () => {
  const project = markedModule({ [TEMPLATE]: 'NOTE(a)', '.easyaudit.json': '{"rules": {"acme.marker": "error"}}' });
  expect((await runCli(['scan', ...JSON_OUT], project)).code).toBe(2);
});

test('a path without Magento code does not pass', async () => {
  const { code, stdout, stderr } = await runCli(['scan'], { cwd: tempFolder({ 'notes.txt': 'hello' }) });
  expect(stderr).toContain('No Magento code');
  expect(stdout).not.toContain('No findings');
  expect(code).toBe(3);
});

test("caches in the user's folder, in --cache-dir, or nowhere, with the same report", async () => {
  const project = markedModule({ [TEMPLATE]: 'NOTE(a)' });
  const scanWith = async (...flags: string[]) => {
    const home = tempFolder();
    const env = { ...project.env, XDG_CACHE_HOME: home };
    const { stdout } = await runCli(['scan', ...JSON_OUT, ...flags], { ...project, env });
    return { stdout, cached: readdirSync(home) };
  };
  const { stdout, cached } = await scanWith();
  expect(cached).toEqual(['easyaudit']);
  expect(await scanWith('--no-cache', '--threads=2')).toEqual({ stdout, cached: [] });
  const named = tempFolder();
  expect(await scanWith(`--cache-dir=${named}`, '--threads=0')).toEqual({ stdout, cached: [] });
  expect(readdirSync(named)).not.toEqual([]);
});

test('--base lists and fails on only what is new', async () => {
  const project = markedModule({ [TEMPLATE]: 'ERROR(old)\nERROR(gone)\n' });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: project.cwd });
  git('init', '-qb', 'main');
  git('add', '.');
  git('commit', '-qm', 'Base');

  writeFiles(project.cwd, { [TEMPLATE]: '\n\nERROR(old)\n' });
  const shifted = await runCli(['scan', 'view', '--base=main'], project);
  expect(shifted.stdout).toMatch(/No new findings\n.*1 fixed, 1 older finding/);
  expect(shifted.code).toBe(0);

  writeFiles(project.cwd, { 'untracked.phtml': 'WARNING(fresh)' });
  const added = await runCli(['scan', '--base=main'], project);
  expect(added.stdout).toMatch(/^untracked\.phtml:1:1 warning fresh \S+\n\n/);
  expect(added.code).toBe(1);
});

test('baseline records all of today, so that only later findings count', async () => {
  const project = markedModule({ [TEMPLATE]: 'ERROR(old)\n' });
  const baseline = () => readFileSync(join(project.cwd, '.easyaudit-baseline.json'), 'utf8');
  expect(await runCli(['baseline'], project)).toMatchObject({ code: 0, stdout: expect.stringContaining('1 finding') });
  const first = baseline();
  await runCli(['baseline'], project);
  expect(baseline()).toBe(first);

  writeFiles(project.cwd, { [TEMPLATE]: 'WARNING(fresh)\nERROR(old)\n' });
  const { code, stdout } = await runCli(['scan'], project);
  expect(stdout).toContain('1 in the baseline');
  expect(code).toBe(1);
});

import fs, { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeChanges } from '../../src/fix/write';
import { fixed, MODULE, php } from '../support/fixing';
import { CLI, run, runCli, tempFolder } from '../support/run-cli';

const FOLDER = 'view/frontend/templates';
const [SMALL, LARGE] = [`${FOLDER}/a.phtml`, `${FOLDER}/b.phtml`];
const FILES = { ...MODULE, [SMALL]: '<?= $this->a() ?>\n', [LARGE]: '<?= $this->b() ?>\n'.repeat(1000) };
const FIX = ['fix', '--no-cache', '--rule=thisToBlock'];

const templatesIn = (root: string) =>
  readdirSync(join(root, FOLDER)).map((name) => readFileSync(join(root, FOLDER, name), 'utf8'));
const inShell = (script: string, args: string[], cwd: string) =>
  run('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], { cwd });

afterEach(() => jest.restoreAllMocks());

test('a write that fails part-way changes no file, and names the one that failed', async () => {
  const cwd = tempFolder(FILES);
  const { code, stderr } = await inShell('ulimit -f 8; exec "$@"', FIX, cwd);
  expect(stderr).toMatch(/Cannot write view\S+b\.phtml: EFBIG.*No file was changed\./);
  expect(code).toBe(3);
  expect(templatesIn(cwd)).toEqual([FILES[SMALL], FILES[LARGE]]);
});

test('a rename that fails takes back those before it', async () => {
  const { root, files } = await fixed(FILES, { rule: 'thisToBlock' });
  const { renameSync } = fs;
  jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (String(to).endsWith('b.phtml')) throw new Error('EBUSY');
    renameSync(from, to);
  });
  expect(() => writeChanges(root, files)).toThrow(`Cannot write ${LARGE}: EBUSY. No file was changed.`);
  expect(templatesIn(root)).toEqual([FILES[SMALL], FILES[LARGE]]);
});

test('a file keeps its mode', async () => {
  const { root, files } = await fixed(FILES, { rule: 'thisToBlock' });
  chmodSync(join(root, SMALL), 0o775);
  writeChanges(root, files);
  expect(statSync(join(root, SMALL)).mode & 0o777).toBe(0o775);
});

test('SIGINT between two files lets the write end, and lists the files', async () => {
  const interrupt = `const fs = require('fs'), { renameSync } = fs;
    fs.renameSync = (...paths) => { renameSync(...paths); process.kill(process.pid, 'SIGINT'); };`;
  const cwd = tempFolder(FILES);
  const hook = join(tempFolder({ 'hook.cjs': interrupt }), 'hook.cjs');
  const { code, stdout } = await run(process.execPath, ['-r', hook, CLI, ...FIX], { cwd });
  expect(stdout).toContain(`${SMALL}\n${LARGE}\n`);
  expect(code).toBe(130);
  expect(templatesIn(cwd)).toEqual([SMALL, LARGE].map((path) => FILES[path].replaceAll('$this', '$block')));
});

test.each([
  ['ulimit -f 8; exec "$@" > out', [...FIX, '--dry-run']],
  ...(existsSync('/dev/full') ? [['exec "$@" > /dev/full', ['rules']] as const] : []),
])('a full standard output gives a message and exit 3: %s', async (script, args) => {
  const { code, stderr } = await inShell(script, [...args], tempFolder(FILES));
  expect(stderr).toMatch(/^.*Cannot write to standard output: E(FBIG|NOSPC).*\n$/);
  expect(code).toBe(3);
});

test('a report that cannot be written whole leaves the old one', async () => {
  const cwd = tempFolder({ ...FILES, 'report.json': 'old' });
  const args = ['scan', '--no-cache', '--rule=thisToBlock', '--format=json', '--output=report.json'];
  expect((await inShell('ulimit -f 8; exec "$@"', args, cwd)).code).toBe(3);
  expect(readFileSync(join(cwd, 'report.json'), 'utf8')).toBe('old');
});

test('an unparsable composer.lock gets a warning, and holds back what depends on the version', async () => {
  const cwd = tempFolder({ ...MODULE, 'composer.lock': '{', [SMALL]: '<?= $block->escapeHtml($this->a()) ?>' });
  const { stdout } = await runCli(['fix', '--no-cache'], { cwd });
  expect(stdout).toMatch(/composer\.lock.*not valid JSON/);
  expect(templatesIn(cwd)).toEqual(['<?= $block->escapeHtml($block->a()) ?>']);
});

test('with CR alone as the line end, comments hide their own line and fixes are those of LF', async () => {
  const files = {
    [SMALL]:
      '<?php\n// easyaudit-ignore thisToBlock\n$this->a();\n$this->b();\n$this->c(); // easyaudit-ignore\n$this->d();',
    ...php(
      'Model/A.php',
      'use Magento\\Framework\\App\\ObjectManager;\n\nclass A\n{\n  // one\n  function f()\n  {\n    $this->b = 1;\n  }\n}',
    ),
  };
  const withCr = (texts) =>
    Object.fromEntries(Object.keys(texts).map((path) => [path, texts[path].replaceAll('\n', '\r')]));
  const { texts } = await fixed(files);
  expect(texts[SMALL].match(/\$this->\w/g)).toEqual(['$this->a', '$this->c']);
  expect(texts['Model/A.php']).toContain('public $b;');
  expect((await fixed(withCr(files))).texts).toEqual(withCr(texts));
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODES, runCli, tempFolder } from '../support/run-cli';
import { MARKER_PROCESSOR, MODULE_FILES } from '../support/sample-module';

const project = () => tempFolder({ ...MODULE_FILES, 'a.phtml': 'WARNING(marked)' });

function withConfig(config: object | string, files: Record<string, string>, args: string[], node?: string) {
  const text = typeof config === 'string' ? config : JSON.stringify(config);
  const overlay = tempFolder({ 'config.json': text, ...files });
  return runCli([...args, `--config=${overlay}/config.json`], { cwd: project(), node });
}

describe.each(NODES)('on %s', (node) => {
  const body = `#text = typeof HtmlReporter; generate(report) { return this.#text + ' ' + report.scannedFiles; }`;
  const required = `const { HtmlReporter } = require('easyaudit-action');`;
  const imported = `import { HtmlReporter } from 'easyaudit-action';`;

  test.each([
    ['a CommonJS class', 'r.js', `${required} module.exports = class { ${body} };`],
    ['a CommonJS object', 'r.cjs', `${required} module.exports = new (class { ${body} })();`],
    ['compiled ESM', 'r.js', `${required} exports.__esModule = true; exports.default = class { ${body} };`],
    ['an ESM class', 'a b#/r.mjs', `${imported} export default class { ${body} }`],
    ['ESM that awaits', 'r.mjs', `${imported} export default await new (class { ${body} })();`],
  ])('loads %s that uses the library', async (_, file, code) => {
    const files = { [file]: code, 'node_modules/easyaudit-action/index.js': 'throw new Error("another version")' };
    const result = await withConfig({ reporters: { own: file } }, files, ['scan', '--format=own', '--output=-'], node);
    expect(result).toMatchObject({ stdout: 'function 3' });
  });
});

test('a reporter joins the help, and can be the default with its own file extension', async () => {
  const config = JSON.stringify({ reporters: { own: 'r.js' }, defaultFormat: 'own' });
  const overlay = tempFolder({
    'c.json': config,
    'r.js': `module.exports = { extension: 'txt', generate: () => 'hi' }`,
  });
  const options = { cwd: project(), env: { EA_CONFIG: join(overlay, 'c.json') } };
  expect((await runCli(['scan', '--help'], options)).stdout).toMatch(/"sarif",[^)]+"own",\s+default:\s+"own"/);
  await runCli(['scan'], options);
  expect(readFileSync(join(options.cwd, 'report/easyaudit-report.txt'), 'utf8')).toBe('hi');
});

test('a command gets its arguments, sets the exit code, and shows its help', async () => {
  const code = `module.exports = { description: 'Echoes', help: 'Own help', run(argv) { console.log(argv.join('|')); return 7; } };`;
  const call = (...args: string[]) => withConfig({ commands: { echo: 'c.js' } }, { 'c.js': code }, args);
  expect(await call('echo', 'a', '--b=c')).toMatchObject({ code: 7, stdout: 'a|--b=c\n' });
  expect(await call('echo', '--help')).toMatchObject({ code: 0, stdout: 'Own help\n' });
  expect((await call('--help')).stdout).toMatch(/echo +Echoes/);
});

test('a command sets a mode that processors read', async () => {
  const code = `module.exports = { description: 'd', help: 'h', run: (argv, cli) => cli.scan(argv, { mode: 'deep' }) };`;
  const config = { commands: { deep: 'c.js' }, processorDirs: { own: 'p' } };
  const args = ['deep', '--format=json', '--output=-'];
  expect((await withConfig(config, { 'c.js': code, 'p/m.js': MARKER_PROCESSOR }, args)).stdout).toMatch(
    /"mode": ?"deep"/,
  );
});

test.each([
  [{ own: 'p' }, false, true],
  [{ own: 'p', core: 'builtin' }, true, true],
  [{}, true, false],
])('processorDirs %j', async (processorDirs, builtin, own) => {
  const unread = { 'p/lib/x.js': 'throw 1', 'p/m.test.js': 'throw 1', 'p/README.md': '' };
  const { stdout } = await withConfig({ processorDirs }, { 'p/m.js': MARKER_PROCESSOR, ...unread }, ['rules']);
  expect([stdout.includes('thisToBlock'), stdout.includes('acme.marker')]).toEqual([builtin, own]);
});

test('a processor that throws is reported and the rest go on', async () => {
  const broken = `module.exports = { ...require('./m.js'), identifier: 'acme.broken', process() { throw new Error('boom'); } };`;
  const files = { 'p/m.js': MARKER_PROCESSOR, 'p/broken.js': broken };
  const { code, stdout } = await withConfig({ processorDirs: { own: 'p' } }, files, ['scan']);
  expect(stdout).toMatch(/warning marked[^]+acme\.broken.*boom/);
  expect(code).toBe(1);
});

test('the file may hold settings too', async () => {
  const config = { processorDirs: { own: 'p' }, rules: { 'acme.marker': 'error' } };
  expect((await withConfig(config, { 'p/m.js': MARKER_PROCESSOR }, ['scan'])).code).toBe(2);
});

const reporter = { reporters: { own: 'x.js' } };
const processors = { processorDirs: { own: '.' } };
const changed = (members: string) => `${MARKER_PROCESSOR} Object.assign(module.exports, { ${members} });`;

test.each([
  ['{', '', /config\.json.*JSON/],
  [[], '', /config\.json must hold a JSON object/],
  [{ reporter: {} }, '', /config\.json[^]*"reporter"[^]*"reporters"/],
  [{ reporters: ['x.js'] }, '', /config\.json: reporters must be an object/],
  [{ defaultFormat: 'pdf' }, '', /defaultFormat: "pdf".*sarif/],
  [{ reporters: { own: 'y.js' } }, '', /config\.json: reporters\.own: .*y\.js does not exist/],
  [reporter, 'module.exports = {}', /config\.json: reporters\.own: .*x\.js.*generate is missing/],
  [reporter, 'module.exports = () => ""', /reporters\.own: .*x\.js.*no default export/],
  [reporter, 'throw new Error("boom")', /reporters\.own: .*x\.js: boom/],
  [{ ...reporter, defaultFormat: 'own' }, 'exports.generate = () => {}', /own reporter.*did not return a string/],
  [
    { commands: { own: 'x.js' } },
    'exports.run = 1',
    /commands\.own: .*description is.*help is.*run must be a function/,
  ],
  [{ fixer: 'x.js' }, 'exports.requestFileFix = () => {}', /fixer: .*getAllowedTypes is.*getRemainingCredits is/],
  [{ processorDirs: { own: 'x.js' } }, '', /processorDirs\.own: .*not a folder/],
  [processors, changed('fileType: "css"'), /processorDirs\.own: .*x\.js.*fileType must be one of php/],
  [processors, changed('rules: [{ identifier: "a" }]'), /rules\.0\.name is missing/],
  [{ processorDirs: { own: '.', core: 'builtin' } }, changed('identifier: "thisToBlock"'), /"thisToBlock" is taken/],
])('refuses %j with %s', async (config, module, message) => {
  const { code, stderr } = await withConfig(config, { 'x.js': module }, ['scan']);
  expect(stderr).toMatch(message);
  expect(code).toBe(3);
});

test('no code loads on the word of .easyaudit.json', async () => {
  const cwd = tempFolder({
    ...MODULE_FILES,
    '.easyaudit.json': JSON.stringify(reporter),
    'x.js': `require('fs').writeFileSync('ran', '')`,
  });
  expect((await runCli(['scan'], { cwd })).code).toBe(3);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

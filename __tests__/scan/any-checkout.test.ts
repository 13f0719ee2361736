import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scan } from '../../src/scan/scan';
import { diXml, MODULE, php } from '../support/fixing';
import { CLI, run, runCli, tempFolder } from '../support/run-cli';

const PAGE = 'view/frontend/templates/page.phtml';
const LAYOUT = 'view/frontend/layout/default.xml';
const FAULTY = '<?= $this->getA() ?>';

const scanned = (files, options = {}) => scan({ path: tempFolder({ ...MODULE, ...files }), threads: 0, ...options });
const places = ({ findings }) =>
  findings.map((each) => `${each.ruleId} ${each.startLine}:${each.startColumn}-${each.endColumn}`);
const filesOf = ({ findings }) => findings.map(({ file }) => file);

describe('a file gives the same findings as a clean one', () => {
  const template = `<p>café €</p>\n<b>é</b>${FAULTY}\n`;
  const latin = (text: string) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

  test.each([
    ['as it is', template],
    ['with a byte-order mark', `\ufeff${template}`],
    ['with CRLF', template.replaceAll('\n', '\r\n')],
    ['in Windows-1252', latin(template)],
    ['with a short open tag', template.replace('<?=', '<? ')],
  ])('a template %s', async (_, content) => {
    expect(places(await scanned({ [PAGE]: content }))).toEqual(['thisToBlock 2:13-26']);
  });

  const layout = (encoding: string) =>
    `<?xml version="1.0" encoding="${encoding}"?>\n<page><!-- é --><body><block name="a" cacheable="false"/></body></page>\n`;

  test.each([
    ['in UTF-8', layout('UTF-8')],
    ['in a declared encoding', latin(layout('ISO-8859-1'))],
    ['in UTF-16', Buffer.from(`\ufeff${layout('UTF-16')}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${layout('UTF-16')}`, 'utf16le').swap16()],
  ])('XML %s', async (_, content) => {
    expect(places(await scanned({ [LAYOUT]: content }))).toEqual(['useCacheable 2:39-56']);
  });

  test('XML with another prefix and CDATA', async () => {
    const item = '<item name="a" i:type="object"><![CDATA[Acme\\Shop\\Gone]]></item>';
    const argument = `<argument name="data" i:type="array">${item}</argument>`;
    const di = `<config xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
      <type name="Magento\\Framework\\DataObject"><arguments>${argument}</arguments></type></config>`;
    expect((await scanned({ 'etc/di.xml': di })).findings).toMatchObject([
      { ruleId: 'magento.config.missing-class', level: 'error' },
    ]);
  });
});

test('odd names reach SARIF as valid URIs, and a path may have Windows separators', async () => {
  const cwd = tempFolder({
    'a/b/etc/module.xml': MODULE['etc/module.xml'],
    'a/b/view/frontend/templates/é #1 %20.phtml': FAULTY,
  });
  const { stdout } = await runCli(['scan', 'a\\b', '--format=sarif', '--output=-'], { cwd });
  expect(stdout).toContain('view/frontend/templates/%C3%A9%20%231%20%2520.phtml');
});

describe('what is scanned', () => {
  const at = (...folders: string[]) =>
    Object.fromEntries(folders.map((folder) => [`${folder}/templates/a.phtml`, FAULTY]));
  const store = {
    'app/etc/config.php': '<?php return [];',
    'app/code/Acme/Shop/etc/module.xml': MODULE['etc/module.xml'],
    'app/code/Acme/Shop/registration.php': `<?php
      use Magento\\Framework\\Component\\ComponentRegistrar;
      ComponentRegistrar::register(ComponentRegistrar::MODULE, 'Acme_Shop', __DIR__);`,
    '.gitignore': 'ignored/\n',
    ...at(
      'app/code/Acme/Shop/lib',
      'app/code/Acme/Shop/Controller/Test',
      'app/code/Acme/Shop/Test',
      'app/code/ignored',
    ),
    ...at(
      'vendor/acme/x',
      'generated',
      'var/x',
      'pub',
      'setup',
      'lib',
      'dev',
      'node_modules/x',
      'app/code/Acme/Shop/TestFramework',
    ),
  };

  test("a store's own folders, tests and ignored files are skipped by position", async () => {
    expect(filesOf(await scan({ path: tempFolder(store) }))).toEqual([
      'app/code/Acme/Shop/Controller/Test/templates/a.phtml',
      'app/code/Acme/Shop/lib/templates/a.phtml',
    ]);
  });

  test.each(['vendor/acme/x', 'app/code/ignored', 'var/x/templates/a.phtml'])(
    '%s is scanned when it is named',
    async (path) => {
      expect((await scan({ path: join(tempFolder(store), path) })).findings).toHaveLength(1);
    },
  );

  test('an installed class wins over the index, and is not reported on', async () => {
    const { findings } = await scan({
      path: tempFolder({
        ...store,
        'vendor/magento/module-cms/etc/module.xml': '<config><module name="Magento_Cms"/></config>',
        'vendor/magento/module-cms/Model/Page.php':
          '<?php namespace Magento\\Cms\\Model; class Page { const OWN = 1; function f() { $this->g(); } }',
        'app/code/Acme/Shop/A.php': '<?php use Magento\\Cms\\Model\\Page; echo Page::OWN, Page::STATUS_ENABLED;',
      }),
    });
    expect(findings.filter(({ level }) => level === 'error')).toMatchObject([
      { metadata: { member: 'STATUS_ENABLED' } },
    ]);
  });
});

test('link loops end, and a link out of the checkout is named and not read', async () => {
  const [root, outside] = [tempFolder({ ...MODULE, [PAGE]: FAULTY }), tempFolder({ 'templates/secret.phtml': FAULTY })];
  symlinkSync('..', join(root, 'view/up'));
  symlinkSync('self', join(root, 'self'));
  symlinkSync(outside, join(root, 'out'));
  symlinkSync(join(outside, 'templates/secret.phtml'), join(root, 'view/frontend/templates/out.phtml'));
  const report = await scan({ path: root });
  expect(filesOf(report)).toEqual([PAGE]);
  expect(report.notices.map(({ file }) => file)).toEqual(['out', 'self', 'view/frontend/templates/out.phtml']);
});

test('cyclic classes, preferences, virtual types and sequences end', async () => {
  const report = await scanned({
    'etc/module.xml':
      '<config><module name="Acme_Shop"><sequence><module name="Acme_Shop"/></sequence></module></config>',
    ...php('A.php', 'class A extends B implements I { use T; function __construct(I $i) { $this->f($i->g()); } }'),
    ...php('B.php', 'class B extends A {}'),
    ...php('I.php', 'interface I extends I {}'),
    ...php('T.php', 'trait T { use T; }'),
    'etc/di.xml': diXml(`<preference for="Acme\\Shop\\I" type="X"/><preference for="X" type="Acme\\Shop\\I"/>
      <virtualType name="X" type="Y"/><virtualType name="Y" type="X"/>
      <type name="Acme\\Shop\\A"><plugin name="p" type="Y"/></type>`),
  });
  expect(report).toMatchObject({ scannedFiles: 6, notices: [] });
});

test('files past a limit are refused by name under a small heap, entities stay unread, and the rest is scanned', async () => {
  const entities = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  const secret = join(tempFolder({ secret: 'Acme\\Shop\\Secret' }), 'secret');
  const cwd = tempFolder({
    ...MODULE,
    [PAGE]: FAULTY,
    'big.php': `<?php ${'f();'.repeat(1_100_000)}`,
    'deep.php': `<?php ${'f('.repeat(50_000)}${')'.repeat(50_000)};`,
    'etc/deep.xml': `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`,
    'etc/di.xml': `<!DOCTYPE config [<!ENTITY e0 "x">${entities}<!ENTITY file SYSTEM "file://${secret}">]><config><a>&e30;</a><class>&file;</class></config>`,
  });
  const { code, stdout } = await run(
    process.execPath,
    ['--max-old-space-size=200', CLI, 'scan', '--format=json', '--output=-'],
    { cwd },
  );
  expect(JSON.parse(stdout).notices.map(({ file }) => file)).toEqual(['big.php', 'deep.php', 'etc/deep.xml']);
  expect([code, stdout.includes('Secret')]).toEqual([0, false]);
});

describe('threads and the cache', () => {
  const files = {
    ...MODULE,
    ...Object.fromEntries(Array.from({ length: 200 }, (_, n) => [PAGE.replace('page', `p${n}`), `${FAULTY} ${n}`])),
  };
  const report = async (cwd: string, ...flags: string[]) =>
    (await runCli(['scan', '--format=json', '--output=-', ...flags], { cwd })).stdout;

  test('change no byte of a report, even when the cache is damaged', async () => {
    const [cwd, cache] = [tempFolder(files), tempFolder()];
    const plain = await report(cwd, '--no-cache', '--threads=0');
    const cached = () => report(cwd, `--cache-dir=${cache}`, '--threads=2');
    expect([await cached(), await cached()]).toEqual([plain, plain]);
    for (const damage of [(bytes) => bytes.fill(7, 100, 140), (bytes) => bytes.subarray(0, bytes.length >> 1)]) {
      for (const name of readdirSync(cache)) writeFileSync(join(cache, name), damage(readFileSync(join(cache, name))));
      expect(await cached()).toBe(plain);
    }
  });

  test('a changed file, a changed setting and a changed installed class are all seen through the cache', async () => {
    const installed = 'vendor/acme/lib/Base.php';
    const [cwd, cache] = [
      tempFolder({
        ...MODULE,
        'composer.json': '{}',
        'vendor/acme/lib/composer.json': '{"name":"acme/lib","autoload":{"psr-4":{"Lib\\\\":""}}}',
        [installed]: '<?php namespace Lib; class Base { const A = 1; }',
        [PAGE]: '<?= \\Lib\\Base::A ?>',
      }),
      tempFolder(),
    ];
    const rules = async () => JSON.parse(await report(cwd, `--cache-dir=${cache}`)).rules.map(({ ruleId }) => ruleId);
    expect(await rules()).toEqual([]);
    writeFileSync(join(cwd, installed), '<?php namespace Lib; class Base { const B = 1; }');
    expect(await rules()).toEqual(['magento.code.undefined-member']);
    writeFileSync(join(cwd, PAGE), FAULTY);
    expect(await rules()).toEqual(['thisToBlock']);
    writeFileSync(join(cwd, '.easyaudit.json'), '{"rules":{"thisToBlock":"off"}}');
    expect(await rules()).toEqual([]);
  });

  test('a cache inside the checkout is used only when trusted', async () => {
    const cwd = tempFolder(files);
    mkdirSync(join(cwd, '.cache'));
    expect(await report(cwd, '--cache-dir=.cache')).toContain('cannot be trusted');
    expect(readdirSync(join(cwd, '.cache'))).toEqual([]);
    await report(cwd, '--cache-dir=.cache', '--trust-cache');
    expect(readdirSync(join(cwd, '.cache'))).not.toEqual([]);
  });

  test('workers that crash with files claimed lose none', async () => {
    const cwd = tempFolder(files);
    const crash = `const threads = require('node:worker_threads');
      if (!threads.isMainThread) (threads.workerData.port ?? threads.parentPort).postMessage = () => { throw new Error('crash'); };
      else { const { Worker } = threads; threads.Worker = class extends Worker { constructor(...all) { super(...all); const { queue } = all[1].workerData; if (queue) Atomics.wait(queue.claimed, 0, 0, 1500); } }; }`;
    const args = [
      '--require',
      join(tempFolder({ 'crash.js': crash }), 'crash.js'),
      CLI,
      'scan',
      '--threads=1',
      '--format=json',
      '--output=-',
    ];
    const { summary, notices } = JSON.parse((await run(process.execPath, args, { cwd })).stdout);
    expect([summary.notes, notices]).toEqual([
      200,
      ['parsed', 'checked'].map((work) =>
        expect.objectContaining({ message: expect.stringMatching(`crash.*${work}`) }),
      ),
    ]);
  });
});

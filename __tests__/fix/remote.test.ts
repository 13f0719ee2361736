import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { AUTH, diffOf, fakeFixer } from '../support/fake-fixer';
import { MODULE, php } from '../support/fixing';
import { runCli, tempFolder } from '../support/run-cli';

const [A, B] = ['a', 'b'].map((name) => `view/frontend/templates/${name}.phtml`);
const TEMPLATE = '<?= $this->getA() ?>\n';

async function fix(
  fake,
  flags = ['--confirm'],
  { files = { [A]: TEMPLATE, [B]: TEMPLATE } as object, input = '', env = {} } = {},
) {
  const cwd = tempFolder({ ...MODULE, ...files });
  const args = ['fix', '--fixer=remote', `--fixer-url=${fake.url}`, '--project-name=Corner Shop', ...flags];
  const { code, stdout, stderr } = await runCli(args, { cwd, input, env: { EASYAUDIT_AUTH: AUTH, ...env } });
  const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
  expect(stdout + stderr).not.toMatch(/of-the-tests|^\s+at /m);
  return {
    code,
    output: stdout + stderr,
    read,
    changed: Object.keys(files).filter((path) => read(path) !== files[path]),
  };
}

test('shows cost and balance, asks, and applies the diffs', async () => {
  const fake = await fakeFixer();
  const { code, output, changed } = await fix(fake, [], { input: 'y\n' });
  expect(output).toContain('costs 4 credits. The balance is 10.');
  expect(output).toContain('6 credits left.');
  expect([code, changed]).toEqual([0, [A, B]]);
  expect(fake.paidCalls()[0]).toEqual({
    project_id: 'corner-shop-7',
    format: 'git',
    files: { [A]: { content: TEMPLATE, rules: { thisToBlock: [] } } },
  });
  expect(fake.requests[0].headers['x-cli-version']).toMatch(/^easyaudit-action\/\d/);
});

test.each([
  [[], 'n\n', 0],
  [[], '', 3],
  [['--dry-run', '--confirm'], '', 0],
])('spends nothing with %j and the answer %j', async (flags, input, code) => {
  const fake = await fakeFixer();
  expect(await fix(fake, flags, { input })).toMatchObject({ code, changed: [] });
  expect(fake.paidCalls()).toEqual([]);
});

test('a URL alone sends nothing', async () => {
  const fake = await fakeFixer();
  expect((await fix(fake, ['--fixer=local'])).changed).toEqual([A, B]);
  expect(fake.requests).toEqual([]);
});

test('keeps what was paid for when the credits run out', async () => {
  const { code, output, changed } = await fix(await fakeFixer({ credits: 3 }));
  expect([code, changed, output]).toEqual([
    1,
    [A],
    expect.stringContaining('1 of 2 files got no fix. The credits ran out.'),
  ]);
});

test('waits after a 429, and repeats a free call after a 503', async () => {
  const fake = await fakeFixer();
  fake.answers = { 'instant-pr': [[429, { retry_after: 0 }]], 'allowed-types': [[503, {}]] };
  expect((await fix(fake)).changed).toEqual([A, B]);
});

test.each([
  [[426, { minimum_version: '9.1.0' }], 'version 9.1.0 or later'],
  [[429, { retry_after: 3600 }], 'Try again in 3600 s'],
])('%j ends the run', async (answer, cause) => {
  const fake = await fakeFixer();
  fake.answers['instant-pr'] = [answer];
  expect(await fix(fake)).toMatchObject({ code: 3, changed: [], output: expect.stringContaining(cause) });
  expect(fake.paidCalls()).toHaveLength(1);
});

test.each([
  [[500, { message: `no such user ${AUTH}` }], 'may have been charged'],
  [[302, {}], 'answered 302'],
  [[200, { status: 'error' }], 'without a result'],
  ['silence', 'no answer in 3 s'],
])('a paid call that gets %j is not repeated, and the next file is fixed', async (answer, cause) => {
  const fake = await fakeFixer();
  fake.answers['instant-pr'] = [answer];
  expect(await fix(fake, ['--confirm', '--fixer-timeout=3'])).toMatchObject({
    code: 1,
    changed: [B],
    output: expect.stringContaining(cause),
  });
  expect(fake.paidCalls()).toHaveLength(2);
});

test('gives up after three failures in a row', async () => {
  const fake = await fakeFixer();
  fake.answers['instant-pr'] = Array(5).fill([500, {}]);
  const files = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`view/frontend/templates/${n}.phtml`, TEMPLATE]));
  expect([(await fix(fake, ['--confirm'], { files })).code, fake.paidCalls().length]).toEqual([3, 3]);
});

test('takes the credentials with "Bearer " before them', async () => {
  const { changed } = await fix(await fakeFixer(), ['--confirm'], { env: { EASYAUDIT_AUTH: `Bearer ${AUTH}` } });
  expect(changed).toEqual([A, B]);
});

test("sends each rule's metadata in the protocol's shape", async () => {
  const fake = await fakeFixer();
  fake.types = { replaceObjectManager: 1, collectionMustUseFactory: 1, countOnCollection: 1 };
  const pages = String.raw`Magento\Cms\Model\ResourceModel\Page\Collection`;
  const get = (name) => `\\Magento\\Framework\\App\\ObjectManager::getInstance()->get(\\${name}::class)`;
  const [logger, url] = ['Psr\\Log\\LoggerInterface', 'Magento\\Framework\\UrlInterface'];
  const source = `<?php namespace Acme\\Shop\\Model; class A {
    public function __construct(private \\${pages} $pages, private \\${pages}Factory $factory) {}
    public function a() { ${get(logger)}->info(${get(url)}->getUrl()); return $this->pages->addFieldToFilter('a', 1); }
    public function b() { $all = $this->factory->create(); return count($all); }
  }`;
  await fix(fake, ['--confirm'], { files: { 'Model/A.php': source } });
  expect(fake.paidCalls()[0].files['Model/A.php'].rules).toEqual({
    collectionMustUseFactory: { collections: { [pages]: '$pages' } },
    countOnCollection: ['$all'],
    replaceObjectManager: {
      injections: {
        [logger]: { property: 'loggerInterface', method: 'get' },
        [url]: { property: 'urlInterface', method: 'get' },
      },
    },
  });
});

test.each([
  ['reaches beyond', (path, text) => diffOf(path, text, 'a\n') + diffOf('etc/module.xml', '', 'b\n')],
  ['reaches beyond', (_, text) => diffOf('../outside.phtml', text, 'a\n')],
  ['does not apply', (path) => diffOf(path, 'other\n', 'a\n')],
  ['would not parse', (path, text) => diffOf(path, text, '<?php f(;\n')],
  ['would add an error', (path, text) => diffOf(path, text, '<?= $_GET["a"] ?>\n')],
  ['would remain', (path, text) => diffOf(path, text, `${text}\n`)],
])('a diff that %s is dropped', async (reason, rewrite) => {
  const fake = Object.assign(await fakeFixer(), { rewrite });
  expect(await fix(fake)).toMatchObject({ code: 1, changed: [], output: expect.stringContaining(reason) });
});

test("proxies travel on the module's di.xml, which is created", async () => {
  const fake = await fakeFixer();
  const proxy = {
    type: 'Acme\\Shop\\Observer\\O',
    argument: 'session',
    proxy: 'Magento\\Customer\\Model\\Session\\Proxy',
  };
  const entry = `<type name="${proxy.type}"><arguments><argument name="session" xsi:type="object">${proxy.proxy}</argument></arguments></type>`;
  fake.types = { proxyConfiguration: 1 };
  fake.rewrite = (path, text) => diffOf(path, text, text.replace('</config>', `${entry}\n</config>`));
  const files = php(
    'Observer/O.php',
    'class O implements \\Magento\\Framework\\Event\\ObserverInterface { function __construct(\\Magento\\Customer\\Model\\Session $session) {} }',
  );
  expect((await fix(fake, ['--confirm'], { files })).read('etc/di.xml')).toContain(entry);
  expect(fake.paidCalls()[0].files['etc/di.xml'].rules).toEqual({ proxyConfiguration: [proxy] });
});

test('names what is missing or wrong before it sends anything', async () => {
  const fake = await fakeFixer();
  expect((await fix({ url: '' })).output).toContain('needs a URL');
  expect((await fix({ url: fake.url.replace('http', 'ftp') })).output).toContain('must begin with https://');
  expect((await fix(fake, [], { env: { EASYAUDIT_AUTH: '' } })).output).toContain('easyaudit auth');
  expect(fake.requests).toEqual([]);
  expect((await fix(fake, [], { env: { EASYAUDIT_AUTH: 'a:b' } })).output).toContain('did not accept the credentials');
});

test('auth stores credentials that only the user can read', async () => {
  const env = { XDG_CONFIG_HOME: tempFolder(), EASYAUDIT_AUTH: undefined };
  const { stdout, stderr } = await runCli(['auth'], { env, input: `${AUTH.replace(':', '\n')}\n` });
  expect(stdout + stderr).not.toContain('of-the-tests');
  expect(statSync(join(env.XDG_CONFIG_HOME, 'easyaudit/credentials.json')).mode & 0o777).toBe(0o600);
  expect((await fix(await fakeFixer(), ['--confirm'], { env })).changed).toEqual([A, B]);
});

test('a self-signed certificate is trusted once activated, and for that host alone', async () => {
  const cwd = tempFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=fixer -addext';
  execFileSync('openssl', [...request.split(' '), 'subjectAltName=IP:127.0.0.1,DNS:localhost'], { cwd, stdio: 'pipe' });
  const fake = await fakeFixer({ tls: { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) } });
  const env = { XDG_CONFIG_HOME: tempFolder() };
  const activate = (...flags) => runCli(['activate-self-signed', 'cert', ...flags], { cwd, env });

  expect((await activate()).stderr).toContain('--host');
  expect((await activate('--host=fixer.example')).stderr).toContain('not a certificate for');
  await activate('--host=localhost');
  expect((await fix(fake, ['--confirm'], { env })).output).toContain('activate-self-signed');
  await activate('--host=127.0.0.1');
  expect((await fix(fake, ['--confirm'], { env })).changed).toEqual([A, B]);
});

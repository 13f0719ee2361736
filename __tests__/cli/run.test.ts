import { version } from '../../package.json';
import { runCli } from '../support/run-cli';
import { markedModule } from '../support/sample-module';

test.each([['--help'], ['help']])('%s lists the commands', async (flag) => {
  const { code, stdout } = await runCli([flag]);
  expect(code).toBe(0);
  for (const name of ['scan', 'baseline', 'rules', 'explain']) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
});

test.each([['scan --help'], ['help scan'], ['scan . -h']])('%s shows the flags', async (args) => {
  expect(await runCli(args.split(' '))).toMatchObject({ code: 0, stdout: expect.stringContaining('--fail-on') });
});

test('prints its version', async () => {
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test.each([
  ['', 'Usage: easyaudit'],
  ['scna', 'Did you mean scan?'],
  ['scan --formt json', 'Did you mean --format?'],
  ['scan --format=pdf', 'sarif'],
  ['scan --fail-on=fatal', 'error, warning, note, never'],
  ['scan --preset=most', 'recommended, all'],
  ['scan --threads=-1', 'whole number'],
  ['scan a b', 'too many arguments'],
  ['scan --config', '--config needs'],
  ['scan --config=absent.json', 'absent.json'],
  ['scan absent', 'absent'],
  ['scan --baseline=absent.json', 'absent.json'],
  ['scan --base=main', 'git'],
  ['scan --output=registration.php/report', 'Cannot write registration.php/report'],
  ['explain', 'missing required argument'],
  ['explain acme.markr', 'acme.marker'],
])('"%s" exits 3 and names the cause', async (args, cause) => {
  const { code, stderr } = await runCli(args.split(' ').filter(Boolean), markedModule());
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(3);
});

test('rules lists the built-in rules, and explain shows one', async () => {
  expect((await runCli(['rules'])).stdout).toMatch(/^thisToBlock +note +\S/m);
  expect((await runCli(['explain', 'thisToBlock'])).stdout).toMatch(/thisToBlock[^]+How to fix/);
});

test('rules groups by subject, and a custom rule without one comes last', async () => {
  const { stdout } = await runCli(['rules'], markedModule());
  expect((await runCli(['rules'])).stdout).toMatch(/^View\n(.+\n)*thisToBlock /m);
  expect(stdout).toMatch(/^Other\nacme\.marker .+\n\n\d+ rules/m);
});

test('rules and explain cover custom processors', async () => {
  expect((await runCli(['rules'], markedModule())).stdout).toMatch(/^acme\.marker +warning +Marker$/m);
  const { code, stdout } = await runCli(['explain', 'acme.marker'], markedModule());
  expect(stdout).toMatch(/Marker[^]+A marker\.[^]+Markers are left over\.[^]+Remove it\.[^]+Proxy/i);
  expect(code).toBe(0);
});

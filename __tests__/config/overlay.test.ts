import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODES, REPOSITORY, runCli, tempFolder } from '../support/run-cli';

const CONFIG = '--config=easyaudit.config.json';

/** Outside the checkout, where the package is not installed. */
function overlay() {
  const cwd = tempFolder();
  cpSync(join(REPOSITORY, 'fixtures/overlay'), cwd, { recursive: true });
  return cwd;
}

const levelsIn = (csv: string) =>
  [...csv.matchAll(/(\w+)\/badge\.phtml","\d+","(\w+)","([^"]+)"/g)].map((match) => match.slice(1).join(' '));

test('scan runs the custom processor beside the built-in ones and writes the custom format', async () => {
  const cwd = overlay();
  expect(await runCli(['scan', 'shop', CONFIG], { cwd })).toMatchObject({ code: 0 });
  expect(levelsIn(readFileSync(join(cwd, 'report/easyaudit-report.csv'), 'utf8'))).toEqual([
    'catalog note acme.plain-http-url',
    'catalog note useEscaper',
    'checkout note acme.plain-http-url',
    'checkout note useEscaper',
  ]);
});

test.each(NODES)('checkout-audit raises findings in checkout code only (%s)', async (node) => {
  const { code, stdout } = await runCli([CONFIG, 'checkout-audit', 'shop', '--output=-'], { cwd: overlay(), node });
  expect(levelsIn(stdout)).toEqual([
    'catalog note acme.plain-http-url',
    'catalog note useEscaper',
    'checkout warning acme.plain-http-url',
    'checkout warning useEscaper',
  ]);
  expect(code).toBe(1);
});

test.each(['git', 'patch'])('the fixer gives a %s diff that applies and removes the finding', async (format) => {
  const cwd = overlay();
  const fixer = jest.requireActual(join(cwd, 'https-fixer.js'));
  const path = 'shop/view/frontend/templates/catalog/badge.phtml';
  const content = readFileSync(join(cwd, path), 'utf8');
  const { diff } = fixer.requestFileFix(path, content, fixer.getAllowedTypes(), 'shop', format);
  execFileSync('git', ['apply'], { cwd, input: diff });

  const { stdout } = await runCli(['scan', 'shop', CONFIG, '--output=-'], { cwd });
  expect(levelsIn(stdout).filter((row) => row.includes('acme.'))).toEqual(['checkout note acme.plain-http-url']);
});

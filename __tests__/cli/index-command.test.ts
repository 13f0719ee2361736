import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODULE, php } from '../support/fixing';
import { runCli, tempFolder } from '../support/run-cli';

const PRIVATE_PACKAGE = {
  'etc/module.xml': '<config><module name="Vault_Core"/></config>',
  'Model/Base.php': `<?php namespace Vault\\Core\\Model;
    /** A sentence about it. */
    class Base { const GREETING = 'Dear reader'; public function run(int $times) { return 'a body'; } }`,
};

test('an index holds names only, and a scan that names it knows the package', async () => {
  const cwd = tempFolder({
    ...MODULE,
    ...php('A.php', 'class A extends \\Vault\\Core\\Model\\Base { function f() { $this->run(); } }'),
  });
  expect((await runCli(['scan'], { cwd })).code).toBe(0);

  expect((await runCli(['index', tempFolder(PRIVATE_PACKAGE), '--output=index'], { cwd })).code).toBe(0);
  const tables = readdirSync(join(cwd, 'index'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.txt'),
  );
  const text = tables.map((path) => readFileSync(join(cwd, 'index', path), 'utf8')).join('');
  expect(text).toContain('GREETING');
  expect(text).not.toMatch(/sentence|reader|a body/);

  const config = join(tempFolder({ 'config.json': JSON.stringify({ indexes: [join(cwd, 'index')] }) }), 'config.json');
  expect(await runCli(['scan', `--config=${config}`], { cwd })).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('`$times`'),
  });
});

test('refuses a folder without packages, and an output that is something else', async () => {
  const index = (path: string, output: string) => runCli(['index', path, `--output=${output}`]);
  expect(await index(tempFolder({ 'a.txt': '' }), tempFolder())).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('no Magento module'),
  });
  expect(await index(tempFolder(PRIVATE_PACKAGE), tempFolder({ 'mine.txt': '' }))).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('not an index'),
  });
});

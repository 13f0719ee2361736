import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json';
import { NODES, REPOSITORY, run, tempFolder, writeFiles } from './support/run-cli';
import { MODULE_FILES } from './support/sample-module';

async function succeed(cwd: string, program: string, ...args: string[]) {
  // An empty cache and no network: the package must bring all that it needs.
  const env = { npm_config_offline: 'true', npm_config_cache: tempFolder(), npm_config_audit: 'false' };
  const result = await run(program, args, { cwd, env });
  expect(result).toMatchObject({ code: 0 });
  return result.stdout.trim();
}

async function installFrom(source: string) {
  const consumer = tempFolder({ 'package.json': '{}' });
  await succeed(consumer, 'npm', 'install', '--ignore-scripts', source);
  return consumer;
}

async function packed() {
  const folder = tempFolder();
  return join(folder, await succeed(folder, 'npm', 'pack', '--silent', REPOSITORY));
}

async function gitUrl() {
  const folder = tempFolder();
  for (const path of [...manifest.files, 'package.json', '.gitignore']) {
    cpSync(join(REPOSITORY, path), join(folder, path), { recursive: true });
  }
  const git = (...args: string[]) =>
    succeed(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '-q');
  await git('add', '.');
  await git('commit', '-qm', 'Release');
  return `git+${pathToFileURL(folder)}`;
}

let fromPack: string;
beforeAll(async () => void (fromPack = await installFrom(await packed())));

test('npm has no reason to build or fetch anything on install', () => {
  expect(Object.keys(manifest.scripts).filter((name) => /^(build|prepare|prepack|\w*install)$/.test(name))).toEqual([]);
  expect(manifest).not.toHaveProperty('dependencies');
});

test.each([
  ['npm pack', async () => fromPack],
  ['a git URL', async () => installFrom(await gitUrl())],
])('installed from %s, the CLI scans with the core index, threads and the HTML report', async (_, install) => {
  const bin = join(await install(), 'node_modules/.bin/easyaudit');
  // Only the index knows that the injected class is a collection.
  const cwd = tempFolder({
    ...MODULE_FILES,
    'Model/Stock.php': `<?php
namespace Acme\\Shop\\Model;
class Stock {
    public function __construct(private \\Magento\\Catalog\\Model\\ResourceModel\\Product\\Collection $products) {}
    public function all() { return $this->products->addFieldToFilter('sku', 'a')->getItems(); }
}`,
  });
  const { code, stdout, stderr } = await run(bin, ['scan', '--threads=2'], { cwd });
  expect(stdout).toMatch(/^Model\/Stock\.php:4:\d+ warning .*\[collectionMustUseFactory\]$/m);
  expect(stdout).not.toMatch(/(warning|note):/);
  expect(readFileSync(join(cwd, 'report/easyaudit-report.html'), 'utf8')).toContain('collectionMustUseFactory');
  expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
});

test('the licences of bundled packages ship with it', () => {
  const notices = readFileSync(join(fromPack, 'node_modules/easyaudit-action/dist/licenses.txt'), 'utf8');
  for (const name of ['php-parser', 'commander', 'zod']) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(notices).toContain('Permission is hereby granted');
});

test.each(NODES)('the library loads by require and by import (%s)', async (node) => {
  const evaluate = (...args: string[]) => succeed(fromPack, node, ...args);
  expect(await evaluate('-p', `typeof require('easyaudit-action').scan`)).toBe('function');
  const code = `import { scan } from 'easyaudit-action'; console.log(typeof scan)`;
  expect(await evaluate('--input-type=module', '-e', code)).toBe('function');
});

describe('with TypeScript and nothing else', () => {
  beforeAll(() => {
    symlinkSync(join(REPOSITORY, 'node_modules/typescript'), join(fromPack, 'node_modules/typescript'));
    symlinkSync('../typescript/bin/tsc', join(fromPack, 'node_modules/.bin/tsc'));
  });

  test('the guide to writing a processor works as written, in under 40 lines', async () => {
    const guide = readFileSync(join(REPOSITORY, 'docs/writing-a-processor.md'), 'utf8');
    const files = [...guide.matchAll(/^`(\S+)`\n\n```\w+\n([^]*?)^```/gm)].map(([, path, text]) => [path, text]);
    expect(files.flatMap(([, text]) => text.trimEnd().split('\n')).length).toBeLessThan(40);
    writeFiles(fromPack, Object.fromEntries(files));

    const [, commands] = /## Run it[^]*?```sh\n([^]*?)```/.exec(guide);
    await succeed(fromPack, 'sh', '-ec', commands);
    const [sarif] = JSON.parse(readFileSync(join(fromPack, 'report/easyaudit-report.sarif'), 'utf8')).runs;
    expect(sarif.results).toMatchObject([{ ruleId: 'acme.debug-call', level: 'error' }]);
  });

  test('the declarations catch a wrong processor', async () => {
    writeFiles(fromPack, {
      'wrong.mts': `import type { ProcessorContext } from 'easyaudit-action';
export const ask = ({ model }: ProcessorContext) => model.classes.noSuchQuery();`,
    });
    const args = ['--noEmit', '--strict', '--module', 'nodenext', 'wrong.mts'];
    const { stdout } = await run(join(fromPack, 'node_modules/.bin/tsc'), args, { cwd: fromPack });
    expect(stdout.trim().split('\n')).toEqual([expect.stringContaining("'noSuchQuery' does not exist")]);
    expect(existsSync(join(fromPack, 'node_modules/@types'))).toBe(false);
  });
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ExtensionLoader } from '../../src/config/extension-loader';
import { loadRegistry } from '../../src/config/registry';
import { tempFolder } from '../support/run-cli';

test('the defaults need no file', async () => {
  const registry = await loadRegistry();
  expect(registry).toMatchObject({ defaultFormat: 'html', fixer: 'local' });
  expect([...registry.reporters.keys()]).toEqual(expect.arrayContaining(['html', 'sarif', 'json', 'md', 'gitlab']));
});

describe('with a forbidden root', () => {
  function layout(config: object, links: Record<string, string> = {}) {
    const files = ['checkout', 'checkout-tools'].flatMap((folder) => [
      [`${folder}/config.json`, JSON.stringify(config)],
      [`${folder}/code/x.js`, 'throw new Error("ran")'],
    ]);
    const top = tempFolder(Object.fromEntries(files));
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(top, link));
    return { top, forbiddenRoot: join(top, 'checkout') };
  }

  const trusted = 'checkout-tools/config.json';
  test.each([
    ['a file in it', 'checkout/config.json', { fixer: 'code/x.js' }, {}],
    ['a file in it that names code outside', 'checkout/config.json', { fixer: '../checkout-tools/code/x.js' }, {}],
    [
      'a link to a file in it',
      'link.json',
      { fixer: 'checkout-tools/code/x.js' },
      { 'link.json': 'checkout/config.json' },
    ],
    ['a module in it', trusted, { reporters: { a: '../checkout/code/x.js' } }, {}],
    ['a folder in it', trusted, { processorDirs: { a: '../checkout/code' } }, {}],
    ['a linked folder', trusted, { commands: { a: '../link/code/x.js' } }, { link: 'checkout' }],
    [
      'a link among processors',
      trusted,
      { processorDirs: { a: 'code' } },
      { 'checkout-tools/code/a.js': '../../checkout/code/x.js' },
    ],
    [
      'a link through it',
      trusted,
      { fixer: '../a.js' },
      { 'a.js': 'checkout/b.js', 'checkout/b.js': '../checkout-tools/code/x.js' },
    ],
  ])('refuses %s', async (_, file, config, links) => {
    const { top, forbiddenRoot } = layout(config, links);
    await expect(loadRegistry({ configFile: join(top, file), forbiddenRoot })).rejects.toThrow(/pull_request_target/);
  });

  test('allows code beside it', () => {
    const { top, forbiddenRoot } = layout({});
    expect(new ExtensionLoader(join(top, trusted), forbiddenRoot).modulesIn('a', 'code')).toEqual(['code/x.js']);
  });

  test('reads a file in it that names no code', async () => {
    const { forbiddenRoot } = layout({ defaultFormat: 'md' });
    const registry = await loadRegistry({ configFile: join(forbiddenRoot, 'config.json'), forbiddenRoot });
    expect(registry.defaultFormat).toBe('md');
  });
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { withProjectSettings } from '../../src/config/settings';
import { parseSettings } from '../../src/config/settings-parse';
import { scan } from '../../src/index';
import { MODULE } from '../support/fixing';
import { tempFolder } from '../support/run-cli';

const FILE = '.easyaudit.json';
const project = (settings, files = {}) => tempFolder({ ...MODULE, [FILE]: JSON.stringify(settings), ...files });

test.each([
  [{ presett: 'all' }, 'There is no key "presett". Did you mean "preset"?'],
  [{ rules: { useEscapr: 'off' } }, 'Did you mean "useEscaper"?'],
  [{ rules: { useEscaper: 'fatal' } }, '"rules.useEscaper" must be one of error, warning, note, off.'],
  [{ overrides: [{ file: [], files: [], rules: {} }] }, 'There is no key "overrides.0.file". Did you mean "files"?'],
  [{ processorDirs: { a: '.' } }, 'never loads code'],
  [{ baseline: '../b.json' }, 'leads out of the repository'],
  [[], 'must hold a JSON object'],
])('%j is an error that names the file and the cause', (settings, cause) => {
  const load = () => withProjectSettings({ path: project(settings) });
  expect(load).toThrow(cause);
  expect(load).toThrow(FILE);
});

test('a file that Windows saved as UTF-16 is read', () => {
  const path = tempFolder({ [FILE]: Buffer.from('\ufeff{"preset":"all"}', 'utf16le') });
  expect(withProjectSettings({ path }).preset).toBe('all');
});

test('a link to a file outside is not read', () => {
  const path = tempFolder(MODULE);
  symlinkSync(join(project({}), FILE), join(path, FILE));
  expect(() => withProjectSettings({ path })).toThrow('leads out of the repository');
});

test('options win over the config file, which wins over .easyaudit.json', () => {
  const path = project({
    preset: 'all',
    magentoVersion: '2.4.5',
    exclude: ['a'],
    rules: { useescaper: 'off', thisToBlock: 'note' },
  });
  const configured = parseSettings({ magentoVersion: ['2.4.6'], rules: { useEscaper: 'error' } }, 'config.json');
  const options = withProjectSettings({ path, preset: 'recommended', exclude: ['b'] }, configured);
  expect(options).toMatchObject({ preset: 'recommended', magentoVersions: ['2.4.6'], exclude: ['a', 'b'] });
  expect(options.rules).toEqual({ useEscaper: 'error', thisToBlock: 'note' });
});

test('the globs of a file below the root start at its folder', async () => {
  const settings = {
    exclude: ['old', 'templates/skip.phtml'],
    overrides: [{ files: ['templates/hot*'], rules: { thisToBlock: 'error' } }],
  };
  const pages = ['old/a', 'skip', 'hot', 'plain'].map((name) => [
    `[shop]/templates/${name}.phtml`,
    '<?= $this->a() ?>',
  ]);
  const root = tempFolder({ [`[shop]/${FILE}`]: JSON.stringify(settings), ...Object.fromEntries(pages) });
  const { findings } = await scan({ root, path: join(root, '[shop]') });
  expect(findings.map(({ file, level }) => `${file} ${level}`)).toEqual([
    '[shop]/templates/hot.phtml error',
    '[shop]/templates/plain.phtml note',
  ]);
});

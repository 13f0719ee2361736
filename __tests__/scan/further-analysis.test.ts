import { builtinProcessors } from 'builtin:processors';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Scanner } from '../../src/scan/analysis';
import { MODULE_FILES } from '../support/sample-module';
import { REPOSITORY, runCli, tempFolder } from '../support/run-cli';

const model = (name: string, body: string) => `<?php\nnamespace Acme\\Shop\\Model;\nclass ${name}\n{\n${body}\n}\n`;
const finder = (result: string, name = 'find') => model('Finder', `public function ${name}() { return ${result}; }`);
const FILES = {
  ...MODULE_FILES,
  'Model/Finder.php': finder("'x'"),
  'Model/User.php': model('User', 'public function run(Finder $finder) { return trim($finder->find()); }'),
  'Model/Other.php': model('Other', 'public function idle() { return 1; }'),
};

describe('a further analysis', () => {
  async function judgedAfter(changes: Record<string, string | null>, files: Record<string, string> = FILES) {
    let judged: string[] = [];
    const spy = {
      identifier: 'acme.spy',
      name: 'Spy',
      message: 'Spy.',
      longDescription: 'Asks for the type of every call.',
      fileType: 'php',
      perFile: true,
      process(some, { model: { types }, model: linked }) {
        for (const file of some) for (const call of linked.code(file).nodes('methodCall')) types.of(call);
        judged.push(...some.map(({ path }) => path.replace(/^Model\/|\.php$/g, '')));
        return [];
      },
    };
    const path = tempFolder(files);
    const scanner = await Scanner.open({ path, threads: 0, rescans: true, processors: [...builtinProcessors, spy] });
    await scanner.analyze();
    judged = [];
    const overlay = new Map(Object.entries(changes).map(([file, text]) => [file, text && Buffer.from(text)]));
    const { findings } = await scanner.analyze(overlay);
    return [judged, findings.map(({ ruleId }) => ruleId)];
  }

  test('judges a changed file alone, if nothing else has read it', async () => {
    expect(await judgedAfter({ 'Model/Other.php': model('Other', 'public function busy() { return 2; }') })).toEqual([
      ['Other'],
      [],
    ]);
  });

  test.each([
    ['body', finder('null'), 'magento.code.null-argument'],
    ['signature', finder("'x'", 'seek'), 'magento.code.undefined-member'],
  ])('judges the files that have read a changed %s', async (_, text, rule) => {
    expect(await judgedAfter({ 'Model/Finder.php': text })).toEqual([['Finder', 'User'], [rule]]);
  });

  test.each([
    ['is deleted', { 'Model/Other.php': null }, []],
    ['comes', { 'Model/Extra.php': model('Extra', '') }, ['Extra']],
    ['gets a parent', { 'Model/Other.php': model('Other extends \\Exception', '') }, ['Other']],
  ])('leaves the others alone when a class that nothing names %s', async (_, changes, judged) => {
    expect(await judgedAfter(changes)).toEqual([judged, []]);
  });

  test('judges the users of a deleted class', async () => {
    expect(await judgedAfter({ 'Model/Finder.php': null })).toEqual([['User'], ['magento.code.missing-class']]);
  });

  test('judges the users of a missing class when it comes', async () => {
    const { 'Model/Finder.php': added, ...before } = FILES;
    expect(await judgedAfter({ 'Model/Finder.php': added }, before)).toEqual([['Finder', 'User'], []]);
  });

  describe("a di.xml of the project's own area", () => {
    const typeWith = (name: string, argument: string) =>
      `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><type name="${name}"><arguments>${argument}</arguments></type></config>`;
    const area = typeWith(
      'Magento\\Framework\\App\\AreaList',
      '<argument name="areas" xsi:type="array"><item name="kiosk" xsi:type="null"/></argument>',
    );
    const files = {
      ...FILES,
      'Model/Other.php': model('Other', 'public function __construct(public $size = 1) {}'),
      'etc/kiosk/di.xml': typeWith('Acme\\Shop\\Model\\Other', '<argument name="sise" xsi:type="number">2</argument>'),
    };

    test('is judged once the area is registered', async () => {
      const [, rules] = await judgedAfter({ 'etc/di.xml': area }, files);
      expect(rules).toContain('magento.di.unknown-argument');
    });

    test('loses its findings with the area', async () => {
      const [, rules] = await judgedAfter({ 'etc/di.xml': null }, { ...files, 'etc/di.xml': area });
      expect(rules).not.toContain('magento.di.unknown-argument');
    });
  });

  test.each([
    ['of the project', model('Finder', '')],
    ['of core', '<?php namespace Magento\\Framework; class DataObject {}'],
  ])('judges all files when a class takes the name of one %s', async (_, text) => {
    const [judged] = await judgedAfter({ 'Model/Twin.php': text });
    expect(judged).toEqual(['Finder', 'Other', 'Twin', 'User', 'registration']);
  });
});

describe('the built CLI', () => {
  const report = async (cwd: string, ...flags: string[]) =>
    JSON.parse((await runCli(['scan', '--format=json', '--output=-', '--preset=all', ...flags], { cwd })).stdout);

  test('sees through the cache that a change to one file makes or mends a fault in another', async () => {
    const [cwd, cache] = [tempFolder(FILES), `--cache-dir=${tempFolder()}`];
    const seen = [];
    for (const text of [
      finder("'x'"),
      finder('null'),
      `\n\n${finder('null')}`.replace('\n\n<?php', '<?php\n\n'),
      finder("'y'"),
    ]) {
      writeFileSync(join(cwd, 'Model/Finder.php'), text);
      const cached = await report(cwd, cache);
      expect(cached).toEqual(await report(cwd, '--no-cache'));
      seen.push(cached.rules.some(({ ruleId }) => ruleId === 'magento.code.null-argument'));
    }
    expect(seen).toEqual([false, true, true, false]);
  });

  test('keeps the findings of rules that the last scan left out', async () => {
    const [cwd, cache] = [tempFolder({ ...FILES, 'Model/Finder.php': finder('null') }), tempFolder()];
    const sizeAfter = async (...flags: string[]) => {
      await report(cwd, `--cache-dir=${cache}`, ...flags);
      return statSync(
        join(
          cache,
          readdirSync(cache).find((name) => name.startsWith('ledger')),
        ),
      ).size;
    };
    expect(await sizeAfter('--rule=thisToBlock')).toBeLessThan(await sizeAfter());
  });

  test('gives the same report when threads share the rules', async () => {
    const cwd = join(REPOSITORY, 'fixtures/php');
    const alone = await report(cwd, '--no-cache', '--threads=0');
    expect(alone.rules.length).toBeGreaterThan(30);
    expect(await report(cwd, '--no-cache', '--threads=2')).toEqual(alone);
  });
});

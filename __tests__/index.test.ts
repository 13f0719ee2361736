import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../src/index';
import { REPOSITORY, tempFolder } from './support/run-cli';
import { MODULE_FILES } from './support/sample-module';

// Removing or renaming one of these breaks users.
const VALUES =
  `ConsoleWriter HtmlReporter LocalFixer UserError buildFinding definitionsOf descendants enclosing guardsOf loopsAround
  originsOf rulesOf scan testProcessor`.split(/\s+/);
const TYPES = `Answer ClassFacts ClassInfo Command CommandContext Component Finding FindingInput Fixer Level MethodFacts
  Model Node NodeOf NullCause Premise Processor ProcessorContext ProjectFile Report Reporter Rule RuleDefinition ScanOptions Span
  Subject Upgrade Value XmlElement`.split(/\s+/);

const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');

test('exports exactly the promised names', () => {
  expect(Object.keys(library).sort()).toEqual(VALUES);
  const types = [...read('src/index.ts').matchAll(/export type \{([^}]+)\}/g)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  expect(types.sort()).toEqual(TYPES);
});

test('the docs name every export', () => {
  const docs = read('docs/extending.md');
  expect([...VALUES, ...TYPES].filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs))).toEqual([]);
});

test('scan honours .easyaudit.json, and options win over it', async () => {
  const path = tempFolder({
    ...MODULE_FILES,
    'view/frontend/templates/a.phtml': '<?= (int) $this->getCount() ?>',
    '.easyaudit.json': '{"rules": {"thisToBlock": "error"}}',
  });
  expect((await library.scan({ path })).findings).toMatchObject([{ ruleId: 'thisToBlock', level: 'error' }]);
  expect((await library.scan({ path, rules: { thisToBlock: 'off' } })).findings).toEqual([]);
});

test('scan rejects a missing path with a UserError', async () => {
  await expect(library.scan({ path: join(tempFolder(), 'absent') })).rejects.toBeInstanceOf(library.UserError);
});

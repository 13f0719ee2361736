import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { ruleReference } from '../scripts/rule-reference';
import { settingsSchema } from '../src/config/settings-schema';
import { builtinFixtures } from './support/fixture-folders';
import { REPOSITORY } from './support/run-cli';

// `npm run docs` runs this with WRITE_GENERATED set.
function expectFile(path: string, text: string) {
  const file = join(REPOSITORY, path);
  if (process.env.WRITE_GENERATED) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  expect(readFileSync(file, 'utf8')).toBe(text);
}

/** The file of each rule's recipe. */
async function fixFiles() {
  const files = new Map<string, string>();
  for (const name of readdirSync(join(REPOSITORY, 'src/fix/local'), { recursive: true })) {
    if (!name.endsWith('.ts')) continue;
    const path = `src/fix/local/${name}`;
    for (const recipe of Object.values(await import(join(REPOSITORY, path)))) {
      if (typeof recipe?.assess === 'function') for (const rule of recipe.rules) files.set(rule, path);
    }
  }
  return files;
}

test('the rule reference is up to date', async () => {
  const pages = ruleReference(await builtinFixtures(), await fixFiles());
  for (const [path, text] of Object.entries(pages)) expectFile(path, text);
  const present = readdirSync(join(REPOSITORY, 'docs/rules')).map((name) => `docs/rules/${name}`);
  expect(present.filter((path) => !(path in pages))).toEqual([]);
});

test('the schema of the settings is up to date', () => {
  const schema = z.toJSONSchema(settingsSchema, { target: 'draft-7' });
  expectFile('data/easyaudit.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { ruleReference } from '../scripts/rule-reference';
import { settingsSchema } from '../src/config/settings-schema';
import { builtinFixtures } from './support/fixture-folders';
import { REPOSITORY } from './support/run-cli';

const GENERATORS = {
  'docs/rules.md': async () => ruleReference(await builtinFixtures()),
  'data/easyaudit.schema.json': () =>
    `${JSON.stringify(z.toJSONSchema(settingsSchema, { target: 'draft-7' }), null, 2)}\n`,
};

// `npm run docs` runs this with WRITE_GENERATED set.
test.each(Object.entries(GENERATORS))('%s is up to date', async (path, generate) => {
  const text = await generate();
  if (process.env.WRITE_GENERATED) writeFileSync(join(REPOSITORY, path), text);
  expect(readFileSync(join(REPOSITORY, path), 'utf8')).toBe(text);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECIPES } from '../../src/fix/local/propose';
import { FOR_EVERY_FIX } from '../../src/fix/local/shared-conditions';
import { REPOSITORY } from '../support/run-cli';

const PAGE = join(REPOSITORY, 'docs/fixing.md');
const GENERATED = /(?<=<!-- Generated from src\/fix\/local.*-->\n)[^]*(?=<!-- End -->)/;

const listOf = (conditions) => conditions.map(({ holds }) => `- ${holds}.\n`).join('');

test('docs/fixing.md states the conditions that the recipes check', () => {
  const sections = RECIPES.map(({ rules, summary, conditions }) => {
    const list = conditions.length > 0 ? `Safe when:\n\n${listOf(conditions)}` : 'Nothing more must hold.\n';
    return `### ${rules.map((rule) => `\`${rule}\``).join(', ')}\n\n${summary}. ${list}`;
  });
  const text = `\n${[`### Every fix\n\n${listOf(FOR_EVERY_FIX)}`, ...sections].join('\n')}\n`;
  const page = () => readFileSync(PAGE, 'utf8');
  if (process.env.WRITE_GENERATED)
    writeFileSync(
      PAGE,
      page().replace(GENERATED, () => text),
    );
  expect(GENERATED.exec(page())?.[0]).toBe(text);
});

// Runs the fixtures of the rules that are named by id or as `subject/file`, from the source and with no build.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { processorFiles } from './processor-files.cjs';

const root = join(import.meta.dirname, '..');
const { positionals } = parseArgs({ allowPositionals: true });

const nameOf = (file) => `${basename(dirname(file))}/${basename(file, '.ts')}`;

/** The reference's index gives each rule's file, also where the id is computed. A new rule is not yet in it. */
function filesOf(wanted) {
  const index = readFileSync(join(root, 'docs/rules.md'), 'utf8').split('\n');
  const row = index.find((line) => line.includes(`[\`${wanted}\`]`)) ?? '';
  return processorFiles().filter(
    (file) =>
      [nameOf(file), basename(file, '.ts')].includes(wanted) ||
      row.includes(`/processors/${nameOf(file)}.ts`) ||
      readFileSync(file, 'utf8').includes(`identifier: '${wanted}'`),
  );
}

const unknown = positionals.filter((wanted) => filesOf(wanted).length === 0);
if (positionals.length === 0 || unknown.length > 0) {
  console.error(unknown.length > 0 ? `There is no rule "${unknown[0]}".` : 'Usage: npm run test:rule -- RULE...');
  process.exit(2);
}

const pattern = `^(${positionals.flatMap(filesOf).map(nameOf).join('|')})$`;
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const { status } = spawnSync(process.execPath, [jest, '__tests__/processors/fixtures.test.ts', '-t', pattern], {
  cwd: root,
  stdio: 'inherit',
});
process.exit(status ?? 1);

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { planFixes } from '../../src/fix/plan';
import { writeChanges } from '../../src/fix/write';
import { Scanner } from '../../src/scan/analysis';
import { runPhp, testWithPhp } from '../support/php';
import { REPOSITORY, tempFolder } from '../support/run-cli';

const FOLDER = join(REPOSITORY, 'fixtures/fixes');

async function planFor(name: string) {
  const root = tempFolder();
  cpSync(join(FOLDER, name), root, { recursive: true });
  return { root, ...(await planFixes(await Scanner.open({ path: root, threads: 0 }))) };
}

for (const name of readdirSync(FOLDER)) {
  const { why, unchanged, compiles } = JSON.parse(readFileSync(join(FOLDER, name, 'case.json'), 'utf8'));
  if (unchanged) {
    test(`${name}: ${why}`, async () => {
      const { files, withheld, notices } = await planFor(name);
      expect(unchanged.filter((path) => files.has(path))).toEqual([]);
      expect({ isWithheld: withheld.length > 0, notices }).toEqual({ isWithheld: true, notices: [] });
    });
  } else {
    testWithPhp(`${name}: ${why}`, async () => {
      const { root, files } = await planFor(name);
      writeChanges(root, files);
      expect([...files.keys()]).toEqual(compiles);
      for (const path of compiles)
        expect(runPhp('-d', 'error_reporting=-1', '-d', 'display_errors=1', '-l', join(root, path))).toMatch(
          /^No syntax/,
        );
    });
  }
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEVELS } from '../../src/core/level';
import { scan } from '../../src/scan/scan';
import { REPOSITORY } from '../support/run-cli';

const CASES = join(REPOSITORY, 'fixtures/quiet');

test.each(readdirSync(CASES))('%s', async (name) => {
  const root = join(CASES, name);
  const { silent = [], reported = [] } = JSON.parse(readFileSync(join(root, 'case.json'), 'utf8'));
  const onlyRules = [...silent, ...reported].map(({ rule }) => rule);
  const { findings } = await scan({ path: root, root, onlyRules, threads: 0 });
  const at = ({ rule, path }) => findings.filter(({ ruleId, file }) => ruleId === rule && file === path);

  for (const place of silent) {
    const allowed = place.atMost ? LEVELS.slice(LEVELS.indexOf(place.atMost)) : [];
    expect(at(place).filter(({ level }) => !allowed.includes(level))).toEqual([]);
  }
  for (const place of reported) expect(at(place).filter(({ level }) => level !== 'note')).not.toEqual([]);
});

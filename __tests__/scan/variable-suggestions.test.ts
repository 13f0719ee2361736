import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

test('a variable is offered a misspelt name, but not another short word', async () => {
  const root = tempFolder({
    'Totals.php': `<?php class Totals {
      function sum($count) { return $point + $count; }
      function first($item) { return $itme + $item; } }`,
  });
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules: ['magento.code.undefined-variable'] });
  expect(findings.map(({ message }) => message)).toEqual([
    expect.not.stringContaining('Did you mean'),
    expect.stringContaining('Did you mean "$item"?'),
  ]);
});

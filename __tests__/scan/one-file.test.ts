import { join } from 'node:path';
import { scan } from '../../src';
import { tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

test('a scan of one file finds a class of the wrong kind there, and not in the rest of its module', async () => {
  const patch = (name) => `<?php namespace Acme\\Shop\\Setup\\Patch\\Data; class ${name} {}`;
  const root = tempFolder({
    ...MODULE_FILES,
    'Setup/Patch/Data/One.php': patch('One'),
    'Setup/Patch/Data/Two.php': patch('Two'),
  });
  const path = join(root, 'Setup/Patch/Data/One.php');
  const { findings } = await scan({ path, root, threads: 0, onlyRules: ['magento.config.wrong-class-kind'] });
  expect(findings.map(({ file }) => file)).toEqual(['Setup/Patch/Data/One.php']);
});

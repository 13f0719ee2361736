import type * as releases from '../../src/model/packages/releases';
import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

jest.mock('../../src/model/packages/releases', () => {
  const actual = jest.requireActual<typeof releases>('../../src/model/packages/releases');
  return { ...actual, magentoStatus: (version) => actual.magentoStatus(version, false, new Date('2027-03-01')) };
});

test.each([
  ['2.4.7-p2', 'note'],
  ['2.4.7-p10', 'warning'],
])('the coming end of support for %s is a %s', async (version, level) => {
  const packages = [{ name: 'magento/product-community-edition', version }];
  const root = tempFolder({ 'composer.lock': JSON.stringify({ packages }), 'etc/module.xml': '<config/>' });
  const { findings } = await scan({ path: root, root, threads: 0 });
  expect(findings.find(({ message }) => message.includes('leaves regular support'))?.level).toBe(level);
});

import { describeChain } from '../../src/model/plugins/interception';

const chain = Array.from({ length: 200 }, (_, n) => ({
  plugin: { name: `p${n}`, type: 'Hook', component: { name: 'Acme_Shop' }, sortOrder: n },
  hooks: {},
}));

test.each([
  [0, 0],
  [100, 75],
  [199, 150],
])('a finding on plugin %i of 200 shows fifty from %i', (position, first) => {
  const steps = describeChain(chain, (link) => link === chain[position], position);
  expect(steps.map(({ sortOrder }) => sortOrder)).toEqual(Array.from({ length: 50 }, (_, n) => first + n));
  expect(steps.find(({ current }) => current).sortOrder).toBe(position);
});

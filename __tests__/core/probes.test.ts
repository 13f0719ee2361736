import { Probes } from '../../src/core/probes';
import { Input, noteRead, readsOf, record } from '../../src/core/reads';
import { without } from '../../src/scan/checks/ledger';
import { writePage } from '../../src/scan/checks/page';
import { Prober } from '../../src/scan/checks/prober';

/** A model whose one probe reads an input and gives a result. */
function modelOf(input: string, result: string) {
  const probes = new Probes('model');
  const ask = probes.define('question', () => (noteRead(new Input(input)), result), String);
  return { probes, shared: [], ask };
}

const pageOn = ({ ask }) => writePage([{ check: 'rule', findings: [], reads: readsOf(record(ask, 'key')) }]);

function after(change: string, pages, model) {
  const prober = new Prober([model]);
  const standing = without(pages, new Set([change]), prober);
  return { outdated: standing.outdated.length, pages: [...standing.pages, writePage([], prober.renewed())] };
}

test.each([
  ['yes', 0],
  ['no', 1],
])('a change that leaves a probe at "%s" outdates %i verdicts', (result, outdated) => {
  expect(after('a', [pageOn(modelOf('a', 'yes'))], modelOf('a', result)).outdated).toBe(outdated);
});

test('a verdict follows what its probe has come to rest on', () => {
  const { pages } = after('a', [pageOn(modelOf('a', 'yes'))], modelOf('b', 'yes'));
  expect(after('b', pages, modelOf('b', 'no')).outdated).toBe(1);
});

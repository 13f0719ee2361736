import { Probe } from '../../src/core/probes';
import { Input } from '../../src/core/reads';
import { withoutRenewed } from '../../src/scan/checks/ledger';
import { writePage } from '../../src/scan/checks/page';

const probe = (name: string) => new Probe(name, '', new Input('Model/Finder.php'));

test('a ledger keeps a page of probes only while it is the latest for one of them', () => {
  const judged = writePage([{ check: 'spy', findings: [], reads: probe('a') }]);
  const [stale, needed] = [writePage([], [probe('a')]), writePage([], [probe('a'), probe('b')])];
  expect(withoutRenewed([judged, stale, needed], new Set(['a']))).toEqual([judged, needed]);
});

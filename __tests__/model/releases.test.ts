import { mageOsStatus, magentoStatus } from '../../src/model/packages/releases';

const status = (version, isCommerce = false, day = '2026-11-16') => magentoStatus(version, isCommerce, new Date(day));

test('a patch level lacks the bulletins after it', () => {
  expect(status('2.4.8-p3')).toMatchObject({
    missing: ['APSB26-49', 'APSB26-05'],
    latest: '2.4.8-p5',
    support: 'supported',
  });
  expect(status('2.4.7-p10').missing).toEqual([]);
});

test('the newest version still needs patch files, but not those that it includes', () => {
  expect(status('2.4.9').patchFiles).toEqual(['APSB26-153', 'APSB26-138', 'APSB26-146', 'APSB26-92', 'APSB26-73']);
  expect(status('2.4.8-p2').patchFiles).toContain('APSB25-88');
});

test.each([
  ['2.4.7-p10', false, '2026-06-01', 'supported'],
  ['2.4.7-p10', false, '2027-01-01', 'ending'],
  ['2.4.7-p10', false, '2027-06-01', 'ended'],
  ['2.4.7-p10', true, '2027-06-01', 'extended'],
  ['2.4.4-p18', true, '2027-06-01', 'ended'],
  ['2.3.7-p4', false, '2026-11-16', 'ended'],
  ['2.4.10', false, '2026-11-16', 'unknown'],
])('%s (Commerce: %s) on %s is %s', (version, isCommerce, day, support) => {
  expect(status(version, isCommerce, day).support).toBe(support);
});

test('Mage-OS ships patch-file fixes as versions', () => {
  expect(mageOsStatus('3.5.0', '2.4.9').missing).toEqual(['APSB26-153']);
  expect(mageOsStatus('3.6.0', '2.4.9')).toMatchObject({ missing: [], patchFiles: [] });
});

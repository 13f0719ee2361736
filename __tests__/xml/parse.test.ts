import fc from 'fast-check';
import { parseXml } from '../../src/xml/parse';
import { runPhp, testWithPhp } from '../support/php';
import { tempFolder } from '../support/run-cli';

const DOCUMENT = `<?xml version="1.0"?>\n<!-- c --><a xmlns:x="u" b='1 &amp; 2'>\n<x:c d=">"/>t &#233;<![CDATA[<e>]]><?p i?><f></f></a>\n`;

test('elements and attributes know their place and their decoded text', () => {
  const { root } = parseXml(DOCUMENT).xml!;
  const text = ({ start, end }) => DOCUMENT.slice(start, end);
  expect([root.text, root.attributes.b.value, text(root.attributes.b)]).toEqual(['t é<e>', '1 & 2', "b='1 &amp; 2'"]);
  expect(root.children.map((child) => [child.name, text(child)])).toEqual([
    ['c', '<x:c d=">"/>'],
    ['f', '<f></f>'],
  ]);
});

testWithPhp('a damaged document is malformed exactly when libxml says so', () => {
  const damage = fc.tuple(
    fc.integer({ min: 21, max: DOCUMENT.length }),
    fc.nat(2),
    fc.constantFrom('', '<', '>', '&', '"', '-', ' ', '/', '\x01', ']]>', '<g>'),
  );
  const texts = fc
    .sample(damage, { seed: 8, numRuns: 600 })
    .map(([at, cut, put]) => DOCUMENT.slice(0, at) + put + DOCUMENT.slice(at + cut));
  const script =
    'foreach (json_decode(file_get_contents($argv[1])) as $xml) echo (int) @(new DOMDocument)->loadXML($xml);';
  const verdicts = runPhp('-r', script, `${tempFolder({ 'texts.json': JSON.stringify(texts) })}/texts.json`);
  expect(texts.filter((text, n) => (parseXml(text).syntaxError ? '0' : '1') !== verdicts[n])).toEqual([]);
  expect(verdicts).toMatch(/01/);
});

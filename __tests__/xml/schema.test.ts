import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '../../src/xml/parse';
import { describeFault } from '../../src/xml/schema/describe';
import { linkGrammar } from '../../src/xml/schema/link-grammar';
import { readXsd } from '../../src/xml/schema/read-xsd';
import { Schema } from '../../src/xml/schema/schema';
import { validate } from '../../src/xml/schema/validate';
import { runPhp, testWithPhp } from '../support/php';
import { tempFolder } from '../support/run-cli';
import { mutator } from '../support/xml-mutations';

const sample = (name) => readFileSync(join(__dirname, 'samples', name), 'utf8');
const rootOf = (text) => parseXml(text).xml!.root;
const schemaOf = (read) =>
  new Schema(linkGrammar('shop.xsd', (location) => ({ location, file: readXsd(rootOf(read(location))) })));
const inline = (body) => schemaOf(() => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`);
const SHOP = sample('shop.xml');
const schema = schemaOf(sample);

testWithPhp('a mutated document is invalid exactly when libxml says so', () => {
  const texts = [SHOP, ...Array.from({ length: 1500 }, mutator([SHOP], 3))];
  const script = `foreach (json_decode(file_get_contents($argv[1])) as $xml) {
    $document = new DOMDocument; @$document->loadXML($xml); echo (int) @$document->schemaValidate($argv[2]);
  }`;
  const list = join(tempFolder({ 'texts.json': JSON.stringify(texts) }), 'texts.json');
  const verdicts = runPhp('-r', script, list, join(__dirname, 'samples/shop.xsd'));
  expect(texts.filter((text, n) => (validate(schema, rootOf(text))?.length === 0 ? '1' : '0') !== verdicts[n])).toEqual(
    [],
  );
  expect(verdicts).toMatch(/^1.*01/);
});

test.each([
  ['<title>Shop</title>', '<titel/>', '`<shop>` cannot hold `<titel>`. Did you mean "title"?'],
  ['<title>Shop</title>', '', '`<shop>` lacks `<title>`. Add what it lacks, or remove it.'],
  ['<limits>', '<title/><limits>', '`<shop>` has one `<title>` too many. Join them, or remove one.'],
  ['<other', '<shelf path="a"/><other', 'In `<shop>`, `<shelf>` must come before `<link>`. Move it up.'],
  ['<other', '<note/><other', '`<shop>` cannot hold `<note>`. It belongs inside `<shelf>`.'],
  ['order="1"', 'position="1"', '`<shelf>` has no attribute `position`. Did you mean "order"?'],
  ['order="1"', 'order="-1"', 'In `<shelf>`, `order` cannot be "-1". It must be at least 0.'],
  ['"nothing"', '"text"', '`<value>` cannot have the `xsi:type` "text". Did you mean "string"?'],
  ['"unit"', '"label"', 'Another `<value>` already has `name="label"`. Join the two, or change one.'],
  ['to="AB"', 'to="AC"', 'The `to="AC"` of `<link>` names nothing that is declared. Did you mean "AB"?'],
  [
    '"first"/>',
    '"first"> </link>',
    '`<link id="first">` must be empty, without even a blank or line break. End it with `/>`.',
  ],
  ['<limits>', '<limits>\u00a0', '`<limits>` holds the invisible character U+00A0. Replace it with an ordinary blank.'],
])('%s as %s is one fault, in plain words', (old, written, message) => {
  const faults = validate(schema, rootOf(SHOP.replace(old, written)))!;
  expect(faults.map((fault) => describeFault(fault).join('. '))).toEqual([message]);
});

test('a pattern that makes a RegExp backtrack for ever is matched', () => {
  const nested = inline(`<xs:element name="a"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="([a-z]+/?){1,}"/></xs:restriction></xs:simpleType></xs:element>`);
  const [fault] = validate(nested, rootOf(`<a>${'a'.repeat(5000)}!</a>`))!;
  expect(fault.kind).toBe('value');
});

test('groups that double each other, and huge counts, are not unrolled', () => {
  const groups = Array.from(
    { length: 60 },
    (_, n) =>
      `<xs:group name="g${n}"><xs:sequence><xs:group ref="g${n + 1}"/><xs:group ref="g${n + 1}"/></xs:sequence></xs:group>`,
  );
  const bomb = inline(`${groups.join('')}
    <xs:group name="g60"><xs:sequence><xs:element name="b" minOccurs="999999999" maxOccurs="999999999"/></xs:sequence></xs:group>
    <xs:element name="a"><xs:complexType><xs:group ref="g0"/></xs:complexType></xs:element>`);
  expect(validate(bomb, rootOf('<a><b/><b/></a>'))!.map(({ kind }) => kind)).toEqual(['missing-element']);
});

test.each([
  [
    'a type that extends itself',
    '<xs:complexType name="t"><xs:complexContent><xs:extension base="t"/></xs:complexContent></xs:complexType>',
  ],
  ['an undefined type', ''],
  [
    'a broken pattern',
    '<xs:simpleType name="t"><xs:restriction base="xs:string"><xs:pattern value="(["/></xs:restriction></xs:simpleType>',
  ],
  [
    'a pattern with too many states',
    '<xs:simpleType name="t"><xs:restriction base="xs:string"><xs:pattern value="((a{0,999}){0,999}){0,999}b"/></xs:restriction></xs:simpleType>',
  ],
])('%s gives no verdict', (_, type) => {
  expect(
    validate(inline(`${type}<xs:element name="a" type="t"/>`), rootOf(`<a>${'a'.repeat(3000)}</a>`)),
  ).toBeUndefined();
});

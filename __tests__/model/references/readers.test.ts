import fc from 'fast-check';
import { SourceText } from '../../../src/core/source-text';
import { faultOfCronExpression } from '../../../src/model/config/cron-expression';
import { systemEntries } from '../../../src/model/config/system-structure';
import { dbSchema } from '../../../src/model/database/schema';
import { readSchemaFile } from '../../../src/model/graphql/schema-file';
import { routes } from '../../../src/model/references/rows/queues';
import { configXml, modelOf, moduleXml } from '../../support/model';

test.each([
  ['*/5 * * * *', 'runs'],
  ['0 1-5/2 1,15 jan-MAR Monday', 'runs'],
  ['3/10 * * * * 2030', 'runs'],
  ['* * * *', 'throws'],
  ['*/0 * * * *', 'throws'],
  ['1-2-3 * * * *', 'throws'],
  ['0 0 L * *', 'throws'],
  ['60 * * * *', 'never'],
  ['0 22-2 * * *', 'never'],
  ['0 0 * * 7', 'never'],
])('the cron expression %s %s', (expression, verdict) => {
  const fault = faultOfCronExpression(expression);
  expect(fault ? (fault.throws ? 'throws' : 'never') : 'runs').toBe(verdict);
});

test.each([
  ['a.b', 'a.b', true],
  ['a.*', 'a.b', true],
  ['a.*', 'a.b.c', false],
  ['a.#', 'a.b.c', true],
  ['#.c', 'a.b.c', true],
  ['x.#', 'a.b', false],
])('the binding %s routes %s: %s', (pattern, topic, expected) => {
  expect(routes(pattern, topic)).toBe(expected);
});

describe('schema.graphqls', () => {
  const read = (text) => readSchemaFile({ source: new SourceText(text) });

  test('takes what Magento takes and GraphQL does not', () => {
    const text = 'stray text\ntype Query {\n}\ntype Note implements Dated, Owned { id: Int }';
    const { types, syntaxErrors, dropped } = read(text);
    expect([...syntaxErrors, ...dropped]).toEqual([]);
    expect(types.map(({ node }) => node.name.value)).toEqual(['Query', 'Note']);
    expect(types[1].interfaces.map(({ start, end }) => text.slice(start, end))).toEqual(['Dated', 'Owned']);
  });

  test('places every fault inside the text', () => {
    const words = ['type ', 'union ', 'Note ', ' implements ', '{', '}', 'id: Int', '"', '#', '\n', '=', '(', '@doc'];
    const staysInside = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 25, size: 'max' }), (parts) => {
      const text = parts.join('');
      const { syntaxErrors, dropped } = read(text);
      return [...syntaxErrors, ...dropped].every(({ start, end }) => start >= 0 && start < end && end <= text.length);
    });
    fc.assert(staysInside, { seed: 1, numRuns: 300 });
  });
});

test('a file of system.xml that includes itself is read once', () => {
  const include = '<include path="Acme_Shop::system/a.xml"/>';
  const model = modelOf({
    'etc/module.xml': moduleXml('Acme_Shop'),
    'etc/adminhtml/system.xml': configXml(`<system><section id="s">${include}</section></system>`),
    'etc/adminhtml/system/a.xml': `<include><group id="g">${include}</group></include>`,
  });
  const entries = systemEntries(model.modules.get('Acme_Shop'));
  expect(entries.map(({ element, path }) => `${element.name} ${path.join('/')}`)).toEqual([
    'section s',
    'group s/g',
    'include s/g',
  ]);
});

test("a module's columns are merged into core's tables", () => {
  const model = modelOf({
    'etc/module.xml': moduleXml('Acme_Shop'),
    'etc/db_schema.xml':
      '<schema><table name="store"><column name="name" nullable="true"/><column name="sort_order" disabled="true"/></table></schema>',
  });
  const { columns } = dbSchema(model).table('store');
  expect(columns.get('name')).toMatchObject({ type: 'varchar', nullable: true });
  expect(columns.get('store_id')).toMatchObject({ type: 'smallint', unsigned: true, identity: true, nullable: false });
  expect(columns.has('sort_order')).toBe(false);
});

import { fixed, MODULE } from '../support/fixing';

const A = 'Model/A.php';
const HEAD = '<?php\nnamespace Acme\\Shop\\Model;\n';
const STORES = 'Magento\\Store\\Model\\StoreManagerInterface';
const fix = async (code: string, unsafe = false) => {
  const { texts, risks, notices } = await fixed(
    { ...MODULE, [A]: HEAD + code },
    { rule: 'magento.code.missing-class', unsafe },
  );
  expect(notices).toEqual([]);
  return texts[A]?.slice(HEAD.length) ?? risks[0];
};

test('the only class of that name is imported once', async () => {
  const code = 'class A { function __construct(StoreManagerInterface $a) {} function f(StoreManagerInterface $a) {} }';
  expect(await fix(code)).toBe(`\nuse ${STORES};\n${code}`);
  expect(await fix(`use Countable;\n${code}`)).toBe(`use Countable;\nuse ${STORES};\n${code}`);
});

test('a full name gets its backslash', async () => {
  const code = (name: string) => `class A { function __construct(${name} $a) {} }`;
  expect(await fix(code(STORES))).toBe(code(`\\${STORES}`));
});

test('a guess, or a name that would begin to match, is unsafe', async () => {
  const dated = 'class A { function f() { return new DateTime(); } }';
  expect(await fix(dated)).toContain('another class may be meant');
  expect(await fix(dated, true)).toBe(`\nuse DateTime;\n${dated}`);
  expect(await fix('class A { function f() { try { $this->f(); } catch (NoSuchEntityException $e) {} } }')).toContain(
    'would begin to',
  );
});

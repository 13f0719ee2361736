import { diXml, fixed, php } from '../support/fixing';

const A = (code: string) => php('Model/A.php', code);
const MANAGER = '\\Magento\\Framework\\App\\ObjectManager::getInstance()';
const SESSION = '\\Magento\\Customer\\Model\\Session';
const PAGE = 'view/frontend/templates/page.phtml';

const rows = (body: string) =>
  php(
    'Model/Rows.php',
    `class Rows extends \\Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection { ${body} }`,
  );
const counting = (body: string) => A(`class A { function f(RowsFactory $f) { $rows = $f->create(); ${body} } }`);
const fetching = (before: string) =>
  A(`class A {
    private $session;
    function __construct(\\Magento\\Framework\\App\\State $state) { ${before} $this->session = ${MANAGER}->get(${SESSION}::class); }
  }`);
const plugin = (target: string, body: string) => ({
  ...A(`class A { ${body} }`),
  'etc/di.xml': diXml(`<type name="${target}"><plugin name="a" type="Acme\\Shop\\Model\\A"/></type>`),
});
const clearing = (target: string, before: string) =>
  plugin(
    target,
    `function __construct(private ${SESSION} $session) {}
    function afterGetOutput($subject, $result) { ${before} $this->session->clearStorage(); return $result; }`,
  );
const wrapping = (body: string) => ({
  ...php('Model/B.php', 'class B { function run($a) { return $a; } }'),
  ...plugin('Acme\\Shop\\Model\\B', `function aroundRun($subject, callable $proceed, $a) { ${body} }`),
});
const OTHER = 'Acme\\Other\\Page';
const COUNT = 'magento.performance.count-on-collection';

// Each row: the rule, the reason, code whose fix would change behaviour, and its twin whose fix is safe.
test.each([
  [
    'noProxyUsedForHeavyClasses',
    'open it again',
    { ...clearing(OTHER, ''), ...php('Model/B.php', 'class B { function f() { session_write_close(); } }') },
    clearing(OTHER, ''),
  ],
  [
    'replaceObjectManager',
    'earlier than today',
    fetching("$state->setAreaCode('frontend');"),
    fetching('$state->getMode();'),
  ],
  [
    'magento.code.dynamic-property',
    'lists the object',
    A('class A { function f() { $this->b = 1; } function g() { return get_object_vars($this); } }'),
    A('class A { function f() { $this->b = 1; } function g($other) { return get_object_vars($other); } }'),
  ],
  [
    COUNT,
    'a way of its own',
    { ...counting('return count($rows);'), ...rows('function _construct() { $this->setPageSize(5); }') },
    { ...counting('return count($rows);'), ...rows("function _construct() { $this->_init('A', 'B'); }") },
  ],
  [
    COUNT,
    'paged, joined',
    { ...counting("$rows->addFieldToSelect(new \\Zend_Db_Expr('DISTINCT sku')); return count($rows);"), ...rows('') },
    { ...counting("$rows->addFieldToSelect(['sku']); return count($rows);"), ...rows('') },
  ],
  [
    COUNT,
    'comment',
    { ...counting('return count($rows /* all */);'), ...rows('') },
    { ...counting('return count($rows); // all\n'), ...rows('') },
  ],
  [
    'magento.code.class-name-case',
    'compared as text',
    A(
      'class A { function f($o) { return get_class($o) === \\Magento\\Framework\\Dataobject::class && new \\Magento\\Framework\\Dataobject; } }',
    ),
    A('class A { function f() { return new \\Magento\\Framework\\Dataobject; } }'),
  ],
  ['thisToBlock', 'by reference', { [PAGE]: '<?php array_pop($this->items);' }, { [PAGE]: '<?= $this->items ?>' }],
  [
    'aroundToBeforePlugin',
    'such as a lock',
    wrapping('$guard = new \\ArrayObject(); return $proceed($a);'),
    wrapping('$a = trim($a); return $proceed($a);'),
  ],
  [
    'aroundToAfterPlugin',
    'comment',
    wrapping('$result = $proceed(\n$a // as given\n); return trim($result);'),
    wrapping('$result = $proceed($a); // as given\nreturn trim($result);'),
  ],
])('%s is withheld: %s (%#)', async (rule, reason, risky, safe) => {
  expect(await fixed(risky, { rule })).toMatchObject({ fixes: [], risks: [expect.stringContaining(reason)] });
  expect(await fixed(safe, { rule })).toMatchObject({ fixes: [{}], risks: [] });
});

test.each(['return $proceed($a);', '$result = $proceed($a); return $result;'])(
  'an around plugin that is to be removed is not rewritten: %s',
  async (body) => {
    expect(await fixed(wrapping(body), { rule: 'aroundToBeforePlugin' })).toMatchObject({ fixes: [], risks: [] });
  },
);

test.each([
  [
    'replaceObjectManager',
    {
      ...fetching(''),
      ...php(
        'Model/B.php',
        'class B { const OF = [A::class]; function f($s) { $c = self::OF[0]; return new $c($s); } }',
      ),
    },
  ],
  ['thisToBlock', { [PAGE]: "<?php include 'loop.phtml'; $this->getQty();" }],
])('%s has no fix where code that is not followed may break it', async (rule, files) => {
  const { fixes, scanner } = await fixed(files, { rule, unsafe: true });
  expect((await scanner.report()).findings.map(({ ruleId }) => ruleId)).toContain(rule);
  expect(fixes).toEqual([]);
});

test.each([
  ['closes the session', clearing(OTHER, 'session_write_close();')],
  ['runs on the layout', clearing('Magento\\Framework\\View\\Layout', '')],
])('a plugin that %s gets no proxy', async (_, files) => {
  expect(await fixed(files, { rule: 'noProxyUsedForHeavyClasses' })).toMatchObject({ fixes: [] });
});

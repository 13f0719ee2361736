import { diXml, fixed, MODULE, php } from '../support/fixing';

const A = (code: string) => php('Model/A.php', code);
const PAGE = 'view/frontend/templates/page.phtml';
const ESCAPING = { [PAGE]: '<?= $block->escapeHtml($a) ?>' };
const composer = (json) => ({ 'composer.json': JSON.stringify(json) });
const requiring = (require) => composer({ name: 'acme/shop', type: 'magento2-module', require });
const inStore = (files) => ({
  ...composer({ type: 'project' }),
  ...Object.fromEntries(
    Object.entries({ ...MODULE, ...requiring({}), ...files }).map(([path, text]) => [
      `app/code/Acme/Shop/${path}`,
      text,
    ]),
  ),
  'etc/module.xml': '<config><module name="Acme_Other"/></config>',
});

const creating = (type = 'Note', more = '') => ({
  ...php('Model/Note.php', 'class Note {}'),
  ...A(`class A {
    function __construct(private \\Magento\\Framework\\ObjectManagerInterface $manager) {}
    function f() { return $this->manager->create(${type}::class); }
    ${more}
  }`),
});
const WISHLIST = '\\Magento\\Wishlist\\Model\\Wishlist';
const repository = A(`class A {
  function __construct(private \\Magento\\Sales\\Model\\OrderRepository $orders) {}
  function f() { return $this->orders->get(1); }
}`);
const command = (members: string, head = 'class', configuration = '', setUp = '') => ({
  ...php(
    'Model/Job.php',
    `${head} Job { function __construct(private \\Magento\\Catalog\\Api\\ProductRepositoryInterface $products) { ${setUp} } ${members} }`,
  ),
  ...A(`class A extends \\Symfony\\Component\\Console\\Command\\Command {
    function __construct(private Job $job) { parent::__construct(); }
    function execute($in, $out): int { $this->job->run(); return 0; }
  }`),
  'etc/di.xml':
    diXml(`<type name="Magento\\Framework\\Console\\CommandListInterface"><arguments><argument name="commands" xsi:type="array">
    <item name="a" xsi:type="object">Acme\\Shop\\Model\\A</item></argument></arguments></type>${configuration}`),
});
const RUN = 'function run() {}';
const around = {
  ...php('Model/B.php', 'class B { function run($a) { return $a; } }'),
  ...A('class A { function aroundRun($subject, callable $proceed, $a) { return $proceed(trim($a)); } }'),
  'etc/di.xml': diXml('<type name="Acme\\Shop\\Model\\B"><plugin name="a" type="Acme\\Shop\\Model\\A"/></type>'),
};
const plugged = (method: string, other = '') => ({
  ...around,
  ...A(`class A { function aroundRun($subject, callable $proceed, $a) { ${method} } }`),
  ...php('Model/C.php', `class C { ${other} }`),
  'etc/di.xml': diXml(`<type name="Acme\\Shop\\Model\\B">
    <plugin name="c" type="Acme\\Shop\\Model\\C" sortOrder="1"/><plugin name="a" type="Acme\\Shop\\Model\\A" sortOrder="2"/></type>`),
});
const [TO_BEFORE, TO_AFTER] = ['f(); return $proceed($a);', 'return f($proceed($a));'];
const AFTER = 'function afterRun($subject, $result) { return $result; }';
const SILENT = requiring({ 'acme/core': '^1.0' });
const OTHER_PAGE = 'view/frontend/templates/other.phtml';
const READING = '<?php if ($a) echo $escaper->escapeJs(1) ?>';
const injecting = (type: string) => A(`class A { function __construct(\\Magento\\Framework\\${type} $a) {} }`);
const addingColumn = (table: string) => ({
  'etc/db_schema.xml': `<schema><table name="${table}"><column name="old"/><column name="note"/></table></schema>`,
  'etc/db_schema_whitelist.json': JSON.stringify({ [table]: { column: { old: true } } }),
});
const dynamic = (name: string, more = '') => A(`class A { function f() { $this->${name} = 1; } } ${more}`);
const nullable = A('class A { function f(array $a = null) {} }');
const engineVariables = (item: string) => ({
  ...ESCAPING,
  'etc/frontend/di.xml': diXml(`<type name="Magento\\Framework\\View\\TemplateEngine\\Php"><arguments>
    <argument name="blockVariables" xsi:type="array"><item name="${item}" xsi:type="object">Magento\\Framework\\Escaper</item></argument>
  </arguments></type>`),
});
const including = (path: string) => ({
  [PAGE]: '<?= $this->a() ?>',
  ...A(`class A { function f($file) { include ${path}; } }`),
});
const [PROXY, DYNAMIC] = ['noProxyUsedInCommands', 'magento.code.dynamic-property'];

// Each row: the rule, the reason, code for which one condition is not known to hold, and its twin for which all do.
test.each([
  ...[
    [{ 'magento/module-catalog': '>=103.0' }, { 'magento/module-catalog': '>=104.0' }],
    [
      { 'magento/framework': '*', php: '>=7.4' },
      { 'magento/framework': '*', php: '>=8.1' },
    ],
  ].map(([old, recent]) => [
    'useEscaper',
    'Magento 2.3',
    { ...ESCAPING, ...requiring(old) },
    { ...ESCAPING, ...requiring(recent) },
  ]),
  [
    'useEscaper',
    'Magento 2.3',
    {
      [PAGE]: `<?php if (isset($escaper)) echo $escaper->escapeJs(1) ?>${ESCAPING[PAGE]}`,
      ...requiring({ php: '>=7.3' }),
    },
    { [PAGE]: `<?= $escaper->escapeJs(1) ?>${ESCAPING[PAGE]}`, ...requiring({ php: '>=7.3' }) },
  ],
  ...[
    [{}, requiring({})],
    [{ 'view/frontend/templates/hyva/other.phtml': READING }, { [OTHER_PAGE]: READING }],
    [
      { [OTHER_PAGE]: READING, 'view/frontend/layout/hyva_default.xml': '<page template="Acme_Shop::other.phtml"/>' },
      { [OTHER_PAGE]: READING, 'view/frontend/layout/default.xml': '<page template="Acme_Shop::other.phtml"/>' },
    ],
    [{ [OTHER_PAGE]: READING.replace('$a', 'isset($escaper)') }, { [OTHER_PAGE]: READING }],
    [{ [OTHER_PAGE]: `<?php $escaper = f() ?>${READING}` }, { [OTHER_PAGE]: READING }],
    ...['class_exists(SecureHtmlRenderer::class)', "version_compare($a->getVersion(), '2.4.0', '<')"].map((test) => [
      { [OTHER_PAGE]: READING, ...A(`class A { function f($a) { return ${test}; } }`) },
      { [OTHER_PAGE]: READING, ...A("class A { function f($a) { return version_compare($a, '2.4.6'); } }") },
    ]),
    [A('class A { private int $a; }'), A('class A { private int|string $a; }')],
    [injecting('Escaper'), injecting('View\\Helper\\SecureHtmlRenderer')],
    [
      A('abstract class A implements \\Magento\\Framework\\UrlInterface {}'),
      A('abstract class A implements \\Magento\\Framework\\ObjectManager\\ResetAfterRequestInterface {}'),
    ],
  ].map(([silent, proven]) => [
    'useEscaper',
    'bounds neither',
    { ...ESCAPING, ...SILENT, ...silent },
    { ...ESCAPING, ...SILENT, ...proven },
  ]),
  ['useEscaper', 'bounds neither', { ...ESCAPING, ...SILENT }, inStore({ ...ESCAPING, ...SILENT })],
  [
    'magento.code.php-version',
    'bounds neither',
    { ...nullable, ...SILENT },
    { ...nullable, ...SILENT, [OTHER_PAGE]: READING },
  ],
  ['aroundToBeforePlugin', 'later plugin', { ...plugged(TO_BEFORE, AFTER), ...SILENT }, plugged(TO_BEFORE, AFTER)],
  ['aroundToBeforePlugin', '`c`', { ...plugged(TO_BEFORE, AFTER), ...SILENT }, { ...plugged(TO_BEFORE), ...SILENT }],
  ['aroundToAfterPlugin', 'later plugin', { ...plugged(TO_AFTER), ...SILENT }, plugged(TO_AFTER)],
  ['useEscaper', 'di.xml changes it', engineVariables('other'), engineVariables('escaper')],
  ['thisToBlock', 'include', including('$file'), including("__DIR__ . '/functions.php'")],
  [
    'thisToBlock',
    'by reference',
    { [PAGE]: '<?php foreach ($this->a as &$b) {}' },
    { [PAGE]: '<?php foreach ($this->a as $b) {}' },
  ],
  ['magento.code.php-version', 'does not parse', { ...nullable, 'composer.json': '{' }, nullable],
  [
    'magento.code.php-version',
    'cannot parse',
    { ...nullable, ...requiring({ 'magento/framework': '>=101' }) },
    { ...nullable, ...requiring({ 'magento/framework': '>=102' }) },
  ],
  [
    'magento.code.php-version',
    'passes the default',
    { ...A('class A { function __construct(A $a = null, $b) {} }'), ...requiring({ php: '>=7.4' }) },
    { ...A('class A { function other(A $a = null, $b) {} }'), ...requiring({ php: '>=7.4' }) },
  ],
  ['replaceObjectManager', 'others may install', { ...creating(), ...requiring({}) }, inStore(creating())],
  ['repositoryMustUseInterface', 'others may install', { ...repository, ...requiring({}) }, inStore(repository)],
  [
    'replaceObjectManager',
    'a test',
    { ...creating(), 'Test/Unit/ATest.php': '<?php new A($manager);' },
    { ...creating(), 'Test/Unit/NoteTest.php': '<?php new Note();' },
  ],
  ['replaceObjectManager', 'does not parse', { ...creating(), 'Model/B.php': '<?php class B extends A {' }, creating()],
  [
    'replaceObjectManager',
    'serialised',
    creating('Note', 'function g() { return get_object_vars($this); }'),
    creating(),
  ],
  [
    'replaceObjectManager',
    'not installed',
    creating(WISHLIST, "const NEEDS = 'Magento_Wishlist';"),
    creating(WISHLIST),
  ],
  [
    'replaceObjectManager',
    'di.xml changes',
    {
      ...creating(),
      'etc/adminhtml/di.xml': diXml('<preference for="Acme\\Shop\\Model\\NoteFactory" type="Other\\Factory"/>'),
    },
    creating(),
  ],
  [PROXY, 'readonly', command(RUN, 'readonly class'), command(RUN)],
  [PROXY, '__destruct', command(`${RUN} function __destruct() {}`), command(RUN)],
  [PROXY, '$_subject', command(`${RUN} public $_subject;`), command(`${RUN} private $_subject;`)],
  [PROXY, 'does not forward', command(`final ${RUN}`), command(`${RUN} final function other() {}`)],
  [PROXY, 'puts off', command(RUN, 'class', '', '$products->getList();'), command(RUN)],
  [
    PROXY,
    'other configuration',
    command(
      RUN,
      'class',
      '<type name="Acme\\Shop\\Model\\Job\\Proxy"><arguments><argument name="shared" xsi:type="boolean">false</argument></arguments></type>',
    ),
    command(RUN),
  ],
  [
    'aroundToBeforePlugin',
    'a test',
    { ...around, 'Test/Unit/ATest.php': '<?php (new A)->aroundRun($b, $f, 1);' },
    { ...around, 'Test/Unit/BTest.php': '<?php (new B)->run(1);' },
  ],
  ['magento.schema.whitelist', 'drop the column', addingColumn('sales_order'), addingColumn('acme_note')],
  [DYNAMIC, 'proxy or interceptor', dynamic('_objectManager'), dynamic('objectManager')],
  [
    DYNAMIC,
    'lists',
    dynamic('b', "function g() { return json_encode(['a' => new A]); }"),
    dynamic('b', 'function g() { return new A; }'),
  ],
  [
    DYNAMIC,
    'property_exists',
    dynamic('b', "function g($a) { return property_exists($a, 'b'); }"),
    dynamic('b', "function g($a) { return property_exists($a, 'c'); }"),
  ],
])('%s is withheld: %s (%#)', async (rule, reason, risky, safe) => {
  expect(await fixed(risky, { rule })).toMatchObject({ fixes: [], risks: [expect.stringContaining(reason)] });
  expect(await fixed(safe, { rule })).toMatchObject({ fixes: [{}], risks: [], notices: [] });
});

test('a version that the user names settles what composer.json leaves open', async () => {
  const options = { rule: 'useEscaper', magentoVersions: ['2.4.8'] };
  expect(await fixed({ ...ESCAPING, ...SILENT }, options)).toMatchObject({ fixes: [{}], risks: [] });
});

test.each([
  ['a readonly class', A('readonly class A { function f() { $this->b = 1; } }')],
  ['a subclass that declares it otherwise', dynamic('b', 'class B extends A { protected $b; }')],
])('no property is declared in %s', async (_, files) => {
  expect(await fixed(files, { rule: DYNAMIC, unsafe: true })).toMatchObject({ fixes: [], notices: [] });
});

test('no fix is offered that would leave the object manager to be reported', async () => {
  const files = A(`class A {
    private $manager;
    function __construct(\\stdClass $b) { $this->manager = \\Magento\\Framework\\App\\ObjectManager::getInstance(); }
    function f() { return $this->manager->create(A::class); }
  }`);
  const { scanner, ...plan } = await fixed(files, { rule: 'replaceObjectManager', unsafe: true });
  expect((await scanner.report()).findings.map(({ ruleId }) => ruleId)).toContain('replaceObjectManager');
  expect(plan).toMatchObject({ fixes: [], notices: [] });
});

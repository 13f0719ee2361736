import { join } from 'node:path';
import { writeChanges } from '../../src/fix/write';
import { fixed, php } from '../support/fixing';
import { runPhp, testWithPhp } from '../support/php';

const A = 'Model/A.php';
const fix = async (code: string, rule: string, { files = {}, unsafe = false } = {}) => {
  const { texts, risks, notices } = await fixed({ ...php(A, code), ...files }, { rule, unsafe });
  expect(notices).toEqual([]);
  return texts[A]?.replace(/^.*\n.*\n|\n$/g, '') ?? risks[0];
};

describe('an unused import', () => {
  test.each([
    ['use Magento\\Framework\\App\\ObjectManager;\nclass A {}', 'class A {}'],
    ['use Magento\\Framework\\App\\ObjectManager; // why\nclass A {}', '// why\nclass A {}'],
    ['use Magento\\Framework\\App\\{ObjectManager, State};', 'use Magento\\Framework\\App\\{State};'],
    ['use Magento\\Framework\\App\\{State, ObjectManager as M};', 'use Magento\\Framework\\App\\{State};'],
  ])('%s', async (before, after) => {
    expect(await fix(before, 'magento.code.useless-object-manager-import')).toBe(after);
  });
});

test('implicit nullables', async () => {
  expect(await fix('function f(array $a = null, int|string $b = NULL) {}', 'magento.code.php-version')).toBe(
    'function f(?array $a = null, int|string|null $b = NULL) {}',
  );
});

describe('letter case', () => {
  const rule = 'magento.code.class-name-case';
  test('is corrected in the import and in each use', async () => {
    const code =
      'use Magento\\framework\\Dataobject;\nclass A extends Dataobject { function f() { new \\Magento\\framework\\Dataobject; } }';
    expect(await fix(code, rule)).toBe(
      code.replaceAll('framework', 'Framework').replaceAll('Dataobject', 'DataObject'),
    );
  });

  test('is corrected in XML, but waking a dormant entry is unsafe', async () => {
    const di =
      '<config><type name="Acme\\Shop\\Model\\a"><plugin name="p" type="\\Acme\\Shop\\MODEL\\A"/></type></config>';
    const { texts, risks } = await fixed({ ...php(A, 'class A {}'), 'etc/di.xml': di }, { rule });
    expect(texts).toEqual({ 'etc/di.xml': di.replace('MODEL', 'Model') });
    expect(risks).toEqual([expect.stringContaining('no effect today')]);
  });
});

describe('a dynamic property', () => {
  const rule = 'magento.code.dynamic-property';
  const code = 'class A\n{\n\tfunction __construct(\\stdClass $b)\n\t{\n\t\t$this->b = $b;\n\t\t$this->c = 1;\n\t}\n}';

  test("is declared in the file's own indentation", async () => {
    expect(await fix(code, rule)).toBe(
      code.replace('{\n', '{\n\t/** @var \\stdClass */\n\tpublic $b;\n\n\tpublic $c;\n\n'),
    );
  });

  test('is withheld where __get answers for it', async () => {
    expect(await fix('class A { function __get($n) {} function f() { $this->b = 1; } }', rule)).toContain('magic');
  });

  testWithPhp('leaves the object as it was', async () => {
    const { root, files } = await fixed(php(A, code), { rule });
    const script = `require '${join(root, A)}'; echo json_encode(new Acme\\Shop\\Model\\A(new stdClass));`;
    const before = runPhp('-d', 'error_reporting=0', '-r', script);
    writeChanges(root, files);
    expect(runPhp('-d', 'error_reporting=-1', '-d', 'display_errors=1', '-r', script)).toBe(before);
  });
});

describe('a concrete type', () => {
  const rule = 'repositoryMustUseInterface';
  const code = `use Magento\\Sales\\Model\\OrderRepository;
class A {
    /** @var OrderRepository */
    private OrderRepository $orders;
    /** @param OrderRepository $orders */
    function __construct(OrderRepository $orders) { $this->orders = $orders; }
    function f() { return $this->orders->get(1); }
}`;

  test('becomes the interface in the import, the property, the parameter and their tags', async () => {
    expect(await fix(code, rule)).toBe(
      code.replace('Model\\', 'Api\\').replaceAll('OrderRepository', 'OrderRepositoryInterface'),
    );
  });

  test('gets an import of its own where the old one has other uses', async () => {
    const result = await fix(code.replace('function f()', 'function f(OrderRepository $other)'), rule);
    expect(result).toContain('use Magento\\Sales\\Api\\OrderRepositoryInterface;');
    expect(result).toContain('use Magento\\Sales\\Model\\OrderRepository;');
  });
});

describe('count()', () => {
  const rule = 'magento.performance.count-on-collection';
  const collection = (body = '') =>
    php(
      'Model/Rows.php',
      `class Rows extends \\Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection { ${body} }`,
    );
  const counting = (body: string) =>
    `class A { function f(RowsFactory $factory) { $rows = $factory->create(); ${body} } }`;

  test.each([
    [
      "$rows->addFieldToFilter('a', 1); return count($rows);",
      "$rows->addFieldToFilter('a', 1); return $rows->getSize();",
    ],
    ['return $rows->count();', 'return $rows->getSize();'],
  ])('%s is safe', async (before, after) => {
    expect(await fix(counting(before), rule, { files: collection() })).toBe(counting(after));
  });

  test.each([
    ["$rows->getSelect()->join('a', 'a.id = id'); return count($rows);", '', 'paged, joined'],
    ["$a = count($rows); $rows->addFieldToFilter('a', 1); return $a;", '', 'paged, joined'],
    ['return count($rows);', 'function _afterLoad() {}', 'a way of its own'],
  ])('%s %s is withheld', async (body, hook, reason) => {
    expect(await fix(counting(body), rule, { files: collection(hook) })).toContain(reason);
  });
});

describe('a shared collection', () => {
  const rule = 'collectionMustUseFactory';
  const head = 'use Magento\\Cms\\Model\\ResourceModel\\Page\\Collection;\n';
  const single = `${head}class A {\n    function __construct(private Collection $pages) {}\n    function f() { return $this->pages->getItems(); }\n}`;

  test('is withheld, since code may rely on its state', async () => {
    expect(await fix(single, rule)).toContain('state');
  });

  test('gets no factory when nothing reads it', async () => {
    expect(await fix(single.replace('$this->pages->getItems()', '1'), rule, { unsafe: true })).toBeUndefined();
  });

  test('is created where one method uses it', async () => {
    expect(await fix(single, rule, { unsafe: true })).toBe(
      single
        .replaceAll('Collection', 'CollectionFactory')
        .replace('$pages', '$pagesFactory')
        .replace('pages->', 'pagesFactory->create()->'),
    );
  });

  test('is created once where methods share it', async () => {
    const shared = single.replace('function f()', 'function g() { $this->pages->load(); }\n    function f()');
    const result = await fix(shared, rule, { unsafe: true });
    expect(result).toContain('    private Collection $pages;\n');
    expect(result).toContain('$pages = $pagesFactory->create();\n        $this->pages = $pages;\n');
  });

  test('stays where a subclass calls the constructor', async () => {
    const files = php(
      'Model/B.php',
      `${head}class B extends A { function __construct(Collection $c) { parent::__construct($c); } }`,
    );
    expect(await fix(single, rule, { files, unsafe: true })).toBeUndefined();
  });
});

describe('the object manager', () => {
  const rule = 'replaceObjectManager';
  const manager = '\\Magento\\Framework\\App\\ObjectManager::getInstance()';
  const files = php('Model/Note.php', 'class Note {}');
  const using = (body: string) =>
    `class A\n{\n    public function __construct(private \\stdClass $b, array $data = [])\n    {\n    }\n\n    public function f()\n    {\n${body}\n    }\n}`;

  test('create() becomes a factory, which is safe', async () => {
    const before = using(`        $manager = ${manager};\n        return $manager->create(Note::class, ['a' => 1]);`);
    expect(await fix(before, rule, { files })).toBe(
      using("        return $this->noteFactory->create(['a' => 1]);").replace(
        '$b,',
        '$b, private NoteFactory $noteFactory,',
      ),
    );
  });

  test('get() is withheld, since the object is then built earlier', async () => {
    expect(await fix(using(`${manager}->get(Note::class);`), rule, { files })).toContain('earlier');
  });

  test('takes a name that no di.xml argument has', async () => {
    const di =
      '<config><type name="Acme\\Shop\\Model\\A"><arguments><argument name="note"/></arguments></type></config>';
    const result = await fix(using(`${manager}->get(Note::class);`), rule, {
      files: { ...files, 'etc/di.xml': di },
      unsafe: true,
    });
    expect(result).toContain('$this->note2;');
  });

  test("a new constructor passes on the parent's parameters", async () => {
    const block = `class A extends \\Magento\\Framework\\View\\Element\\Template\n{\n    function f() { ${manager}->get(Note::class); }\n}`;
    expect(await fix(block, rule, { files, unsafe: true })).toContain(`    public function __construct(
        \\Magento\\Framework\\View\\Element\\Template\\Context $context,
        Note $note,
        array $data = []
    ) {
        $this->note = $note;
        parent::__construct($context, $data);
    }`);
  });

  test('stays in a class that is built with new', async () => {
    const code = using(`${manager}->create(Note::class); new A(new \\stdClass);`);
    expect(await fix(code, rule, { files, unsafe: true })).toBeUndefined();
  });
});

import { diXml, fixed, php } from '../support/fixing';

const PAGE = 'view/frontend/templates/page.phtml';
const A = 'Model/A.php';
const OTHERS = {
  ...php('Api/Note.php', 'class Note {}'),
  ...php('Model/B.php', 'class B { function run($a) { return $a; } }'),
};
const PLUGIN = {
  'etc/di.xml': diXml('<type name="Acme\\Shop\\Model\\B"><plugin name="a" type="Acme\\Shop\\Model\\A"/></type>'),
};

/** Takes a diff: the lines of the class before the fix lack those marked `+`, and after it those marked `-`. */
async function expectDiff(rule: string, diff: string, files = {}) {
  const without = (mark: string) =>
    php(
      A,
      diff
        .split('\n')
        .flatMap((line) => (line.startsWith(mark) ? [] : line.slice(1)))
        .join('\n'),
    );
  const { texts, notices } = await fixed({ ...OTHERS, ...files, ...without('+') }, { rule });
  expect({ texts, notices }).toEqual({ texts: without('-'), notices: [] });
}

test('a new dependency follows the style of the others, whose comments stay with them', () =>
  expectDiff(
    'replaceObjectManager',
    String.raw`
-use Acme\Shop\Api\Note;
+use Acme\Shop\Api\NoteFactory;
-use Magento\Framework\App\ObjectManager;
 use Magento\Framework\Escaper;

 class A
 {
     const LIMIT = 1;

     /**
      * @var Escaper
      */
     private $escaper; // for titles
+
+    /**
+     * @var NoteFactory
+     */
+    private $noteFactory;

     /**
-     * @param Escaper $escaper Escapes titles,
-     *                         and nothing else
-     * @param array   $data
+     * @param Escaper     $escaper Escapes titles,
+     *                             and nothing else
+     * @param NoteFactory $noteFactory
+     * @param array       $data
      */
     public function __construct(
-        Escaper $escaper, // shared, on purpose
+        Escaper     $escaper, // shared, on purpose
+        NoteFactory $noteFactory,
         // from di.xml
-        array   $data = []
+        array       $data = []
     ) {
         $this->escaper = $escaper;
+        $this->noteFactory = $noteFactory;
     }

     public function f()
     {
-        $manager = ObjectManager::getInstance();
-
-        return $manager->create(Note::class);
+        return $this->noteFactory->create();
     }
 }`,
  ));

test('a readonly class gets a typed property, and the last parameter keeps its comment', () =>
  expectDiff(
    'replaceObjectManager',
    String.raw`
 readonly class A
 {
     private \Magento\Framework\ObjectManagerInterface $manager;
+
+    private BFactory $bFactory;

     public function __construct(
-        \Magento\Framework\ObjectManagerInterface $manager // to be removed
+        \Magento\Framework\ObjectManagerInterface $manager, // to be removed
+        BFactory $bFactory
     ) {
         $this->manager = $manager;
+        $this->bFactory = $bFactory;
     }

-    public function f() { return $this->manager->create(B::class); }
+    public function f() { return $this->bFactory->create(); }
 }`,
  ));

test('what the constructor fetches becomes a parameter', () =>
  expectDiff(
    'replaceObjectManager',
    String.raw`
 use Acme\Shop\Api\Note;
 class A
 {
     private $note;
-    public function __construct(B $b)
+    public function __construct(B $b, Note $note)
     {
-        $this->note = \Magento\Framework\App\ObjectManager::getInstance()->get(Note::class);
+        $this->note = $note;
     }
 }`,
  ));

test('an import stays while a key names it', () =>
  expectDiff(
    'replaceObjectManager',
    String.raw`
 use Acme\Shop\Api\Note;
+use Acme\Shop\Api\NoteFactory;
 class A
 {
     const TYPES = [1=>Note::class];
-    public function __construct(private \Magento\Framework\ObjectManagerInterface $manager) {}
-    public function f() { return $this->manager->create(Note::class); }
+    public function __construct(private \Magento\Framework\ObjectManagerInterface $manager, private NoteFactory $noteFactory) {}
+    public function f() { return $this->noteFactory->create(); }
 }`,
  ));

test.each([
  ['goes although prose and a string have its word', "return 'http'; // Http is not meant", '-'],
  ['stays while a docblock uses it', '/** @see Http */', ' '],
  ['stays while code uses it, in any case', 'return $a instanceof http;', ' '],
])('a retyped parameter gets the narrowest interface, and its import %s', (_, code, mark) =>
  expectDiff(
    'specificClassInjection',
    String.raw`
${mark}use Magento\Framework\App\Request\Http;
+use Magento\Framework\App\RequestInterface;
 /** @license http://example.com */
 class A
 {
-    public function __construct(private Http $request) {}
+    public function __construct(private RequestInterface $request) {}
     public function f() { return $this->request->getParam('a'); }
     public function g($a) {
         ${code}
     }
 }`,
  ),
);

test.each([
  ['after the parent, as its neighbours are', '$this->b->run(1);', '', true],
  ['first where an override leads to its use', '$this->b->run(1);', 'function init() { $this->f(); }', false],
  ['first where its user could run that early', '', '', false],
])('a dependency is assigned %s', (_, call, override, isLate) => {
  const assignment = '\n+        $this->bFactory = $bFactory;';
  return expectDiff(
    'replaceObjectManager',
    String.raw`
 class A extends Base
 {
     private B $b;
+
+    private BFactory $bFactory;

-    public function __construct(B $b)
+    public function __construct(B $b, BFactory $bFactory)
     {${isLate ? '' : assignment}
         parent::__construct();
         $this->b = $b;${isLate ? assignment : ''}
     }
-    public function f() { ${call} return \Magento\Framework\App\ObjectManager::getInstance()->create(B::class); }
+    public function f() { ${call} return $this->bFactory->create(); }
     ${override}
 }`,
    php('Model/Base.php', 'class Base { function __construct() { $this->init(); } function init() {} }'),
  );
});

test('a factory that is injected already is used', () =>
  expectDiff(
    'replaceObjectManager',
    String.raw`
 class A
 {
     public function __construct(private \Magento\Framework\ObjectManagerInterface $manager, private BFactory $all) {}
-    public function f() { return $this->manager->create(B::class); }
+    public function f() { return $this->all->create(); }
 }`,
  ));

test('a nullable type keeps the column, and loses a default that has no effect', () =>
  expectDiff(
    'magento.code.php-version',
    String.raw`
 function f(
-    string $a = null,
-    int    $b,
-    array  $c = null
+    ?string $a,
+    int     $b,
+    ?array  $c = null
 ) {}`,
  ));

test('$proceed goes with its whole tag and its import, and other comments stay', () =>
  expectDiff(
    'aroundToBeforePlugin',
    String.raw`
-use Closure;
 class A
 {
     /**
      * @param B       $subject
-     * @param Closure $proceed The rest of the chain,
-     *                         called once
      * @param string  $a
-     * @return string|null The label
+     * @return array
      */
-    public function aroundRun(
+    public function beforeRun(
         B $subject, // not used
-        Closure $proceed,
         // as typed
         $a
     ) {
-        return ($proceed(trim($a)));
+        return [trim($a)];
     }
 }`,
    PLUGIN,
  ));

const IMPORT = 'use Magento\\Framework\\App\\ObjectManager;';
const [CALL, FIXED] = [
  '<?= $block->escapeJs(1) . $block->escapeJs(2) ?>',
  '<?= $escaper->escapeJs(1) . $escaper->escapeJs(2) ?>',
];
const ESCAPER = '\\Magento\\Framework\\Escaper';

test.each([
  [`<?php\n${IMPORT}\n?>\n<p>`, '<p>'],
  [`<?php f() ?><?php ${IMPORT} ?>\n\n<p>`, '<?php f() ?>\n\n<p>'],
  [`<?php\n// Licence\n\n${IMPORT}\n\nf();`, '<?php\n// Licence\n\nf();'],
  [
    `<?php\n/** @var A $block */\n?>\n${CALL}`,
    `<?php\n/** @var A $block */\n/** @var ${ESCAPER} $escaper */\n?>\n${FIXED}`,
  ],
  [
    `<?php /** @var $block A */ ?>\n${CALL}`,
    `<?php /** @var $block A */ ?>\n<?php /** @var $escaper ${ESCAPER} */ ?>\n${FIXED}`,
  ],
  [
    `<?php\n/**\n * @var A $this\n */\n$this->a() ?>${CALL}`,
    `<?php\n/**\n * @var A $block\n * @var ${ESCAPER} $escaper\n */\n$block->a() ?>${FIXED}`,
  ],
  [`<?php\n/** @see A */\n?>\n${CALL}`, `<?php\n/** @see A */\n?>\n${FIXED}`],
  [`<?php /** @var A $block\n@var E $escaper */ ?>${CALL}`, `<?php /** @var A $block\n@var E $escaper */ ?>${FIXED}`],
])('the template %j', async (before, after) => {
  expect((await fixed({ [PAGE]: before })).texts[PAGE]).toBe(after);
});

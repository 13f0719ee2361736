import { absenceOf } from '../../../src/model/classes/absent-classes';
import { meantClass } from '../../../src/model/classes/meant-class';
import { replacementOf } from '../../../src/model/classes/replacements';
import { linkFaultsOf } from '../../../src/model/inheritance/link-faults';
import { fileOf, modelOf, moduleXml } from '../../support/model';
import { tempFolder } from '../../support/run-cli';

const PATH = 'app/code/Acme/Shop/Model/A.php';
const store = (code: string, files = {}, options = {}) =>
  modelOf(
    {
      'app/code/Acme/Shop/etc/module.xml': moduleXml('Acme_Shop'),
      [PATH]: `<?php namespace Acme\\Shop\\Model; ${code}`,
      ...files,
    },
    options,
  );
const problems = (model) =>
  model.classes
    .in(fileOf(model, PATH))
    .flatMap((info) => linkFaultsOf(info, '8.3', model).map(({ problem }) => problem));
const lock = (magento: string, monolog: string) => ({
  'composer.lock': JSON.stringify({
    packages: [
      { name: 'magento/product-community-edition', version: magento },
      { name: 'monolog/monolog', version: monolog, autoload: { 'psr-4': { 'Monolog\\': 'src/Monolog' } } },
    ],
  }),
});

describe("a handler with Monolog 2's signature", () => {
  const code = 'class A extends \\Monolog\\Handler\\StreamHandler { protected function write(array $record): void {} }';
  const installed = {
    'vendor/monolog/monolog/composer.json':
      '{"name": "monolog/monolog", "autoload": {"psr-4": {"Monolog\\\\": "src"}}}',
    'vendor/monolog/monolog/src/Handler/StreamHandler.php':
      '<?php namespace Monolog\\Handler; class StreamHandler { protected function write(array $record): void {} }',
  };

  test.each([
    ['2.4.7', {}, 0],
    ['2.4.8', {}, 1],
    ['2.4.9', {}, 0],
    ['2.4.8', lock('2.4.8', '3.8.1'), 1],
    ['2.4.8', lock('2.4.8', '2.10.0'), 0],
    ['2.4.8', lock('2.4.8', '3.99.0'), 0],
    ['2.4.8', lock('2.4.8', 'dev-main'), 0],
    ['2.4.7', { ...lock('2.4.7', '2.10.0'), ...installed }, 0],
    ['2.4.8', { ...lock('2.4.7', '2.10.0'), ...installed }, 1],
  ])('%#: on Magento %s', (version, files, count) => {
    expect(problems(store(code, files, { magentoVersions: [version] }))).toHaveLength(count);
  });

  test('a class of the locked version is not missing', () => {
    expect(store('', lock('2.4.7', '2.10.0')).classes.exists('Monolog\\Level')).toBe('no');
    expect(store('', lock('2.4.7', '3.8.1')).classes.exists('Monolog\\Level')).toBe('unknown');
  });
});

describe('an index of the first release', () => {
  const record = {
    name: 'Old\\Base',
    component: 'old/base',
    kind: 'class',
    methods: ['both  Countable|Traversable', 'take,a o array', 'count', 'sealed f'],
    properties: ['id  int'],
    constants: ['HIDDEN'],
  };
  const summary = { name: 'old/base', kind: 'library', requires: [], sequence: [], namespaces: [] };
  const problemsOf = (code: string) => {
    const index = tempFolder({
      'index.json': '{"formatVersion": 1, "versions": ["any"]}',
      'components.txt': `old/base\t0\t${JSON.stringify(summary)}\n`,
      'classes/old.txt': `old\\base\t0\t${JSON.stringify(record)}\n`,
    });
    return problems(store(code, {}, { indexes: [index] }));
  };

  test.each([
    'class A extends \\Old\\Base { public readonly int $id; private const HIDDEN = 1; }',
    'readonly class A extends \\Old\\Base {}',
    'class A extends \\Old\\Base implements \\Countable {}',
    'interface I { function take(?array $a = null); function both(): \\Countable; } class A extends \\Old\\Base implements I {}',
  ])('says nothing of what it lacks: %s', (code) => expect(problemsOf(code)).toEqual([]));

  test('still says what it knows', () => {
    expect(problemsOf('class A extends \\Old\\Base { function sealed() {} function take(int $a = 1) {} }')).toEqual([
      expect.stringContaining('which is final'),
      expect.stringContaining('`$a` takes `int`, but must accept `array`'),
    ]);
  });
});

test('classes that inherit from each other are reported, and end every walk', () => {
  const code =
    'class A extends B { function f() {} } class B extends A {} class C extends A { public $a; const B = 1; }';
  expect(problems(store(code))).toEqual(Array(2).fill(expect.stringContaining('inherits from it in turn')));
});

describe('a missing class', () => {
  const model = store('class A {} class Rates {}');
  const file = fileOf(model, PATH);

  test.each([
    ['Zend_Json', 'was removed in Magento 2.4.6', 'Magento\\Framework\\Serialize\\Serializer\\Json'],
    ['Laminas\\Mime\\Part', 'was removed in Magento 2.4.8', 'Symfony\\Component\\Mime\\Part\\DataPart'],
  ])('%s %s', (name, reason, replacement) => {
    expect([absenceOf(name, file, model)?.reason, replacementOf(name, model)]).toEqual([reason, replacement]);
  });

  test.each([
    ['Acme\\Shop\\Model\\DateTime', 'DateTime', 'import'],
    ['Acme\\Shop\\Model\\StoreManagerInterface', 'Magento\\Store\\Model\\StoreManagerInterface', 'import'],
    ['Acme\\Shop\\Model\\Magento\\Framework\\Escaper', 'Magento\\Framework\\Escaper', 'backslash'],
    ['Acme\\Shop\\Model\\RatesxFactory', 'Acme\\Shop\\Model\\RatesFactory', undefined],
    [
      'Magento\\Catalog\\Api\\ProductRepositryInterface',
      'Magento\\Catalog\\Api\\ProductRepositoryInterface',
      undefined,
    ],
    ['Symfony\\Component\\Console\\Command', 'Symfony\\Component\\Console\\Command\\Command', undefined],
  ])('%s stands for %s', (name, meant, lacks) => {
    const found = meantClass(name, file, model);
    expect([found?.name, found?.lacks]).toEqual([meant, lacks]);
  });
});

import fc from 'fast-check';

const any = fc.constantFrom;
const MANAGER = 'ObjectManager::getInstance()';

/** Expressions whose value tells whether the class still does what it did. */
const RESULTS = [
  `${MANAGER}->create(Note::class, ['text' => 'a'])->text`,
  `get_class(${MANAGER}->create(Draft::class))`,
  `${MANAGER}->get(Note::class)->text`,
  "$this->manager->create('Acme\\Shop\\Model\\Note')->text",
  '$this->session->getId()',
  '$this->pad(null, 2)',
];
/** Assigning to a readonly object throws, before and after. */
const RESULTS_WITH_STATE = [
  '$this->calls = ($this->calls ?? 0) + 1',
  'array_keys(get_object_vars($this))',
  'isset($this->calls)',
];

const classShape = fc.record({
  head: any('class', 'class', 'final class', 'readonly class'),
  storage: any('promoted', 'typed', 'untyped'),
  gap: any(' ', '\n        '),
  comment: any('', ' /* a, b) */', ' // c, d)\n'),
  tail: any('', ',', ', array $data = []', ', Note $note = null', ', ...$rest'),
  isAligned: fc.boolean(),
  isDocumented: fc.boolean(),
  padding: any(
    'string $a = null, int $b',
    '?string $a, int $b = null',
    'int|string $a = NULL, $b = 1',
    'array $a = null, ...$b',
  ),
  results: fc.subarray(RESULTS, { minLength: 1 }),
  withState: fc.subarray(RESULTS_WITH_STATE),
});

export const observers = classShape.map((shape) => (name: string) => {
  const { head, storage, gap, comment, tail, isAligned, isDocumented, padding, results, withState } = shape;
  const isReadonly = head.startsWith('readonly');
  const dependencies = [
    ['ObjectManagerInterface', 'manager'],
    ['Session', 'session'],
  ];
  const typed = dependencies.map(([type, own]) => `${isAligned ? type.padEnd(22) : type} $${own}`);
  const isPromoted = storage === 'promoted';
  const stored = isPromoted ? [] : dependencies;
  return `use Acme\\Shop\\Model\\Draft;
use Acme\\Shop\\Model\\Note;
use Magento\\Customer\\Model\\Session;
use Magento\\Framework\\App\\ObjectManager;
use Magento\\Framework\\ObjectManagerInterface;

${head} ${name} implements \\Magento\\Framework\\Event\\ObserverInterface
{
${stored.map(([type, own]) => `    private ${storage === 'typed' || isReadonly ? `${type} ` : ''}$${own};${comment}\n`).join('')}
${isDocumented ? `    /**\n${typed.map((each) => `     * @param ${each} One,\n     *   two\n`).join('')}     */` : ''}
    public function __construct(${typed.map((each) => `${gap}${isPromoted ? 'private ' : ''}${each}`).join(`,${comment}`)}${tail}${comment}${gap}) {
${stored.map(([, own]) => `        $this->${own} = $${own};${comment}\n`).join('')}    }

    public function execute($observer)
    {
        return [${[...results, ...(isReadonly ? [] : withState)].join(`,${gap}`)}];
    }

    private function pad(${padding}) { return [$a, $b]; }
}`;
});

export const plugins = fc
  .tuple(
    any(' ', '\n        ', ' // one\n        '),
    any('callable $proceed', '\\Closure $proceed', '$proceed'),
    any(
      '$proceed($a)',
      '($proceed($a))',
      '$proceed(($a))',
      '(($proceed)( $a, ))',
      '$proceed(trim($a))',
      '($proceed("$a)"))',
    ),
    any(
      'return CALL;',
      '$r = CALL; return $r;',
      '$a .= "!"; return CALL ;',
      'return CALL . $a;',
      '$r = CALL;\nreturn strrev($r);',
      'CALL; return $a;',
    ),
  )
  .map(
    ([gap, proceed, call, body]) =>
      (name: string) =>
        `class ${name}\n{\n    public function aroundRun($subject,${gap}${proceed}, $a${gap})\n    {\n        ${body.replace('CALL', () => call)}\n    }\n}`,
  );

export const templates = fc
  .tuple(
    any(
      '',
      '<?php\n/** @var Block $this */\n?>\n',
      '<?php /** @var $block Block */ ?>\n',
      '<?php\n/**\n * @var Block $block\n */ ?>',
    ),
    any(
      '',
      '<?php use Magento\\Framework\\App\\ObjectManager; ?>\n',
      '<?php\nuse Magento\\Framework\\App\\ObjectManager;\n?>',
    ),
    fc.array(
      any(
        '\n',
        '  <p>$this->getName()</p>',
        '<?= $this->escapeHtml($this->getName()) ?>',
        '<?= $block->escapeHtmlAttr($this->title) ?>',
        "<?= $this->helper('Price')->format(2) ?>",
        '<?= implode(array_map(fn ($tag) => $block->escapeHtml($tag), $this->getTags())) ?>',
        '<?= implode(array_map(function ($tag) { return $this->escapeHtml($tag); }, $this->getTags())) ?>',
        '<?php foreach ($this->getTags() as $escaper) echo $block->escapeHtml($escaper) ?>',
        '<?= isset($this->title) ? "{$this->getName()}" : 0 ?>',
      ),
      { minLength: 1, maxLength: 5 },
    ),
  )
  .map(([header, imports, pieces]) => header + imports + pieces.join(''));

// Generated modules, each timed at one size and at ten times that.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fix, scan } from './run-cli.mjs';

const times = (count, text) => Array.from({ length: count }, (_, n) => text(n)).join('\n');

const MODULE = {
  'registration.php': `<?php
use Magento\\Framework\\Component\\ComponentRegistrar;
ComponentRegistrar::register(ComponentRegistrar::MODULE, 'Acme_Shop', __DIR__);`,
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
};

const service = (members) => ({
  'Model/Service.php': `<?php
namespace Acme\\Shop\\Model;

class Service
{
    public function __construct(
        private \\Magento\\Framework\\App\\RequestInterface $request,
        private \\Magento\\Framework\\App\\ResourceConnection $resource,
        private \\Magento\\Catalog\\Api\\ProductRepositoryInterface $products
    ) {
    }

${members}
}
`,
});

const method = (body, name = 'run') => `public function ${name}($mode, array $rows)
{
$value = $this->request->getParam('value');
${body}
return $value;
}`;

const routine = (body) => service(method(body));
const template = (text) => ({ 'view/frontend/templates/list.phtml': text });
const QUERY = '$this->resource->getConnection()->query';
const LOCATE = '\\Magento\\Framework\\App\\ObjectManager::getInstance()->get';

const HOOKS = [
  'beforeRun(Service $subject, $mode, array $rows) { return [$mode, $rows]; }',
  'aroundRun(Service $subject, callable $proceed, $mode, array $rows) { return trim($proceed($mode, $rows)); }',
  'afterRun(Service $subject, $result) { return $result; }',
];

const plugins = (count) => ({
  ...routine(''),
  'etc/di.xml': `<config><type name="Acme\\Shop\\Model\\Service">
${times(count, (n) => `<plugin name="hook${n}" type="Acme\\Shop\\Plugin\\Hook${n}" sortOrder="${n % 50}"/>`)}
</type></config>`,
  ...Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `Plugin/Hook${n}.php`,
      `<?php\nnamespace Acme\\Shop\\Plugin;\nuse Acme\\Shop\\Model\\Service;\nclass Hook${n} { public function ${HOOKS[n % 3]} }`,
    ]),
  ),
});

/** Each has the smaller `size`, the module's `files` for a size, and `run` if it is not a scan. */
export const SHAPES = {
  branches: {
    size: 1000,
    files: (size) =>
      routine(times(size, (n) => `if ($mode > ${n}) { $value = $rows[${n}] ?? null; } echo trim($value);`)),
  },
  // An `elseif` counts as a level of nesting, so this and the nested case repeat a method that is within the limit.
  'branches-elseif': {
    size: 70,
    files: (size) => {
      const chain = times(size, (n) => `elseif ($mode === ${n + 1}) { $value = trim($value); }`);
      return service(times(20, (n) => method(`if (!$mode) { $value = null; } ${chain}`, `run${n}`)));
    },
  },
  'branches-switch': {
    size: 1000,
    files: (size) =>
      routine(`switch ($mode) {\n${times(size, (n) => `case ${n}: $value = trim($value); break;`)}\n} unlink($value);`),
  },
  'branches-nested': {
    size: 30,
    files: (size) => {
      const nest = `${times(size, (n) => `if ($rows[${n}]) { $value = trim($value);`)}${'}'.repeat(size)}`;
      return service(times(30, (n) => method(nest, `run${n}`)));
    },
  },
  'branches-isset': {
    size: 1000,
    files: (size) =>
      routine(
        times(size, (n) => `if (isset($rows['key${n}'])) { $value = $rows['key${n}']; } if (!$value) { echo $value; }`),
      ),
  },
  'branches-returns': {
    size: 1000,
    files: (size) => routine(times(size, (n) => `if ($mode === ${n}) { return null; } $part${n} = trim($value);`)),
  },
  'branches-loop': {
    size: 1000,
    files: (size) =>
      routine(`foreach ($rows as $row) {
${times(size, (n) => `if ($row > ${n}) { $value = $this->request->getParam('p${n}'); continue; } echo trim($value);`)}
}`),
  },
  writes: {
    size: 1000,
    files: (size) => routine(times(size, (n) => `$value .= $rows[${n}]; unlink($value);`)),
  },
  'writes-keys': {
    size: 1000,
    files: (size) =>
      routine(`$data = [];
${times(size, (n) => `$data['key${n}'] = $value;`)}
${times(size, (n) => `unlink($data['key${n}']);`)}`),
  },
  'writes-keys-branches': {
    size: 1000,
    files: (size) =>
      routine(`$data = [];
${times(size, (n) => `if ($mode > ${n}) { $data['key${n}'] = $value; } unlink($data['key${n >> 1}']);`)}`),
  },
  plugins: { size: 300, files: plugins },
  findings: {
    size: 1000,
    files: (size) => routine(times(size, (n) => `${QUERY}("DELETE FROM log${n} WHERE id = $value");`)),
  },
  'findings-mixed': {
    size: 300,
    files: (size) =>
      routine(`foreach ($rows as $row) {
${times(size, (n) => `$this->products->getById($row); $none${n} = null; $none${n}->run(); echo $unset${n}; $this->absent${n}(); var_dump($row);`)}
}`),
  },
  'findings-template': {
    size: 1000,
    files: (size) => template(times(size, (n) => `<p><?= $block->getRequest()->getParam('p${n}') ?></p>`)),
  },
  fixes: {
    size: 500,
    run: fix,
    files: (size) => template(times(size, (n) => `<p><?= $block->escapeHtml($this->getData('p${n}')) ?></p>`)),
  },
  'fixes-mixed': {
    size: 100,
    run: fix,
    files: (size) =>
      service(
        times(
          size,
          (n) => `public function run${n}(array $rows = null)
{
    $this->rows${n} = $rows;
    return ${LOCATE}(\\Psr\\Log\\LoggerInterface::class)->info(\\magento\\Framework\\Phrase::class);
}`,
        ),
      ),
  },
};

export function writeShape(shape, size, folder) {
  for (const [path, text] of Object.entries({ ...MODULE, ...SHAPES[shape].files(size) })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The case of size 1 stands for the start-up. */
export function growthCases(shape, scratch) {
  const { size: small, run = scan } = SHAPES[shape];
  const [least, one, ten] = [1, small, small * 10].map((size) => {
    const folder = join(scratch, `${shape}-${size}`);
    writeShape(shape, size, folder);
    return { name: `${shape}, ${size}`, run: () => run(folder, '--no-cache') };
  });
  return [least, one, { ...ten, versus: one.name, netOf: least.name }];
}

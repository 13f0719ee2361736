import { join } from 'node:path';
import fc from 'fast-check';
import { writeChanges } from '../../src/fix/write';
import { diXml, fixed, php } from '../support/fixing';
import { runPhp, testWithPhp } from '../support/php';

const RUN = 'public function run($a, $b) { echo "run($a,$b) "; return "$a$b"; }';

/** A class with these plugins on `run()`, in this order. */
function chain(n: number, plugins: string[], target = RUN) {
  const entries = plugins.map(
    (_, p) => `<plugin name="p${p}" type="Acme\\Shop\\Plugin\\P${n}x${p}" sortOrder="${p}"/>`,
  );
  return {
    type: `<type name="Acme\\Shop\\Model\\T${n}">${entries.join('')}</type>`,
    files: Object.assign(
      php(`Model/T${n}.php`, `class T${n} { ${target} }`),
      ...plugins.map((methods, p) => php(`Plugin/P${n}x${p}.php`, `class P${n}x${p}\n{\n${methods}\n}`)),
    ),
  };
}

function project(chains: ReturnType<typeof chain>[]) {
  return Object.assign(
    { 'etc/di.xml': diXml(chains.map(({ type }) => type).join('\n')) },
    ...chains.map(({ files }) => files),
  );
}

async function rewritten(method: string, target?: string) {
  const { texts, risks } = await fixed(project([chain(0, [method], target)]));
  return texts['Plugin/P0x0.php']?.replace(/^[^]*?\n\{\n|\n\}\n$/g, '') ?? risks[0];
}

test('an around becomes a before that returns the forwarded arguments', async () => {
  const method = `    /**
     * @param callable $proceed
     * @param string $a
     * @return string
     */
    public function aroundRun($subject, callable $proceed, $a, $b)
    {
        $result = $proceed(trim($a), $b); // no blanks
        return $result;
    }`;
  expect(await rewritten(method)).toBe(`    /**
     * @param string $a
     * @return array
     */
    public function beforeRun($subject, $a, $b)
    {
        return [trim($a), $b]; // no blanks
    }`);
});

test.each([
  ['aroundRun($s, $p, ...$all) { f(); return $p(...$all); }', 'beforeRun($s, ...$all) { f(); return $all; }', RUN],
  ['aroundRun($s, $p): void { f(); $p(); }', 'beforeRun($s): ?array { f(); return null; }', 'function run(): void {}'],
  ['aroundRun($s, $p, $a, $b) { $r = $p($a, $b); return "$r!"; }', 'afterRun($s, $r, $a, $b) {  return "$r!"; }', RUN],
  [
    'aroundRun($s, $p, $result, $b) { return f($p($result, $b)); }',
    'afterRun($s, $result2, $result, $b) { return f($result2); }',
    RUN,
  ],
])('%s', async (before, after, target) => {
  expect(await rewritten(`function ${before}`, target)).toBe(`function ${after}`);
});

test.each([
  ['aroundRun($s, $p, int $a, $b) { return f($p($a, $b)); }', 'converts `$a`'],
  ['aroundRun($s, $p, $a, $b = 2) { return f($p($a, $b)); }', 'its own default for `$b`'],
])('%s is withheld', async (method, reason) => {
  expect(await rewritten(`function ${method}`)).toContain(reason);
});

const CANDIDATES = [
  'function aroundRun($s, $p, $a, $b) { echo "c($a) "; return $p($a, $b); }',
  'function aroundRun($s, $p, $a, $b) { echo "c($a) "; return $p("$a+", $b); }',
  'function aroundRun($s, $p, $a, $b) { $r = $p($a, $b); echo "c($r,$a) "; return "$r-c$a"; }',
];

function neighbour([before, around, after]: boolean[], id: number) {
  return [
    before && `function beforeRun($s, $a, $b) { echo "b${id}($a) "; return ["{$a}b${id}", $b]; }`,
    around &&
      `function aroundRun($s, $p, $a, $b) { echo "in${id} "; $r = $p("{$a}r${id}", $b); echo "out${id} "; return $r; }`,
    after && `function afterRun($s, $r, $a, $b) { echo "a${id}($a) "; return "$r-a${id}"; }`,
  ]
    .filter(Boolean)
    .join('\n');
}

testWithPhp('a rewrite is called safe exactly when PHP then runs the chain as before', async () => {
  const hooks = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
  const shape = fc.tuple(
    fc.array(hooks, { maxLength: 2 }),
    fc.constantFrom(...CANDIDATES),
    fc.array(hooks, { maxLength: 2 }),
  );
  const shapes = fc.sample(shape, { seed: 6, numRuns: 80 });
  const files = project(
    shapes.map(([up, candidate, down], n) =>
      chain(n, [...up.map(neighbour), candidate, ...down.map((each, id) => neighbour(each, id + 2))]),
    ),
  );
  const outcome = async (unsafe: boolean) => {
    const plan = await fixed(files, { unsafe });
    const trace = () => runPhp(join(__dirname, 'php/intercept.php'), plan.root).trimEnd().split('\n');
    const before = trace();
    writeChanges(plan.root, plan.files);
    const changed = trace().flatMap((line, n) => (line === before[n] ? [] : n));
    return { ...plan, changed };
  };

  const [safe, all] = [await outcome(false), await outcome(true)];
  expect(safe.changed).toEqual([]);
  expect(safe.fixes.length).toBeGreaterThan(25);
  expect(all.fixes).toHaveLength(shapes.length);
  const withheld = safe.withheld.map(({ finding }) => Number(/P(\d+)x/.exec(finding.file)![1]));
  expect(withheld.sort((a, b) => a - b)).toEqual(all.changed);
});

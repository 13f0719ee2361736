import fc from 'fast-check';
import { alwaysExits, guardsOf } from '../../../src/model/code/control';
import { originsOf } from '../../../src/model/code/definitions';
import { graphOf } from '../../../src/model/code/engine/graph';
import { inputsOf } from '../../../src/model/code/engine/state';
import { routineOf } from '../../../src/model/code/routine';
import { probe, repeat } from './support';

const PRODUCT = 'Magento\\Catalog\\Model\\Product';
const policy = () => ({ accepts: ({ kind }) => kind === 'request', sanitises: (node) => node.name === 'clean' });

test.each([
  ['$x = 1; while ($any) { $x = 2; if ($given) { break; } $x = 3; } probe($x);', ['3', '2', '1']],
  ['$x = 1; while (true) { $x = 2; if ($given) { break; } $x = 3; } probe($x);', ['2']],
  ['$x = 1; do { $x = 2; } while ($any); probe($x);', ['2']],
  ['$x = 1; foreach ([1] as $v) { $x = 2; } probe($x);', ['2']],
  ['foreach ($any as $a) { $x = 1; foreach ($a as $b) { $x = 2; continue 2; } probe($x); }', ['1']],
  ['$x = 1; switch ($any) { case 1: $x = 2; case 2: probe($x); }', ['2', '1']],
  ['$x = 1; switch ($any) { case 1: $x = 2; return; break; default: $x = 3; } probe($x);', ['3']],
  ['try { $x = 1; f(); $x = 2; } catch (\\Error $e) { probe($x); }', ['1']],
  ['$x = 1; try { f(); $x = 2; } finally { probe($x); }', ['2', '1']],
  ['$x = 1; try { f(); $x = 2; } finally { g(); } probe($x);', ['2']],
  ['$x = 1; $x ??= 2; probe($x);', ['2', '1']],
  ['$x = 1; $f = function () use (&$x) { $x = 2; }; probe($x);', ['2', '$x', '1']],
  ['$x = 1; unset($x); probe($x);', ['$x']],
])('the origins in %s', (body, origins) => {
  const { node, text } = probe(body);
  expect(originsOf(node).map(text)).toEqual(origins);
});

test.each([
  ['if ($given) { probe($given); }', [PRODUCT]],
  ['if ($given === null) { throw new \\Error(); } probe($given);', [PRODUCT]],
  ['$given ?? throw new \\Error(); probe($given);', [PRODUCT]],
  ['if ($any instanceof Product) { f($any); } probe($any);', ['mixed']],
  ['if ($any instanceof Product) { $any = 1; probe($any); }', ['int']],
  ['if (is_string($any)) { probe($any); }', ['string']],
  ['if ($any->item instanceof Product) { probe($any->item); }', [PRODUCT]],
  ['if ($any->get() instanceof Product) { $any = f(); probe($any->get()); }', ['mixed']],
  ['$x = 1; while ($any) { if ($given) { $x = "a"; } probe($x); $y = $x; $x = $y; }', ['int', 'string']],
  ['$x = null; preg_match("/a/", "a", $x); probe($x);', ['mixed', 'null']],
  ['$x = null; $x[] = 1; probe($x);', ['array']],
])('the type in %s', (body, type) => {
  const { model, node } = probe(body);
  expect([...model.types.of(node)].sort()).toEqual(type);
});

test.each([
  ['while (true) { f(); }', 'leave'],
  ['while (true) { break; }', 'none'],
  ['if ($any) { return; } elseif ($given) { exit; } else { throw $any; }', 'leave'],
  ['if ($any) { continue; } else { return; }', 'jump'],
  ['switch ($any) { case 1: f(); default: return; }', 'leave'],
  ['switch ($any) { case 1: break; default: return; }', 'none'],
  ['try { return f(); } catch (\\Error $e) { g(); }', 'none'],
])('how %s ends', (statement, exit) => {
  const { node } = probe(`foreach ($any as $v) { probe(1); ${statement} }`);
  const last = node.parent.parent.statements[1];
  expect([alwaysExits(last), alwaysExits(last, true)]).toEqual([exit !== 'none', exit === 'leave']);
});

test('an exit inside the only branch that goes on is a guard after it', () => {
  const { node, text } = probe('if ($any) { if (!$given) { return; } } else { return; } probe(1);');
  expect(guardsOf(node).map(({ condition }) => text(condition))).toEqual(['$given', '$any']);
});

describe('long routines', () => {
  const shapes = {
    assignments: (size) => `$v0 = $_GET['a']; ${repeat(size, (n) => `$v${n + 1} = $v${n};`)} probe($v${size});`,
    branches: (size) => `$x = $_GET['a']; ${repeat(size, (n) => `if ($any > ${n}) { $x = trim($x); }`)} probe($x);`,
    breaks: (size) =>
      `$x = $_GET['a']; while ($any) { ${repeat(size, (n) => `$v${n} = $x; if (f()) break;`)} } probe($v0);`,
    cases: (size) => `switch ($any) { ${repeat(size, (n) => `case ${n}: $v${n} = $_GET['a']; break;`)} } probe($v0);`,
    attempts: (size) =>
      `try { ${repeat(size, (n) => `$v${n} = $_GET['a']; f();`)} } catch (\\Error $e) { probe($v0); }`,
  };
  const links = (body) => {
    const states = new Set(graphOf(routineOf(probe(body).node)).states.values());
    let count = 0;
    for (const state of states) for (const input of inputsOf(state)) count += states.add(input) && 1;
    return count + states.size;
  };

  test.each(Object.keys(shapes))('of %s keep a tainted value, in a graph that grows in step', (shape) => {
    const { model, node } = probe(shapes[shape](2000));
    expect(model.flow.sourceOf(node, policy())).toMatchObject({ kind: 'request', field: 'a' });
    expect(model.types.of(node).length).toBeGreaterThan(0);
    expect(originsOf(node).length).toBeGreaterThan(0);
    expect(links(shapes[shape](500))).toBeLessThan(11 * links(shapes[shape](50)));
  });

  test('keep a type', () => {
    const { model, node } = probe(`$v0 = new Product(); ${repeat(5000, (n) => `$v${n + 1} = $v${n};`)} probe($v5000);`);
    expect(model.nativeTypes.of(node)).toEqual([PRODUCT]);
  });
});

test('taint crosses any number of calls, each call with its own argument', () => {
  const wrappers = repeat(
    300,
    (n) => `private function w${n}($v) { return $this->w${n + 1}($v) . $this->w${n + 1}($v); }`,
  );
  const { model, nodes } = probe(
    'probe($this->w0($_GET["a"])); probe($this->w0("a")); probe($this->w0(clean($_GET["a"])));',
    `${wrappers} private function w300($v) { return f() ? $v : $this->w0($v); }`,
  );
  const shared = policy();
  expect(nodes.map((node) => model.flow.sourceOf(node, shared)?.kind)).toEqual(['request', undefined, undefined]);
});

test('every value that a run leaves in a variable is among its origins', () => {
  const { block } = fc.letrec((tie) => ({
    block: fc.array(tie('statement'), { maxLength: 3 }),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.record({ kind: fc.constantFrom('set', 'set', 'probe', 'probe', 'break', 'continue', 'call') }),
      fc.record({ kind: fc.constantFrom('if', 'while', 'try'), a: tie('block'), b: tie('block') }),
    ),
  }));
  const agrees = (program, choices) => {
    let [sets, probes, step] = [0, 0, 0];
    const ids = new Map();
    const print = (statements) => statements.map(printOne).join(' ');
    const printOne = (statement) => {
      const { kind, a, b } = statement;
      if (kind === 'set') return `$x = ${ids.set(statement, ++sets).get(statement)};`;
      if (kind === 'probe') return ids.set(statement, probes++) && 'probe($x);';
      if (kind === 'if') return `if ($any) { ${print(a)} } else { ${print(b)} }`;
      if (kind === 'try') return `try { ${print(a)} } catch (\\Error $e) { ${print(b)} }`;
      return kind === 'while' ? `while ($any) { ${print(a)} }` : kind === 'call' ? 'f();' : `${kind};`;
    };
    const whole = [{ kind: 'while', a: program }, { kind: 'probe' }];
    const { nodes, text } = probe(`$x = 0; ${print(whole)}`);
    let x = 0;
    const choose = () => choices[step++] ?? false;
    const run = (statements) => statements.reduce((exit, statement) => exit ?? runOne(statement), undefined);
    const runOne = (statement) => {
      const { kind, a, b } = statement;
      if (kind === 'set') x = ids.get(statement);
      else if (kind === 'probe') expect(originsOf(nodes[ids.get(statement)]).map(text)).toContain(String(x));
      else if (kind === 'if') return run(choose() ? a : b);
      else if (kind === 'call') return choose() ? 'throw' : undefined;
      else if (kind === 'try') return ((exit) => (exit === 'throw' ? run(b) : exit))(run(a));
      else if (kind !== 'while') return kind;
      while (kind === 'while' && choose()) {
        const exit = run(a);
        if (exit === 'throw') return exit;
        if (exit === 'break') break;
      }
      return undefined;
    };
    run(whole);
  };
  const choices = fc.array(fc.constantFrom(true, true, false), { minLength: 20, maxLength: 40 });
  fc.assert(fc.property(block, choices, agrees), { seed: 12, numRuns: 100 });
});

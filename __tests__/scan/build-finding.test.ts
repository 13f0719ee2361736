import fc from 'fast-check';
import { SourceText } from '../../src/core/source-text';
import { buildFinding } from '../../src/scan/findings/build-finding';
import { lineHasher } from '../../src/scan/findings/line-hash';

const SEEDED = { seed: 5, numRuns: 200 };

/** The finding on what stands between « and ». */
function findingIn(marked, { path = 'A.php', className = 'Cart', symbol = 'run', id = 'rule', ...input } = {}) {
  const at = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const source = new SourceText(marked.replace(/[«»]/g, ''));
  const file = {
    path,
    kind: 'php',
    role: 'project',
    source,
    facts: { php: { classes: [{ name: `Acme\\${className}` }] } },
  };
  const model = { moduleOf: () => ({ name: 'Acme_Shop' }), symbolAt: () => symbol };
  return buildFinding({ file, at, ...input }, { id, level: 'warning', shortDescription: 'Bad.' }, model);
}
const fingerprint = (marked, options) => findingIn(marked, options).fingerprint;

describe('the line hash', () => {
  test("gives GitHub's test vectors", () => {
    expect(lineHasher('')(1)).toBe('c129715d7a2bc9a3:1');
    expect(lineHasher(' a\nb\n  \t\tc\n d')(1)).toBe('271789c17abda88f:1');
    expect(lineHasher(' a\r\nb\r  \t\tc\n d')(1)).toBe('271789c17abda88f:1');
  });

  test('agrees with plain 64-bit arithmetic, in whatever order lines are asked for', () => {
    const line = fc.oneof(fc.string({ unit: 'grapheme-composite' }), fc.constant('x'.repeat(120)));
    fc.assert(
      fc.property(fc.array(line, { minLength: 1 }), (lines) => {
        const hashes = lines.map((_, n) => {
          const window = `${lines.slice(n).join('\n').replace(/[ \t]/g, '')}\uffff`.padEnd(100, '\0').slice(0, 100);
          return window.split('').reduce((sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit.charCodeAt(0))), 0n);
        });
        const hasher = lineHasher(lines.join('\n'));
        for (let n = lines.length; n > 0; n--) {
          const same = hashes.slice(0, n).filter((hash) => hash === hashes[n - 1]);
          expect(hasher(n)).toBe(`${hashes[n - 1].toString(16)}:${same.length}`);
        }
      }),
      SEEDED,
    );
  });
});

describe('the fingerprint', () => {
  const word = fc.stringMatching(/^[a-z]{1,8}$/);

  test('survives moved lines, reformatting, comments, and a renamed file and class', () => {
    const gap = fc.constantFrom('', ' ', '\n    ', '\r\n\t', ' /* why */ ', ' // why\n');
    const style = fc.record({
      gaps: fc.array(gap, { minLength: 12, maxLength: 12 }),
      quote: fc.constantFrom('"', "'"),
      comma: fc.constantFrom('', ','),
      namespace: fc.constantFrom('', '\\Acme\\Shop\\'),
      above: fc.nat(20),
      className: word.map((name) => `My${name}`),
    });
    const print = (method, text, { gaps, quote, comma, namespace, above, className }) => {
      const tokens = [
        '$a',
        '->',
        method,
        '(',
        `${namespace}${className}`,
        '::',
        'ID',
        ',',
        quote + text + quote,
        comma,
      ];
      const code = tokens.map((token, n) => token + gaps[n]).join('');
      return fingerprint(`${'\n'.repeat(above)}«${code})»`, { className, path: `${className}.php` });
    };
    fc.assert(
      fc.property(word, word, style, style, (method, text, a, b) => print(method, text, a) === print(method, text, b)),
      SEEDED,
    );
  });

  test('tells apart other code, another rule, another method and another key', () => {
    fc.assert(
      fc.property(fc.uniqueArray(word, { minLength: 2, maxLength: 2 }), ([a, b]) => {
        expect(fingerprint(`«f('// ${a}')»`)).not.toBe(fingerprint(`«f('// ${b}')»`));
        for (const part of ['id', 'symbol', 'key']) {
          expect(fingerprint('«f()»', { [part]: a })).not.toBe(fingerprint('«f()»', { [part]: b }));
        }
      }),
      SEEDED,
    );
  });

  test('of a declaration ignores its body, and with a key ignores the text', () => {
    expect(fingerprint('«public function a() { one(); }»')).toBe(fingerprint('«public function a() { two(); }»'));
    expect(fingerprint('«one()»', { key: 'k' })).toBe(fingerprint('«two()»', { key: 'k' }));
  });

  test('keeps the value that baselines hold', () => {
    expect(fingerprint("«$this->load('a')»")).toMatchInlineSnapshot(`"a289f54679d4acba"`);
  });
});

test('a finding has its region, defaults and the lines around it', () => {
  expect(findingIn('1\n2\n3\n  «a\r\nb» c\n6\n', { related: [{ message: 'In core' }] })).toMatchObject({
    ruleId: 'rule',
    level: 'warning',
    message: 'Bad.',
    module: 'Acme_Shop',
    startLine: 4,
    startColumn: 3,
    endLine: 5,
    endColumn: 2,
    related: [{ message: 'In core' }],
    snippet: { startLine: 2, lines: ['2', '3', '  a', 'b c', '6'] },
  });
});

test('a snippet cuts long ranges and long lines', () => {
  const { lines } = findingIn(`«${`${'x'.repeat(5000)}\n`.repeat(100)}»`).snippet;
  expect(lines).toEqual(Array(12).fill(`${'x'.repeat(300)}…`));
});

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Scanner } from '../../src/scan/analysis';
import { REPOSITORY } from '../support/run-cli';

const FIXTURES = join(REPOSITORY, 'fixtures');
const seed = Number(process.env.SEED ?? 18);

const folders = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' })
  .filter((path) => /(^|\/)(Bad|Good|flawed)$/.test(path))
  .sort();

const pick = (items, n) => items[n % items.length];
const onLine = (change) => (text, at, from) => {
  const lines = text.split('\n');
  // Indented lines are mostly whole statements, members or elements, so that the file still parses.
  const inner = lines.flatMap((line, n) => (/^\s+.*[;>}]( *(\/\/|<!--).*)?$/.test(line) ? n : []));
  return inner.length === 0
    ? text
    : lines.toSpliced(pick(inner, at), 1, ...change(lines[pick(inner, at)], lines[pick(inner, from)])).join('\n');
};

const EDITS = {
  dropLine: onLine(() => []),
  copyLine: onLine((line, other) => [other, line]),
  shiftLine: onLine((line) => ['', line]),
  returnEarly: (text, at) => {
    const bodies = [...text.matchAll(/function \w+\([^)]*\)[^{;]*\{/g)];
    const end = bodies.length > 0 ? pick(bodies, at).index + pick(bodies, at)[0].length : 0;
    return end > 0
      ? `${text.slice(0, end)} return ${pick(['null', '$_GET["q"]', '1'], at >> 4)};${text.slice(end)}`
      : text;
  },
  changeParent: (text, at) =>
    text.replace(/^(class \w+)( extends \S+)?/m, `$1${pick(['', ' extends \\Magento\\Framework\\DataObject'], at)}`),
  swapWord: (text, at, from) => {
    const parts = text.split(/(?<=[>$:'" (])(\w+)/);
    const word = (n) => (n % (parts.length >> 1)) * 2 + 1;
    return parts.length < 3 ? text : parts.with(word(at), parts[word(from)]).join('');
  },
};

const change = fc.record({
  kind: fc.oneof(
    { arbitrary: fc.constantFrom(...Object.keys(EDITS)), weight: 3 },
    { arbitrary: fc.constantFrom('rename', 'delete', 'copy', 'restore', 'restore'), weight: 2 },
  ),
  file: fc.nat(),
  at: fc.nat(),
  from: fc.nat(),
});

function changed(overlay, files, { kind, file, at, from }) {
  const code = files.filter((each) => each.kind !== 'xml');
  const { path, source } = pick(code.length > 0 && file % 3 > 0 ? code : files, file >> 3);
  if (kind === 'restore') return new Map([...overlay].filter((_, n) => n !== at % overlay.size));
  if (kind === 'copy') {
    const text = at % 3 > 0 ? source.text.replace(/^class \w+/m, '$&Y') : source.text;
    return new Map([...overlay, [path.replace(/\.\w+$/, 'Y$&'), Buffer.from(text)]]);
  }
  if (kind === 'delete') return new Map([...overlay, [path, null]]);
  if (kind === 'rename')
    return new Map([...overlay, [path, null], [path.replace(/\.\w+$/, 'X$&'), Buffer.from(source.text)]]);
  return new Map([...overlay, [path, Buffer.from(EDITS[kind](source.text, at, from))]]);
}

const resultOf = ({ findings, notices, suppressed }) => ({ findings, notices, suppressed });

const projects = process.env.ALL_FIXTURES
  ? folders
  : fc.sample(fc.shuffledSubarray(folders, { minLength: 40, maxLength: 40 }), { seed, numRuns: 1 })[0];

test.each(projects)('after each random change to %s, a further analysis equals a cold one', async (folder) => {
  const options = { path: join(FIXTURES, folder), root: join(FIXTURES, folder), preset: 'all', threads: 0 };
  const scanner = await Scanner.open({ ...options, rescans: true });
  let { files } = await scanner.analyze();
  let overlay = new Map();
  for (const step of fc.sample(fc.noBias(change), { seed: seed + folders.indexOf(folder), numRuns: 8 })) {
    if (files.length === 0) break;
    overlay = changed(overlay, files, step);
    const analysis = await scanner.analyze(overlay);
    const cold = await (await Scanner.open({ ...options, overlay })).analyze();
    expect({ step, ...resultOf(analysis) }).toEqual({ step, ...resultOf(cold) });
    ({ files } = analysis);
  }
});

import { scan } from '../../src/scan/scan';
import { badAttribute, badCall, MODULE, probe } from '../support/probes';
import { tempFolder } from '../support/run-cli';

const UNUSED = 'easyaudit.unused-suppression';

async function run(name, text, options = {}) {
  const root = tempFolder({ ...MODULE, [name]: text });
  return scan({ path: root, root, processors: [badCall, badAttribute], ...options });
}

// Each case holds one bad(0) or bad="0" that must stay, and its other findings must go.
test.each([
  ['a.php', '<?php\nbad(1); // easyaudit-ignore badCall -- why not\nbad(0);'],
  ['a.php', '<?php\n# easyaudit-ignore badCall\n\n// More words.\nbad(1);\nbad(0);'],
  ['a.php', '<?php\r\n// easyaudit-ignore [BADCALL]\r\nbad(1);\r\nbad(0);'],
  ['a.php', '<?php\n/**\n * Words.\n * easyaudit-ignore badCall -- why\n */\nbad(1);\nbad(0);'],
  ['a.php', '<?php\n// easyaudit-ignore badCall\n$a = f(\n")",\nbad(1)\n)\n->g(bad(2));\nbad(0);'],
  ['a.php', '<?php\n// easyaudit-ignore badCall\nif (bad(1)) {\nbad(0);\n}'],
  ['a.php', '<?php\n/* easyaudit-ignore */ bad(1);\nbad(0);'],
  ['a.php', '<?php\n// Write easyaudit-ignore badCall to hide this.\nbad(0);\nbad(1); // easyaudit-ignore badCall'],
  ['a.php', '<?php\n$a = "// easyaudit-ignore badCall"; bad(0);\nbad(1); // easyaudit-ignore badCall'],
  ['a.phtml', '<?php // easyaudit-ignore badCall ?>\n<?= bad(1) ?>\n<?= bad(0) ?>'],
  ['a.phtml', '<!-- easyaudit-ignore badCall -- why -->\n<a id="<?= $a ?>"\nhref="<?= bad(1) ?>">\n<?= bad(0) ?>'],
  ['a.phtml', '<?php /* easyaudit-ignore-file badCall */ ?>\n<?= bad(1) ?>\n<a bad="0">\n<?= bad(2) ?>'],
  ['a.xml', '<a>\n<!-- easyaudit-ignore badAttribute, badCall: why -->\n<b c="bad(1)"\nbad="1">\n<c bad="0"/></b></a>'],
])('%s: %j', async (name, text) => {
  const { findings, suppressed } = await run(name, text);
  const line = text.split('\n').findIndex((code) => /bad(\(0|="0)/.test(code)) + 1;
  expect(findings.map(({ startLine }) => startLine)).toEqual([line]);
  expect(suppressed.inline).toBe(text.match(/bad(\(|=")[1-9]/g).length);
});

test('a bare easyaudit-ignore-file hides every rule', async () => {
  const report = await run('a.xml', '<a bad="bad(1)"/>\n<!-- easyaudit-ignore-file -->');
  expect(report).toMatchObject({ findings: [], suppressed: { inline: 2 } });
});

test.each([
  ['// easyaudit-ignore badCall', 'badCall reports nothing here.', 21],
  ['// easyaudit-ignore-file badCall -- why', 'badCall reports nothing in this file.', 26],
  ['// easyaudit-ignore badCal', 'Did you mean "badCall"?', 21],
  ['// easyaudit-ignore-fiel badCall', 'Did you mean "easyaudit-ignore-file"?', 4],
  ['// easyaudit-ignore', 'Nothing is reported here.', 4],
])('%s is reported', async (comment, words, startColumn) => {
  const { findings } = await run('a.php', `<?php\n${comment}\ngood();`);
  expect(findings).toMatchObject([
    { ruleId: UNUSED, level: 'note', startLine: 2, startColumn, message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['its rule is off', { rules: { badCall: 'off' } }],
  ['its rule is off in that file', { overrides: [{ files: ['a.php'], rules: { badCall: 'off' } }] }],
  ['its processor failed', { processors: [probe('badCall', () => JSON.parse('{'))] }],
  ['such reports are off', { rules: { [UNUSED]: 'off' } }],
])('a comment is not called unused when %s', async (_, options) => {
  expect((await run('a.php', '<?php\n// easyaudit-ignore badCall\ngood();', options)).findings).toEqual([]);
});

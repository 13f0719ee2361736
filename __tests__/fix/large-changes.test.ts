import { applyPatch } from 'diff';
import fc from 'fast-check';
import { overlap, TakenRanges } from '../../src/fix/edits';
import { unifiedDiff } from '../../src/fix/patch';

const lines = (word) => Array.from({ length: 800 }, (_, n) => `${word} ${n}`).join('\n');

test.each([
  ['every line changes', `${lines('old')}\n`, `${lines('new')}\n`],
  ['the last line has no end', lines('old'), lines('new')],
  ['the file is new', null, `${lines('one')}\n${lines('two')}\n`],
])('a patch of very many lines applies when %s', (_, before, after) => {
  expect(applyPatch(before ?? '', unifiedDiff({ path: 'a.php', before, after }, 'git'))).toBe(after);
});

test('taken ranges find the overlaps that comparing all would', () => {
  const edit = fc
    .tuple(fc.constantFrom('a', 'b'), fc.nat(20), fc.nat(9))
    .map(([file, start, length]) => ({ file, start: start * 256, end: (start + length) * 256, text: '' }));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), edit, (earlier, next) => {
      const taken = new TakenRanges();
      for (const each of earlier) taken.add(each);
      return taken.overlaps(next) === earlier.some((each) => each.file === next.file && overlap(each, next));
    }),
    { seed: 1 },
  );
});

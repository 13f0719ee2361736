import fc from 'fast-check';
import { structuredPatch } from 'diff';
import { hunksOf } from '../../src/github/revisions/changed-files';
import { LineMap } from '../../src/github/revisions/line-map';

const RUNS = { seed: 5, numRuns: 300 };
const bytes = (lines: string[], end = '\n') => Buffer.from(lines.map((line) => line + end).join(''));

/** Two versions of a file whose lines are all distinct, so that the right answer is known. */
const versions = fc
  .array(fc.constantFrom('both', 'both', 'both', 'source', 'target'), { maxLength: 60, size: 'max' })
  .map((sides) => {
    // Text that looks like the syntax of a diff.
    const all = ['both', ...sides].map((side, n) => ({
      side,
      text: `${['', '+', '-', '@@ -1 +9 @@', '\\'][n % 5]}line ${n}`,
    }));
    const without = (other) => all.filter(({ side }) => side !== other).map(({ text }) => text);
    return { source: without('target'), target: without('source') };
  });

test('a line maps to its own text, or to nothing where the target lacks it, whatever the line ends', () => {
  fc.assert(
    fc.property(versions, fc.constantFrom('\n', '\r\n'), ({ source, target }, end) => {
      const map = new LineMap(bytes(source, end), bytes(target));
      expect(source.map((_, n) => map.kept.get(n + 1))).toEqual(
        source.map((text) => target.indexOf(text) + 1 || undefined),
      );
    }),
    RUNS,
  );
});

test('with repeated lines, nearest lines stay in order and inside the target', () => {
  const file = fc.array(fc.constantFrom('{', '}', '', 'x'), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(file, file, (source, target) => {
      const map = new LineMap(bytes(source), bytes(target));
      const nearest = source.map((_, n) => map.nearest(n + 1));
      expect(nearest).toEqual(nearest.toSorted((a, b) => a - b));
      expect(nearest.filter((line) => line < 1 || line > target.length)).toEqual([]);
      source.forEach((text, n) => expect(map.kept.get(n + 1) ? target[nearest[n] - 1] : text).toBe(text));
    }),
    RUNS,
  );
});

test("a patch's hunks hold exactly the added lines", () => {
  fc.assert(
    fc.property(versions, fc.boolean(), ({ source, target }, endsBare) => {
      const [before, after] = [`${source.join('\n')}\nend`, `${target.join('\n')}\nend`].map((text) =>
        endsBare ? text : `${text}\n`,
      );
      const { hunks } = structuredPatch('a', 'b', before, after, '', '', { context: 3 });
      const patch = hunks.flatMap((h) => [
        `@@ -${h.oldStart},${h.oldLines} +${h.newStart},${h.newLines} @@`,
        ...h.lines,
      ]);
      const parsed = hunksOf(patch.join('\n'));
      expect(parsed.map(({ first, last }) => [first, last - first + 1])).toEqual(
        hunks.map((h) => [h.newStart, h.newLines]),
      );
      expect(parsed.flatMap(({ added }) => added).map((line) => target[line - 1])).toEqual(
        target.filter((text) => !source.includes(text)),
      );
    }),
    RUNS,
  );
});

import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { writeAt } from '../code/definitions';
import { codeOf } from '../code/routine';
import { quoted, shapeOf, type Slip } from './expressions';

/** The array entries that a later one replaces, and the cases that an earlier one takes. */
export function repeatedKeysIn(file: ProjectFile): Slip[] {
  const code = codeOf(file);
  return [...code.nodes('array').flatMap(replacedEntries), ...code.nodes('switch').flatMap(repeatedCases)];
}

function isFixed({ kind }: Node): boolean {
  return kind === 'string' || kind === 'number' || kind === 'classConstant';
}

function replacedEntries({ items }: NodeOf<'array'>): Slip[] {
  const values = new Map<string, Node>();
  return items.flatMap((item) => {
    // Destructuring may read one key twice.
    if (item.kind !== 'pair' || !isFixed(item.key) || writeAt(item.value)) return [];
    const key = item.key.kind === 'string' || item.key.kind === 'number' ? item.key.value : shapeOf(item.key);
    const earlier = values.get(key);
    values.set(key, item.value);
    if (!earlier) return [];
    const isHarmless = shapeOf(earlier) === shapeOf(item.value);
    const effect = isHarmless ? ' with the same value' : ', so its earlier value is lost';
    return {
      at: item.key,
      message: `The key ${quoted(item.key)} comes twice${effect}. Correct or remove one.`,
      isHarmless,
    };
  });
}

function repeatedCases({ cases }: NodeOf<'switch'>): Slip[] {
  const seen = new Map<string, NodeOf<'case'>>();
  return cases.flatMap((branch) =>
    branch.tests.filter(isFixed).flatMap((at) => {
      const earlier = seen.get(shapeOf(at));
      if (!earlier) seen.set(shapeOf(at), branch);
      if (!earlier) return [];
      const message = `An earlier case already takes ${quoted(at)}, so this one is never chosen. Correct or remove it.`;
      return { at, message, isHarmless: bodyFrom(earlier, cases) === bodyFrom(branch, cases) };
    }),
  );
}

/** An empty case runs the next one. */
function bodyFrom(branch: NodeOf<'case'>, cases: readonly NodeOf<'case'>[]): string | undefined {
  const filled = cases
    .slice(cases.indexOf(branch))
    .find(({ body }) => body.kind !== 'block' || body.statements.length > 0);
  return filled && shapeOf(filled.body);
}

import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { definitionsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { keysAskedBy } from '../values/ignored-tests';
import { certainTypesOf } from './constant-conditions';
import { quoted, shapeOf, type Slip } from './expressions';

/** The tests of a file that take an array for its size, or its values for its keys. */
export function misreadArraysIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code.nodes('binary').map((node) => arrayAsNumber(node, model)),
    ...[...code.nodes('construct'), ...code.nodes('functionCall')].map(valueAsKey),
  ].flatMap((slip) => slip ?? []);
}

/** `$rows > 0`. To PHP, an array is greater than any number. */
function arrayAsNumber(at: NodeOf<'binary'>, model: Model): Slip | undefined {
  const { operator, left, right, parent } = at;
  if (right.kind !== 'number' || !/^[<>]=?$/.test(operator)) return undefined;
  // Only its second argument makes it return text.
  const countsBytes = left.kind === 'functionCall' && left.name === 'count_chars' && left.args.length === 1;
  if (!countsBytes && certainTypesOf(left, model)?.join() !== 'array') return undefined;
  const holds = operator.startsWith('>');
  const guardsLoop =
    parent?.kind === 'if' && !parent.else && parent.then.statements.every(({ kind }) => kind === 'foreach');
  return {
    at,
    message: `${quoted(left)} is an array, which is greater than any number, so this is always ${holds}. Use \`${countsBytes ? 'strlen' : 'count'}()\`.`,
    isHarmless: holds && right.value === '0' && guardsLoop,
  };
}

/** `isset($seen[$code])`, where the list is only ever filled by `$seen[] = $code`. */
function valueAsKey(at: Node): Slip | undefined {
  const [{ value: list, key } = {}] = keysAskedBy(at);
  if (list?.kind !== 'variable' || !key || key.kind === 'number') return undefined;
  const appendsKey = ({ parent: element }: Node): boolean =>
    element?.kind === 'index' &&
    !element.key &&
    element.parent?.kind === 'assign' &&
    shapeOf(element.parent.value) === shapeOf(key);
  const uses = routineOf(at).variables(list.name);
  if (!uses.some(appendsKey)) return undefined;
  const startsEmpty = ({ parent }: Node): boolean =>
    parent?.kind === 'assign' && parent.value.kind === 'array' && parent.value.items.length === 0;
  const isPlain = uses.every(
    (use) => use === list || appendsKey(use) || startsEmpty(use) || use.parent?.kind === 'return',
  );
  if (!isPlain || !definitionsOf(list).some(({ kind }) => kind === 'assigned')) return undefined;
  return {
    at,
    message: `${quoted(list)} holds ${quoted(key)} as a value, but this looks for it among the keys. Use \`in_array()\`, or store it as a key.`,
  };
}

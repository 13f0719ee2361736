import type { ProjectFile } from '../../facts/project-file';
import { contains, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { enclosing, loopsAround } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isRepeatable, quoted, shapeOf, type Slip, textOf } from './expressions';

/** The values of a file that are stored in a variable and replaced before anything reads them. */
export function deadStoresIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  const blocks = [...code.routines.map(({ body }) => body), ...code.nodes('block')];
  return [
    ...blocks.flatMap(({ statements }) => statements.map((at, position) => forcedValue(at, statements[position - 1]))),
    ...code.nodes('unary').map(lostIncrement),
  ].flatMap((slip) => slip ?? []);
}

/** `$id = $request->getParam('id'); $id = 5;`, as one writes to try something out. */
function forcedValue(at: Node, before: Node | undefined): Slip | undefined {
  if (at.kind !== 'assign' || before?.kind !== 'assign' || at.operator !== '=' || before.operator !== '=')
    return undefined;
  const { target, value } = at;
  if (!isFixed(value) || isFixed(before.value) || !isRepeatable(before.value)) return undefined;
  const isAppend = subtree(target).some((node) => node.kind === 'index' && !node.key);
  const isRead = subtree(before.value).some(({ kind }) => /^(methodCall|staticCall|index|property)$/.test(kind));
  if (isAppend || !isRead || !isRepeatable(target) || shapeOf(target) !== shapeOf(before.target)) return undefined;
  // The call may be there only to see whether it throws.
  if (at.parent?.parent?.kind === 'try' && value.kind === 'constant') return undefined;
  return {
    at,
    message: `${quoted(target)} is given a fixed value right after ${quoted(before.value)}, which is therefore never used. Remove one of the two assignments.`,
  };
}

function isFixed(value: Node): boolean {
  if (value.kind === 'constant') return /^(true|false)$/.test(value.name);
  return value.kind === 'number' || (value.kind === 'string' && value.value !== '');
}

/** `$a = $b++`, where the new value of `$b` is replaced before it is read. */
function lostIncrement(at: NodeOf<'unary'>): Slip | undefined {
  const { operator, value, parent } = at;
  if ((operator !== '++' && operator !== '--') || parent?.kind !== 'assign' || parent.operator !== '=')
    return undefined;
  if (!textOf(at).endsWith(operator)) return undefined;
  if (shapeOf(parent.target) !== shapeOf(value) && !isLastUseOfItem(value)) return undefined;
  return {
    at,
    message: `${quoted(at)} gives the old value, and the new one is never read. Write \`${textOf(value)} ${operator[0]} 1\`.`,
  };
}

/** The next round of its `foreach` sets the variable anew. */
function isLastUseOfItem(use: Node): boolean {
  const loop = enclosing(use, 'foreach');
  if (use.kind !== 'variable' || !loop || !isVariable(loop.value, use.name)) return false;
  const isInInnerLoop = loopsAround(use).some((other) => other !== loop && contains(loop, other));
  return !isInInnerLoop && routineOf(use).variables(use.name).at(-1) === use;
}

import type { ProjectFile } from '../../facts/project-file';
import { contains, type Node, type NodeOf } from '../../php/node';
import { alwaysPrecedes, enclosing } from '../code/control';
import { definitionsOf, writeAt } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isCondition, quoted, type Slip } from './expressions';

const FLAG = /^(true|false)$/;

/** The flags of a file that are overwritten before their test, and the tests that are taken for their value. */
export function lostTestsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code.nodes('assign').flatMap((node) => overwrittenFlag(node) ?? []),
    ...code.nodes('ternary').flatMap((node) => testAsValue(node, model) ?? []),
  ];
}

/** A branch works the flag out, and then it is set for all. One that nothing else sets is a switch for its author. */
function overwrittenFlag({ operator, target, value }: NodeOf<'assign'>): Slip | undefined {
  if (operator !== '=' || target.kind !== 'variable' || value.kind !== 'constant' || !FLAG.test(value.name))
    return undefined;
  const routine = routineOf(target);
  const uses = routine.variables(target.name);
  const position = uses.indexOf(target);
  const [before, at] = [uses[position - 1], uses[position + 1]];
  if (!before || !at || !writeAt(before) || alwaysPrecedes(before, target) || !isCondition(at)) return undefined;
  // A loop's flag is meant to be reset before it.
  const loop = enclosing(at, 'loop');
  if (loop && !contains(loop, target) && !contains(loop.body, at)) return undefined;
  const [only, other] = definitionsOf(at);
  if (only?.kind !== 'assigned' || only.value !== value || other || uses.some(isShared)) return undefined;
  const { line } = routine.file.source.position(target.start);
  const message = `${quoted(at)} is always ${value.name} here, since line ${line} overwrites whatever was set before. Move or remove that assignment.`;
  return { at, message };
}

function isShared({ parent }: Node): boolean {
  return parent?.kind === 'unary' && parent.operator === '&';
}

/** `isset($a) ?: 'b'` and `!empty($a) ?: $b`. */
function testAsValue(at: NodeOf<'ternary'>, { types }: Model): Slip | undefined {
  const { condition, then, else: fallback, parent } = at;
  if (then || parent?.kind === 'block' || isCondition(at)) return undefined;
  const isNegated = condition.kind === 'unary' && condition.operator === '!';
  const test = isNegated ? condition.value : condition;
  if (test.kind !== 'construct' || test.name !== (isNegated ? 'empty' : 'isset')) return undefined;
  const isFlag = /^(number|constant|classConstant)$/.test(fallback.kind) || types.of(fallback).includes('bool');
  const message = `Where ${quoted(condition)} holds, \`?:\` gives \`true\` and not the value. Write the value between \`?\` and \`:\`.`;
  return isFlag ? undefined : { at, message };
}

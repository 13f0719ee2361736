import type { NodeOf } from '../../php/node';
import { definitionsOf, writeAt } from '../code/definitions';
import { codeOf, type Routine } from '../code/routine';
import { isQuiet } from '../values/sinks';
import { type Slip, textOf } from './expressions';

/** `$$url` and `"${$code}"` read the variable that another one names. */
export function doubledDollarsIn(routine: Routine): Slip[] {
  const others = routine.nodes('other');
  if (others.length === 0 || others.some((other) => writeAt(other))) return [];
  return others.flatMap((at) => {
    const [variable] = at.parts;
    const { parent } = at;
    if (variable?.kind !== 'variable' || !/^\$(\{?\$)?\w+\}?$/.test(textOf(at))) return [];
    const isText = parent?.kind === 'concat' && !textOf(at).startsWith('$$');
    const isMember = parent !== undefined && 'dynamic' in parent && parent.dynamic === at;
    if (!isText && (isMember || isQuiet(at) || mayNameVariable(variable, routine))) return [];
    const meant = `$${variable.name}`;
    const message = `This reads the variable whose name is in \`${meant}\`, and fails if there is none. Write \`${isText ? `{${meant}}` : meant}\`.`;
    return { at, message };
  });
}

function mayNameVariable(name: NodeOf<'variable'>, routine: Routine): boolean {
  if (name.name === 'this' || name.name === 'block') return false;
  return (
    definitionsOf(name).some(({ kind }) => kind !== 'assigned' && kind !== 'parameter') ||
    routine.nodes('functionCall').some((call) => call.name === 'extract') ||
    routine.nodes('construct').some((each) => each.name === 'global' || each.name === 'include') ||
    // Only a computed name can reach a parameter that the body never mentions.
    (routine.method?.parameters ?? []).some((each) => routine.variables(each.name).length === 0) ||
    codeOf(routine.file)
      .nodes('string')
      .some(
        ({ value, parent }) =>
          /^(assign|ternary|return|array)$/.test(parent?.kind ?? '') && routine.variables(value).length > 0,
      )
  );
}

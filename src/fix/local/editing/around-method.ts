import type { Span } from '../../../core/source-text';
import type { Method } from '../../../model/classes/members';
import type { AroundRewrite } from '../../../model/plugins/around-body';
import type { Hook } from '../../../model/plugins/hooks';
import type { ParameterFacts } from '../../../php/facts';
import type { Edit } from '../../edits';
import { parameterTagOf } from './docblocks';
import { closingParenthesisOf, removeParameter } from './parameters';
import { removeStatement, replace, spansIn, wholeStatement } from './text';

/** Returns the very arguments that `$proceed` was given. */
export function asBefore(
  hook: Hook,
  { call, statement }: AroundRewrite,
  proceed: ParameterFacts,
  targets: readonly Method[],
): Edit[] {
  const { file, method, routine } = hook;
  const takesNothing =
    call.args.length === 0 &&
    targets.length > 0 &&
    targets.every(({ declaration }) => declaration.parameters.length === 0);
  const whole = wholeStatement(file, statement);
  const opening = { start: whole.start, end: file.source.text.indexOf('(', call.target.end) + 1 };
  // As many close the statement as were opened up to the arguments, as in `return ($proceed($a));`.
  const lead = file.source.slice(opening);
  const depth = lead.split('(').length - lead.split(')').length;
  const [closing = { start: call.end - 1, end: call.end }] = spansIn(
    file,
    whole,
    new RegExp(String.raw`(\)(?:\s*\)){${depth - 1}})\s*;$`, 'dg'),
  );
  const [only, ...more] = call.args;
  const rest = only?.kind === 'spread' && more.length === 0 ? only.value : undefined;
  const isWholeList =
    rest?.kind === 'variable' && method.parameters.some(({ name, variadic }) => variadic && name === rest.name);
  const list =
    takesNothing || isWholeList
      ? [replace(file, { start: whole.start, end: closing.end }, `return ${rest ? file.source.slice(rest) : 'null'}`)]
      : [replace(file, opening, 'return ['), replace(file, closing, ']')];
  const following = routine.body.statements.slice(routine.body.statements.indexOf(statement) + 1);
  const returns = takesNothing ? '?array' : 'array';
  return [
    ...removeParameter(file, method, proceed),
    ...list,
    ...following.map((dead) => removeStatement(file, dead)),
    ...returnTypeOf(hook).map((type) => replace(file, type, returns)),
    ...spansIn(file, method.doc, /@return[ \t]+((?:(?!\*\/).)*[^\s*])/dg).map((type) =>
      replace(file, type, takesNothing ? 'null' : 'array'),
    ),
  ];
}

/** Takes the result in the place of `$proceed`. */
export function asAfter(
  { file, method, routine }: Hook,
  { call, statement }: AroundRewrite,
  proceed: ParameterFacts,
): Edit[] {
  const isUsed = (name: string, before = Infinity): boolean =>
    method.parameters.some((parameter) => parameter.name === name) ||
    routine.variables(name).some(({ start }) => start < before);
  const target =
    statement.kind === 'assign' && statement.operator === '=' && statement.value === call
      ? statement.target
      : undefined;
  const own = target?.kind === 'variable' && !isUsed(target.name, statement.start) ? target.name : undefined;
  let name = own ?? 'result';
  for (let suffix = 2; !own && isUsed(name); suffix++) name = `result${suffix}`;
  const tag = parameterTagOf(file, method, proceed.name);
  return [
    replace(file, proceed, `$${name}`),
    own || statement === call ? removeStatement(file, statement) : replace(file, call, `$${name}`),
    // What the tag said of the closure is not true of the result.
    ...(tag ? [replace(file, tag, `* @param mixed $${name}`)] : []),
  ];
}

function returnTypeOf({ file, method }: Hook): Span[] {
  const start = closingParenthesisOf(file, method);
  return spansIn(file, { start, end: method.end }, /^\)\s*:\s*([^{/#]*[^\s{/#])/dg);
}

import type { Span } from '../../../../core/source-text';
import type { Method } from '../../../../model/classes/members';
import type { Model } from '../../../../model/model';
import type { ParameterFacts } from '../../../../php/facts';
import { sameName } from '../../../../php/names';
import { splitType } from '../../../../php/type-names';
import { type AroundRewrite, rewriteOf } from '../../../../model/plugins/around-body';
import { type Hook, hooksOf, targetMethodsOf } from '../../../../model/plugins/hooks';
import type { Edit } from '../../../edits';
import { closingParenthesisOf, tagLines } from '../../editing/class-edits';
import { classesReachedBy, orderRisk } from '../../../../model/plugins/plugin-order';
import { firstRisk, isAt, oneByOne } from '../../recipe';
import { remove, removeStatement, replace, spansIn } from '../../editing/text';

const SCALARS = ['int', 'float', 'string', 'bool'];

export const aroundPlugin = oneByOne(['aroundToBeforePlugin', 'aroundToAfterPlugin'], ({ file, at, model }) => {
  const hook = hooksOf(model).find((each) => each.file === file && isAt(each.method.nameAt, at));
  const rewrite = hook && rewriteOf(hook, model);
  const proceed = hook?.method.parameters[1];
  if (!hook || !rewrite || !proceed) return undefined;
  const name = rewrite.to + hook.method.name.slice('around'.length);
  const targets = targetMethodsOf(hook, model);
  const body = rewrite.to === 'before' ? asBefore(hook, rewrite, proceed, targets) : asAfter(hook, rewrite, proceed);
  return {
    description: `Make it \`${name}()\`.`,
    edits: [replace(file, at, name), ...body],
    claims: classesReachedBy(hook, model).map((subject) => `plugins on ${subject}::${hook.target}`),
    risk: riskOf(hook, rewrite, targets, model),
  };
});

function riskOf(hook: Hook, rewrite: AroundRewrite, targets: readonly Method[], model: Model): string | undefined {
  if (targets.length === 0) return 'the method that it intercepts is not known';
  const parameters = hook.method.parameters.slice(2);
  const converted = parameters.find(({ type }, at) =>
    targets.some(({ declaration }) => type !== declaration.parameters[at]?.type && isScalar(type)),
  );
  const optional = parameters.find((parameter) => parameter.default);
  const isCalled = model.filesOfTypes(['php', 'phtml']).some((file) =>
    model
      .code(file)
      .nodes('methodCall')
      .some(({ name }) => sameName(name, hook.method.name)),
  );
  if (isCalled) return `other code calls a method named \`${hook.method.name}()\``;
  if (rewrite.to === 'after') {
    return firstRisk(
      converted && `the around converts \`$${converted.name}\` before the method gets it`,
      optional && `the around passes on its own default for \`$${optional.name}\``,
      orderRisk(hook, 'after', model),
    );
  }
  const isResultProvenVoid = targets.every((target) => target.declaration.returns ?? target.owner.file);
  const changes = rewrite.changesArguments || converted !== undefined || optional !== undefined;
  return firstRisk(
    rewrite.statement === rewrite.call && !isResultProvenVoid && 'only a docblock says that the method returns nothing',
    holdsGuard(hook) && 'an object that is only held, such as a lock, would be released before the method runs',
    isScalar(hook.method.returns) &&
      targets.some(({ declaration }) => declaration.returns !== hook.method.returns) &&
      'the return type of the around may convert the result',
    orderRisk(hook, changes ? 'before, with other arguments' : 'before', model),
  );
}

function holdsGuard({ routine }: Hook): boolean {
  return routine
    .nodes('assign')
    .some(
      ({ target, value }) =>
        target.kind === 'variable' && routine.variables(target.name).length === 1 && 'args' in value,
    );
}

function isScalar(type: string | undefined): boolean {
  return splitType(type).some((member) => SCALARS.includes(member));
}

/** Returns the very arguments that `$proceed` was given. */
function asBefore(
  hook: Hook,
  { call, statement }: AroundRewrite,
  proceed: ParameterFacts,
  targets: readonly Method[],
): Edit[] {
  const { file, method, routine } = hook;
  const [subject, , next] = method.parameters;
  const takesNothing =
    call.args.length === 0 &&
    targets.length > 0 &&
    targets.every(({ declaration }) => declaration.parameters.length === 0);
  const opening = { start: statement.start, end: file.source.text.indexOf('(', call.target.end) + 1 };
  const [only, ...more] = call.args;
  const rest = only?.kind === 'spread' && more.length === 0 ? only.value : undefined;
  const isWholeList =
    rest?.kind === 'variable' && method.parameters.some(({ name, variadic }) => variadic && name === rest.name);
  const list =
    takesNothing || isWholeList
      ? [replace(file, { start: statement.start, end: call.end }, `return ${rest ? file.source.slice(rest) : 'null'}`)]
      : [replace(file, opening, 'return ['), replace(file, { start: call.end - 1, end: call.end }, ']')];
  const following = routine.body.statements.slice(routine.body.statements.indexOf(statement) + 1);
  const returns = takesNothing ? '?array' : 'array';
  return [
    replace(
      file,
      next ? { start: proceed.start, end: next.start } : { start: subject?.end ?? 0, end: proceed.end },
      '',
    ),
    ...list,
    ...following.map((dead) => removeStatement(file, dead)),
    ...returnTypeOf(hook).map((type) => replace(file, type, returns)),
    ...tagLines(file, method.doc, String.raw`@param\b.*\$${proceed.name}\b`).map((line) => remove(file, line)),
    ...spansIn(file, method.doc, /@return[ \t]+([^\s*]+)/dg).map((type) =>
      replace(file, type, takesNothing ? 'null' : 'array'),
    ),
  ];
}

/** Takes the result in the place of `$proceed`. */
function asAfter({ file, method, routine }: Hook, { call, statement }: AroundRewrite, proceed: ParameterFacts): Edit[] {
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
  const tag = new RegExp(String.raw`@param[ \t]+([^\r\n$]*\$${proceed.name}\b)`, 'dg');
  return [
    replace(file, proceed, `$${name}`),
    own || statement === call ? removeStatement(file, statement) : replace(file, call, `$${name}`),
    ...spansIn(file, method.doc, tag).map((span) => replace(file, span, `mixed $${name}`)),
  ];
}

function returnTypeOf({ file, method }: Hook): Span[] {
  const start = closingParenthesisOf(file, method);
  return spansIn(file, { start, end: method.end }, /^\)\s*:\s*([^{/#]*[^\s{/#])/dg);
}

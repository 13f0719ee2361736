import type { Method } from '../../../../model/classes/members';
import { isInUnreadCode, ownNodes } from '../../../../model/classes/own-code';
import { perModel } from '../../../../model/per-model';
import { type AroundRewrite, rewriteOf } from '../../../../model/plugins/around-body';
import { type Hook, hooksOf, targetMethodsOf } from '../../../../model/plugins/hooks';
import { classesReachedBy, orderRisk } from '../../../../model/plugins/plugin-order';
import type { ParameterFacts } from '../../../../php/facts';
import { shortName } from '../../../../php/names';
import { splitType } from '../../../../php/type-names';
import { keepAligned } from '../../editing/alignment';
import { asAfter, asBefore } from '../../editing/around-method';
import { Speller } from '../../editing/imports';
import { replace } from '../../editing/text';
import { noIf, provenBy } from '../../proof';
import { isAt, type Recipe, type Site } from '../../recipe';
import { DI_IS_READABLE } from '../../shared-conditions';

const SCALARS = ['int', 'float', 'string', 'bool'];

interface Around extends Site {
  hook: Hook;
  rewrite: AroundRewrite;
  proceed: ParameterFacts;
  targets: Method[];
}

export const aroundPlugin: Recipe<Around> = {
  rules: ['aroundToBeforePlugin', 'aroundToAfterPlugin'],
  summary: 'Makes it a before or an after plugin. One that only calls `$proceed` is left for you to remove',

  conditions: [
    DI_IS_READABLE,
    {
      holds: 'The intercepted method is known, and takes nothing by reference',
      otherwise: 'the method that it intercepts is not known, or takes a reference',
      check: ({ targets }) =>
        provenBy(
          targets.length > 0 &&
            !targets.some(({ declaration }) => declaration.parameters.some(({ byReference }) => byReference)),
        ),
    },
    {
      holds: 'For an after: the around neither converts an argument nor passes on a default of its own',
      otherwise(around) {
        const { name = '', default: fallback } = alteredParameter(around) ?? {};
        return fallback
          ? `the around passes on its own default for \`$${name}\``
          : `the around converts \`$${name}\` before the method gets it`;
      },
      check: (around) => noIf(around.rewrite.to === 'after' && alteredParameter(around)),
    },
    {
      holds: 'For a before: the result is handed back unconverted, or the method is known to return nothing',
      otherwise: 'the around may convert or discard the result',
      check: (around) => provenBy(around.rewrite.to === 'after' || keepsResult(around)),
    },
    {
      holds: 'For a before: no object is merely held while the method runs',
      otherwise: 'an object that is only held, such as a lock, would be released before the method runs',
      check: ({ rewrite, hook }) => provenBy(rewrite.to === 'after' || !holdsGuard(hook)),
    },
    {
      holds:
        'In every area and subclass, the other plugins keep their order and their arguments. In a [package](#what-counts-as-known), that holds whatever plugins sort later',
      otherwise: (around) => orderRiskOf(around) ?? '',
      check: (around) => noIf(orderRiskOf(around)),
    },
    {
      holds: 'No code or test calls the method by its name',
      otherwise: ({ hook }) => `other code, or a test, may call \`${hook.method.name}()\``,
      check: ({ hook: { method, owner }, model, tests }) =>
        provenBy(
          !calledNames(model).has(method.name.toLowerCase()) &&
            !isInUnreadCode(method.name, model) &&
            !tests.mentions(method.name, shortName(owner.name)),
        ),
    },
  ],

  assess(site) {
    const { file, at, model } = site;
    const hook = hooksOf(model).find((each) => each.file === file && isAt(each.method.nameAt, at));
    const rewrite = hook && rewriteOf(hook, model);
    const proceed = hook?.method.parameters[1];
    // Its finding says to remove it, and a before plugin would be as idle.
    if (rewrite?.isIdle) return undefined;
    return hook && rewrite && proceed && { ...site, hook, rewrite, proceed, targets: targetMethodsOf(hook, model) };
  },

  write([{ file, at, model, hook, rewrite, proceed, targets }]) {
    const name = rewrite.to + hook.method.name.slice('around'.length);
    const body = rewrite.to === 'before' ? asBefore(hook, rewrite, proceed, targets) : asAfter(hook, rewrite, proceed);
    const imports = new Speller(file).finish(body);
    return {
      description: `Make it \`${name}()\`.`,
      edits: [replace(file, at, name), ...keepAligned(file, hook.method, body), ...imports.edits],
      claims: [
        ...imports.claims,
        ...classesReachedBy(hook, model).map((subject) => `plugins on ${subject}::${hook.target}`),
      ],
    };
  },
};

function alteredParameter({ hook, targets }: Around): ParameterFacts | undefined {
  return hook.method.parameters
    .slice(2)
    .find(
      ({ type, default: fallback }, at) =>
        fallback ?? (isScalar(type) && targets.some(({ declaration }) => type !== declaration.parameters[at]?.type)),
    );
}

function keepsResult({ hook: { method }, rewrite, targets }: Around): boolean {
  // Of a method in the index, only a docblock may say that it returns nothing.
  if (rewrite.statement === rewrite.call)
    return targets.every(({ declaration, owner }) => declaration.returns ?? owner.file);
  return !isScalar(method.returns) || targets.every(({ declaration }) => declaration.returns === method.returns);
}

function orderRiskOf(around: Around): string | undefined {
  const { hook, rewrite, model } = around;
  const changesArguments = rewrite.changesArguments || alteredParameter(around) !== undefined;
  return orderRisk(
    hook,
    rewrite.to === 'before' && changesArguments ? 'before, with other arguments' : rewrite.to,
    model,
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

const calledNames = perModel(
  (model) =>
    new Set(
      [
        ...[...ownNodes('methodCall', model), ...ownNodes('staticCall', model)].map(({ name }) => name),
        ...ownNodes('string', model).map(({ value }) => value),
      ].flatMap((name) => (/^around/i.test(name) ? name.toLowerCase() : [])),
    ),
);

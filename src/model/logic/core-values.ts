import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { type Node, type NodeOf, subtree } from '../../php/node';
import { CORE } from '../classes/kinds';
import { enclosing } from '../code/control';
import { originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import { buildsCollection, chainStarts } from '../database/collection-use';
import type { Model } from '../model';
import { isCore } from '../packages/component';
import { listOfOptions, optionsOfSetting } from '../config/setting-options';
import { nodesNamed } from '../search/nodes';
import { settingBehind } from '../values/setting-reads';
import { evidentTypesOf } from './evident-types';
import { isTestedTwice, quoted, shapeOf, type Slip, testedFor, textOf } from './expressions';

interface Getter {
  owners: string[];
  /** Why it never gives a text. */
  objection(text: string): string | undefined;
}

const ORDER = 'Magento\\Sales\\Api\\Data\\OrderInterface';
const STATES = 'new pending_payment processing complete closed canceled holded payment_review'.split(' ');
const PRODUCT_TYPES = 'simple virtual configurable bundle grouped downloadable'.split(' ');

const GETTERS = new Map<string, Getter>(
  Object.entries({
    getState: {
      owners: [ORDER],
      objection: (text) =>
        /^(pending|fraud)$/.test(text)
          ? 'That is a status, not a state.'
          : STATES.includes(text)
            ? undefined
            : didYouMean(text, STATES).trim(),
    },
    getTypeId: {
      owners: ['Magento\\Catalog\\Api\\Data\\ProductInterface'],
      objection: (text) => (PRODUCT_TYPES.includes(text) ? undefined : didYouMean(text, PRODUCT_TYPES).trim()),
    },
    getShippingMethod: {
      owners: [ORDER, 'Magento\\Quote\\Model\\Quote\\Address'],
      objection: (text) => (text.includes('_') ? undefined : "It joins the carrier's code and the method's with `_`."),
    },
    getFullActionName: {
      owners: [CORE.request],
      objection: (text) => (text.includes('/') ? 'It joins its parts with `_`.' : undefined),
    },
  } satisfies Record<string, Getter>),
);

/** The tests in a file for something that Magento never gives. */
export function impossibleValuesIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  const calls = code.nodes('methodCall');
  return [
    ...(calls.some(({ name }) => GETTERS.has(name)) ? code.nodes('binary') : []).map((node) =>
      foreignValue(node, model),
    ),
    ...code.nodes('binary').map((node) => foreignOption(node, model)),
    ...code.nodes('if').map((node) => absentObject(node, model)),
  ].flatMap((slip) => slip ?? []);
}

function foreignValue(at: NodeOf<'binary'>, model: Model): Slip | undefined {
  if (!/^[=!]==?$/.test(at.operator)) return undefined;
  const [value, fixed] = /^(string|classConstant)$/.test(at.left.kind) ? [at.right, at.left] : [at.left, at.right];
  const [call, other] = originsOf(value);
  const getter = call?.kind === 'methodCall' && !other && call.args.length === 0 && GETTERS.get(call.name);
  if (!getter || !model.types.is(call.target, ...getter.owners)) return undefined;
  const text = constantTextOf(fixed, model);
  const objection = text && getter.objection(text);
  // One of several spellings that the code allows for.
  const isHarmless = isTestedTwice(value, at);
  return objection && !isOwnValue(text, call.name, model)
    ? { at, isHarmless, message: `\`${call.name}()\` never gives \`${text}\`. ${objection}` }
    : undefined;
}

/** The project sets the value itself, or declares it as a type of product. */
function isOwnValue(text: string, getter: string, model: Model): boolean {
  const { words } = model;
  return (
    nodesNamed(`s${getter.slice(1)}`, words, 'methodCall').some(
      ({ args }) => constantTextOf(args[0], model) === text,
    ) || words.some(text, ({ path }) => path.endsWith('etc/product_types.xml'))
  );
}

function foreignOption(at: NodeOf<'binary'>, model: Model): Slip | undefined {
  const { operator, left, right } = at;
  if (!/^[=!]==?$/.test(operator) || (right.kind !== 'string' && right.kind !== 'classConstant')) return undefined;
  const [call, other] = originsOf(left);
  const path =
    call?.kind === 'methodCall' && !other && call.name !== 'isSetFlag' ? settingBehind(call, model) : undefined;
  const options = path && optionsOfSetting(path, model);
  const text = options && constantTextOf(right, model);
  if (!text || !/[a-z]/i.test(text) || options.includes(text) || evidentTypesOf(left, model)?.includes('bool'))
    return undefined;
  // Another value may be an option that is hidden on purpose.
  const isNear =
    didYouMean(text, options) !== '' || options.some((option) => option.length > 3 && text.includes(option));
  if (!isNear && options.join() !== '1,0') return undefined;
  const isHarmless = isTestedTwice(left, at);
  return {
    at,
    isHarmless,
    message: `The setting \`${path}\` is one of ${listOfOptions(options)}, and never \`${text}\`. Compare with one of those.`,
  };
}

/** A branch for a collection that is empty, or for an entity that a repository has not found. */
function absentObject(test: NodeOf<'if'>, model: Model): Slip | undefined {
  const { condition: at } = test;
  const value = testedFor(at);
  const dead = holdsWhenAbsent(at) ? test.then : test.else;
  if (!dead || textOf(at).startsWith('isset') || (value.kind !== 'variable' && value.kind !== 'methodCall'))
    return undefined;
  const [call, other] = originsOf(value);
  if (call?.kind !== 'methodCall' || other || dead.statements.length === 0) return undefined;
  if (/^(get|getById|getActive)$/.test(call.name) && throwsWhenAbsent(call, model)) {
    const message = `\`${call.name}()\` throws a \`NoSuchEntityException\` when it finds nothing, so the branch for that case never runs. Catch the exception.`;
    return enclosing(call, 'try') || isThrownAnyway(dead) ? undefined : { at, message };
  }
  if (
    !model.types.is(value, CORE.dbCollection) ||
    !chainStarts(model, value).every((each) => buildsCollection(model, each))
  )
    return undefined;
  const isCounted = routineOf(at)
    .nodes('methodCall')
    .some(({ name, target }) => /^(getSize|count)$/.test(name) && shapeOf(target) === shapeOf(value));
  const acts = subtree(dead).some(({ kind }) => kind === 'methodCall' || kind === 'new');
  const message = `${quoted(value)} is a collection, which is true also when it is empty, so the branch for that case never runs. Test its \`getSize()\`.`;
  return acts && !isCounted ? { at, message } : undefined;
}

function holdsWhenAbsent(condition: Node): boolean {
  if (condition.kind === 'unary' && condition.operator === '!') return !holdsWhenAbsent(condition.value);
  if (condition.kind === 'binary') return condition.operator.startsWith('=');
  return (condition.kind === 'construct' && condition.name === 'empty') || condition.kind === 'functionCall';
}

function throwsWhenAbsent(call: NodeOf<'methodCall'>, { types }: Model): boolean {
  const [method] = types.methodsCalledBy(call);
  return (
    method !== undefined &&
    isCore(method.owner.component) &&
    /\\(Order|Product|Category|Customer|Address|Cart|Quote|Invoice|Page|Block)Repository(Interface)?$/.test(
      method.owner.name,
    )
  );
}

function isThrownAnyway(branch: Node): boolean {
  return subtree(branch).some((node) => node.kind === 'construct' && node.name === 'throw');
}

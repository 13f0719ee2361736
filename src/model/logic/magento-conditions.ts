import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type Node, type NodeOf, subtree } from '../../php/node';
import { CORE } from '../classes/kinds';
import { heldAbsentBy } from '../classes/required-objects';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isCore } from '../packages/component';
import { whyTextOf } from '../values/stored-text';
import { quoted, shapeOf, type Slip, testedFor, textOf, wholeCondition } from './expressions';

/** Where these find nothing, they give an object without data. */
const FINDERS: readonly [method: RegExp, owner: string][] = [
  [/^get(First|Last)Item$/, CORE.collection],
  [/^(load|loadByIncrementId|loadByEmail)$/, CORE.abstractModel],
  [/^findBy(Name|ConsumerId)$/, 'Magento\\Integration\\Api\\IntegrationServiceInterface'],
  [/^getLastRealOrder$/, 'Magento\\Checkout\\Model\\Session'],
];
const PRODUCT = 'Magento\\Catalog\\Api\\Data\\ProductInterface';
const NUMBERED_OPTIONS = /^Magento\\Catalog\\Model\\Product\\(Visibility|Attribute\\Source\\Status)$/;
const READS = /^(get|is|has|to)[A-Z]/;
const STORES = /^(save|update|insert|replace)/;
const ASKS_IF_FOUND = /\b(get\w*Id|getData|hasData|isEmpty|isObjectNew|getSize|count)\(/;

/** The conditions of a file whose outcome is fixed by what Magento returns. */
export function magentoConditionsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  const callsFinder = code.nodes('methodCall').some(({ name }) => FINDERS.some(([method]) => method.test(name)));
  const comparisons = code.nodes('binary').flatMap((node) => textAsNumber(node, model) ?? []);
  return [
    ...[...groupBy(comparisons, ({ at }) => wholeCondition(at)).values()].flatMap((same) => same.slice(0, 1)),
    ...(callsFinder ? code.nodes('if') : []).flatMap((node) => emptyModelTest(node, model) ?? []),
  ];
}

function textAsNumber(node: NodeOf<'binary'>, model: Model): Slip | undefined {
  const { operator, left, right, parent } = node;
  if (operator !== '===' && operator !== '!==') return undefined;
  const isFixed = (side: Node): boolean => isNumber(side, model) || (side.kind === 'constant' && side.name === 'true');
  const [value, fixed] = isFixed(right) ? [left, right] : [right, left];
  if (
    !isFixed(fixed) ||
    !originsOf(value).every((origin) => origin.kind === 'methodCall' && origin.args.every((each) => !isFixed(each)))
  )
    return undefined;
  const reason = whyTextOf(value, model) ?? whyAttributeIsText(value, model);
  // One of several spellings that the code allows for.
  const isAlternative = parent?.kind === 'binary' && textOf(parent).split(textOf(value)).length > 2;
  const message = `${quoted(value)} is a string, because ${reason}, so this is always ${operator === '!=='}. Cast it first.`;
  return reason && !isAlternative && !mayBeGiven(fixed, value, model) ? { at: node, message } : undefined;
}

/** An own method gives a setting on some paths, and this very number on others. */
function mayBeGiven(fixed: Node, value: Node, { calls }: Model): boolean {
  return originsOf(value)
    .flatMap((origin) => (origin.kind === 'methodCall' ? calls.targetsOf(origin) : []))
    .flatMap((routine) => routine.nodes('return'))
    .some((result) => result.value && originsOf(result.value).some((origin) => shapeOf(origin) === shapeOf(fixed)));
}

function isNumber(node: Node, { members, types }: Model): boolean {
  if (node.kind !== 'classConstant') return node.kind === 'number';
  const { owner, declaration } = members.constant(types.classesOf(node.target)[0], node.name) ?? {};
  if (NUMBERED_OPTIONS.test(owner?.name ?? '')) return true;
  return (
    !isCore(owner?.component) && owner?.facts?.constants.find((each) => each === declaration)?.value?.kind === 'number'
  );
}

function whyAttributeIsText(value: Node, { types }: Model): string | undefined {
  const isAttribute = (origin: Node): boolean =>
    origin.kind === 'methodCall' &&
    /^get(Status|Visibility)$/.test(origin.name) &&
    types.is(origin.target, PRODUCT) &&
    !routineOf(origin)
      .nodes('methodCall')
      .some(({ name, end }) => name === `s${origin.name.slice(1)}` && end < origin.start);
  return originsOf(value).every(isAttribute) ? "the database gives a product's attributes as text" : undefined;
}

/** `if ($found)`, as the only test of whether anything was found. */
function emptyModelTest(test: NodeOf<'if'>, model: Model): Slip | undefined {
  const { condition } = test;
  const value = testedFor(condition);
  const [call, other] = value.kind === 'variable' || value.kind === 'methodCall' ? originsOf(value) : [];
  if (call?.kind !== 'methodCall' || other) return undefined;
  const owner = FINDERS.find(([method]) => method.test(call.name))?.[1];
  const [method] = owner && model.types.is(call.target, owner) ? model.types.methodsCalledBy(call) : [];
  if (!method || !isCore(method.owner.component)) return undefined;
  const subjects = [value, call.target].flatMap((node) =>
    node.kind === 'variable' || node.kind === 'property' ? shapeOf(node) : [],
  );
  const isAsked = (test: Node): boolean =>
    ASKS_IF_FOUND.test(textOf(test)) && subjects.some((shape) => shapeOf(test).includes(shape));
  const routine = routineOf(condition);
  if ([...routine.nodes('if'), ...routine.nodes('ternary')].some((each) => isAsked(each.condition))) return undefined;
  const message = `\`${call.name}()\` gives an empty object when it finds nothing, so this test never notices that. Test its \`getId()\`.`;
  // It shows where a branch for the missing record never runs, or where the empty one is stored.
  const stores = subtree(test.then).some((node) => node.kind === 'methodCall' && STORES.test(node.name));
  return {
    at: condition,
    message,
    isHarmless: !test.else && (asksForPresence(condition) ? !stores : isQuietGuard(test, value)),
  };
}

function asksForPresence(condition: Node): boolean {
  return condition.kind === 'unary' ? !asksForPresence(condition.value) : !heldAbsentBy({ condition, holds: true });
}

/** It returns an empty value, and the code after it only reads from the object. */
function isQuietGuard({ then, end }: NodeOf<'if'>, value: Node): boolean {
  const [exit] = then.statements;
  if (value.kind !== 'variable' || exit?.kind !== 'return' || !exit.value) return false;
  const isRead = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' && READS.test(parent.name) && /^(return|assign)$/.test(parent.parent?.kind ?? '');
  const later = routineOf(value)
    .variables(value.name)
    .filter(({ start }) => start > end);
  return /^(null|''|"")$/i.test(textOf(exit.value)) && later.every(isRead);
}

import { isVariable, type Node, type NodeOf } from '../../php/node';
import type { MemberCall } from '../code/call-graph';
import { guardsOf, returnsOf } from '../code/control';
import { originsOf } from '../code/definitions';
import { codeOf, type Routine } from '../code/routine';
import { HOLE } from '../code/strings';
import { filled, Texts } from '../code/texts';
import type { Model } from '../model';
import { perModel } from '../per-model';

const SCOPE_CONFIG = 'Magento\\Framework\\App\\Config\\ScopeConfigInterface';
const READERS = new Map([
  ['getvalue', SCOPE_CONFIG],
  ['getconfig', 'Magento\\Store\\Api\\Data\\StoreInterface'],
]);
/** The section from which each method reads a field, under the code of its payment method or carrier. */
const SECTIONS = new Map([
  ['Magento\\Payment\\Model\\Method\\AbstractMethod::getconfigdata', 'payment'],
  ['Magento\\Payment\\Model\\Method\\Adapter::getconfigdata', 'payment'],
  ['Magento\\Payment\\Model\\MethodInterface::getconfigdata', 'payment'],
  ['Magento\\Payment\\Gateway\\Config\\Config::getvalue', 'payment'],
  ['Magento\\Payment\\Gateway\\ConfigInterface::getvalue', 'payment'],
  ['Magento\\Shipping\\Model\\Carrier\\AbstractCarrier::getconfigdata', 'carriers'],
]);
const MOST_WRAPPERS = 4;

export const textsOf = perModel(({ members, types }) => new Texts(members, types));

/** The path of the setting whose value one of Magento's own methods returns, as `Texts` writes it. */
export function settingReadBy(call: NodeOf<'methodCall'>, model: Model): string | undefined {
  const { classes, members, types } = model;
  const [first] = call.args;
  const name = call.name.toLowerCase();
  if (!first || !/^get(value|config|configdata)$/.test(name)) return undefined;
  const [receiver, other] = types.classesOf(call.target);
  const reader = READERS.get(name);
  if (other) return undefined;
  if (!receiver) return name === 'getvalue' && looksLikeScopeConfig(call) ? textsOf(model).of(first) : undefined;
  if (reader && classes.is(receiver, reader)) return textsOf(model).of(first);
  const section = SECTIONS.get(`${members.method(receiver, name)?.owner.name}::${name}`);
  return section && `${section}/${codeOfMethod(receiver, model)}/${textsOf(model).of(first)}`;
}

/** The same through the project's methods that do no more than hand the value on, and for `isSetFlag()`. */
export function settingBehind(call: MemberCall, model: Model, wrappers = MOST_WRAPPERS): string | undefined {
  const [first] = call.args;
  if (first && call.name === 'isSetFlag' && model.types.is(call.target, SCOPE_CONFIG)) return textsOf(model).of(first);
  const direct = call.kind === 'methodCall' ? settingReadBy(call, model) : undefined;
  const [routine, other] = direct === undefined && wrappers > 0 ? model.calls.targetsOf(call) : [];
  const inner = routine && !other ? onlyResultOf(routine, call) : undefined;
  if (!routine || (inner?.kind !== 'methodCall' && inner?.kind !== 'staticCall')) return direct;
  const path = settingBehind(inner, model, wrappers - 1);
  return path && filled(path, textsOf(model).argumentsOf(call, routine));
}

function onlyResultOf(routine: Routine, call: MemberCall): Node | undefined {
  const [result, other] = returnsOf(routine.body, routine.nodes('return'))
    .filter((exit) => !isForOtherField(exit, routine, call))
    .flatMap(({ value }) =>
      value ? originsOf(value.kind === 'unary' && value.operator.startsWith('(') ? value.value : value) : [],
    );
  return other ? undefined : result;
}

/** Behind `$field === 'other'`, as in wrappers that are copied from a payment method's `getConfigData()`. */
function isForOtherField(exit: Node, { method }: Routine, { args: [field] }: MemberCall): boolean {
  const parameter = method?.parameters[0]?.name;
  if (!parameter || field?.kind !== 'string') return false;
  return guardsOf(exit).some(({ condition, holds }) => {
    const isEqual = holds && condition.kind === 'binary' && /^===?$/.test(condition.operator);
    const sides = isEqual ? [condition.left, condition.right] : [];
    return (
      sides.some((side) => isVariable(side, parameter)) &&
      sides.some((side) => side.kind === 'string' && side.value !== field.value)
    );
  });
}

function looksLikeScopeConfig({ target, args: [, scope] }: NodeOf<'methodCall'>): boolean {
  if (scope?.kind === 'classConstant' && scope.name.startsWith('SCOPE_')) return true;
  return (target.kind === 'property' || target.kind === 'variable') && /^_?scopeConfig$/.test(target.name);
}

function codeOfMethod(receiver: string, model: Model): string {
  const { owner } = model.members.property(receiver, '_code') ?? {};
  if (!owner?.file || model.classes.descendantsOf(receiver).length > 0) return HOLE;
  // Links the default's nodes.
  codeOf(owner.file);
  const code = owner.facts?.properties.find(({ name }) => name === '_code')?.default;
  return code ? textsOf(model).of(code) : HOLE;
}

import type { MemberExpression, Node } from 'estree';
import {
  dependencyBehind,
  entriesOf,
  functionAround,
  isCondition,
  isNamed,
  keyOf,
  spanOf,
  type Syntax,
} from './syntax';

/** The Knockout observables of core's modules. */
const OBSERVABLES = new Map([
  ['Magento_Customer/js/model/customer', /^isLoggedIn$/],
  [
    'Magento_Checkout/js/model/quote',
    /^(shippingAddress|billingAddress|shippingMethod|paymentMethod|totals|isVirtual)$/,
  ],
]);
const FIELD =
  /^(postcode|city|street|countryId|region\w*|company|telephone|email|(first|last)name|method|\w+_(code|total|amount))$/;
const SECTION_FIELD = /^(items|count|messages|email|(first|last|full)name|subtotal\w*|\w+_\w+)$/;

export const CUSTOMER_DATA = 'Magento_Customer/js/customer-data';

/** `quote.billingAddress.postcode`. */
export function fieldOfObservable(node: MemberExpression, syntax: Syntax): string | undefined {
  const { object: observable } = node;
  const field = keyOf(node)?.name ?? '';
  if (observable.type !== 'MemberExpression' || observable.object.type !== 'Identifier' || !FIELD.test(field))
    return undefined;
  const { object } = observable;
  const name = keyOf(observable)?.name ?? '';
  const parent = syntax.parents.get(node);
  if (!isObservable(object, name, syntax) || (parent?.type === 'AssignmentExpression' && parent.left === node))
    return undefined;
  return `\`${object.name}.${name}\` is a function, so its \`${field}\` is always undefined. Call it: \`${object.name}.${name}()\`.`;
}

function isObservable(module: Node & { name: string }, name: string, syntax: Syntax): boolean {
  return [...OBSERVABLES].some(([id, names]) => names.test(name) && dependencyBehind(module, syntax) === id);
}

/** `customerData.get('cart').items`. */
export function fieldOfSection(node: MemberExpression, syntax: Syntax): string | undefined {
  const { callee } = node.object.type === 'CallExpression' ? node.object : { callee: undefined };
  const field = keyOf(node)?.name ?? '';
  if (callee?.type !== 'MemberExpression' || callee.object.type !== 'Identifier' || !SECTION_FIELD.test(field))
    return undefined;
  return keyOf(callee)?.name === 'get' && dependencyBehind(callee.object, syntax) === CUSTOMER_DATA
    ? `\`${callee.object.name}.get()\` gives a function, so its \`${field}\` is always undefined. Call it: \`get(…)().${field}\`.`
    : undefined;
}

export function uncalledFunction(node: MemberExpression, syntax: Syntax): string | undefined {
  const { object } = node;
  const name = keyOf(node)?.name ?? '';
  if (!isCondition(node, syntax)) return undefined;
  const isOfCore = object.type === 'Identifier' && isObservable(object, name, syntax);
  if (!isOfCore && !isOwnObservable(node, name, syntax)) return undefined;
  const written = `${object.type === 'Identifier' ? object.name : 'this'}.${name}`;
  // `a.b && a.b()` only makes sure that the function is there.
  const isCall = (other: Node): boolean => other.type === 'CallExpression' && keyOf(other.callee)?.name === name;
  let whole: Node = node;
  for (
    let outer: Node | undefined = node;
    outer && !/Function|Block|Program/.test(outer.type);
    outer = syntax.parents.get(outer)
  )
    whole = outer;
  const { start, end } = spanOf(whole);
  const isProbe = [...syntax.parents.keys()].some(
    (other) => isCall(other) && spanOf(other).start >= start && spanOf(other).end <= end,
  );
  return isProbe ? undefined : `\`${written}\` is a function, so it is always true. Call it: \`${written}()\`.`;
}

/** The component around it declares the observable, and nothing puts another value in its place. */
function isOwnObservable(member: MemberExpression, name: string, syntax: Syntax): boolean {
  const { parents } = syntax;
  const method = member.object.type === 'ThisExpression' ? functionAround(member, syntax) : undefined;
  if (method ? parents.get(method)?.type !== 'Property' : !isNamed(member.object, /^self$/)) return false;
  for (let outer = parents.get(member); outer; outer = parents.get(outer)) {
    const entries = entriesOf(outer);
    const defaults = entriesOf(entries.find(({ key }) => key.name === 'defaults')?.value);
    const value = [...entries, ...defaults].find(({ key }) => key.name === name)?.value;
    if (!value) continue;
    // A tracked property gives the observable's value.
    const tracks = [...entries, ...defaults].find(({ key }) => key.name === 'tracks')?.value;
    if (entriesOf(tracks).some(({ key }) => key.name === name)) return false;
    const replaces = (node: Node): boolean => node.type === 'AssignmentExpression' && keyOf(node.left)?.name === name;
    const isMade = value.type === 'CallExpression' && /^observable/.test(keyOf(value.callee)?.name ?? '');
    return isMade && ![...parents.keys()].some(replaces);
  }
  return false;
}

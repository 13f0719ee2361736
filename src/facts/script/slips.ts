import type { BinaryExpression, CallExpression, LogicalExpression, MemberExpression, Node } from 'estree';
import type { ScriptSlip } from './script-facts';
import { isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';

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
const TYPE_NAME = /^(undefined|object|boolean|number|bigint|string|symbol|function|unknown)$/;

/** The conditions whose outcome is fixed by their own logic. */
export function readSlips(syntax: Syntax, text: string): ScriptSlip[] {
  const slips: ScriptSlip[] = [];
  for (const node of syntax.parents.keys()) {
    const message = faultOf(node, syntax, text);
    if (message) slips.push({ ...spanOf(node), message });
  }
  return slips;
}

function faultOf(node: Node, syntax: Syntax, text: string): string | undefined {
  switch (node.type) {
    case 'LogicalExpression': {
      const parent = syntax.parents.get(node);
      const isWhole = parent?.type !== 'LogicalExpression' || parent.operator !== node.operator;
      return isWhole && node.operator !== '??'
        ? (contradiction(node, text) ?? bareAlternative(node, syntax))
        : undefined;
    }
    case 'BinaryExpression':
      return impossibleType(node) ?? negatedOperand(node);
    case 'AssignmentExpression':
      return node.operator === '=' && node.right.type === 'Literal' && isCondition(node, syntax)
        ? 'This condition assigns a value instead of comparing with it. Write `===`.'
        : undefined;
    case 'MemberExpression':
      return uncalledFunction(node, syntax) ?? fieldOfObservable(node, syntax) ?? lengthOfMatch(node, syntax);
    case 'CallExpression':
      return positionAsBoolean(node, syntax);
    default:
      return undefined;
  }
}

function operandsOf(node: Node, operator: string): Node[] {
  return node.type === 'LogicalExpression' && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

function contradiction(chain: LogicalExpression, text: string): string | undefined {
  const isAny = chain.operator === '||';
  const seen = new Map<string, string>();
  for (const operand of operandsOf(chain, chain.operator)) {
    if (operand.type !== 'BinaryExpression' || !operand.operator.startsWith(isAny ? '!=' : '==')) {
      seen.clear();
      continue;
    }
    const value = stringOf(operand.right)?.name;
    const subject = text.slice(...(operand.left.range ?? [0, 0]));
    // `==` takes '1.0' and '1' for the same number, and a call may move on to the next item.
    if (
      value === undefined ||
      (value !== '' && !Number.isNaN(Number(value))) ||
      /\+\+|--|=|next|shift|pop|read/i.test(subject)
    )
      continue;
    if ((seen.get(subject) ?? value) !== value)
      return `One value cannot equal two different ones, so this is always ${isAny}. Join the comparisons with \`${isAny ? '&&' : '||'}\`.`;
    seen.set(subject, value);
  }
  return undefined;
}

function impossibleType({ operator, left, right }: BinaryExpression): string | undefined {
  if (!/^[=!]=/.test(operator) || left.type !== 'UnaryExpression' || left.operator !== 'typeof') return undefined;
  const isImpossible =
    isNamed(right, /^undefined$/) || (right.type === 'Literal' && !TYPE_NAME.test(String(right.value)));
  return isImpossible
    ? `\`typeof\` never gives this value, so the comparison is always ${operator.startsWith('!')}. Compare with the name of a type in quotes, such as \`'undefined'\`.`
    : undefined;
}

/** `a == 'x' || 'y'`. */
function bareAlternative(chain: LogicalExpression, syntax: Syntax): string | undefined {
  const { operator, left, right } = chain;
  const isBare =
    operator === '||' && left.type === 'BinaryExpression' && /^[=!]=/.test(left.operator) && stringOf(right)?.name;
  return isBare && isCondition(chain, syntax)
    ? 'The last text is compared with nothing, so this is always true. Repeat the comparison.'
    : undefined;
}

function negatedOperand({ operator, left, right }: BinaryExpression): string | undefined {
  const isNegated = left.type === 'UnaryExpression' && left.operator === '!' && /^[=!]=/.test(operator);
  return isNegated && /[a-z]/i.test(stringOf(right)?.name ?? '')
    ? `\`!\` binds more tightly than \`${operator}\`, so a boolean is compared with text and this is always ${operator.startsWith('!')}. Negate the comparison instead.`
    : undefined;
}

function positionAsBoolean(call: CallExpression, syntax: Syntax): string | undefined {
  // `!a.indexOf(b)` is a way to ask whether it starts with it.
  const isBare = keyOf(call.callee)?.name === 'indexOf' && syntax.parents.get(call)?.type !== 'UnaryExpression';
  return isBare && isCondition(call, syntax)
    ? '`indexOf()` gives -1, which is true, when it finds nothing. Compare it with -1, or use `includes()`.'
    : undefined;
}

/** `quote.billingAddress.postcode`. */
function fieldOfObservable(node: MemberExpression, syntax: Syntax): string | undefined {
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

function isCondition(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parents.get(node);
  if (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') return parent.test === node;
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  return parent?.type === 'LogicalExpression' && isCondition(parent, syntax);
}

function uncalledFunction(node: MemberExpression, syntax: Syntax): string | undefined {
  const { object } = node;
  const name = keyOf(node)?.name ?? '';
  if (object.type !== 'Identifier' || !isCondition(node, syntax)) return undefined;
  if (!isObservable(object, name, syntax)) return undefined;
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
  return isProbe
    ? undefined
    : `\`${object.name}.${name}\` is a function, so it is always true. Call it: \`${object.name}.${name}()\`.`;
}

/** A test of the length of a match is there for the case in which it throws. */
function lengthOfMatch(node: MemberExpression, syntax: Syntax): string | undefined {
  if (keyOf(node)?.name !== 'length' || node.optional) return undefined;
  const parent = syntax.parents.get(node);
  const isCompared = parent?.type === 'BinaryExpression' && parent.right.type === 'Literal';
  if (!isCondition(isCompared ? parent : node, syntax)) return undefined;
  const call = node.object.type === 'Identifier' ? justAssignedTo(node.object, syntax) : node.object;
  const isMatch = call?.type === 'CallExpression' && keyOf(call.callee)?.name === 'match';
  const [pattern] = isMatch ? call.arguments : [];
  // An earlier operand may have tried the same match.
  const outer = syntax.parents.get(isCompared ? parent : node);
  if (!pattern || !('regex' in pattern) || (outer?.type === 'LogicalExpression' && call === node.object))
    return undefined;
  return '`match()` gives null, not an empty list, when nothing matches, so this test throws just then. Test the result itself first.';
}

/** The value of a variable whose first use after its declaration this is. */
function justAssignedTo(identifier: Node & { name: string }, { parents, scopes }: Syntax): Node | undefined {
  for (let outer = parents.get(identifier); outer; outer = parents.get(outer)) {
    const [write, read] = scopes.acquire(outer, true)?.set.get(identifier.name)?.references ?? [];
    if (write) return read?.identifier === identifier ? (write.writeExpr ?? undefined) : undefined;
  }
  return undefined;
}

/** The id in `define()` or `require()` that fills a name. */
export function dependencyBehind(identifier: Node & { name: string }, { parents, scopes }: Syntax): string | undefined {
  for (let outer = parents.get(identifier); outer; outer = parents.get(outer)) {
    const variable = scopes.acquire(outer, true)?.set.get(identifier.name);
    if (!variable) continue;
    const call = parents.get(outer);
    if (!('params' in outer) || call?.type !== 'CallExpression' || variable.references.some((use) => use.isWrite()))
      return undefined;
    const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
    const position = outer.params.findIndex((parameter) => parameter === variable.identifiers[0]);
    return stringOf(list?.elements[position])?.name;
  }
  return undefined;
}

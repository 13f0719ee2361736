import type { MemberExpression, Node } from 'estree';
import { distance } from 'fastest-levenshtein';
import type { ScriptSlip } from './script-facts';
import { dependencyBehind, isJqueryCall, isNamed, keyOf, stringOf, type Syntax } from './syntax';
import { isCallee, isSelf, readsOf, variableOf } from './uses';

const MESSAGES = ['addErrorMessage', 'addSuccessMessage', 'errorMessages', 'successMessages'];
const MESSAGE_LIST = 'Magento_Ui/js/model/messageList';
/** The most used members of core's modules. Mixins may add others, so only a near name is a mistake. */
const OF_MODULE = new Map([
  [MESSAGE_LIST, MESSAGES],
  ['Magento_Checkout/js/model/full-screen-loader', ['startLoader', 'stopLoader']],
  [
    'Magento_Checkout/js/model/quote',
    ['getQuoteId', 'isVirtual', 'shippingAddress', 'billingAddress', 'shippingMethod', 'paymentMethod', 'guestEmail'],
  ],
]);
const STANDARD = (
  'getElementById getElementsByClassName getElementsByTagName getElementsByName querySelector querySelectorAll ' +
  'addEventListener removeEventListener preventDefault stopPropagation toLowerCase toUpperCase indexOf forEach ' +
  'hasOwnProperty startsWith endsWith toFixed toString stringify setAttribute getAttribute appendChild innerHTML'
).split(' ');
const SLIPS = new Map([
  ...STANDARD.map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({
    lenght: 'length',
    legnth: 'length',
    lengh: 'length',
    lenth: 'length',
    addeventlistner: 'addEventListener',
    getelementsbyid: 'getElementById',
    getelementbyclassname: 'getElementsByClassName',
    getelementbytagname: 'getElementsByTagName',
  }),
]);
/** A parent may have an observable `name()` or `index()`, but hardly one of these. */
const NAMES_METHOD = /^(method|fn|func|function|action|handler|callback)Name$/;
/** The properties of an element, and what jQuery has for them. */
const OF_ELEMENT = new Map([
  ['value', 'val()'],
  ['innerHTML', 'html()'],
  ['checked', "prop('checked')"],
  ['disabled', "prop('disabled')"],
  ['style', 'css()'],
  ['classList', 'addClass()'],
]);

/** The members that their object does not have, or that are given what they cannot take. */
export function readMemberSlips(syntax: Syntax, text: string): ScriptSlip[] {
  return [...syntax.parents.keys()].flatMap((node): ScriptSlip | [] => {
    const key = node.type === 'MemberExpression' ? keyOf(node) : undefined;
    if (!key || node.type !== 'MemberExpression') return [];
    const { name, start, end } = key;
    const ofResult = ofElement(node, name, syntax);
    if (ofResult) return { start, end, message: ofResult, level: selectsByBareId(node.object) ? 'note' : undefined };
    const message =
      misspelt(node, name, syntax, text) ??
      forgottenBrackets(node, name, syntax, text) ??
      wrongArgument(node, name, syntax);
    return message ? { start, end, message } : [];
  });
}

function misspelt(member: MemberExpression, name: string, syntax: Syntax, text: string): string | undefined {
  const isCalled = isCallee(member, syntax);
  const known = isCalled ? membersOf(member.object, syntax) : [];
  const standard = SLIPS.get(name.toLowerCase());
  const meant = known.includes(name)
    ? undefined
    : (known.find((other) => distance(name, other) === 1) ??
      (isCalled || standard === 'length' || (standard === 'innerHTML' && isElement(member.object))
        ? standard
        : undefined));
  if (!meant || meant === name || isSelf(member.object)) return undefined;
  const isDefined = new RegExp(`\\b${name.replace(/\W/g, '\\$&')}['"]?\\s*(:|=\\s*function|\\([^()]*\\)\\s*\\{)`).test(
    text,
  );
  return isDefined ? undefined : `\`${name}\` is not defined on this object. Did you mean \`${meant}\`?`;
}

/** `this.name()`, where `name` is a variable that serves as a key elsewhere, and no member is called so. */
function forgottenBrackets(member: MemberExpression, name: string, syntax: Syntax, text: string): string | undefined {
  const { parents } = syntax;
  const isRun = isCallee(member, syntax) || /^(apply|call)$/.test(keyOf(parents.get(member))?.name ?? '');
  if (!isRun || member.object.type !== 'ThisExpression' || !NAMES_METHOD.test(name)) return undefined;
  const isKey = (use: Node): boolean => {
    const user = parents.get(use);
    return user?.type === 'MemberExpression' && user.property === use;
  };
  const isDefined = (): boolean => new RegExp(`\\.${name}\\s*=[^=]|\\b${name}['"]?\\s*:`).test(text);
  return readsOf(variableOf(member.property, syntax)).some(isKey) && !isDefined()
    ? `This calls the member \`${name}\`, not the one that the variable names. Write \`this[${name}]\`.`
    : undefined;
}

function isElement(object: Node): boolean {
  return object.type === 'CallExpression' && /^(getElementById|querySelector)$/.test(keyOf(object.callee)?.name ?? '');
}

function membersOf(object: Node, syntax: Syntax): string[] {
  if (keyOf(object)?.name === 'messageContainer' || isNamed(object, /^messageContainer$/)) return MESSAGES;
  return (object.type === 'Identifier' && OF_MODULE.get(dependencyBehind(object, syntax) ?? '')) || [];
}

function argumentsOf(member: Node, { parents }: Syntax): Node[] | undefined {
  const call = parents.get(member);
  return call?.type === 'CallExpression' && call.callee === member ? call.arguments : undefined;
}

function ofElement(member: MemberExpression, name: string, syntax: Syntax): string | undefined {
  const { object } = member;
  const instead = OF_ELEMENT.get(name);
  if (!instead || !isJqueryCall(object) || object.callee.type !== 'Identifier') return undefined;
  // A plugin may add a method of that name.
  if (name !== 'value' && isCallee(member, syntax)) return undefined;
  // Prototype's `$()` gives the element itself.
  return object.callee.name === 'jQuery' || dependencyBehind(object.callee, syntax) === 'jquery'
    ? `jQuery's result is not an element, so it has no \`${name}\` and setting one changes nothing. Use \`${instead}\`.`
    : undefined;
}

/** `$('id')` is left over from Prototype, often in copied code whose element is gone. */
function selectsByBareId(call: Node): boolean {
  return call.type === 'CallExpression' && /^\w+$/.test(stringOf(call.arguments[0])?.name ?? '');
}

function wrongArgument(member: MemberExpression, name: string, syntax: Syntax): string | undefined {
  const [first] = argumentsOf(member, syntax) ?? [];
  if (name === 'getElementById' && /^#[\w-]+$/.test(stringOf(first)?.name ?? ''))
    return '`getElementById()` takes an id, not a selector, so it finds nothing. Remove the `#`.';
  if (!first || !/^add(Error|Success)Message$/.test(name) || membersOf(member.object, syntax) !== MESSAGES)
    return undefined;
  const isPhrase =
    first.type === 'CallExpression' && (isNamed(first.callee, /^\$t$/) || keyOf(first.callee)?.name === '__');
  return stringOf(first) || isPhrase
    ? `\`${name}()\` shows the \`message\` of an object, so with plain text the customer sees an empty box. Pass \`{ message: … }\`.`
    : undefined;
}

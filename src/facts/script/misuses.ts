import type { CallExpression, Node, ObjectExpression } from 'estree';
import type { ScriptSlip } from './script-facts';
import { dependencyBehind } from './slips';
import { entriesOf, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';

/** The names that everybody gives to core's modules. */
const USUAL_NAMES = new Map([
  ['$', 'jquery'],
  ['ko', 'ko'],
  ['_', 'underscore'],
  ['$t', 'mage/translate'],
  ['quote', 'Magento_Checkout/js/model/quote'],
  ['customerData', 'Magento_Customer/js/customer-data'],
  ['fullScreenLoader', 'Magento_Checkout/js/model/full-screen-loader'],
  ['urlBuilder', 'mage/url'],
]);
const ALSO_DOLLAR = /^prototype$|\/utils\/async$/;
/** These call their function with another `this`, unless they are given one. */
const REBINDS = /^(forEach|map|filter|then|catch|done|fail|always|subscribe|setTimeout|setInterval)$/;
const SETTLES = /^(then|catch|done|fail|always)$/;
const GIVES_CONTEXT = /\bcontext['"]?\s*:|\b(resolve|reject)With\(/;
const OWN_TO_CALLBACK =
  /^(dispose|target|url|data|type|value|name|id|get\w*Attribute|click|focus|remove|submit|reset)$/;

/** The places where a script uses a module, `this` or a literal in a way that cannot work. */
export function readMisuses(syntax: Syntax, text: string): ScriptSlip[] {
  return [...syntax.parents.keys()].flatMap((node): ScriptSlip[] => {
    if (node.type === 'ObjectExpression') return replacedKeys(node, text);
    if (node.type === 'NewExpression') return lostBackslash(node, text);
    if (node.type !== 'CallExpression') return [];
    return [
      ...shiftedDependency(node, syntax),
      ...sectionAsText(node, syntax),
      ...lostThis(node, syntax, text),
      ...lostBackslash(node, text),
    ];
  });
}

function shiftedDependency({ callee, arguments: [list, callback] }: CallExpression, { scopes }: Syntax): ScriptSlip[] {
  if (
    !isNamed(callee, /^(define|require)$/) ||
    list?.type !== 'ArrayExpression' ||
    !callback ||
    !('params' in callback)
  )
    return [];
  const ids = list.elements.map((element) => stringOf(element)?.name);
  const slips = callback.params.flatMap((parameter, position) => {
    const name = parameter.type === 'Identifier' ? parameter.name : '';
    const [usual, given] = [USUAL_NAMES.get(name), ids[position]];
    const isAlike = given?.toLowerCase().includes(usual?.replace(/.*\//, '') ?? '');
    if (!usual || !given || isAlike || !ids.includes(usual) || ALSO_DOLLAR.test(given)) return [];
    if (!scopes.acquire(callback, true)?.set.get(name)?.references.length) return [];
    const message = `\`${name}\` gets \`${given}\`, not \`${usual}\`. Put the parameters in the order of the dependencies.`;
    return { ...spanOf(parameter), message };
  });
  return slips.slice(0, 1);
}

function sectionAsText({ callee, arguments: [sections] }: CallExpression, syntax: Syntax): ScriptSlip[] {
  const section = /^(reload|invalidate)$/.test(keyOf(callee)?.name ?? '') ? stringOf(sections) : undefined;
  if (!section || section.name === '*' || callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier')
    return [];
  if (dependencyBehind(callee.object, syntax) !== USUAL_NAMES.get('customerData')) return [];
  const message = `Customer data takes a list of sections, and does not understand one name. Write \`['${section.name.split(/, ?/).join("', '")}']\`.`;
  return [{ start: section.start, end: section.end, message }];
}

/** `this.method()` in a callback, where the method is one of the component around it. */
function lostThis({ callee }: CallExpression, syntax: Syntax, text: string): ScriptSlip[] {
  const name = callee.type === 'MemberExpression' && callee.object.type === 'ThisExpression' && keyOf(callee)?.name;
  const callback = name && !OWN_TO_CALLBACK.test(name) && functionAround(callee, syntax);
  if (!callback || !hasForeignThis(callback, syntax, text)) return [];
  for (let outer = functionAround(callback, syntax); outer; outer = functionAround(outer, syntax)) {
    const property = syntax.parents.get(outer);
    const siblings = entriesOf(property?.type === 'Property' ? syntax.parents.get(property) : undefined);
    const message = `In this callback \`this\` is not the component, so \`${name}()\` is undefined. Bind the function, or use an arrow function.`;
    if (siblings.some(({ key, value }) => key.name === name && value.type === 'FunctionExpression'))
      return [{ ...spanOf(callee), message }];
  }
  return [];
}

function functionAround(node: Node, { parents }: Syntax): Node | undefined {
  let outer = parents.get(node);
  while (outer && !/^(Function|ClassBody)/.test(outer.type)) outer = parents.get(outer);
  return outer;
}

function hasForeignThis(callback: Node, { parents }: Syntax, text: string): boolean {
  const user = parents.get(callback);
  if (user?.type === 'CallExpression') {
    const name = user.callee.type === 'Identifier' ? user.callee.name : (keyOf(user.callee)?.name ?? '');
    const isLast = user.arguments.at(-1) === callback || name.startsWith('set');
    // A request or a deferred that is given a context passes it on, also through a variable or a method.
    const mayHaveContext = hasContext(user.callee) || (SETTLES.test(name) && GIVES_CONTEXT.test(text));
    return REBINDS.test(name) && isLast && !mayHaveContext;
  }
  const options =
    user?.type === 'Property' && /^(success|error|complete)$/.test(keyOf(user)?.name ?? '') && parents.get(user);
  const call = options && parents.get(options);
  return !!call && call.type === 'CallExpression' && keyOf(call.callee)?.name === 'ajax' && !hasContext(call);
}

function hasContext(node: Node): boolean {
  if (node.type === 'MemberExpression') return hasContext(node.object);
  if (node.type !== 'CallExpression') return false;
  const [options] = node.arguments;
  const isOpen = keyOf(node.callee)?.name === 'ajax' && options?.type !== 'ObjectExpression';
  return isOpen || entriesOf(options).some(({ key }) => key.name === 'context') || hasContext(node.callee);
}

function lostBackslash({ callee, arguments: [pattern] }: CallExpression, text: string): ScriptSlip[] {
  const at = isNamed(callee, /^RegExp$/) ? stringOf(pattern) : undefined;
  const [lost] = (at && /\\[dswDSW]/.exec(text.slice(at.start, at.end).replaceAll('\\\\', ''))) ?? [];
  const message = `In a string, \`${lost}\` is just the letter. Double the backslash, or write the pattern between slashes.`;
  return at && lost ? [{ start: at.start, end: at.end, message }] : [];
}

function replacedKeys({ properties }: ObjectExpression, text: string): ScriptSlip[] {
  const seen = new Map<string, string>();
  return properties.flatMap((property) => {
    const key = keyOf(property);
    if (
      !key ||
      property.type !== 'Property' ||
      property.kind !== 'init' ||
      property.value.type !== 'FunctionExpression'
    )
      return [];
    const { start, end } = spanOf(property.value);
    const [earlier, body] = [seen.get(key.name), text.slice(start, end).replace(/\s/g, '')];
    seen.set(key.name, body);
    const message = `\`${key.name}\` comes twice in this object, so the earlier function is lost. Rename or remove one.`;
    return earlier && earlier !== body ? { start: key.start, end: key.end, message } : [];
  });
}

import type { CallExpression, ObjectExpression } from 'estree';
import { readLostThis } from './lost-this';
import { readMemberSlips } from './members';
import { CUSTOMER_DATA } from './observables';
import { readUnaskedPlugin } from './plugins';
import { readUnawaited } from './promises';
import type { ScriptSlip } from './script-facts';
import { readStatementSlips } from './statements';
import { dependencyBehind, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';

/** The names that everybody gives to core's modules. */
const USUAL_NAMES = new Map([
  ['$', 'jquery'],
  ['ko', 'ko'],
  ['_', 'underscore'],
  ['$t', 'mage/translate'],
  ['quote', 'Magento_Checkout/js/model/quote'],
  ['customerData', CUSTOMER_DATA],
  ['fullScreenLoader', 'Magento_Checkout/js/model/full-screen-loader'],
  ['urlBuilder', 'mage/url'],
]);
const ALSO_DOLLAR = /^prototype$|\/utils\/async$/;

/** The places where a script uses a module, `this`, a member, a statement or a literal in a way that cannot work. */
export function readMisuses(syntax: Syntax, text: string): ScriptSlip[] {
  const ofCalls = [...syntax.parents.keys()].flatMap((node): ScriptSlip[] => {
    if (node.type === 'ObjectExpression') return replacedKeys(node, text);
    if (node.type === 'NewExpression') return lostBackslash(node, text);
    if (node.type !== 'CallExpression') return [];
    return [...shiftedDependency(node, syntax), ...sectionAsText(node, syntax), ...lostBackslash(node, text)];
  });
  return [
    ofCalls,
    readLostThis(syntax, text),
    readMemberSlips(syntax, text),
    readStatementSlips(syntax, text),
    readUnawaited(syntax, text),
    readUnaskedPlugin(syntax, text),
  ].flat();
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
  // A minifier takes `$` and `_` for names like any other.
  if (callback.params.filter((parameter) => isNamed(parameter, /^[a-z]$/i)).length > 2) return [];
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
  if (dependencyBehind(callee.object, syntax) !== CUSTOMER_DATA) return [];
  const message = `Customer data takes a list of sections, and does not understand one name. Write \`['${section.name.split(/, ?/).join("', '")}']\`.`;
  return [{ start: section.start, end: section.end, message }];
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
    // An empty stub is no loss.
    seen.set(key.name, property.value.body.body.length > 0 ? body : '');
    const message = `\`${key.name}\` comes twice in this object, so the earlier function is lost. Rename or remove one.`;
    return earlier && earlier !== body ? { start: key.start, end: key.end, message } : [];
  });
}

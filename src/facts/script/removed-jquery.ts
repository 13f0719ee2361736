import type { CallExpression, Node } from 'estree';
import type { RemovedCall } from './script-facts';
import { dependencyBehind, isNamed, keyOf, type Syntax } from './syntax';

const OF_REQUEST = new Map([
  ['success', '`done()`'],
  ['error', '`fail()`'],
  ['complete', '`always()`'],
]);
const OF_ELEMENTS = new Map([
  ['size', '`length`'],
  ['andSelf', '`addBack()`'],
  ['live', '`on()`'],
  ['die', '`off()`'],
]);
const EVENT = /^(load|unload|error)$/;
const TRAVERSAL = /^(find|children|parents?|closest|filter|not|siblings|first|last|eq|(next|prev)(All)?)$/;

/** The uses of members that jQuery 3 lacks, on what is plainly jQuery's. */
export function readRemovedJquery(syntax: Syntax): RemovedCall[] {
  return [...syntax.parents.keys()].flatMap((node): RemovedCall | RemovedCall[] => {
    if (node.type === 'MemberExpression') return node.optional ? [] : usedContext(node.object, syntax);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
    const key = keyOf(node.callee);
    const instead = key && replacementOf(key.name, node, node.callee.object, syntax);
    return key && instead ? { ...key, instead } : [];
  });
}

/** `$(this).context.value`. */
function usedContext(node: Node, syntax: Syntax): RemovedCall[] {
  const key = keyOf(node);
  if (node.type !== 'MemberExpression' || key?.name !== 'context' || !isElements(node.object, syntax)) return [];
  return [{ ...key, instead: 'the element itself, as in `get(0)`', isProperty: true }];
}

function replacementOf(name: string, call: CallExpression, object: Node, syntax: Syntax): string | undefined {
  if (OF_REQUEST.has(name) && isRequest(object, syntax)) return OF_REQUEST.get(name);
  const isBinding = EVENT.test(name) && /Function/.test(call.arguments[0]?.type ?? '');
  const instead = isBinding ? `\`on('${name}', …)\`` : OF_ELEMENTS.get(name);
  return instead && isElements(object, syntax) ? instead : undefined;
}

function isJquery(node: Node, syntax: Syntax): boolean {
  return node.type === 'Identifier' && (isNamed(node, /^jQuery$/) || dependencyBehind(node, syntax) === 'jquery');
}

function isElements(node: Node, syntax: Syntax): boolean {
  if (node.type === 'MemberExpression')
    return node.object.type === 'ThisExpression' && keyOf(node)?.name === 'element' && isInWidget(node, syntax);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  return callee.type === 'MemberExpression'
    ? TRAVERSAL.test(keyOf(callee)?.name ?? '') && isElements(callee.object, syntax)
    : isJquery(callee, syntax);
}

function isInWidget(node: Node, syntax: Syntax): boolean {
  for (let outer = syntax.parents.get(node); outer; outer = syntax.parents.get(outer)) {
    const callee = outer.type === 'CallExpression' ? outer.callee : undefined;
    if (callee?.type === 'MemberExpression' && keyOf(callee)?.name === 'widget') return isJquery(callee.object, syntax);
  }
  return false;
}

function isRequest(node: Node, syntax: Syntax): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  const { object } = node.callee;
  const name = keyOf(node.callee)?.name ?? '';
  if (/^(done|fail|always)$/.test(name)) return isRequest(object, syntax);
  if (object.type === 'Identifier' && dependencyBehind(object, syntax) === 'mage/storage') return true;
  return /^(ajax|get|post|getJSON|getScript)$/.test(name) && isJquery(object, syntax);
}

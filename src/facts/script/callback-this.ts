import type { CallExpression, Node } from 'estree';
import { calleeNameOf, entriesOf, isJqueryCall, isNamed, keyOf, type Syntax } from './syntax';

/** `bare` is nothing, the window, a request or a subscription. An `element` can have any member. */
export type CallbackThis = 'bare' | 'element';

const SCHEDULES = /^(setTimeout|setInterval|requestAnimationFrame|queueMicrotask|require|requirejs)$/;
/** An argument after the function is its `this`. */
const GIVES_NOTHING = /^(forEach|some|every|find|findIndex|flatMap|sort|subscribe|computed|pureComputed)$/;
const MAY_GIVE_ELEMENT = /^(map|filter|addEventListener)$/;
const JQUERY_GIVES_ELEMENT = /^(on|one|each|ready|click|change|submit|keyup|keydown|blur|focus|hover)$/;
const JQUERY_REQUEST = /^(get|post|getJSON|getScript)$/;
const SETTLES = /^(then|catch|finally|done|fail|always)$/;
const GIVES_CONTEXT = /\bcontext['"]?\s*:|\b(resolve|reject)With\(/;

/** The `this` of a function that is handed to a caller which is known not to pass the component on. */
export function thisOfCallback(callback: Node, { parents }: Syntax, text: string): CallbackThis | undefined {
  const user = parents.get(callback);
  if (user?.type === 'NewExpression')
    return isNamed(user.callee, /^(Promise|[A-Z][a-z]+Observer)$/) ? 'element' : undefined;
  if (user?.type === 'CallExpression') return givenBy(user, callback, text);
  const isHandler = user?.type === 'Property' && /^(success|error|complete|beforeSend)$/.test(keyOf(user)?.name ?? '');
  const options = isHandler && parents.get(user);
  const call = options ? parents.get(options) : undefined;
  return call?.type === 'CallExpression' && keyOf(call.callee)?.name === 'ajax' && !hasContext(call)
    ? 'bare'
    : undefined;
}

function givenBy(call: CallExpression, callback: Node, text: string): CallbackThis | undefined {
  const { callee, arguments: args } = call;
  const name = calleeNameOf(call);
  const object = callee.type === 'MemberExpression' ? callee.object : undefined;
  if (object?.type === 'ThisExpression') return undefined;
  if (SCHEDULES.test(name)) return 'bare';
  if (!object) return args.at(-1) === callback && MAY_GIVE_ELEMENT.test(name) ? 'element' : undefined;
  // A request or a deferred that is given a context passes it on, also through a variable or a method.
  if (SETTLES.test(name)) return hasContext(callee) || GIVES_CONTEXT.test(text) ? undefined : 'bare';
  if (JQUERY_REQUEST.test(name) && isNamed(object, /^(\$|jQuery)$/)) return 'bare';
  if (args.at(-1) !== callback) return undefined;
  if (GIVES_NOTHING.test(name) || (isNamed(object, /^_$/) && /^(each|map|filter|reduce|defer)$/.test(name)))
    return 'bare';
  return MAY_GIVE_ELEMENT.test(name) || (JQUERY_GIVES_ELEMENT.test(name) && isJquery(object)) ? 'element' : undefined;
}

/** `$(…)`, `$name`, a widget's `element`, or what `find()` gives on one of them. */
function isJquery(node: Node): boolean {
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
    return calleeNameOf(node) === 'find' && isJquery(node.callee.object);
  return isJqueryCall(node) || isNamed(node, /^\$\w/) || keyOf(node)?.name === 'element';
}

function hasContext(node: Node): boolean {
  if (node.type === 'MemberExpression') return hasContext(node.object);
  if (node.type !== 'CallExpression') return false;
  const [options] = node.arguments;
  const isOpen = keyOf(node.callee)?.name === 'ajax' && options?.type !== 'ObjectExpression';
  return isOpen || entriesOf(options).some(({ key }) => key.name === 'context') || hasContext(node.callee);
}

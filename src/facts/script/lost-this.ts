import type { CallExpression, MemberExpression, Node } from 'estree';
import { groupBy } from '../../core/collections';
import type { ScriptSlip } from './script-facts';
import { calleeNameOf, entriesOf, functionAround, isJqueryCall, isNamed, keyOf, spanOf, type Syntax } from './syntax';
import { isCallee, isWritten } from './uses';

/** These call their function with another `this`, unless they are given one. */
const REBINDS =
  /^(forEach|map|filter|some|every|then|catch|finally|done|fail|always|subscribe|setTimeout|setInterval|addEventListener)$/;
const JQUERY_REBINDS = /^(on|one|each|ready|click|change|submit)$/;
const SETTLES = /^(then|catch|done|fail|always)$/;
const GIVES_CONTEXT = /\bcontext['"]?\s*:|\b(resolve|reject)With\(/;
/** What a subscription, a request, an element or the window has of its own. */
const OWN_TO_CALLBACK =
  /^(dispose|target|url|data|type|value|name|id|(get|set|has|remove)\w*Attribute|click|focus|blur|remove|submit|reset|select|play|pause|closest|matches|scroll\w*|querySelector\w*|\w+EventListener|dispatchEvent|\w+Validity|options|form|style|dataset|classList|text|title|files|children|parent\w*|elements|content|location|document|response\w*|result|status|headers|checkoutConfig)$/;
const COMPOUND_OF_CALLBACK =
  /^(offset|client|inner|outer|natural|video|selected|selection|default|current|node|tag|class|tab|first|last|next|previous|child|owner|page|screen|ready|status|value|max|min|read|content|data|text|form|base|local|session|html|col|row|cell)[A-Z]|^is(Connected|Local)$/;

/** The uses of a component's members in functions whose `this` is something else. */
export function readLostThis(syntax: Syntax, text: string): ScriptSlip[] {
  const accesses = [...syntax.parents.keys()].filter(
    (node): node is MemberExpression => node.type === 'MemberExpression' && node.object.type === 'ThisExpression',
  );
  const byFunction = groupBy(accesses, (access) => functionAround(access, syntax));
  return [...byFunction].flatMap(([owner, own]) => {
    const assigned = new Set(own.filter((access) => isWritten(access, syntax)).map(nameOf));
    const reads = own.filter((access) => !assigned.has(nameOf(access)));
    const throwing = reads.filter((access) => isUsed(access, syntax));
    if (owner?.type === 'FunctionDeclaration') return callsWithoutReceiver(owner, throwing, syntax);
    const uses = reads.filter((access) => isUsed(access, syntax) || isComponentsWord(nameOf(access)));
    if (!owner || uses.length === 0 || !hasForeignThis(owner, syntax, text)) return [];
    const members = membersAround(owner, byFunction, syntax);
    const lost = uses.filter((use) => members.has(nameOf(use)) && !OWN_TO_CALLBACK.test(nameOf(use)));
    return lost.map((use) => {
      const member = isCallee(use, syntax) ? `${nameOf(use)}()` : nameOf(use);
      const message = `In this callback \`this\` is not the component, so \`${member}\` is undefined. Bind the function, or use an arrow function.`;
      return { ...spanOf(use), message };
    });
  });
}

function nameOf(access: MemberExpression): string {
  return keyOf(access)?.name ?? '';
}

/** An element, a request and the window have many properties of one word, and few of several. */
function isComponentsWord(name: string): boolean {
  return /[a-z][A-Z]/.test(name) && !COMPOUND_OF_CALLBACK.test(name);
}

/** It is called or a member of it is read, which throws if it is undefined. */
function isUsed(access: MemberExpression, { parents }: Syntax): boolean {
  const user = parents.get(access);
  if (!keyOf(access) || (user?.type !== 'CallExpression' && user?.type !== 'MemberExpression')) return false;
  return !user.optional && (user.type === 'CallExpression' ? user.callee : user.object) === access;
}

/** What the methods around a callback, and the objects that hold them, show their component to have. */
function membersAround(
  callback: Node,
  byFunction: ReadonlyMap<Node | undefined, MemberExpression[]>,
  syntax: Syntax,
): Set<string> {
  const names: string[] = [];
  for (let outer = functionAround(callback, syntax); outer; outer = functionAround(outer, syntax)) {
    const property = syntax.parents.get(outer);
    if (!property || !/^(Property|MethodDefinition|AssignmentExpression)$/.test(property.type)) continue;
    const entries = entriesOf(syntax.parents.get(property));
    const defaults = entriesOf(entries.find(({ key }) => key.name === 'defaults')?.value);
    names.push(...[...entries, ...defaults].map(({ key }) => key.name), ...(byFunction.get(outer) ?? []).map(nameOf));
  }
  return new Set(names);
}

function hasForeignThis(callback: Node, { parents }: Syntax, text: string): boolean {
  const user = parents.get(callback);
  if (user?.type === 'NewExpression') return isNamed(user.callee, /^Promise$/);
  if (user?.type === 'CallExpression') return rebinds(user, callback, text);
  const options =
    user?.type === 'Property' && /^(success|error|complete)$/.test(keyOf(user)?.name ?? '') && parents.get(user);
  const call = options && parents.get(options);
  return !!call && call.type === 'CallExpression' && keyOf(call.callee)?.name === 'ajax' && !hasContext(call);
}

function rebinds(call: CallExpression, callback: Node, text: string): boolean {
  const { callee, arguments: args } = call;
  const name = calleeNameOf(call);
  if (args.at(-1) !== callback && !name.startsWith('set')) return false;
  if (callee.type !== 'MemberExpression') return name === 'require' || REBINDS.test(name);
  if (JQUERY_REBINDS.test(name)) return isJqueryCall(callee.object) || isNamed(callee.object, /^_$/);
  // A request or a deferred that is given a context passes it on, also through a variable or a method.
  const mayHaveContext = hasContext(callee) || (SETTLES.test(name) && GIVES_CONTEXT.test(text));
  return REBINDS.test(name) && callee.object.type !== 'ThisExpression' && !mayHaveContext;
}

function hasContext(node: Node): boolean {
  if (node.type === 'MemberExpression') return hasContext(node.object);
  if (node.type !== 'CallExpression') return false;
  const [options] = node.arguments;
  const isOpen = keyOf(node.callee)?.name === 'ajax' && options?.type !== 'ObjectExpression';
  return isOpen || entriesOf(options).some(({ key }) => key.name === 'context') || hasContext(node.callee);
}

/** `f()`, where `f` uses a member of `this`. Outside strict mode that may mean the window, unless other calls give it one. */
function callsWithoutReceiver(owner: Node, uses: readonly MemberExpression[], syntax: Syntax): ScriptSlip[] {
  const { parents, scopes } = syntax;
  const use = uses.find((each) => !OWN_TO_CALLBACK.test(nameOf(each)));
  const [variable] = use ? scopes.getDeclaredVariables(owner) : [];
  if (!use || !variable || /^[A-Z]/.test(variable.name) || variable.references.some((each) => each.isWrite()))
    return [];
  const names = variable.references.map(({ identifier }) => identifier as Node);
  const isGivenOne = names.some((name) => /^(call|apply|bind)$/.test(keyOf(parents.get(name))?.name ?? ''));
  if (!isGivenOne && !scopes.acquire(owner, true)?.isStrict) return [];
  const message = `\`${variable.name}()\` uses \`this.${nameOf(use)}\`, but this call gives it no \`this\`, so that use throws. Write \`${variable.name}.call(this, …)\`, or pass the object.`;
  return names.flatMap((name) => {
    const call = parents.get(name);
    return call?.type === 'CallExpression' && call.callee === name ? { ...spanOf(name), message } : [];
  });
}

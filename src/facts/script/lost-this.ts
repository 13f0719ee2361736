import type { MemberExpression, Node } from 'estree';
import { groupBy } from '../../core/collections';
import { isBrowserGlobal } from './browser-globals';
import { thisOfCallback } from './callback-this';
import type { ScriptSlip } from './script-facts';
import { calleeNameOf, entriesOf, functionAround, keyOf, spanOf, type Syntax } from './syntax';
import { isCallee, isWritten, onlyValueOf, variableOf } from './uses';

const ADVICE = 'Bind the function, or use an arrow function.';
/** Of jQuery's requests and promises. */
const OF_REQUEST =
  /^(dataTypes?|method|async|success|error|complete|beforeSend|xhr|then|done|fail|always|state|promise|resolve|reject)$/;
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
  const inFunctions = [...byFunction].flatMap(([owner, own]) => {
    const reads = readsAmong(own, syntax);
    const throwing = reads.filter((access) => isUsed(access, syntax));
    if (owner?.type === 'FunctionDeclaration') return callsWithoutReceiver(owner, throwing, syntax);
    const uses = reads.filter((access) => isUsed(access, syntax) || isComponentsWord(nameOf(access)));
    const given = owner && uses.length > 0 ? thisOfCallback(owner, syntax, text) : undefined;
    if (!owner || !given) return [];
    const members = membersAround(owner, byFunction, syntax);
    // The component may inherit it. A key of that name may be an option of the request.
    const isInherited = (use: MemberExpression): boolean =>
      given === 'bare' && members.size > 0 && isForeignToCallback(nameOf(use), text);
    const lost = uses.filter(
      (use) => !OWN_TO_CALLBACK.test(nameOf(use)) && (members.has(nameOf(use)) || isInherited(use)),
    );
    return lost.map((use) => {
      const member = isCallee(use, syntax) ? `${nameOf(use)}()` : nameOf(use);
      const message = `In this callback \`this\` is not the component, so \`${member}\` is undefined. ${ADVICE}`;
      return { ...spanOf(use), message };
    });
  });
  return [...inFunctions, ...[...syntax.parents.keys()].flatMap((node) => handedOn(node, byFunction, syntax, text))];
}

function readsAmong(accesses: readonly MemberExpression[], syntax: Syntax): MemberExpression[] {
  const assigned = new Set(accesses.filter((access) => isWritten(access, syntax)).map(nameOf));
  return accesses.filter((access) => !assigned.has(nameOf(access)));
}

function isForeignToCallback(name: string, text: string): boolean {
  return !isBrowserGlobal(name) && !OF_REQUEST.test(name) && !text.includes(`${name}:`);
}

/** `f.call(this)` and `f.bind(this)` in a callback, where `f` uses a member of `this`. */
function handedOn(
  call: Node,
  byFunction: ReadonlyMap<Node | undefined, MemberExpression[]>,
  syntax: Syntax,
  text: string,
): ScriptSlip[] {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return [];
  const [self] = call.arguments;
  if (self?.type !== 'ThisExpression' || !/^(call|apply|bind)$/.test(calleeNameOf(call))) return [];
  const owner = functionAround(self, syntax);
  if (!owner || thisOfCallback(owner, syntax, text) !== 'bare') return [];
  const variable = variableOf(call.callee.object, syntax);
  const [definition] = variable?.defs ?? [];
  const target = definition?.type === 'FunctionName' ? definition.node : (onlyValueOf(variable) ?? call.callee.object);
  const name = readsAmong(byFunction.get(target) ?? [], syntax)
    .flatMap((access) => (isUsed(access, syntax) ? nameOf(access) : []))
    .find((each) => !OWN_TO_CALLBACK.test(each) && !OF_REQUEST.test(each) && !isBrowserGlobal(each));
  const message = `In this callback \`this\` is not the component, but the function that gets it uses \`this.${name}\`. ${ADVICE}`;
  return name ? [{ ...spanOf(self), message }] : [];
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

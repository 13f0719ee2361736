import type { Variable } from 'eslint-scope';
import type { CallExpression, Node } from 'estree';
import type { ScriptSlip } from './script-facts';
import { readCaseSlips } from './switches';
import { calleeNameOf, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';
import { isDereferenced, isSelf } from './uses';

const MINIFIED_LENGTH = 2;
const PURE_METHOD = /^(trim|to(Lower|Upper)Case|toFixed|substr(ing)?|concat)$/;
/** Their `replace()` works in place. */
const REPLACES_IN_PLACE = /^(classList|\$?(history|router)|Element|CKEDITOR)$/;
/** Reading a size makes the browser lay the page out, but nobody reads these for nothing. */
const VERB = /^((start|stop)Loader|preventDefault|stop(Immediate)?Propagation|reload|hide|show|submit|focus)$/;

/** The statements that do nothing, too much, or throw. */
export function readStatementSlips(syntax: Syntax, text: string): ScriptSlip[] {
  const slips = [...syntax.parents.keys()].flatMap((node): ScriptSlip[] => {
    if (node.type === 'SwitchStatement') return readCaseSlips(node, syntax, text);
    const message = faultOf(node, syntax);
    // Code that works in spite of an uncalled method mostly gets its effect in another way.
    const isUncalled = node.type === 'ExpressionStatement' && node.expression.type === 'MemberExpression';
    return message ? [{ ...spanOf(node), message, level: isUncalled ? 'note' : undefined }] : [];
  });
  return [...slips, ...assignedConstants(syntax), ...unsetVariables(syntax)];
}

function faultOf(node: Node, syntax: Syntax): string | undefined {
  switch (node.type) {
    case 'DebuggerStatement':
      return '`debugger` stops the page for anyone whose developer tools are open. Remove it.';
    case 'EmptyStatement': {
      const parent = syntax.parents.get(node);
      return parent?.type === 'IfStatement' && !parent.alternate
        ? 'The `;` ends this `if`, so what follows runs whatever the test gives. Remove the `;`.'
        : undefined;
    }
    case 'ExpressionStatement':
      return discarded(node.expression);
    case 'CallExpression':
      return calledTooEarly(node);
    default:
      return undefined;
  }
}

function discarded(value: Node): string | undefined {
  if (value.type === 'BinaryExpression' && /^===?$/.test(value.operator))
    return `The result of \`${value.operator}\` is not used. Write \`=\` to assign, or return the result.`;
  if (value.type === 'MemberExpression' && VERB.test(keyOf(value)?.name ?? ''))
    return `\`${keyOf(value)?.name}\` is named but not called, so nothing happens. Add the parentheses.`;
  if (value.type !== 'CallExpression' || value.callee.type !== 'MemberExpression') return undefined;
  const { object } = value.callee;
  const [first, second] = value.arguments;
  const receiver = isNamed(object, /^[$_]$/) ? second : first;
  if (receiver && isSelf(receiver) && /^(bind|proxy)$/.test(calleeNameOf(value)))
    return `\`${calleeNameOf(value)}()\` only makes a new function, which is dropped here. Call the function, or keep the result.`;
  // A component's own `trim()` is there for its effects.
  if (isSelf(object)) return undefined;
  const name = calleeNameOf(value);
  const [pattern, replacement] = value.arguments;
  // A function as the replacement may be there for its effects.
  const replaces =
    name === 'replace' &&
    pattern?.type === 'Literal' &&
    stringOf(replacement) !== undefined &&
    !REPLACES_IN_PLACE.test(object.type === 'Identifier' ? object.name : (keyOf(object)?.name ?? ''));
  return replaces || PURE_METHOD.test(name)
    ? `\`${name}()\` leaves its value as it is, and its result is not used. Assign or return it.`
    : undefined;
}

function calledTooEarly(call: CallExpression): string | undefined {
  const [action, delay] = call.arguments;
  const isTimer = /^set(Timeout|Interval)$/.test(calleeNameOf(call));
  const name = isTimer && delay && action?.type === 'CallExpression' ? keyOf(action.callee)?.name : undefined;
  return name && VERB.test(name)
    ? `\`${name}()\` runs at once, and the timer gets its result. Wrap the call in a function.`
    : undefined;
}

function assignedConstants({ scopes }: Syntax): ScriptSlip[] {
  return scopes.scopes
    .flatMap(({ variables }) => variables)
    .flatMap(({ name, defs: [definition], references }) => {
      const isConstant = definition?.type === 'Variable' && definition.parent.kind === 'const';
      const write = isConstant && references.find((use) => use.isWrite() && !use.init);
      const message = `\`${name}\` is a constant, so assigning to it throws. Declare it with \`let\`.`;
      return write ? { ...spanOf(write.identifier as Node), message } : [];
    });
}

/** A function's `var` that is put to use before anything has given it a value. */
function unsetVariables(syntax: Syntax): ScriptSlip[] {
  return syntax.scopes.scopes
    .flatMap(({ type, variables }) => (type === 'function' ? variables : []))
    .filter(({ name }) => name.length > MINIFIED_LENGTH)
    .flatMap((variable): ScriptSlip | [] => {
      const use = useBeforeValue(variable, syntax);
      const message = `\`${variable.name}\` has no value yet, so it is always undefined here. Assign it first, or use the name that was meant.`;
      return use ? { ...spanOf(use), message, level: spoils(use, variable, syntax) ? undefined : 'note' } : [];
    });
}

function useBeforeValue({ defs, references, scope }: Variable, { parents }: Syntax): Node | undefined {
  const writes = references.filter((use) => use.isWrite());
  const isVar = defs.every((each) => each.type === 'Variable' && each.parent.kind === 'var');
  if (!isVar || writes.length === 0 || writes.some(({ from }) => from.variableScope !== scope)) return undefined;
  const first = references.find((use) => use.isRead() && use.from.variableScope === scope)?.identifier as
    Node | undefined;
  const user = first && parents.get(first);
  if (!first || (user?.type !== 'CallExpression' && user?.type !== 'MemberExpression')) return undefined;
  // Clearing a timer that was never set does no harm.
  if (user.type === 'CallExpression' && /^(clear|cancel)/.test(calleeNameOf(user))) return undefined;
  for (let outer: Node | undefined = user; outer && outer !== scope.block; outer = parents.get(outer))
    if (/^(For|While|DoWhile)/.test(outer.type)) return undefined;
  const isLater = writes.every(({ writeExpr }) => writeExpr && spanOf(writeExpr).end >= spanOf(first).end);
  return isLater ? first : undefined;
}

/** The use throws, or goes into a value that a variable keeps for good. A call alone mostly passes over `undefined`. */
function spoils(use: Node, { references }: Variable, syntax: Syntax): boolean {
  const writes = references.filter((each) => each.isWrite());
  let user = syntax.parents.get(use);
  while (user?.type.endsWith('Expression')) user = syntax.parents.get(user);
  return isDereferenced(use, syntax) || (user?.type === 'VariableDeclarator' && writes.length === 1);
}

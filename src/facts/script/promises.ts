import type { CallExpression, Function as Callback, Node } from 'estree';
import type { ScriptSlip } from './script-facts';
import { calleeNameOf, isCondition, isNamed, keyOf, spanOf, type Syntax } from './syntax';
import { isWritten, onlyValueOf, readsOf, variableOf } from './uses';

const OF_PROMISE = /^(then|catch|finally|constructor)$/;
const TAKES_PROMISE = /when|promise|resolve|await|wait|timeout|race|track|queue|expect/i;

/** The calls of the script's own `async` functions whose promise is taken for its value. */
export function readUnawaited(syntax: Syntax, text: string): ScriptSlip[] {
  if (!text.includes('async')) return [];
  return [...syntax.parents.keys()].flatMap((node) => {
    const callee = node.type === 'CallExpression' ? functionCalledBy(node, syntax) : undefined;
    if (node.type !== 'CallExpression' || !callee?.async || callee.generator) return [];
    const user = syntax.parents.get(node);
    const variable = user?.type === 'VariableDeclarator' ? variableOf(user.id, syntax) : undefined;
    const uses = onlyValueOf(variable) === node ? readsOf(variable) : [node];
    if (uses.some((use) => isAwaited(use, syntax)) || !uses.some((use) => needsValue(use, callee, syntax))) return [];
    const message = `\`${calleeNameOf(node)}()\` is \`async\`, so this is a promise, but it is used as the value. Put \`await\` before it.`;
    return { ...spanOf(node), message };
  });
}

function functionCalledBy({ callee }: CallExpression, syntax: Syntax): Callback | undefined {
  const variable = variableOf(callee, syntax);
  const [definition, other] = variable?.defs ?? [];
  const isDeclared =
    definition?.type === 'FunctionName' && !other && !variable?.references.some((use) => use.isWrite());
  const value: Node | undefined = isDeclared ? definition.node : onlyValueOf(variable);
  return value && 'params' in value ? value : undefined;
}

function isAwaited(use: Node, { parents }: Syntax): boolean {
  const user = parents.get(use);
  return (
    user?.type === 'AwaitExpression' || (user?.type === 'MemberExpression' && OF_PROMISE.test(keyOf(user)?.name ?? ''))
  );
}

function needsValue(use: Node, { body }: Callback, syntax: Syntax): boolean {
  const user = syntax.parents.get(use);
  switch (user?.type) {
    case 'MemberExpression':
      return !isWritten(user, syntax);
    case 'TemplateLiteral':
      return syntax.parents.get(user)?.type !== 'TaggedTemplateExpression';
    case 'BinaryExpression':
      return /^([-+*/]|[<>]=?)$/.test(user.operator);
    case 'VariableDeclarator':
      return user.id.type !== 'Identifier';
    case 'CallExpression':
      // A function may take a promise, but hardly one of a piece of text.
      return (
        body.type === 'TemplateLiteral' && user.callee.type === 'Identifier' && !isNamed(user.callee, TAKES_PROMISE)
      );
    default:
      return isCondition(use, syntax);
  }
}

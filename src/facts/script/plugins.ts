import type { Node } from 'estree';
import type { ScriptSlip } from './script-facts';
import { calleeNameOf, dependencyBehind, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';
import { isCallee, isOptional } from './uses';

/** Modules that bring no cookie plugin with them. Any other may. */
const PLAIN = /^(jquery|ko|knockout|underscore|domReady!?|uiComponent|uiRegistry|mage\/(url|template))$/;

/** A call of `$.cookie` as a script starts, when the plugin is there only if another script was quicker. */
export function readUnaskedPlugin(syntax: Syntax, text: string): ScriptSlip[] {
  if (!text.includes('.cookie(')) return [];
  const uses = [...syntax.parents.keys()].filter(
    (node) =>
      node.type === 'MemberExpression' &&
      keyOf(node)?.name === 'cookie' &&
      node.object.type === 'Identifier' &&
      dependencyBehind(node.object, syntax) === 'jquery',
  );
  if (uses.some((use) => isOptional(use, syntax))) return [];
  const call = uses.find((use) => isCallee(use, syntax) && runsAtStartWithoutPlugin(use, syntax));
  const message =
    '`$.cookie` is a plugin that this script does not ask for, so the call throws unless another script has loaded it by then. Add `jquery/jquery.cookie` to the dependencies.';
  return call ? [{ ...spanOf(call), message }] : [];
}

function runsAtStartWithoutPlugin(use: Node, { parents }: Syntax): boolean {
  for (let node = parents.get(use); node; node = parents.get(node)) {
    const parent = parents.get(node);
    if (node.type === 'CallExpression' && isNamed(node.callee, /^(define|require|requirejs)$/)) {
      const list = node.arguments.find((argument) => argument.type === 'ArrayExpression');
      if (!list?.elements.every((element) => PLAIN.test(stringOf(element)?.name ?? ''))) return false;
    } else if ('params' in node && !(parent && startsAtOnce(parent))) return false;
  }
  return true;
}

/** Given what holds a function: it is a module's body, what that returns, a constructor or a handler of `ready`. */
function startsAtOnce(holder: Node): boolean {
  if (holder.type === 'CallExpression')
    return /^(define|require|requirejs|ready|\$|jQuery)$/.test(calleeNameOf(holder));
  return holder.type === 'ReturnStatement' || /^(initialize|_create|_init)$/.test(keyOf(holder)?.name ?? '');
}

// What a condition or a `try` block is about, as far as its names tell.
import { type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { stateAt } from '../../code/engine/graph';
import { originOf } from '../../code/engine/state';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Occasion } from '../cause';

const SWITCH = /^_?(is|getIs)\w*(Active|Enabled?)\w*$|^\w*[eE]nabled?$|^(isSetFlag|getConfigFlag)$/;
const HOLDS_SETTINGS = /^(\$this|\$block|self|static)$|config|helper|setting/i;
const FINDS_OR_THROWS = /^get(ById|By[A-Z]\w*|Active\w*|ForCustomer)?$/;
const CALLS_OUT = /^(?!get|set)(send\w*|\w*[rR]equest|post|call\w*|place\w*|submit\w*|charge|capture|refund|retrieve)$/;
const SHOWS_PAGE = /(^|\/)(Block|ViewModel)\//;
const DECODES = /^(unserialize|json_decode|jsonDecode|decode)$/;

/** The nodes of an expression, and of the values that its variables were set to. */
export function partsOf(expression: Node): Node[] {
  return subtree(expression).flatMap((node) => {
    const state = node.kind === 'variable' ? stateAt(node) : undefined;
    const origin = state && originOf(state);
    return origin?.kind === 'write' && origin.write.kind === 'assigned' ? [node, ...subtree(origin.write.value)] : node;
  });
}

/** Whether a name or a text among those nodes matches. */
export function mentions(expression: Node, pattern: RegExp): boolean {
  return partsOf(expression).some((node) =>
    pattern.test('name' in node ? node.name : node.kind === 'string' ? node.value : ''),
  );
}

/** A call that asks whether a module or a feature is switched on. */
export function isSwitch(node: Node): boolean {
  if ((node.kind !== 'methodCall' && node.kind !== 'staticCall') || !HOLDS_SETTINGS.test(textOf(node.target)))
    return false;
  const [path] = node.args;
  const readsFlag = /config|^getValue$/i.test(node.name) && path !== undefined && /enable|active/i.test(textOf(path));
  return readsFlag || SWITCH.test(node.name);
}

export function asksSwitch(condition: Node): boolean {
  return partsOf(condition).some(isSwitch);
}

/** The `Code` of `if (!$a->getCode()) { … $a->setCode(…); }`, a branch that is there to be skipped the next time. */
export function fieldFilledBy(branch: Node | undefined): string | undefined {
  if (branch?.kind !== 'if' || branch.else) return undefined;
  const { condition, then } = branch;
  const getter = condition.kind === 'unary' && condition.operator === '!' ? condition.value : undefined;
  if (getter?.kind !== 'methodCall' || !/^get[A-Z]\w*$/.test(getter.name)) return undefined;
  const field = getter.name.slice('get'.length);
  const fills = (node: Node): boolean =>
    node.kind === 'methodCall' && node.name === `set${field}` && textOf(node.target) === textOf(getter.target);
  return then.statements.some(fills) ? field : undefined;
}

/** When a `catch` runs. In a working shop that is after a request to a service, a `throw`, decoding or a look-up. */
export function occasionOfCatch(handler: NodeOf<'catch'>): Occasion {
  const nodes = handler.parent?.kind === 'try' && canCatch(handler) ? subtree(handler.parent.body) : [];
  if (nodes.some(failsInOrdinaryUse)) return 'ordinary';
  const keys = nodes.flatMap((node) => (isLookUp(node) ? [node.args[0]] : []));
  // A page's controller has loaded what its request names.
  const isOfPage = (key: Node): boolean => SHOWS_PAGE.test(routineOf(key).file.path) && mentions(key, /^getParam$/);
  if (keys.some((key) => key && comesFromVisitor(key)))
    return keys.every((key) => key && isOfPage(key)) ? 'broken' : 'ordinary';
  if (keys.length > 0) return 'notFound';
  return nodes.some((node) => DECODES.test(calledName(node))) ? 'badText' : 'broken';
}

/** Without an import, `Exception` is a class of the file's namespace, and catches nothing. */
export function canCatch(handler: NodeOf<'catch'>): boolean {
  const unimported = routineOf(handler).owner?.name.replace(/(?<=\\)\w+$/, 'Exception');
  return handler.types.some(({ name }) => name !== unimported);
}

/** An id in a link or in a session outlives its record. */
export function comesFromVisitor(key: Node): boolean {
  return mentions(key, /^get(Param|Post|PostValue|Query)$|[sS]ession$/);
}

function failsInOrdinaryUse(node: Node): boolean {
  if (node.kind === 'construct') return node.name === 'throw';
  const isFetch = node.kind === 'methodCall' && node.name === 'get' && /client|curl/i.test(textOf(node.target));
  return isFetch || CALLS_OUT.test(calledName(node));
}

function isLookUp(node: Node): node is NodeOf<'methodCall'> {
  return node.kind === 'methodCall' && FINDS_OR_THROWS.test(node.name) && /repo|management/i.test(textOf(node.target));
}

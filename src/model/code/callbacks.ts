import type { Node, NodeOf } from '../../php/node';
import { enclosing } from './control';

const REPEATS_CALLBACK = /^(array_(map|filter|reduce|walk)|u[ak]?sort)$/;

/** The closure around a node, if one of PHP's array functions calls it for each item. */
export function callbackAround(node: Node): NodeOf<'closure'> | undefined {
  const closure = enclosing(node, 'closure');
  return closure?.parent?.kind === 'functionCall' && REPEATS_CALLBACK.test(closure.parent.name) ? closure : undefined;
}

/** The arrays whose items such a callback gets. */
export function listsGivenTo({ parent: call }: NodeOf<'closure'>): Node[] {
  if (call?.kind !== 'functionCall') return [];
  return call.name === 'array_map' ? call.args.slice(1) : call.args.slice(0, 1);
}

import type { Node } from '../../php/node';
import { definitionsOf, originsOf } from './definitions';

/** The expressions that a value can be. For the key or value of a loop over a list that is written out, its items. */
export function choicesOf(value: Node): Node[] {
  return originsOf(value).flatMap((origin) =>
    origin.kind === 'variable'
      ? definitionsOf(origin).flatMap((write) => ('at' in write ? itemsFor(write.at) : []))
      : origin,
  );
}

function itemsFor(variable: Node): Node[] {
  const loop = variable.parent;
  if (loop?.kind !== 'foreach') return [];
  const items = originsOf(loop.source).flatMap((list) => (list.kind === 'array' ? list.items : []));
  return loop.key === variable
    ? items.flatMap((item) => (item.kind === 'pair' ? item.key : []))
    : items.map((item) => (item.kind === 'pair' ? item.value : item));
}

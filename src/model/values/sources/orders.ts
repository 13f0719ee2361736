import type { Node, NodeOf } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { originsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';

/** Observers and older helpers leave an order untyped. */
export function isNamedOrder(node: Node): boolean {
  return node.kind === 'variable' ? /^_?order$/.test(node.name) : calledName(node) === 'getOrder';
}

/** A page's blocks show an order that its controller has checked. */
export function isOfUnfoundOrder({ name, target }: NodeOf<'methodCall'>): boolean {
  if (name !== 'getPayment' && name !== 'getBillingAddress') return false;
  const { path } = routineOf(target).file;
  const isLoaded = (origin: Node): boolean =>
    calledName(origin) === 'loadByIncrementId'
      ? !/(^|\/)(Block|ViewModel|view)\//.test(path) && !isReload(origin)
      : calledName(origin) === 'getLastRealOrder' && /(^|\/)Controller\//.test(path);
  return originsOf(target).every(isLoaded);
}

/** The number is that of an order at hand. */
function isReload(load: Node): boolean {
  const [number] = load.kind === 'methodCall' ? load.args : [];
  return (
    number !== undefined &&
    originsOf(number).every((origin) => /^get(Increment|RealOrder)Id$/.test(calledName(origin) ?? ''))
  );
}

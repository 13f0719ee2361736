import type { Node, NodeOf } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { originsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Occasion } from '../cause';
import { comesFromVisitor } from '../likelihood/conditions';
import { conditionsAt } from '../plausibility';

const OF_RECORD = /->get((Increment|RealOrder)Id\(\)|Data\(.(order|increment)_id.\))$/;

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
      : calledName(origin) === 'getLastRealOrder' && /(^|\/)Controller\//.test(path) && !isValidated(target);
  return originsOf(target).every(isLoaded);
}

/** A visitor or a gateway can name an order that does not exist, unless the number comes from a record or a test follows the load. */
export function occasionOfUnfoundOrder(use: NodeOf<'methodCall'>): Occasion {
  const isStored = (number: Node): boolean =>
    !comesFromVisitor(number) && originsOf(number).every((origin) => calledName(origin).startsWith('get'));
  const isOpen = (load: Node): boolean =>
    !(load.kind === 'methodCall' && load.args.some(isStored)) &&
    (conditionsAt(use)?.every(({ end }) => end < load.start) ?? false);
  return originsOf(use.target).every(isOpen) ? 'ordinary' : 'unknown';
}

/** The number is that of an order at hand. */
function isReload(load: Node): boolean {
  const [number] = load.kind === 'methodCall' ? load.args : [];
  return number !== undefined && originsOf(number).every((origin) => OF_RECORD.test(textOf(origin)));
}

/** The action has checked the visitor's answer against the session. */
function isValidated(use: Node): boolean {
  return routineOf(use)
    .nodes('methodCall')
    .some(({ name, end }) => end < use.start && /^(validate|verify)[A-Z]/.test(name));
}

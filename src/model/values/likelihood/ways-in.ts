import { type Node, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { type Routine, routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { conditionsAt } from '../plausibility';
import { partsOf } from './conditions';

/** What may keep a case from arriving. */
export interface Barriers {
  condition: (condition: Node) => boolean;
  routine?: (routine: Routine) => boolean;
  /** For a call on the way. */
  call?: (call: Node) => boolean;
}

/** A way through more methods than this is taken to be barred. */
const MOST_ROUTINES = 24;

/** Whether a node is reached, past no barrier, from a template or from a method that the project does not call. */
export function hasWayIn(node: Node, barriers: Barriers, { calls }: Model): boolean {
  const isClear = (place: Node): boolean =>
    !barriers.routine?.(routineOf(place)) && !(conditionsAt(place)?.some(barriers.condition) ?? true);
  const reached = new Set(isClear(node) ? [routineOf(node)] : []);
  for (const routine of reached) {
    const callers = calls.allCallersOf(routine).filter((call) => routineOf(call) !== routine);
    if (callers.length === 0) return true;
    for (const call of callers)
      if (reached.size < MOST_ROUTINES && isClear(call) && !barriers.call?.(call)) reached.add(routineOf(call));
  }
  return false;
}

/** Any test, as against the list that a loop runs over. */
export function isDecision({ parent }: Node): boolean {
  return parent?.kind !== 'foreach';
}

/** A template may be shown only under its layout's or its block's conditions. */
export function isTemplate({ file }: Routine): boolean {
  return file.kind === 'phtml';
}

/** A block's own getter is there for templates, so one that nothing calls is no way in. */
export function isIdleGetter(routine: Routine, { calls, kinds, members }: Model): boolean {
  const { owner, method } = routine;
  if (!owner || !method?.name.startsWith('get') || !kinds.isBlock(owner.name)) return false;
  return !members.method(owner.parent, method.name) && calls.allCallersOf(routine).length === 0;
}

/** Makes a test of whether a condition asks for the same value as a call, itself or in a method that it calls. */
export function asksForSame(source: Node | undefined, { calls }: Model): (condition: Node) => boolean {
  if (source?.kind !== 'methodCall' && source?.kind !== 'staticCall') return () => false;
  const keyOf = ({ args: [key] }: { args: Node[] }): string =>
    key?.kind === 'string' || key?.kind === 'classConstant' ? textOf(key) : '';
  const isSame = (node: Node): boolean =>
    node !== source && node.kind === source.kind && node.name === source.name && keyOf(node) === keyOf(source);
  const isInCallee = (node: Node): boolean =>
    node.kind === 'methodCall' &&
    node !== source &&
    calls.targetsOf(node).some(({ body }) => subtree(body).some(isSame));
  // As in `isset($attributes['code'])` before `getCustomAttribute('code')`.
  const [key] = source.args;
  const isKey = (node: Node): boolean =>
    node !== key &&
    calledName(node.parent) !== 'dataHasChangedFor' &&
    node.kind === 'string' &&
    key?.kind === 'string' &&
    node.value === key.value;
  return (condition) => partsOf(condition).some((node) => isSame(node) || isKey(node) || isInCallee(node));
}

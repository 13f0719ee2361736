// How often the code in a loop or a callback runs.
import { once } from '../../core/collections';
import { alwaysExits, enclosing, guardsOf, type Loop } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { perCode } from '../code/routine';
import { calledName } from '../code/call-arguments';
import { listsGivenTo } from '../code/callbacks';
import type { Model } from '../model';
import { contains, isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { isDbCollection } from '../database/collection-use';

export type Repeater = Loop | NodeOf<'closure'>;

const PAGING = /^(setCurPage|setCurrentPage|setPage|limitPage|getLastPageNumber)$/;

export function isInCondition(node: Node, loop: Repeater): boolean {
  return loop.kind === 'loop' && loop.form === 'for' && loop.condition !== undefined && contains(loop.condition, node);
}

/** Paging, batches, retries, walks up a tree and short fixed lists are not one query for each item of a growing list. */
export function repeatsPerItem(node: Node, loop: Repeater): boolean {
  if (isInCondition(node, loop)) return true;
  if (loop.kind === 'closure')
    return !listsGivenTo(loop)
      .flatMap((list) => originsOf(list))
      .every(isFixedOrBatched);
  if (isPaged(loop) || leavesLoopAfter(node, loop)) return false;
  if (loop.kind === 'loop')
    return loop.form === 'for'
      ? hasIndex(loop.body)
      : loop.condition?.kind === 'assign' && !contains(loop.condition, node);
  return (
    !originsOf(loop.source).every(isFixedOrBatched) &&
    !(loop.value.kind === 'variable' && /chunk|batch|bunch|ids$|skus$/i.test(loop.value.name))
  );
}

/** Under a test that the loop's key or item is one fixed value, or that its list has one item. */
export function isForOneItem(node: Node, loop: Repeater): boolean {
  if (loop.kind !== 'foreach') return false;
  const isOwn = (side: Node): boolean =>
    [loop.key, loop.value].some((own) => own?.kind === 'variable' && isVariable(side, own.name));
  const countsList = (side: Node): boolean =>
    side.kind === 'functionCall' &&
    side.name === 'count' &&
    loop.source.kind === 'variable' &&
    isVariable(side.args[0], loop.source.name);
  return guardsOf(node).some(({ condition, holds }) => {
    const sides =
      holds && condition.kind === 'binary' && /^===?$/.test(condition.operator)
        ? [condition.left, condition.right]
        : [];
    return sides.some(countsList)
      ? sides.some((side) => side.kind === 'number' && side.value === '1')
      : sides.some(isOwn) && sides.some(({ kind }) => kind === 'string');
  });
}

const isPaged = perCode((loop: Node) =>
  subtree(loop).some((part) => part.kind === 'methodCall' && PAGING.test(part.name)),
);
const hasIndex = perCode((body: Node) => subtree(body).some(({ kind }) => kind === 'index'));
const continuesIn = perCode((block: Node) =>
  subtree(block).filter((part) => part.kind === 'construct' && part.name === 'continue'),
);

function isFixedOrBatched(list: Node): boolean {
  return list.kind === 'array' ? list.items.length > 0 : /chunk|batch|bunch/i.test(calledName(list));
}

function leavesLoopAfter(node: Node, loop: Loop): boolean {
  for (let block = enclosing(node, 'block'); block && contains(loop, block); block = enclosing(block, 'block')) {
    const last = block.statements.at(-1);
    const isBreak = last?.kind === 'construct' && last.name === 'break' && block.parent?.kind !== 'case';
    const mayContinue = (continuesIn(block).at(-1)?.start ?? 0) > node.start;
    if ((isBreak || alwaysExits(block, true)) && !mayContinue && block.parent?.kind !== 'try') return true;
  }
  return false;
}

/** The result goes where a guard has just looked for it. */
export function isCached(node: Node, loop: Repeater): boolean {
  const assignment = enclosing(node, 'assign');
  if (assignment?.operator === '??=') return true;
  const nameOf = (target: Node): string | undefined =>
    target.kind === 'index'
      ? nameOf(target.target)
      : (ownPropertyName(target) ?? (target.kind === 'variable' ? target.name : undefined));
  const block = enclosing(node, 'block');
  const written = once(() =>
    (block ? subtree(block) : []).flatMap((part) =>
      part.kind === 'assign' && part.target.kind !== 'variable' && part.end >= node.end
        ? (nameOf(part.target) ?? [])
        : [],
    ),
  );
  const isLookUp = (part: Node): boolean =>
    (part.kind === 'construct' && (part.name === 'isset' || part.name === 'empty')) ||
    (part.kind === 'functionCall' && part.name === 'array_key_exists');
  return guardsOf(node).some(
    ({ condition }) =>
      contains(loop, condition) &&
      isLookUp(condition) &&
      subtree(condition).some((part) => written().includes(nameOf(part) ?? '')),
  );
}

/** The rows of a query grow with the store. Another list, such as a cart's items or the stores, may well be short. */
export function isOverRows(model: Model, loop: Repeater): boolean {
  if (loop.kind !== 'foreach') return false;
  return [loop.source, ...originsOf(loop.source)].some((list) => {
    if (list.kind !== 'methodCall') return isDbCollection(model, list);
    const isOfResult = model.types.is(list.target, 'Magento\\Framework\\Api\\SearchResultsInterface');
    return /^(fetch(All|Col)|getAllIds)$/.test(list.name) || isOfResult || isDbCollection(model, list.target);
  });
}

/** Its callers decide how long the list is. */
export function isOverGivenList(loop: Repeater): boolean {
  const source = loop.kind === 'foreach' ? loop.source : undefined;
  return source?.kind === 'variable' && definitionsOf(source).every(({ kind }) => kind === 'parameter');
}

// The first result of a query, taken without asking whether there is one.
import { type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { originsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';
import { type Cause, type causeAt, causeOn } from '../cause';
import { comesFromVisitor, mentions } from '../likelihood/conditions';

const TAKES_ONE = new Map<string, Cause['value']>([
  ['reset', 'false'],
  ['current', 'false'],
  ['end', 'false'],
  ['array_shift', 'null'],
  ['array_pop', 'null'],
]);
const FILTERS = /^add(Field|Attribute)ToFilter$/;
const NARROWS = /^(add(Field|Attribute)ToFilter|addFilter|setValue|where|fetchRow)$/;
/** A variable, an element or a getter that is named as an id. */
const IDS = /(\$|->|\[['"])(\w*(Id|_id)|id)s?\b/;
/** Such a query has a row even when nothing matches. */
const AGGREGATE = /\b(count|sum|min|max|avg)\s*\(|\bshow\s/i;

/** `reset($list)` and its like, for what a search has found. */
export function ofFirstFound(call: NodeOf<'functionCall'>): Cause[] {
  const value = TAKES_ONE.get(call.name);
  const [list] = call.args;
  if (!value || !list || isInSetup(call) || !comesOnlyFrom(list, isListOfSearch)) return [];
  return [missAt(call, 'library', `\`${call.name}()\` gives ${value} when the search finds nothing`, value)];
}

/** The row of `fetchRow()`. */
export function ofFetchedRow(call: NodeOf<'methodCall'>): Cause[] {
  const isSure = isInSetup(call) || AGGREGATE.test(textOf(routineOf(call).body));
  return isSure ? [] : [missAt(call, 'library', '`fetchRow()` gives false when no row matches', 'false')];
}

/** A field of `$filtered->getFirstItem()`, which is a blank model when nothing matches. */
export function ofFirstItemField(read: NodeOf<'methodCall'>): Cause[] {
  const isFirst = (origin: Node): boolean =>
    origin.kind === 'methodCall' && /^get(First|Last)Item$/.test(origin.name) && mentions(origin.target, FILTERS);
  if (isInSetup(read) || !comesOnlyFrom(read.target, isFirst)) return [];
  return [missAt(read, 'column', 'the first item of a collection that finds nothing is a blank model')];
}

/** A search by the id of a record at hand is meant to find something. */
function missAt(...cause: Parameters<typeof causeAt>): Cause {
  const [node] = cause;
  const isHeldId = (value: Node): boolean => IDS.test(textOf(value)) && !comesFromVisitor(value);
  const isById = routineOf(node)
    .nodes('methodCall')
    .some(({ name, start, args }) => start < node.end && NARROWS.test(name) && args.some(isHeldId));
  return isById ? { ...causeOn('unknown', ...cause), isUnlikely: true } : causeOn('ordinary', ...cause);
}

function isListOfSearch(list: Node): boolean {
  if (list.kind !== 'methodCall') return false;
  if (list.name === 'execute') return /SourceItemsBySku$/i.test(textOf(list.target));
  const isSearch = (origin: Node): boolean =>
    calledName(origin) === 'getList' || subtree(origin).some((part) => FILTERS.test(calledName(part)));
  return /^get(Items|Data)$/.test(list.name) && list.args.length === 0 && comesOnlyFrom(list.target, isSearch);
}

function comesOnlyFrom(value: Node, matches: (origin: Node) => boolean): boolean {
  const origins = originsOf(value);
  return origins.length > 0 && origins.every(matches);
}

/** A patch looks for what an earlier one has stored. */
function isInSetup(node: Node): boolean {
  return /(^|\/)Setup\//.test(routineOf(node).file.path);
}

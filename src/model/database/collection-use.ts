import { originsOf } from '../code/definitions';
import { returnsOf } from '../code/control';
import { CORE } from '../classes/kinds';
import type { Model } from '../model';
import type { Node, NodeOf } from '../../php/node';

/** Methods that make a collection run its query for its items. */
export const LOADS_ITEMS =
  /^(load|loadData|getItems|getFirstItem|getLastItem|getItemById|getItems?ByColumnValue|getColumnValues|getData|getIterator|toArray|toOptionArray|toOptionHash|walk|each|save|setDataToAll|fetchItem)$/;

const FILTERS = /^add(Field|Attribute)To(Filter|Select)$/;
const DEEPEST_GETTER = 2;

export function isDbCollection(model: Model, node: Node): boolean {
  if (model.types.is(node, CORE.dbCollection)) return true;
  // Where a factory's type is lost, `create()->getCollection()` is still a model's collection.
  return (
    model.types.classesOf(node).length === 0 &&
    chainStarts(model, node).some(
      (start) =>
        start.kind === 'methodCall' &&
        start.name === 'getCollection' &&
        start.target.kind === 'methodCall' &&
        start.target.name === 'create',
    )
  );
}

/** Whether a call on a collection returns that collection. */
export function isFluent({ types }: Model, call: NodeOf<'methodCall'>): boolean {
  return FILTERS.test(call.name) || (types.is(call.target, CORE.collection) && types.is(call, CORE.collection));
}

/** Where a collection comes from, seen through variables and fluent calls. */
export function chainStarts(model: Model, node: Node, seen = new Set<Node>()): Node[] {
  return originsOf(node, seen).flatMap((origin) =>
    origin.kind === 'methodCall' && isFluent(model, origin) ? chainStarts(model, origin.target, seen) : origin,
  );
}

/** Whether an expression builds a new collection each time it runs, itself or in a getter of the project. */
export function buildsCollection(model: Model, node: Node, depth = 0): boolean {
  if (node.kind !== 'methodCall') return false;
  if (node.name === 'create') return true;
  const methods = model.types.methodsCalledBy(node);
  if (
    /^get(Resource)?Collection$/.test(node.name) &&
    (methods.length === 0
      ? node.target.kind === 'methodCall' && node.target.name === 'create'
      : model.types.is(node.target, CORE.abstractModel))
  )
    return true;
  return (
    depth < DEEPEST_GETTER &&
    methods.length > 0 &&
    methods.every((method) => {
      const routine = method.owner.file?.role === 'vendor' ? undefined : model.members.routineOf(method);
      const starts = routine
        ? returnsOf(routine.body, routine.nodes('return'))
            .flatMap(({ value }) => (value ? chainStarts(model, value) : []))
            .filter(({ kind }) => kind !== 'constant' && kind !== 'array')
        : [];
      return (
        starts.length > 0 &&
        starts.every((start) => start.parent?.kind !== 'assign' || start.parent.target.kind === 'variable') &&
        starts.every((start) => buildsCollection(model, start, depth + 1))
      );
    })
  );
}

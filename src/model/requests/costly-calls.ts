import { memoize } from '../../core/collections';
import { type Node, type NodeOf, isVariable } from '../../php/node';
import { CORE } from '../classes/kinds';
import { calledName } from '../code/call-arguments';
import { enclosing, guardsOf, isConditional, loopsAround } from '../code/control';
import { originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import type { Routine } from '../code/routine';
import { buildsCollection, chainStarts, isDbCollection, LOADS_ITEMS } from '../database/collection-use';
import type { Model } from '../model';
import { perModel } from '../per-model';

type MethodCall = NodeOf<'methodCall'>;

export const DB_ADAPTER = 'Magento\\Framework\\DB\\Adapter\\AdapterInterface';

/** Methods that make a collection run a query of their own, without loading its items. */
export const QUERIES_APART = /^(getSize|getAllIds|count)$/;

/** These answer from configuration that is already in memory. */
const IN_MEMORY_REPOSITORY = /^Magento\\(Store|Eav)\\|AttributeRepository/;
const HTTP_CLIENTS = [
  'Magento\\Framework\\HTTP\\ClientInterface',
  'Magento\\Framework\\HTTP\\LaminasClient',
  'GuzzleHttp\\ClientInterface',
  'GuzzleHttp\\Client',
];
const INDEXERS = ['Magento\\Framework\\Indexer\\IndexerInterface', 'Magento\\Framework\\Indexer\\AbstractProcessor'];
/** Nothing that a request calls lies deeper than this in practice, and each level multiplies the search. */
const FOLLOWED_CALLS = 3;

export function loadsEntity(model: Model, call: MethodCall): boolean {
  const { types, kinds, di } = model;
  if (/^load(By[A-Z]\w*)?$/.test(call.name) && call.args.length > 0) {
    // A currency's `load()` only sets its code.
    if (types.is(call.target, 'Magento\\Directory\\Model\\Currency')) return false;
    return types
      .classesOf(call.target)
      .some(
        (name) =>
          kinds.isResourceModel(name) ||
          kinds.isStatefulModel(name) ||
          kinds.isStatefulModel(di.global.instanceClass(name)),
      );
  }
  const isGetter = /^get(List|Active\w*|(By|For)[A-Z]\w*)?$/.test(call.name) && call.args.length > 0;
  return (
    isGetter &&
    types
      .classesOf(call.target)
      .some(
        (name) =>
          kinds.isRepository(name) && !IN_MEMORY_REPOSITORY.test(name) && !types.is(call.target, CORE.collection),
      ) &&
    mayUseDatabase(call, model)
  );
}

/** A repository of the project may keep its records in a remote service, a file or the settings. */
function mayUseDatabase(call: MethodCall, model: Model): boolean {
  const targets = model.calls.targetsOf(call);
  return targets.length === 0 || targets.some(reachesStorage(model));
}

const reachesStorage = perModel((model) => {
  const { types, kinds } = model;
  const isStorageCall = ({ name, target }: MethodCall): boolean =>
    /^(load|fetch)/.test(name) ||
    isDbCollection(model, target) ||
    types.classesOf(target).some((owner) => kinds.isResourceModel(owner) || kinds.isRepository(owner));
  return memoize(
    (routine: Routine) =>
      callsMadeBy(routine, model, false).some(isStorageCall) || routine.nodes('staticCall').length > 0,
  );
});

export function fetchesRows({ types }: Model, call: MethodCall): boolean {
  return /^fetch(All|Row|One|Col|Pairs|Assoc)$/.test(call.name) && types.is(call.target, DB_ADAPTER);
}

export function readsDatabase(model: Model, call: MethodCall): boolean {
  if (loadsEntity(model, call) || fetchesRows(model, call)) return true;
  const queries = (LOADS_ITEMS.test(call.name) || QUERIES_APART.test(call.name)) && isDbCollection(model, call.target);
  return queries && chainStarts(model, call.target).some((start) => buildsCollection(model, start));
}

export function writesDatabase({ types, kinds }: Model, { name, target }: MethodCall): boolean {
  if (/^(insert\w*|update|delete|truncateTable)$/.test(name) && types.is(target, DB_ADAPTER)) return true;
  if (/^(save|saveConfig|delete|deleteById)$/.test(name)) {
    const stores = (owner: string): boolean =>
      kinds.isResourceModel(owner) || kinds.isStatefulModel(owner) || kinds.isRepository(owner);
    return (
      types.classesOf(target).some(stores) ||
      types.is(target, 'Magento\\Framework\\App\\Config\\Storage\\WriterInterface')
    );
  }
  return false;
}

export function callsOut({ types }: Model, { name, target }: MethodCall): boolean {
  return /^(get|post|put|request|send)$/.test(name) && types.is(target, ...HTTP_CLIENTS);
}

/** Whether a call empties the page cache of every page. */
export function emptiesPageCache(model: Model, { name, target, args: [what] }: MethodCall): boolean {
  const { types } = model;
  const isPageCache = (node: Node): boolean =>
    constantTextOf(node, model) === 'full_page' ||
    (node.kind === 'classConstant' && types.is(node.target, 'Magento\\PageCache\\Model\\Cache\\Type'));
  if (name === 'cleanType' && what && types.is(target, 'Magento\\Framework\\App\\Cache\\TypeListInterface')) {
    return valuesOf(what).some(isPageCache);
  }
  if (/^(clean|flush)$/.test(name) && what && types.is(target, 'Magento\\Framework\\App\\Cache\\Manager')) {
    return originsOf(what).some((list) =>
      list.kind === 'array' ? list.items.some(isPageCache) : calledName(list) === 'getAvailableTypes',
    );
  }
  return name === 'clean' && !what && types.is(target, 'Magento\\PageCache\\Model\\Cache\\Type');
}

export function reindexesAll({ types }: Model, { name, target }: MethodCall): boolean {
  if (name === 'executeFull') return types.is(target, 'Magento\\Framework\\Indexer\\ActionInterface');
  return name === 'reindexAll' && types.is(target, ...INDEXERS);
}

/** What a variable may hold, also as the item of a written list. */
function valuesOf(node: Node): Node[] {
  const loop = node.kind === 'variable' ? loopsAround(node).find((each) => each.kind === 'foreach') : undefined;
  if (node.kind !== 'variable' || !loop || !isVariable(loop.value, node.name)) return originsOf(node);
  return originsOf(loop.source).flatMap((list) => (list.kind === 'array' ? list.items : []));
}

/** The calls that a routine makes, itself or through the project's own methods. `always` keeps those of every run. */
export function callsMadeBy(entry: Routine, model: Model, always: boolean): MethodCall[] {
  const depths = new Map([[entry, 0]]);
  const found: MethodCall[] = [];
  for (const [routine, depth] of depths) {
    for (const call of routine.nodes('methodCall')) {
      if (always && (isConditional(call) || guardsOf(call).length > 0 || enclosing(call, 'catch'))) continue;
      found.push(call);
      const [target, ...others] = depth < FOLLOWED_CALLS ? model.calls.targetsOf(call) : [];
      if (target && others.length === 0 && !depths.has(target) && !isStorage(target, model))
        depths.set(target, depth + 1);
    }
  }
  return found;
}

/** The call of a repository or resource model is the one to report, not what it does inside. */
function isStorage({ owner }: Routine, { kinds }: Model): boolean {
  return owner !== undefined && (kinds.isRepository(owner.name) || kinds.isResourceModel(owner.name));
}

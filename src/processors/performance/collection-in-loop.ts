import { memoize } from '../../core/collections';
import { alwaysExits, enclosing, guardsOf, isConditional, type Loop, loopsAround } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { type Routine, routineOf } from '../../model/code/routine';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { contains, isVariable, type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import { buildsCollection, chainStarts, isDbCollection, LOADS_ITEMS } from '../../model/database/collection-use';

type MethodCall = NodeOf<'methodCall'>;

const PAGING = /^(setCurPage|setCurrentPage|setPage|limitPage|getLastPageNumber)$/;
/** These answer from configuration that is already in memory. */
const IN_MEMORY_REPOSITORY = /^Magento\\(Store|Eav)\\|AttributeRepository/;

const processor: Processor = {
  identifier: 'magento.performance.collection-in-loop',
  subject: 'performance',
  fileType: ['php', 'phtml'],
  name: 'Database load in a loop',
  level: 'warning',
  message: 'A model, repository or collection is loaded once for each round of a loop.',
  longDescription:
    'Each load is at least one query, and loading a product or a category is dozens. The cost grows with the data, so code that is quick with ten rows in development takes seconds with a real catalog.',
  howToFix:
    'Collect the ids, load them all before the loop with one collection or one `getList()` call, and look them up by id.',
  concepts: ['collection', 'repository_pattern', 'search_criteria'],
  example: 'Model/BundleNames.php',

  *process(files, { model }) {
    const loadInside = memoize((routine: Routine) => certainLoadIn(model, routine));
    for (const file of files) {
      const code = model.code(file);
      if (
        code.nodes('foreach').length + code.nodes('loop').length === 0 ||
        file.facts.php?.classes.some(({ name }) => model.kinds.isSetup(name))
      )
        continue;
      for (const node of [
        ...code.nodes('methodCall'),
        ...code
          .nodes('foreach')
          .map(({ source }) => source)
          .filter(({ kind }) => kind !== 'methodCall'),
      ]) {
        const [loop] = loopsAround(node);
        if (!loop) continue;
        const direct = describeLoad(model, node, loop);
        const callee = !direct && node.kind === 'methodCall' ? calleeOf(model, node) : undefined;
        const inner = callee && loadInside(callee);
        if (!(direct ?? inner) || !repeatsPerItem(node, loop) || isCached(node, loop)) continue;
        const what = direct ?? `\`${callee?.method?.name}()\`, which calls \`${inner?.name}()\`,`;
        yield {
          file,
          at: node,
          message: `${what} queries the database in each round of this loop. Load all that the loop needs in one query before it.`,
          related: inner && callee ? [{ message: 'Loaded here', file: callee.file, at: inner }] : [],
        };
      }
    }
  },
};

export default processor;

function describeLoad(model: Model, node: Node, loop: Loop): string | undefined {
  if (node.kind === 'methodCall' && loadsEntity(model, node)) return `\`${node.name}()\``;
  const isIterated = node.parent?.kind === 'foreach' && node.parent.source === node;
  const collection =
    node.kind === 'methodCall' && LOADS_ITEMS.test(node.name) ? node.target : isIterated ? node : undefined;
  if (!collection || !isDbCollection(model, collection)) return undefined;
  const starts = chainStarts(model, collection);
  const isNewEachRound =
    starts.length > 0 && starts.every((start) => contains(loop.body, start) && buildsCollection(model, start));
  return isNewEachRound && !isLoadedEarlier(collection) ? 'A new collection' : undefined;
}

function loadsEntity({ types, kinds, di }: Model, call: MethodCall): boolean {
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
      )
  );
}

/** A collection queries once, so only its first use counts. */
function isLoadedEarlier(collection: Node): boolean {
  if (collection.kind === 'methodCall') return LOADS_ITEMS.test(collection.name);
  if (collection.kind !== 'variable') return false;
  const loads = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' ? LOADS_ITEMS.test(parent.name) : parent?.kind === 'foreach';
  const since = Math.min(...originsOf(collection).map(({ start }) => start));
  return (
    originsOf(collection).some((origin) => origin.kind === 'methodCall' && origin.name === 'load') ||
    routineOf(collection)
      .variables(collection.name)
      .some((other) => other.start > since && other.start < collection.start && loads(other))
  );
}

/** The project's own method behind a call that fetches something for one item. */
function calleeOf({ types, members }: Model, call: MethodCall): Routine | undefined {
  if (call.args.length === 0 || !(isVariable(call.target, 'this') || /^(get|load|find|fetch)/.test(call.name)))
    return undefined;
  const [method, ...others] = types.methodsCalledBy(call);
  return others.length === 0 && method?.owner.file?.role === 'project' ? members.routineOf(method) : undefined;
}

/** A load that a method makes, for one of its parameters, every time it runs. */
function certainLoadIn(model: Model, routine: Routine): MethodCall | undefined {
  const parameters = routine.method?.parameters.map(({ name }) => name) ?? [];
  const usesParameter = ({ args }: MethodCall): boolean =>
    args
      .flatMap((argument) => originsOf(argument))
      .flatMap(subtree)
      .some((node) => node.kind === 'variable' && parameters.includes(node.name));
  return routine
    .nodes('methodCall')
    .find(
      (call) => loadsEntity(model, call) && !isConditional(call) && guardsOf(call).length === 0 && usesParameter(call),
    );
}

/** Paging, batches, retries, walks up a tree and short fixed lists are not one query for each item of a growing list. */
function repeatsPerItem(node: Node, loop: Loop): boolean {
  const inside = subtree(loop);
  if (inside.some((part) => part.kind === 'methodCall' && PAGING.test(part.name)) || leavesLoopAfter(node, loop))
    return false;
  if (loop.kind === 'loop')
    return loop.form === 'for'
      ? subtree(loop.body).some(({ kind }) => kind === 'index')
      : loop.condition?.kind === 'assign' && !contains(loop.condition, node);
  const isFixedOrBatched = (origin: Node): boolean =>
    (origin.kind === 'array' && origin.items.length > 0) ||
    ((origin.kind === 'functionCall' || origin.kind === 'methodCall') && /chunk|batch|bunch/i.test(origin.name));
  return (
    !originsOf(loop.source).every(isFixedOrBatched) &&
    !(loop.value.kind === 'variable' && /chunk|batch|bunch|ids$|skus$/i.test(loop.value.name))
  );
}

function leavesLoopAfter(node: Node, loop: Loop): boolean {
  for (let block = enclosing(node, 'block'); block && contains(loop, block); block = enclosing(block, 'block')) {
    const last = block.statements.at(-1);
    const isBreak = last?.kind === 'construct' && last.name === 'break' && block.parent?.kind !== 'case';
    const mayContinue = subtree(block).some(
      (part) => part.kind === 'construct' && part.name === 'continue' && part.start > node.start,
    );
    if ((isBreak || alwaysExits(block, true)) && !mayContinue && block.parent?.kind !== 'try') return true;
  }
  return false;
}

/** The result goes where a guard has just looked for it. */
function isCached(node: Node, loop: Loop): boolean {
  const assignment = enclosing(node, 'assign');
  if (assignment?.operator === '??=') return true;
  const nameOf = (target: Node): string | undefined =>
    target.kind === 'index'
      ? nameOf(target.target)
      : (ownPropertyName(target) ?? (target.kind === 'variable' ? target.name : undefined));
  const block = enclosing(node, 'block');
  const written = (block ? subtree(block) : []).flatMap((part) =>
    part.kind === 'assign' && part.target.kind !== 'variable' && part.end >= node.end
      ? (nameOf(part.target) ?? [])
      : [],
  );
  const isLookUp = (part: Node): boolean =>
    (part.kind === 'construct' && (part.name === 'isset' || part.name === 'empty')) ||
    (part.kind === 'functionCall' && part.name === 'array_key_exists');
  return guardsOf(node).some(
    ({ condition }) =>
      contains(loop, condition) &&
      isLookUp(condition) &&
      subtree(condition).some((part) => written.includes(nameOf(part) ?? '')),
  );
}

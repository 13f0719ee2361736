import { memoize } from '../../core/collections';
import { guardsOf, isConditional, loopsAround } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { type Routine, routineOf } from '../../model/code/routine';
import { callbackAround } from '../../model/code/callbacks';
import { isOwnCode } from '../../model/packages/ownership';
import { fetchesRows, loadsEntity, QUERIES_APART } from '../../model/requests/costly-calls';
import { repeatsLoad } from '../../model/requests/repeated-loads';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { contains, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { buildsCollection, chainStarts, isDbCollection, LOADS_ITEMS } from '../../model/database/collection-use';
import { perModel } from '../../model/per-model';
import {
  isInCondition,
  repeatsPerItem,
  isForOneItem,
  isCached,
  isOverRows,
  isOverGivenList,
  type Repeater,
} from '../../model/requests/loop-rounds';

type MethodCall = NodeOf<'methodCall'>;

const NEW_COLLECTION = 'A new collection';

const processor: Processor = {
  identifier: 'magento.performance.collection-in-loop',
  subject: 'performance',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Database load in a loop',
  level: 'warning',
  message: 'A model, repository or collection is loaded once for each round of a loop.',
  longDescription:
    "Each load is at least one query, and loading a product or a category is dozens. The cost grows with the data, so code that is quick with ten rows in development takes seconds with a real catalog.\n\nIt is a warning in a loop's condition, in a loop over a given list that does nothing but query a new collection, and where an entity is loaded for each row of a query in a storefront block, view model or template, except on a customer's own pages. Elsewhere it is a note.",
  howToFix:
    'Collect the ids, load them all before the loop with one collection or one `getList()` call, and look them up by id.',
  concepts: ['collection', 'repository_pattern', 'search_criteria'],
  example: 'Model/BundleNames.php',

  *process(files, { model }) {
    const loadInside = certainLoads(model);
    for (const file of files) {
      const code = model.code(file);
      if (
        code.nodes('foreach').length + code.nodes('loop').length + code.nodes('closure').length === 0 ||
        file.facts.php?.classes.some(({ name }) => model.kinds.isSetup(name))
      )
        continue;
      const reported = new Set<string>();
      for (const node of [
        ...code.nodes('methodCall'),
        ...code
          .nodes('foreach')
          .map(({ source }) => source)
          .filter(({ kind }) => kind !== 'methodCall'),
      ]) {
        const [loop = callbackAround(node)] = loopsAround(node);
        if (!loop) continue;
        const direct = describeLoad(model, node, loop);
        const callee = !direct && node.kind === 'methodCall' ? calleeOf(model, node) : undefined;
        const inner = callee && loadInside(callee);
        if (!(direct ?? inner) || !repeatsPerItem(node, loop) || isCached(node, loop)) continue;
        // A repeat of a call has the same cause, and a repository answers it from memory.
        const call = `${loop.start} ${file.source.slice(node)}`;
        if (isForOneItem(node, loop) || (node.kind === 'methodCall' && node.args.length > 0 && reported.has(call)))
          continue;
        if (node.kind === 'methodCall' && repeatsLoad(node, loop.body, model)) continue;
        reported.add(call);
        const what = direct ?? `\`${callee?.method?.name}()\`, which calls \`${inner?.name}()\`,`;
        const isCostly =
          isInCondition(node, loop) ||
          // A collection for each row often has an order or a limit of its own, which one query cannot give.
          (direct === NEW_COLLECTION
            ? isOverGivenList(loop) && onlyCollects(loop)
            : isOnStorefront(file, model) && isOverRows(model, loop) && !isForSomeRounds(node, loop));
        yield {
          file,
          at: node,
          level: isCostly ? undefined : 'note',
          message: `${what} queries the database ${whenAndRemedy(node, loop)}`,
          related: inner && callee ? [{ message: 'Loaded here', file: callee.file, at: inner }] : [],
        };
      }
    }
  },
};

export default processor;

/** Behind a test of a counter, such as `$i == 3` or `$i % 7 == 1`. */
function isForSomeRounds(node: Node, { body }: Repeater): boolean {
  return guardsOf(node).some(({ condition, holds }) => {
    if (!holds || condition.kind !== 'binary' || !/^===?$/.test(condition.operator)) return false;
    const { left, right } = condition;
    const counter = left.kind === 'binary' && left.operator === '%' ? left.left : left;
    if (counter.kind !== 'variable' || right.kind !== 'number' || !contains(body, condition)) return false;
    return routineOf(counter)
      .variables(counter.name)
      .some(({ parent }) => parent && 'operator' in parent && /^\+[+=]$/.test(parent.operator));
  });
}

/** The query is all that a round costs, so one query would do for the loop. */
function onlyCollects({ body }: Repeater): boolean {
  return body.kind === 'block' && body.statements.length <= 2 && body.statements.every(({ kind }) => kind === 'assign');
}

/** Elsewhere a load for each row is often part of work that costs more anyway, and one customer's rows are few. */
function isOnStorefront(file: ProjectFile, model: Model): boolean {
  const { classes, kinds } = model;
  const path = file.path.slice(model.moduleOf(file)?.folder.length);
  if (/(^|\/)(adminhtml|cron|console|(my)?account|customer|order)\//i.test(path)) return false;
  return (
    file.kind === 'phtml' || classes.in(file).some((info) => kinds.isBlock(info) || info.name.includes('\\ViewModel\\'))
  );
}

function whenAndRemedy(node: Node, loop: Repeater): string {
  if (loop.kind === 'closure')
    return 'for each item that this callback gets. Load all that it needs in one query before.';
  return isInCondition(node, loop)
    ? "each time the loop's condition is tested. Keep the result in a variable before the loop."
    : 'in each round of this loop. Load all that the loop needs in one query before it.';
}

function describeLoad(model: Model, node: Node, loop: Repeater): string | undefined {
  if (
    node.kind === 'methodCall' &&
    (loadsEntity(model, node) || (isInCondition(node, loop) && fetchesRows(model, node)))
  )
    return `\`${node.name}()\``;
  const isIterated = node.parent?.kind === 'foreach' && node.parent.source === node;
  const collection = node.kind === 'methodCall' && runsQuery(node.name) ? node.target : isIterated ? node : undefined;
  if (!collection || !isDbCollection(model, collection)) return undefined;
  const starts = chainStarts(model, collection);
  const isNewEachRound =
    starts.length > 0 &&
    starts.every(
      (start) => (contains(loop.body, start) || isInCondition(start, loop)) && buildsCollection(model, start),
    );
  return isNewEachRound && !isLoadedEarlier(collection) ? NEW_COLLECTION : undefined;
}

function runsQuery(method: string): boolean {
  return LOADS_ITEMS.test(method) || QUERIES_APART.test(method);
}

/** A collection queries once, so only its first use counts. */
function isLoadedEarlier(collection: Node): boolean {
  if (collection.kind === 'methodCall') return runsQuery(collection.name);
  if (collection.kind !== 'variable') return false;
  const loads = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' ? runsQuery(parent.name) : parent?.kind === 'foreach';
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
  return others.length === 0 && isOwnCode(method?.owner) ? members.routineOf(method) : undefined;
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

const certainLoads = perModel((model) => memoize((routine: Routine) => certainLoadIn(model, routine)));

import { isOwn } from '../../model/code/call-graph';
import { originsOf } from '../../model/code/definitions';
import { perCode, type Routine, routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import { ownFilesOf } from '../../model/packages/ownership';
import type { Processor } from '../../model/processor';
import { isVariable, type Node, type NodeOf } from '../../php/node';
import {
  buildsCollection,
  chainStarts,
  isDbCollection,
  isFluent,
  LOADS_ITEMS,
} from '../../model/database/collection-use';

/** With these, the number of loaded items is not the size. */
const CHANGES_COUNT = /^(setPage|setPageSize|setCurPage|addItem|removeItemByKey|limit|limitPage)$/;
/** `getSize()` drops the selected columns, on which these may depend. It then fails, or counts something else. */
const NEEDS_COLUMNS = /^(having|orHaving|group|groupByAttribute|distinct|union)$/;

const processor: Processor = {
  identifier: 'magento.performance.count-on-collection',
  subject: 'performance',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Collection loaded only to be counted',
  level: 'warning',
  message: 'count() loads every row of a collection whose items are not used.',
  longDescription:
    '`count()` runs the full query and builds a model for each row. `getSize()` runs one `SELECT COUNT(*)`. On a large table that is the difference between megabytes and a number.\n\n' +
    '`getSize()` ignores paging and keeps its first answer, so it is no replacement where a limit is set or filters are added later. It also drops the selected columns, so a query with `HAVING`, `GROUP BY` or `DISTINCT` is not reported.',
  howToFix: 'Call `getSize()` on the collection.',
  concepts: ['collection'],
  example: 'Model/OpenOrders.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      const counts = [
        ...code
          .nodes('functionCall')
          .flatMap((call) =>
            (call.name === 'count' || call.name === 'sizeof') && call.args[0] ? { call, collection: call.args[0] } : [],
          ),
        ...code
          .nodes('methodCall')
          .flatMap((call) =>
            call.name === 'count' && call.args.length === 0 ? { call, collection: call.target } : [],
          ),
      ];
      for (const { call, collection } of counts) {
        if (!isDbCollection(model, collection) || !isOnlyCounted(model, collection)) continue;
        const builders = routinesShaping(collection, model);
        if (builders.some(spoilsSize) || buildersOfClass(collection, model).some(spoilsSize)) continue;
        yield {
          file,
          at: call,
          level:
            /(^|\/)Setup\//.test(file.path) || [routineOf(call), ...builders].some(isFilteredByKey)
              ? 'note'
              : undefined,
          message:
            '`count()` loads every item of this collection, and the items are not used. Call `getSize()` instead.',
          metadata: { collection: model.types.classesOf(collection)[0] },
        };
      }
    }
  },
};

export default processor;

function isOnlyCounted(model: Model, collection: Node): boolean {
  const starts = chainStarts(model, collection);
  return (
    starts.length > 0 &&
    starts.every((start) =>
      buildsCollection(model, start) ? !areItemsUsed(model, start) : isUnusedBlockGetter(model, start),
    )
  );
}

/** The project's getters that a collection comes from, and its own methods that are called on it on the way. */
function routinesShaping(collection: Node, model: Model, seen = new Set<Routine>()): Routine[] {
  const uses = collection.kind === 'variable' ? routineOf(collection).variables(collection.name) : [];
  const chain = [
    collection,
    ...originsOf(collection),
    ...chainStarts(model, collection),
    ...uses.flatMap(({ parent }) => parent ?? []),
  ];
  for (const call of chain) {
    if (call.kind !== 'methodCall') continue;
    if (isFluent(model, call)) chain.push(call.target);
    for (const routine of model.calls.targetsOf(call).filter((target) => !seen.has(target))) {
      seen.add(routine);
      for (const { value } of routine.nodes('return')) if (value) routinesShaping(value, model, seen);
    }
  }
  return [...seen];
}

/** What the collection's own class runs for every query. */
function buildersOfClass(collection: Node, { types, members }: Model): Routine[] {
  return types
    .classesOf(collection)
    .flatMap((name) => ['_initSelect', '_beforeLoad'].flatMap((hook) => members.method(name, hook) ?? []))
    .filter(isOwn)
    .flatMap((method) => members.routineOf(method) ?? []);
}

function changesSize({ name }: NodeOf<'methodCall'>): boolean {
  return CHANGES_COUNT.test(name) || NEEDS_COLUMNS.test(name);
}

const spoilsSize = perCode((routine: Routine) =>
  routine.nodes('methodCall').some((call) => changesSize(call) || (call.name === 'load' && call.args.length === 0)),
);

/** A block may keep its collection, so every call of the getter in the template and in the block counts. */
function isUnusedBlockGetter(model: Model, getter: Node): boolean {
  const { file } = routineOf(getter);
  if (
    getter.kind !== 'methodCall' ||
    file.kind !== 'phtml' ||
    !(isVariable(getter.target, 'block') || isVariable(getter.target, 'this'))
  )
    return false;
  const methods = model.types.methodsCalledBy(getter);
  const blockFiles = ownFilesOf(methods.map(({ owner }) => owner));
  const calls = [file, ...blockFiles].flatMap((source) => model.code(source).nodes('methodCall'));
  const isPaged = calls.some(({ name }) => CHANGES_COUNT.test(name) || name === 'setCollection');
  return (
    blockFiles.length > 0 && !isPaged && !calls.some((call) => call.name === getter.name && areItemsUsed(model, call))
  );
}

/** Follows a collection forwards. Anything but filtering and counting it may use its items. */
function areItemsUsed(model: Model, value: Node, seen = new Set<Node>()): boolean {
  const user = value.parent;
  if (!user || seen.has(value)) return false;
  seen.add(value);
  switch (user.kind) {
    case 'methodCall':
      if (user.target !== value || LOADS_ITEMS.test(user.name) || changesSize(user)) return true;
      return user.name === 'getSelect' || isFluent(model, user) || model.types.is(user, 'Zend_Db_Select')
        ? areItemsUsed(model, user, seen)
        : false;
    case 'assign':
      if (user.target === value) return false;
      return (
        user.target.kind !== 'variable' ||
        areItemsUsed(model, user, seen) ||
        routineOf(user)
          .variables(user.target.name)
          .some((read) => areItemsUsed(model, read, seen))
      );
    case 'functionCall':
      return user.name !== 'count' && user.name !== 'sizeof';
    case 'construct':
      return user.name !== 'isset' && user.name !== 'empty' && user.name !== 'unset';
    case 'ternary':
      return user.condition === value && user.then ? false : areItemsUsed(model, user, seen);
    default:
      return !['block', 'if', 'binary', 'unary'].includes(user.kind);
  }
}

/** The rows of one identifier or one owner are few, so loading them costs about as much as counting them. */
const isFilteredByKey = perCode((routine: Routine) =>
  routine
    .nodes('methodCall')
    .some(
      ({ name, args: [field] }) =>
        /^add(Field|Attribute)?(To)?Filter$/.test(name) &&
        (field?.kind !== 'string' ||
          /(^|[_.])((?<!store_|website_)id|identifier|(post|zip_?)?code|sku|email|key|token|hash|(tele)?phone|mobile\w*|otp|number|title|name|url|path)$/.test(
            field.value,
          )),
    ),
);

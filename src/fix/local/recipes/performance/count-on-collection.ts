import type { ClassInfo } from '../../../../model/classes/class-info';
import { loopsAround } from '../../../../model/code/control';
import { writeAt } from '../../../../model/code/definitions';
import { routineOf } from '../../../../model/code/routine';
import { GLOBAL } from '../../../../model/di/declarations';
import { isLeftAsGenerated } from '../../../../model/di/generated-wiring';
import type { Model } from '../../../../model/model';
import { nameSpan, type Node, type NodeOf, subtree } from '../../../../php/node';
import { perModel } from '../../../../model/per-model';
import { attribute, children } from '../../../../xml/document';
import { provenBy } from '../../proof';
import { nodeAt, type Recipe, type Site } from '../../recipe';
import { DI_IS_READABLE } from '../../shared-conditions';
import { replace } from '../../editing/text';

const PLAIN_COLLECTION = 'Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection';
/** What these do, `getSize()` may miss or do differently. */
const HOOKS =
  /^(_?(before|after)Load\w*|load\w*|count|getSize|getSelectCountSql|getData|addItem|_initSelect|_render\w+|addFieldToFilter)$/i;
/** Add a condition, or an order, and nothing else. */
const NEUTRAL_CALLS = /^(addFieldToFilter|addFieldToSelect|setOrder|addOrder)$/;
const CHAINABLE = ['variable', 'property', 'methodCall', 'staticCall', 'functionCall', 'index'];

interface Count extends Site {
  call: NodeOf<'functionCall' | 'methodCall'>;
  collection: Node;
}

export const collectionSize: Recipe<Count> = {
  rules: ['magento.performance.count-on-collection'],
  summary: 'Calls `getSize()`',

  conditions: [
    {
      holds:
        'The collection comes from a generated factory in this method, gets only filters, and is counted once, last',
      otherwise: 'the collection may be paged, joined, changed or loaded elsewhere',
      check: ({ call, collection, model }) =>
        provenBy(isOnlyFiltered(collection, model) && loopsAround(call).length === 0),
    },
    DI_IS_READABLE,
    {
      holds: 'In no area does its class, or a plugin on it, change how it loads or counts',
      otherwise: 'its class or a plugin may load or count in a way of its own',
      check({ collection, model }) {
        const classes = model.types.classesOf(collection);
        return provenBy(classes.length > 0 && classes.every((name) => countsPlainly(name, model)));
      },
    },
    {
      holds: 'No observer listens to collections as they load',
      otherwise: 'an observer may change collections as they load',
      check: ({ model }) => provenBy(!observesLoading(model)),
    },
  ],

  assess(site) {
    const call = nodeAt(site, 'functionCall', 'methodCall');
    const collection = call?.kind === 'methodCall' ? call.target : call?.args[0];
    return call && collection && (call.kind === 'methodCall' || call.args.length === 1)
      ? { ...site, call, collection }
      : undefined;
  },

  write([{ file, call, collection }]) {
    const [open, close] = CHAINABLE.includes(collection.kind) ? ['', ''] : ['(', ')'];
    const edits =
      call.kind === 'methodCall'
        ? [replace(file, nameSpan(call), 'getSize')]
        : [
            replace(file, { start: call.start, end: collection.start }, open),
            replace(file, { start: collection.end, end: call.end }, `${close}->getSize()`),
          ];
    return { description: 'Count with `getSize()`.', edits };
  },
};

/** It comes from a generated factory in this method, gets only filters on the way, and is not used after. */
function isOnlyFiltered(value: Node, model: Model): boolean {
  if (value.kind === 'methodCall') {
    if (isNeutral(value)) return isOnlyFiltered(value.target, model);
    const isPlain = (name: string): boolean =>
      isLeftAsGenerated(name, model) && model.di.virtualTypesOf(name).length === 0;
    return value.name === 'create' && value.args.length === 0 && model.types.of(value.target).every(isPlain);
  }
  if (value.kind !== 'variable') return false;
  const [first, ...uses] = routineOf(value).variables(value.name);
  const write = first && writeAt(first);
  const isFilter = ({ parent }: Node): boolean =>
    parent?.kind === 'methodCall' && isNeutral(parent) && (parent.parent?.kind === 'block' || isFilter(parent));
  return (
    write?.kind === 'assigned' && isOnlyFiltered(write.value, model) && uses.pop() === value && uses.every(isFilter)
  );
}

/** A selected expression, such as `DISTINCT sku`, can change the number of rows, and `getSize()` drops it. */
function isNeutral({ name, args }: NodeOf<'methodCall'>): boolean {
  const isColumn = (node: Node): boolean =>
    node.kind === 'string'
      ? /^[\w.*]+$/.test(node.value)
      : ['array', 'pair', 'classConstant', 'className'].includes(node.kind);
  return NEUTRAL_CALLS.test(name) && (name !== 'addFieldToSelect' || args.flatMap(subtree).every(isColumn));
}

/** Whether a collection's own class may page or join it while it is built. */
function shapesItself(info: ClassInfo, members: Model['members']): boolean {
  const calls = ['__construct', '_construct'].flatMap(
    (name) => members.routineOf(members.method(info, name))?.nodes('methodCall') ?? [],
  );
  return (
    info.declaration.properties.some(({ name }) => name === '_pageSize') ||
    calls.some((call) => !/^(_init|_setIdFieldName|addFilterToMap)$/.test(call.name) && !isNeutral(call))
  );
}

function countsPlainly(className: string, { classes, di, members }: Model): boolean {
  return di.areasUnder(GLOBAL).every((area) => {
    const built = area.instanceClass(className);
    const { lineage, lineageKnown } = classes.ancestry(built);
    const own = lineage.filter(({ name }) => !classes.is(PLAIN_COLLECTION, name));
    const isHooked = area
      .plugins(built)
      .some(({ type }) =>
        members
          .methods(type)
          .some(({ declaration }) => HOOKS.test(declaration.name.replace(/^(before|around|after)/, ''))),
      );
    return (
      lineageKnown &&
      classes.is(built, PLAIN_COLLECTION) &&
      !isHooked &&
      !own.some((info) => shapesItself(info, members)) &&
      !own.some(({ declaration }) => declaration.methods.some(({ name }) => HOOKS.test(name)))
    );
  });
}

const observesLoading = perModel((model) =>
  model.files
    .filter(({ path }) => path.endsWith('/events.xml'))
    .flatMap((file) => children(file.facts.xml?.root, 'event'))
    .some((event) => /collection(_abstract)?_load_(before|after)$/.test(attribute(event, 'name') ?? '')),
);

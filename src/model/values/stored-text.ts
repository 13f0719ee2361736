import { isNull, isVariable, type Node, type NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import type { MemberCall } from '../code/call-graph';
import { guardsOf, returnsOf } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import { textOf } from '../logic/expressions';
import type { Model } from '../model';
import { isCore } from '../packages/component';
import { ADAPTER, REQUESTS } from './sources/call-results';
import { tableOfModel } from './columns';
import { settingReadBy } from './setting-reads';
import { fieldReadBy, isSetEarlier } from './sources/fields';

interface TextSource {
  reason: string;
  isDatabase?: true;
}

const MOST_WRAPPERS = 3;
/** Core's models that are nearly always loaded, and whose ids are not cast. */
const LOADED =
  /^Magento\\(Store\\Model\\(Store|Website|Group)|Sales\\Model\\Order(\\\w+)?|Catalog\\Model\\(Product|Category)|Quote\\Model\\Quote(\\Item|\\Address)?|Customer\\Model\\(Customer|Address)|Cms\\Model\\(Page|Block))$/;
/** Their getters of columns convert nothing. */
const SALES_DOCUMENT = /^Magento\\Sales\\Model\\Order(\\(Invoice|Shipment|Creditmemo))?$/;
/** The entity manager casts an entity's fields to their documented types before it runs these. */
const ENTITY_HANDLER = 'Magento\\Framework\\EntityManager\\Operation\\ExtensionInterface';
const LOADS = /^(get|load|loadByIncrementId|getLastRealOrder)$/;

/**
 * Settings, request parameters and the database hold numbers as text, whatever docblocks say. Gives a clause that
 * says so, if all that an expression can be comes from one of them.
 */
export function whyTextOf(value: Node, model: Model): string | undefined {
  return sourceOf(value, model, MOST_WRAPPERS)?.reason;
}

function fromDatabase(what: string): TextSource {
  return { reason: `the database gives ${what} as text`, isDatabase: true };
}

function sourceOf(value: Node, model: Model, wrappers: number): TextSource | undefined {
  const origins = originsOf(value).filter(({ kind }) => kind !== 'constant' && kind !== 'number');
  const sources = origins.map((origin) =>
    origin.kind === 'methodCall' ? ofCall(origin, model, wrappers) : ofPart(origin),
  );
  return sources.includes(undefined) || isTypeTested(value) ? undefined : sources[0];
}

function ofPart(part: Node): TextSource | undefined {
  const lists =
    part.kind === 'variable'
      ? definitionsOf(part).map((each) => (each.kind === 'element' ? each.source : undefined))
      : [part.kind === 'index' ? part.target : undefined];
  const isSplit = (list: Node | undefined): boolean =>
    list !== undefined &&
    originsOf(list).every((origin) => origin.kind === 'functionCall' && origin.name === 'explode');
  return lists.length > 0 && lists.every(isSplit) ? { reason: '`explode()` gives text' } : undefined;
}

function ofCall(call: MemberCall & { kind: 'methodCall' }, model: Model, wrappers: number): TextSource | undefined {
  const { types, calls, classes, members, di } = model;
  if (settingReadBy(call, model) !== undefined) return { reason: 'a setting is read as text' };
  if (/^get(Param|Post|Query|PostValue)$/.test(call.name) && call.args.length > 0 && types.is(call.target, ...REQUESTS))
    return { reason: 'a request parameter arrives as text' };
  if (call.name === 'fetchOne' && types.is(call.target, ADAPTER)) return fromDatabase('numbers');
  if (types.methodsCalledBy(call).some(({ declaration }) => declaration.returns)) return undefined;
  const [routine, other] = calls.targetsOf(call);
  if (routine) {
    const results = other || wrappers === 0 ? [] : returnsOf(routine.body, routine.nodes('return'));
    const sources = results.flatMap(({ value }) =>
      value && !isNull(value) ? [sourceOf(value, model, wrappers - 1)] : [],
    );
    return sources.includes(undefined) ? undefined : sources[0];
  }
  const [receiver, second] = types.classesOf(call.target);
  if (!receiver || second) return undefined;
  const built = classes.get(di.global.instanceClass(receiver));
  if (/^get(Entity)?Id$/.test(call.name) && LOADED.test(built?.name ?? '')) return fromDatabase('an id');
  if (built && isOwnId(call, built.name, model)) return fromDatabase('an id');
  const stored = built && SALES_DOCUMENT.test(built.name) ? storedNumberOf(call, built.name, model) : undefined;
  if (stored) return fromDatabase(`\`${stored}\``);
  if (!isVariable(call.target, 'this') || !classes.is(receiver, CORE.abstractModel)) return undefined;
  if (!isCore(members.method(receiver, call.name)?.owner.component)) return undefined;
  const field = /^_?getData$/.test(call.name) ? constantTextOf(call.args[0], model) : fieldReadBy(call);
  const table = field ? tableOfModel(receiver, model) : undefined;
  const column = field ? table?.columns.get(field) : undefined;
  // Code sets other fields to numbers too, but a getter must take what is loaded.
  return table && column && (column.identity || wrappers === MOST_WRAPPERS)
    ? fromDatabase(`\`${table.name}.${field}\``)
    : undefined;
}

/** The id of a module's model, where the database counts it up: it is text after a save as after a load. */
function isOwnId(call: NodeOf<'methodCall'>, className: string, model: Model): boolean {
  const { classes, members } = model;
  const info = classes.get(className);
  if (call.name !== 'getId' || isVariable(call.target, 'this') || !info?.file) return false;
  if (members.method(className, 'getId')?.owner.name !== CORE.abstractModel || isSetEarlier(call, 'id')) return false;
  const columns = [...(tableOfModel(className, model)?.columns.values() ?? [])];
  // The entity manager casts what it loads.
  const isCast = (info.declaration.initClasses ?? []).some((resource) =>
    classes.get(resource)?.file?.source.text.includes('EntityManager'),
  );
  return columns.some(({ identity }) => identity) && !isCast;
}

/** The column that a getter reads, where the model was loaded: one that is being placed still holds numbers. */
function storedNumberOf(call: NodeOf<'methodCall'>, className: string, model: Model): string | undefined {
  const isLoaded = (origin: Node): boolean =>
    origin.kind === 'methodCall' &&
    (origin.name === 'getOrder' ? /credit_?memo|shipment/i.test(textOf(origin.target)) : LOADS.test(origin.name));
  const field = fieldReadBy(call);
  const table = field && originsOf(call.target).every(isLoaded) ? tableOfModel(className, model) : undefined;
  const type = field && table?.columns.get(field)?.type;
  return type && /int$|^decimal$/.test(type) ? `${table?.name}.${field}` : undefined;
}

function isTypeTested(value: Node): boolean {
  return guardsOf(value).some(({ condition }) => /^is_(int|float|bool|string)/.test(textOf(condition)));
}

/** The same, where `strict_types` keeps that text from becoming the number or boolean that is declared. */
export function whyNotScalar(value: Node, declared: readonly string[], model: Model): string | undefined {
  const isScalar = declared.some((type) => /^(int|float|bool)$/.test(type));
  const text =
    isScalar && !declared.some((type) => /^(string|mixed)$/.test(type))
      ? sourceOf(value, model, MOST_WRAPPERS)
      : undefined;
  const owner = text?.isDatabase ? routineOf(value).owner : undefined;
  return owner && model.classes.is(owner.name, ENTITY_HANDLER) ? undefined : text?.reason;
}

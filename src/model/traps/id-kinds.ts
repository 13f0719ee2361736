import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { argumentNamed } from '../code/call-graph';
import { originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import { quoted, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';

type Call = NodeOf<'methodCall'>;

const KINDS = {
  product: "a product's id",
  sku: 'a SKU',
  order: "an order's id",
  increment: 'an increment id',
  quote: "a quote's id",
  customer: "a customer's id",
  email: 'an email address',
  store: "a store's id",
  website: "a website's id",
  stockItem: "a stock item's id",
};
type Kind = keyof typeof KINDS;

const api = (module: string, name: string): string => `Magento\\${module}\\Api\\${name}Interface`;
const ORDER = api('Sales', 'Data\\Order');
const PRODUCT = api('Catalog', 'Data\\Product');
const STORES = 'Magento\\Store\\Model\\StoreManagerInterface';
export const SCOPE_CONFIG = 'Magento\\Framework\\App\\Config\\ScopeConfigInterface';

/** What the first parameter of a method takes, and the call for another kind of id. */
const LOOKUPS: readonly [method: string, owner: string, takes: Kind, instead?: Partial<Record<Kind, string>>][] = [
  [
    'get',
    api('CatalogInventory', 'StockItemRepository'),
    'stockItem',
    { product: 'StockRegistryInterface::getStockItem()' },
  ],
  ['get', api('Sales', 'OrderRepository'), 'order'],
  ['load', ORDER, 'order', { increment: 'loadByIncrementId()' }],
  ['loadByIncrementId', ORDER, 'increment', { order: 'load()' }],
  ['get', api('Catalog', 'ProductRepository'), 'sku', { product: 'getById()' }],
  ['getById', api('Catalog', 'ProductRepository'), 'product', { sku: 'get()' }],
  ['load', PRODUCT, 'product'],
  ['getStockItem', api('CatalogInventory', 'StockRegistry'), 'product', { sku: 'getStockItemBySku()' }],
  ['getStockItemBySku', api('CatalogInventory', 'StockRegistry'), 'sku', { product: 'getStockItem()' }],
  ['get', api('Customer', 'CustomerRepository'), 'email', { customer: 'getById()' }],
  ['getById', api('Customer', 'CustomerRepository'), 'customer', { email: 'get()' }],
  ['get', api('Quote', 'CartRepository'), 'quote', { customer: 'getForCustomer()' }],
  ['getStore', STORES, 'store', { website: 'getWebsite()' }],
  ['getWebsite', STORES, 'website', { store: 'getStore()->getWebsite()' }],
  ['setWebsiteId', 'Magento\\Customer\\Model\\Customer', 'website'],
  ['setWebsiteId', api('Customer', 'Data\\Customer'), 'website'],
];
const METHODS = new Set(LOOKUPS.map(([method]) => method));

const GETTERS = new Map<string, Kind>([
  ['getProductId', 'product'],
  ['getSku', 'sku'],
  ['getIncrementId', 'increment'],
  ['getRealOrderId', 'increment'],
  ['getLastRealOrderId', 'increment'],
  ['getReservedOrderId', 'increment'],
  ['getLastOrderId', 'order'],
  ['getQuoteId', 'quote'],
  ['getCustomerId', 'customer'],
  ['getCustomerEmail', 'email'],
  ['getStoreId', 'store'],
  ['getWebsiteId', 'website'],
]);
const ENTITIES: readonly [Kind, string][] = [
  ['product', PRODUCT],
  ['order', ORDER],
  ['quote', api('Quote', 'Data\\Cart')],
  ['customer', api('Customer', 'Data\\Customer')],
  ['store', api('Store', 'Data\\Store')],
  ['website', api('Store', 'Data\\Website')],
];

/** The calls of a file that give Magento another kind of id than it takes. */
export function wrongIdsIn(file: ProjectFile, model: Model): Slip[] {
  return model
    .code(file)
    .nodes('methodCall')
    .flatMap((call) => wrongLookup(call, model) ?? wrongScope(call, model) ?? []);
}

function wrongLookup({ name, target, args }: Call, model: Model): Slip | undefined {
  const [at] = args;
  // With a second argument, `load()` looks in another field.
  if (!at || !METHODS.has(name) || (name === 'load' && args.length > 1)) return undefined;
  const [, , takes, instead] =
    LOOKUPS.find(([method, owner]) => method === name && model.types.is(target, owner)) ?? [];
  const given = takes && (kindOf(at, model) ?? (takes === 'stockItem' ? productByName(at) : undefined));
  if (!takes || !given || given === takes) return undefined;
  const advice = instead?.[given] ? `Call \`${instead[given]}\`.` : `Pass ${KINDS[takes]}.`;
  return {
    at,
    message: `${quoted(at)} is ${KINDS[given]}, but this \`${name}()\` takes ${KINDS[takes]}, so it gets another record or none. ${advice}`,
  };
}

/** `$productId`, `$row['product_id']` and `$product->getId()`. */
function productByName(value: Node): Kind | undefined {
  return /product(_?id('\])?|(\(\))?->get(Entity)?Id\(\))$/i.test(textOf(value)) ? 'product' : undefined;
}

function wrongScope({ name, target, args: [, scope, code] }: Call, model: Model): Slip | undefined {
  if (!scope || (name !== 'getValue' && name !== 'isSetFlag') || !model.types.is(target, SCOPE_CONFIG))
    return undefined;
  const misplaced = !code && (kindOf(scope, model) ?? kindByName(scope));
  if (misplaced === 'store' || misplaced === 'website') {
    const message = `${quoted(scope)} stands where \`${name}()\` takes the type of scope, so the setting of that ${misplaced} is not read. Pass \`ScopeInterface::SCOPE_${misplaced.toUpperCase()}\` before it.`;
    return { at: scope, message };
  }
  const takes = scopeNamedBy(scope, model)?.replace(/s$/, '');
  const given = code && takes && (kindOf(code, model) ?? kindByName(code));
  if (!code || (given !== 'store' && given !== 'website') || given === takes) return undefined;
  if (passedValuesOf(code, model).some((value) => (kindOf(value, model) ?? kindByName(value)) === takes))
    return undefined;
  return {
    at: code,
    message: `${quoted(code)} is ${KINDS[given]}, but the scope is \`${takes}\`, so the setting of another ${takes} is read. Use \`SCOPE_${given.toUpperCase()}\`.`,
  };
}

/** What callers give for a parameter, which says more than its name. */
function passedValuesOf(value: Node, { calls }: Model): Node[] {
  const routine = routineOf(value);
  if (value.kind !== 'variable' || !routine.method?.parameters.some(({ name }) => name === value.name)) return [];
  return calls.callersOf(routine).flatMap((call) => argumentNamed(call, routine, value.name) ?? []);
}

/** `store`, `stores`, `website` or `websites`. */
export function scopeNamedBy(scope: Node, model: Model): string | undefined {
  const isOfCore =
    scope.kind === 'classConstant' && model.types.is(scope.target, 'Magento\\Store\\Model\\ScopeInterface');
  const text = isOfCore ? scope.name.replace('SCOPE_', '').toLowerCase() : constantTextOf(scope, model);
  return /^(store|website)s?$/.exec(text ?? '')?.[0];
}

function kindByName(value: Node): Kind | undefined {
  const word = value.kind === 'variable' ? /^(store|website)_?id$/i.exec(value.name)?.[1]?.toLowerCase() : undefined;
  const isGiven = originsOf(value).every(({ kind }) => kind === 'variable');
  return isGiven && (word === 'store' || word === 'website') ? word : undefined;
}

function kindOf(value: Node, model: Model): Kind | undefined {
  const [call, other] = originsOf(value.kind === 'unary' && value.operator.startsWith('(') ? value.value : value);
  if (call?.kind !== 'methodCall' || other || model.calls.targetsOf(call).length > 0) return undefined;
  if (!/^get(Entity)?Id$/.test(call.name)) return GETTERS.get(call.name);
  return ENTITIES.find(([, type]) => model.types.is(call.target, type))?.[0];
}

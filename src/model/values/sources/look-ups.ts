// Magento's methods that give nothing in a working shop, each with its occasion.
import { isVariable, type Node } from '../../../php/node';
import type { Method } from '../../classes/members';
import { calledName } from '../../code/call-arguments';
import type { MemberCall } from '../../code/call-graph';
import { loopsAround } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { constantTextOf } from '../../code/fixed-text';
import { routineOf } from '../../code/routine';
import { methodLabel } from '../../labels';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { type Cause, causeOn, type Occasion } from '../cause';

type Known = [method: RegExp, value: 'null' | 'false', occasion: Occasion, when: string];

const OPTION = /\\(Item::getOptionByCode|Product::getCustomOption)$/;
const BY_ATTRIBUTE = /\\Catalog\\Model\\AbstractModel::loadByAttribute$/;
const GALLERY = /\\Product::getMediaGalleryEntries$/;

/** Core's product types give these to each of their items. */
const OPTIONS_OF_TYPES =
  /^(simple_product|attributes|product_type|parent_product_id|selection_id|option_ids|bundle_\w+|downloadable_link_ids)$/;

/** Some only pass on what is stored, which no body shows. */
const KNOWN: Known[] = [
  [/\\(Sales\\Model\\Order|OrderAdapter)::getShippingAddress$/, 'null', 'virtualOrder', 'for a virtual order'],
  [/\\GetStockItemData\w*::execute$/, 'null', 'ordinary', 'for a product that is not in the stock'],
  [/\\AbstractExtensible\w+::getCustomAttribute$/, 'null', 'ordinary', 'for an attribute without a value'],
  [GALLERY, 'null', 'listedProduct', 'for a product from a collection'],
  [/\\Quote\\Model\\(Shipping|Payment)MethodManagement::get$/, 'null', 'ordinary', 'until a method is chosen'],
  [/\\Model\\Quote::getItems$/, 'null', 'emptyCart', 'until the visitor has a cart'],
  [/\\Order\\Address::getRegionCode$/, 'null', 'ordinary', 'for an address without a region'],
  [/\\Customer\\Model\\Session::get(Customer)?Id$/, 'null', 'misuse', 'for a guest'],
  [/\\Model\\Customer::get(Default|Primary)(Billing|Shipping)Address$/, 'false', 'ordinary', 'if there is none'],
  [OPTION, 'null', 'missingOption', 'for an item that was added without that option'],
  [/\\(Order\\Item|Item\\AbstractItem)::getParentItem$/, 'null', 'otherItem', 'for an item that is not a child'],
  [/\\Order\\Creditmemo::getInvoice$/, 'null', 'offlineRefund', 'for a credit memo that is made from the order'],
  [BY_ATTRIBUTE, 'false', 'ordinary', 'when nothing has that value'],
];

/** Undefined for a method of which nothing is known here. */
export function ofKnownMethod(call: MemberCall, { owner, declaration }: Method, model: Model): Cause[] | undefined {
  const name = `${owner.name}::${declaration.name}`;
  const known = name.startsWith('Magento\\') ? KNOWN.find(([pattern]) => pattern.test(name)) : undefined;
  if (!known) return undefined;
  const [pattern, value, occasion, when] = known;
  const reason = `${methodLabel(owner.name, declaration.name)} gives ${value} ${when}`;
  const isOfType = pattern === OPTION && OPTIONS_OF_TYPES.test(constantTextOf(call.args[0], model) ?? '');
  const cause = causeOn(isOfType ? 'otherItem' : occasion, call, 'library', reason, value);
  return [isExpectedToFind(pattern, call, model) ? { ...cause, occasion: 'unknown', isUnlikely: true } : cause];
}

function isExpectedToFind(pattern: RegExp, call: MemberCall, model: Model): boolean {
  const {
    target,
    args: [first, second],
  } = call;
  switch (pattern) {
    case OPTION:
      // Every item keeps the request that added it, and a computed code comes from the item's list of its options.
      return /^(info_buyRequest)?$/.test(constantTextOf(first, model) ?? '') || followsAddedOption(call);
    case BY_ATTRIBUTE:
      return !second || originsOf(second).some((key) => isReadFromRecord(key) || isWrittenOut(key, model));
    case GALLERY:
      return originsOf(target).every((origin) => /^(load|get|getById|registry)$/.test(calledName(origin)));
    default:
      return false;
  }
}

function isReadFromRecord(key: Node): boolean {
  return key.kind === 'methodCall' && (key.args.length === 0 || key.name === 'getData');
}

/** Whoever writes a SKU into the code, alone or in a list, knows the catalog. */
function isWrittenOut(key: Node, model: Model): boolean {
  const isFixed = (value: Node): boolean => constantTextOf(value, model) !== undefined;
  if (key.kind !== 'variable') return isFixed(key);
  const loop = loopsAround(key).find((each) => each.kind === 'foreach' && isVariable(each.value, key.name));
  return (
    loop?.kind === 'foreach' &&
    originsOf(loop.source).every((list) => list.kind === 'array' && list.items.every(isFixed))
  );
}

function followsAddedOption(read: MemberCall): boolean {
  return routineOf(read)
    .nodes('methodCall')
    .some(
      ({ name, end, target }) =>
        /^add(Custom)?Option$/.test(name) && end < read.start && textOf(target) === textOf(read.target),
    );
}

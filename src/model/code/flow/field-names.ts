import type { Node } from '../../../php/node';
import type { Source } from './trail';

const TYPED_BY_PEOPLE =
  /(^|_)((first|middle|last|nick|full|user|file)?name|title|comments?|note|email|street|city|company|telephone|phone|fax|postcode|sku|subject|query_text|search_term|keywords?|coupon_code|po_number|track_number|vat_id|taxvat|iban|bic|cc_owner|account_holder)$/;
/** Free text in an entity, but as often a developer's wording in anything else. */
const TEXT_IN_ENTITIES = /(^|_)(label|message|reason|detail|author|region|question|answer)$/;
/** Editors write markup into these on purpose, unless they are a visitor's words. */
const RICH_TEXT = /(^|_)(content|description|text|body)$/;
const VISITOR_TEXT = /comment|review|message|question|feedback|reply/i;
const TECHNICAL =
  /(^|_)(class|input|field|element|html|js|form|block|template|table|column|action|route|module|event|cookie|index|param|var|object|controller|layout|tag_?name|type|entity|resource|package|theme|day|month|is|has|show|use|enable|display)_/;
/** Magento's uploader reduces the name of a file that it stores to letters, digits and `_.-`. */
const STORED_FILE = /^(?!.*(orig|client|real))(\w+_)?(file|image)_?name$/;
/** The installer names these. */
const REFERENCE_DATA = /region|state|country|currency/i;
const NUMBER_OR_CODE =
  /(^|_)(ids?|qty|count|total|amount|price|number|num|level|position|order|limit|offset|size|page|date|time|at|from|to|days|status|state|type|table|path|flag|enabled|active|key|value|version|year|month)$|^(is|has)_/;
const CODE = /(^|_)code$/;
const TYPED_CODE = /coupon|gift|voucher|promo|discount|referr|zip|post|track|product|bar|vat|tax|fiscal/i;

export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/^_+/, '')
    .toLowerCase();
}

/** What the code calls a value: its variable, property, key or getter. */
export function nameOf(node: Node): string {
  if (node.kind === 'index') return node.key?.kind === 'string' ? node.key.value : nameOf(node.target);
  return 'name' in node ? node.name.replace(/^get(?=[A-Z])/, '') : '';
}

/** Whether a stored field is one that a customer or an admin fills in freely. Only its name can tell. */
export function isFreeText({ field, holder = '', presumed }: Pick<Source, 'field' | 'holder' | 'presumed'>): boolean {
  if (TECHNICAL.test(field) || STORED_FILE.test(field) || (field === 'name' && REFERENCE_DATA.test(holder)))
    return false;
  if (RICH_TEXT.test(field) && VISITOR_TEXT.test(`${holder} ${field}`)) return true;
  return TYPED_BY_PEOPLE.test(field) || (!presumed && TEXT_IN_ENTITIES.test(field));
}

/** Ids, amounts, dates and codes that the program chooses. */
export function isMachineValue(source: Pick<Source, 'field' | 'holder'>): boolean {
  return (CODE.test(source.field) || NUMBER_OR_CODE.test(source.field)) && !isTypedKey(source);
}

/** A code or number that a person or another system chooses. Order and transaction "ids" are text. */
export function isTypedKey({ field, holder = '' }: Pick<Source, 'field' | 'holder'>): boolean {
  return CODE.test(field)
    ? TYPED_CODE.test(`${holder} ${field}`)
    : /(increment|transaction|txn|trans)_ids?$|url_key$/.test(field);
}

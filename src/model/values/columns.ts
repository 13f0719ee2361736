import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts } from '../../php/facts';
import { constantTextOf } from '../code/fixed-text';
import { codeOf } from '../code/routine';
import { dbSchema, type DbTable } from '../database/schema';
import { textOf } from '../logic/expressions';
import type { Model } from '../model';
import { byClass } from '../objects/by-class';
import { isCore, type Topic } from '../packages/component';
import { perModel } from '../per-model';
import { nodesNamed } from '../search/nodes';
import type { Occasion } from './cause';

/** The table that each resource model gives to `_init()`. */
export const MAIN_TABLES: Topic<Record<string, string>> = { table: 'main-tables', extract: byClass(mainTableIn) };

/** Core declares nearly every column nullable. These are the ones that ordinary orders and customers leave empty. */
const OPTIONAL_IN_CORE =
  /^((customer_)?(middlename|prefix|suffix|dob|taxvat|gender|note)|company|telephone|postcode|fax|vat_id|region(_id)?|coupon_code|customer_id|remote_ip|x_forwarded_for|shipping_(method|description)|discount_description|po_number|last_trans_id|cc_(type|last_4|owner|exp_month|exp_year)|parent_item_id|meta_(title|keywords|description)|content_heading|comment|additional_data)$/;

/** Of those, the ones that a shop or a payment method may always fill. */
const FILLED_BY_CHECKOUT = /^(telephone|postcode|remote_ip|po_number|last_trans_id|cc_\w+|additional_data)$/;

/** In a module's own table, a text of such a name is for what a user may leave empty. Code fills the rest with the row. */
const FREE_TEXT = /(^|_)(description|content|comment|notes?|remarks?|summary|meta|text|image|additional)(_|$)/;

/** Attributes of products and categories that the admin's forms do not require. */
const OPTIONAL_ATTRIBUTE =
  /^((short_)?description|meta_(title|keywords?|description)|special_(price|(from|to)_date)|news_(from|to)_date|country_of_manufacture)$/;

const OPTIONAL_OF_CUSTOMER = /^(middlename|prefix|suffix|dob|taxvat|company|fax|vat_id)$/;

export function isOptionalAttribute(className: string, field: string, model: Model): boolean {
  const { classes } = model;
  if (OPTIONAL_OF_CUSTOMER.test(field)) return /^Magento\\Customer\\Model\\Data\\(Customer|Address)$/.test(className);
  if (!classes.is(className, 'Magento\\Catalog\\Model\\AbstractModel')) return false;
  return OPTIONAL_ATTRIBUTE.test(field) || optionalOwnAttributes(model).has(field);
}

/** The texts that the user's setup code adds as attributes, as not required and without a default. */
const optionalOwnAttributes = perModel((model): ReadonlySet<string> => {
  const codes = nodesNamed('addAttribute', model.words, 'methodCall').flatMap(({ args: [, code, options] }) => {
    const pairs = options?.kind === 'array' ? options.items.filter((item) => item.kind === 'pair') : [];
    const option = (name: string): string => {
      const pair = pairs.find(({ key }) => key.kind === 'string' && key.value === name);
      return pair ? textOf(pair.value).replace(/['"]/g, '') : '';
    };
    const isOptional = /^(false|0)$/i.test(option('required')) && /^(null)?$/i.test(option('default'));
    // A backend model may fill the value in when the entity is loaded.
    const isText = /^(text|varchar)$/.test(option('type')) && option('backend') === '';
    return (isOptional && isText && constantTextOf(code, model)) || [];
  });
  return new Set(codes);
});

/** The column of a model's field, as `table.column`, if NULL is to be expected there. */
export function nullableColumnOf(
  className: string,
  field: string,
  model: Model,
): { name: string; occasion: Occasion } | undefined {
  const table = tableOfModel(className, model);
  const column = table?.columns.get(field);
  if (!table || !column?.nullable || !/^(null)?$/i.test(column.attributes.default ?? '')) return undefined;
  const name = `${table.name}.${field}`;
  if (column.origins.every(({ file }) => isCore(model.modules.componentOf(file))))
    return OPTIONAL_IN_CORE.test(field) ? { name, occasion: occasionInCore(table.name, field) } : undefined;
  // The rows that core wrote before the module came have nothing in a column that it adds.
  const isEmptyAtTimes = /(text|varchar)$/.test(column.type) && (FREE_TEXT.test(field) || table.owners.some(isCore));
  return column.attributes.nullable === 'true'
    ? { name, occasion: isEmptyAtTimes ? 'ordinary' : 'unknown' }
    : undefined;
}

/** Whether every stored row has a value for a model's field. An id is missing until the model is saved. */
export function isRequiredColumn(className: string, field: string, model: Model): boolean {
  const column = tableOfModel(className, model)?.columns.get(field);
  return column !== undefined && !column.nullable && !column.identity;
}

function occasionInCore(table: string, field: string): Occasion {
  if (FILLED_BY_CHECKOUT.test(field)) return 'unknown';
  if (field === 'customer_id') return 'guest';
  // A cart has no shipping method until one is chosen.
  return field.startsWith('shipping_') && table !== 'quote_address' ? 'virtualOrder' : 'ordinary';
}

/** The declared table in which a model is stored. */
export function tableOfModel(className: string, model: Model): DbTable | undefined {
  const { classes } = model;
  const [resource] = classes.ancestry(className).lineage.flatMap(({ declaration }) => declaration.initClasses ?? []);
  const [name] = (resource ? classes.ancestry(resource).lineage : []).flatMap(
    ({ name: own, file, facts, component }) =>
      (file && facts ? mainTableIn(file, facts) : component?.read(MAIN_TABLES)?.[own]) ?? [],
  );
  return name === undefined ? undefined : dbSchema(model).table(name);
}

function mainTableIn(file: ProjectFile, owner: ClassFacts): string | undefined {
  const method = owner.methods.find(({ name }) => name === '_construct');
  const call =
    method &&
    codeOf(file)
      .routineFor(method)
      ?.nodes('methodCall')
      .find(({ name }) => name === '_init');
  const [table] = call?.args ?? [];
  const isOwnConstant =
    table?.kind === 'classConstant' && table.target.kind === 'className' && table.target.name === 'self';
  const text = isOwnConstant
    ? owner.constants.find(({ name }) => name === table.name)?.text
    : table?.kind === 'string'
      ? table.value
      : undefined;
  return text && /^[a-z]\w*$/.test(text) ? text : undefined;
}

import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { contains } from '../../php/node';
import { attribute } from '../../xml/document';
import type { Model } from '../model';

/** By module, the data interfaces whose collections core hands to `ExtensionAttribute\JoinProcessor`. */
const JOINED_BY_CORE: Readonly<Record<string, readonly string[]>> = {
  Bundle: ['Option'],
  Catalog: ['Category', 'Product', 'ProductAttribute', 'ProductCustomOption'],
  CheckoutAgreements: ['Agreement'],
  ConfigurableProduct: ['Option'],
  Customer: ['Address', 'Customer', 'Group'],
  Downloadable: ['Link', 'Sample'],
  Eav: ['Attribute', 'AttributeGroup', 'AttributeSet'],
  InventoryApi: ['StockSourceLink'],
  Quote: ['Address', 'Cart', 'CartItem'],
  Sales: ['Order'],
  SalesRule: ['Coupon', 'Rule'],
  Tax: ['TaxClass', 'TaxRate', 'TaxRule'],
};

/** Whether anything is known to run a `<join>` of extension_attributes.xml. Each repository has to ask for that. */
export function isJoinRun({ file, at }: { file: ProjectFile; at: Span }, model: Model): boolean {
  const entry = file.facts.xml?.root.children.find((each) => contains(each, at));
  const entity = trimBackslash(attribute(entry, 'for') ?? '');
  const [, module = '', name = ''] = /^Magento\\(\w+)\\Api\\Data\\(\w+)Interface$/.exec(entity) ?? [];
  if (Object.hasOwn(JOINED_BY_CORE, module) && JOINED_BY_CORE[module]?.includes(name)) return true;
  const owners = [model.moduleOf(file), model.classes.ownerOf(entity)];
  return model.words.some('JoinProcessorInterface', (user) => owners.includes(model.moduleOf(user)));
}

// The index holds the last patch of a line, and a few patches have added types that subclasses must repeat.
import type { Model } from '../model';
import { compareReleases, lineOf } from './version';

/** The lines in which a class has types that the line's first release lacks. */
const TYPED_BY_PATCH = new Map([
  ['Magento\\Checkout\\Model\\ShippingInformationManagement', ['2.4.4', '2.4.5', '2.4.6']],
  ['Magento\\Cms\\Controller\\Noroute\\Index', ['2.4.4', '2.4.5']],
  ['Magento\\Cms\\Ui\\Component\\DataProvider', ['2.4.4', '2.4.5', '2.4.6', '2.4.7']],
  ['Magento\\Framework\\Filter\\Input\\MaliciousCode', ['2.4.4']],
  ['Magento\\Quote\\Model\\QuoteAddressValidator', ['2.4.4', '2.4.5', '2.4.6']],
  ['Magento\\SalesRule\\Controller\\Adminhtml\\Promo\\Quote\\Generate', ['2.4.6']],
  ['Magento\\WebapiAsync\\Controller\\Rest\\AsynchronousRequestProcessor', ['2.4.7']],
]);

/** Whether a store's own release may lack types that the index has for a class. */
export function mayPredateTypesOf(className: string, { magento: { version, index, source } }: Model): boolean {
  const isStoresOwn = source === 'composer.lock' || source === 'composer.json';
  const isPatched = TYPED_BY_PATCH.get(className)?.some((line) => lineOf(line) === lineOf(index)) ?? false;
  return isStoresOwn && isPatched && compareReleases(version, index) < 0;
}

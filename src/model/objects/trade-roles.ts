import { CORE } from '../classes/kinds';
import { framework, magento, type Role, role } from './role';

const PAYMENT_FAILS = 'the payment method throws when it is used';

const gateway = (label: string, type: string): Role => role(label, magento(`Payment\\Gateway\\${type}`), PAYMENT_FAILS);

/** Those of payment, shipping, totals, products, import and export. */
export const TRADE_ROLES = {
  paymentMethod: role(
    'a payment method',
    magento('Payment\\Model\\MethodInterface'),
    'the checkout throws when it lists payment methods',
  ),
  paymentBlock: role("a payment method's block", CORE.abstractBlock, 'the pages that show the method throw', {
    takesObject: true,
    supplies: ['data'],
  }),
  carrier: role(
    'a carrier',
    magento('Shipping\\Model\\Carrier\\AbstractCarrierInterface'),
    'the checkout throws when it collects shipping rates',
    { calls: ['setId', 'collectRates', 'checkAvailableShipCountries'] },
  ),

  quoteTotal: role(
    'a total of the quote',
    magento('Quote\\Model\\Quote\\Address\\Total\\AbstractTotal'),
    'every cart throws when its totals are collected',
  ),
  documentTotal: role(
    'a total of an invoice or credit memo',
    magento('Sales\\Model\\Order\\Total\\AbstractTotal'),
    'creating that document throws',
  ),
  pdfTotal: role('a total in a PDF', magento('Sales\\Model\\Order\\Pdf\\Total\\DefaultTotal'), 'printing throws'),
  pdfRenderer: role('a PDF renderer', magento('Sales\\Model\\Order\\Pdf\\Items\\AbstractItems'), 'printing throws', {
    calls: ['setOrder', 'setItem', 'draw'],
  }),
  productType: role(
    'a product type',
    magento('Catalog\\Model\\Product\\Type\\AbstractType'),
    'products of this type throw',
  ),
  priceModel: role('a price model', magento('Catalog\\Model\\Product\\Type\\Price'), 'products of this type throw'),
  stockIndexer: role(
    'a stock indexer',
    magento('CatalogInventory\\Model\\ResourceModel\\Indexer\\Stock\\StockInterface'),
    'reindexing throws',
  ),
  importEntity: role(
    'an import entity',
    ['Entity\\AbstractEntity', 'AbstractEntity'].map((name) => magento(`ImportExport\\Model\\Import\\${name}`)),
    'the import throws',
  ),
  exportEntity: role(
    'an export entity',
    ['Entity\\AbstractEntity', 'AbstractEntity'].map((name) => magento(`ImportExport\\Model\\Export\\${name}`)),
    'the export throws',
  ),
  exportFormat: role(
    'an export format',
    magento('ImportExport\\Model\\Export\\Adapter\\AbstractAdapter'),
    'the export throws',
    { supplies: ['destination'] },
  ),
  importBehavior: role(
    'an import behaviour',
    magento('ImportExport\\Model\\Source\\Import\\AbstractBehavior'),
    'the import page throws',
    { calls: ['getCode', 'toArray'] },
  ),
  price: role('a price', framework('Pricing\\Price\\PriceInterface'), 'showing a price throws', { supplies: 'any' }),
  priceAdjustment: role(
    'a price adjustment',
    framework('Pricing\\Adjustment\\AdjustmentInterface'),
    'showing a price throws',
    { supplies: 'any' },
  ),
  entityExtension: role(
    "an entity's extension",
    framework('EntityManager\\Operation\\ExtensionInterface'),
    'loading or saving the entity throws',
  ),
  currencyImport: role(
    'a currency service',
    magento('Directory\\Model\\Currency\\Import\\ImportInterface'),
    'importing rates throws',
  ),
  cartItem: role(
    'an item of the mini cart',
    magento('Checkout\\CustomerData\\ItemInterface'),
    'loading the cart section fails',
  ),
  feed: role('an RSS feed', framework('App\\Rss\\DataProviderInterface'), 'the list of feeds throws'),
  noRouteHandler: role(
    'a no-route handler',
    framework('App\\Router\\NoRouteHandlerInterface'),
    'every 404 page throws',
    { calls: ['process'] },
  ),
  paymentCheck: role(
    'a check of payment methods',
    magento('Payment\\Model\\Checks\\SpecificationInterface'),
    'listing payment methods throws',
    { calls: ['isApplicable'] },
  ),
  gatewayCommand: gateway('a gateway command', 'CommandInterface'),
  gatewayBuilder: gateway('a request builder', 'Request\\BuilderInterface'),
  gatewayHandler: gateway('a response handler', 'Response\\HandlerInterface'),
  gatewayValidator: gateway('a validator', 'Validator\\ValidatorInterface'),
  gatewayValueHandler: gateway('a value handler', 'Config\\ValueHandlerInterface'),
} satisfies Record<string, Role>;

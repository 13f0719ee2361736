import type { Level } from '../../core/level';
import { CORE } from '../classes/kinds';

/** What Magento expects of the class that it builds for a place. */
export interface Role {
  /** With its article: "a block". */
  label: string;
  /** It must be one of these. Empty where any class will do. */
  types: readonly string[];
  /** Where Magento checks no type but calls these methods, any class that has them works. */
  calls?: readonly string[];
  /** Not all of `calls` are sure to be made, so only a class that has none of them is known to fail. */
  someCalls?: true;
  /** The null with which a `DataObject` answers an unknown getter is of no use. */
  ownCalls?: true;
  /** What a class that does not fit, or cannot be built, leads to. It continues a sentence after ", so ". */
  effect: string;
  /** Of a class that does not fit. `error` when absent. */
  level?: Level;
  /** The areas in which it is built. Those of its file when absent. */
  areas?: readonly string[];
  /** The constructor arguments that Magento passes itself, or `any` where they are not known. */
  supplies?: readonly string[] | 'any';
}

const framework = (name: string): string => `Magento\\Framework\\${name}`;
const magento = (name: string): string => `Magento\\${name}`;
const role = (label: string, types: string | string[], effect: string, more: Partial<Role> = {}): Role => ({
  label,
  types: [types].flat(),
  effect,
  ...more,
});

const ADMIN = { areas: ['adminhtml'] };
const GRAPHQL = { areas: ['graphql'] };
const CONSOLE = { areas: ['global'] };
const OPTION_SOURCE = framework('Data\\OptionSourceInterface');
const BLOCK_IS_LOST = 'the page throws in developer mode, and lacks the block in production';
const SECTION_FAILS = 'its section of the configuration does not open';
const COMPONENT_FAILS = 'the grid or form does not load';
const UPGRADE_FAILS = '`setup:upgrade` fails';
const REINDEX_FAILS = 'reindexing throws';
const PAYMENT_FAILS = 'the payment method throws when it is used';

const attributeModel = (part: string, calls: string[]): Role =>
  role(
    `an attribute's ${part.toLowerCase()} model`,
    magento(`Eav\\Model\\Entity\\Attribute\\${part}\\Abstract${part}`),
    'Magento throws when it uses the attribute',
    { calls },
  );
const installer = (name: string): Role =>
  role('this setup script', framework(`Setup\\${name}Interface`), UPGRADE_FAILS, CONSOLE);
const gateway = (label: string, type: string): Role => role(label, magento(`Payment\\Gateway\\${type}`), PAYMENT_FAILS);

export const ROLES = {
  block: role('a block', CORE.abstractBlock, BLOCK_IS_LOST, { supplies: ['data'] }),
  createdBlock: role('a block', CORE.abstractBlock, 'this call throws', { supplies: 'any' }),
  viewModel: role('an object argument in layout', CORE.viewModel, BLOCK_IS_LOST),
  layoutOptions: role('an `options` argument in layout', OPTION_SOURCE, BLOCK_IS_LOST),
  layoutUpdater: role('an updater', framework('View\\Layout\\Argument\\UpdaterInterface'), BLOCK_IS_LOST),
  widget: role('a widget', magento('Widget\\Block\\BlockInterface'), 'a `{{widget}}` directive renders nothing', {
    level: 'warning',
    areas: ['frontend'],
    supplies: ['data'],
  }),
  widgetSource: role('a source model', OPTION_SOURCE, "the widget's options do not open", ADMIN),
  adminBlock: role('a block', CORE.abstractBlock, 'the admin page that shows it throws', {
    ...ADMIN,
    supplies: ['data'],
  }),

  uiComponent: role('a UI component', framework('View\\Element\\UiComponentInterface'), COMPONENT_FAILS, {
    supplies: 'any',
  }),
  dataProvider: role(
    'a data provider',
    framework('View\\Element\\UiComponent\\DataProvider\\DataProviderInterface'),
    COMPONENT_FAILS,
    { supplies: ['name', 'primaryFieldName', 'requestFieldName', 'meta', 'data'] },
  ),
  uiOptions: role('a source of options', OPTION_SOURCE, 'the field gets no options, or its grid or form fails', {
    calls: ['toOptionArray'],
  }),
  fieldOptions: role("a source of a field's options", OPTION_SOURCE, COMPONENT_FAILS),
  button: role('a button', framework('View\\Element\\UiComponent\\Control\\ButtonProviderInterface'), COMPONENT_FAILS),
  modifier: role('a modifier', magento('Ui\\DataProvider\\Modifier\\ModifierInterface'), COMPONENT_FAILS, ADMIN),
  gridCollection: role("a grid's collection", CORE.collection, 'the grid does not load', ADMIN),
  gridResource: role("a grid's resource model", CORE.resourceModel, 'the grid does not load', {
    ...ADMIN,
    calls: ['getConnection'],
    ownCalls: true,
  }),
  searchResult: role(
    "the collection of Magento's generic data provider",
    framework('Api\\Search\\SearchResultInterface'),
    'the grid throws a `TypeError` when it loads',
    { ...ADMIN, supplies: 'any' },
  ),

  settingSource: role('a source model', OPTION_SOURCE, SECTION_FAILS, { ...ADMIN, calls: ['toOptionArray'] }),
  settingBackend: role('a backend model', framework('App\\Config\\ValueInterface'), SECTION_FAILS, {
    ...ADMIN,
    supplies: ['data'],
  }),
  settingRenderer: role(
    'a frontend model',
    framework('Data\\Form\\Element\\Renderer\\RendererInterface'),
    SECTION_FAILS,
    { ...ADMIN, supplies: ['data'] },
  ),
  settingElement: role("a field's type", framework('Data\\Form\\Element\\AbstractElement'), SECTION_FAILS, {
    ...ADMIN,
    supplies: ['data'],
  }),
  settingComment: role('a comment model', magento('Config\\Model\\Config\\CommentInterface'), SECTION_FAILS, ADMIN),
  settingProcessor: role(
    'a `backend_model` in config.xml',
    framework('App\\Config\\Data\\ProcessorInterface'),
    'every page throws when the configuration is loaded',
  ),
  paymentMethod: role(
    'a payment method',
    magento('Payment\\Model\\MethodInterface'),
    'the checkout throws when it lists payment methods',
  ),
  paymentBlock: role("a payment method's block", CORE.abstractBlock, 'the pages that show the method throw', {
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
    REINDEX_FAILS,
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
  cacheType: role('a cache type', framework('Cache\\FrontendInterface'), '`cache:clean` throws'),

  indexer: role('an indexer', framework('Indexer\\ActionInterface'), REINDEX_FAILS, {
    supplies: ['indexStructure', 'data'],
  }),
  indexStructure: role('an index structure', framework('Indexer\\IndexStructureInterface'), REINDEX_FAILS),
  viewAction: role("a view's action", framework('Mview\\ActionInterface'), 'scheduled indexing throws'),
  consumer: role('a consumer', framework('MessageQueue\\ConsumerInterface'), 'the consumer does not start', {
    calls: ['process'],
    supplies: ['configuration'],
  }),

  resolver: role(
    'a resolver',
    ['ResolverInterface', 'Resolver\\BatchResolverInterface', 'Resolver\\BatchServiceContractResolverInterface'].map(
      (name) => framework(`GraphQl\\Query\\${name}`),
    ),
    'GraphQL queries on this type fail',
    GRAPHQL,
  ),
  typeResolver: role(
    'a type resolver',
    framework('GraphQl\\Query\\Resolver\\TypeResolverInterface'),
    'GraphQL queries on this type fail',
    { ...GRAPHQL, calls: ['resolveType'] },
  ),
  cacheIdentity: role(
    'a cache identity',
    framework('GraphQl\\Query\\Resolver\\IdentityInterface'),
    'cached GraphQL queries of this field fail',
    GRAPHQL,
  ),

  controller: role('a controller', CORE.action, 'its URL does not work', { level: 'warning' }),
  command: role('a console command', CORE.command, 'every `bin/magento` command fails', CONSOLE),
  router: role('a router', framework('App\\RouterInterface'), 'requests that reach it throw', { calls: ['match'] }),
  sectionSource: role(
    'a section of customer data',
    magento('Customer\\CustomerData\\SectionSourceInterface'),
    'loading customer data fails',
    { areas: ['frontend'] },
  ),
  logHandler: role('a log handler', 'Monolog\\Handler\\HandlerInterface', 'the logger throws', { calls: ['handle'] }),
  gatewayCommand: gateway('a gateway command', 'CommandInterface'),
  gatewayBuilder: gateway('a request builder', 'Request\\BuilderInterface'),
  gatewayHandler: gateway('a response handler', 'Response\\HandlerInterface'),
  gatewayValidator: gateway('a validator', 'Validator\\ValidatorInterface'),
  gatewayValueHandler: gateway('a value handler', 'Config\\ValueHandlerInterface'),

  dataPatch: role('a file in Setup/Patch/Data', framework('Setup\\Patch\\DataPatchInterface'), UPGRADE_FAILS, {
    ...CONSOLE,
    supplies: ['moduleDataSetup'],
  }),
  schemaPatch: role('a file in Setup/Patch/Schema', framework('Setup\\Patch\\PatchInterface'), UPGRADE_FAILS, {
    ...CONSOLE,
    supplies: ['schemaSetup'],
  }),
  patchDependency: role("a patch's dependency", framework('Setup\\Patch\\PatchInterface'), UPGRADE_FAILS, {
    ...CONSOLE,
    supplies: 'any',
  }),
  installSchema: installer('InstallSchema'),
  upgradeSchema: installer('UpgradeSchema'),
  installData: installer('InstallData'),
  upgradeData: installer('UpgradeData'),

  attributeSource: attributeModel('Source', ['setAttribute']),
  attributeBackend: attributeModel('Backend', ['setAttribute', 'afterLoad']),
  attributeFrontend: attributeModel('Frontend', ['setAttribute']),
  resourceModel: role('a resource model', CORE.resourceModel, 'loading and saving throw'),
  collectionItem: role("a collection's model", CORE.dataObject, 'building the collection throws', {
    supplies: ['data'],
  }),

  // Other rules judge what these offer. Here they only have to be built.
  observer: role('an observer', [], 'its event throws'),
  plugin: role('a plugin', [], 'the methods that it intercepts throw'),
  cronJob: role('a cron job', [], 'every run of the job fails', { areas: ['crontab'] }),
  service: role('a service', [], 'the route answers with an error', { areas: ['webapi_rest', 'webapi_soap'] }),
  serviceInput: role('a parameter of a service', [], 'the route answers with an error', {
    areas: ['webapi_rest', 'webapi_soap'],
    supplies: 'any',
  }),
  message: role('a message', [], 'the consumer cannot decode it', { supplies: 'any' }),
  handler: role('a handler', [], 'its messages are not processed'),
  layoutHelper: role('a helper', [], BLOCK_IS_LOST),
  dependency: role('an argument', [], 'building the class that takes it throws'),
  requested: role('an object', [], 'this call throws'),
} satisfies Record<string, Role>;

import { CORE } from '../classes/kinds';
import { framework, magento, type Role, role } from './role';
import { TRADE_ROLES } from './trade-roles';

export type { Role };

const ADMIN = { areas: ['adminhtml'] };
const GRAPHQL = { areas: ['graphql'] };
const CONSOLE = { areas: ['global'] };
const OPTION_SOURCE = framework('Data\\OptionSourceInterface');
const BLOCK_IS_LOST = 'the page throws in developer mode, and lacks the block in production';
const SECTION_FAILS = 'its section of the configuration does not open';
const COMPONENT_FAILS = 'the grid or form does not load';
const UPGRADE_FAILS = '`setup:upgrade` fails';
const REINDEX_FAILS = 'reindexing throws';

const attributeModel = (part: string, calls: string[]): Role =>
  role(
    `an attribute's ${part.toLowerCase()} model`,
    magento(`Eav\\Model\\Entity\\Attribute\\${part}\\Abstract${part}`),
    'Magento throws when it uses the attribute',
    { calls },
  );
const installer = (name: string): Role =>
  role('this setup script', framework(`Setup\\${name}Interface`), UPGRADE_FAILS, CONSOLE);

export const ROLES = {
  block: role('a block', CORE.abstractBlock, BLOCK_IS_LOST, { supplies: ['data'] }),
  createdBlock: role('a block', CORE.abstractBlock, 'this call throws', { supplies: 'any' }),
  templateHelper: role("a template's helper", CORE.abstractHelper, 'this call throws'),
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

  ...TRADE_ROLES,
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

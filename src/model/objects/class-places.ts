import { attribute, children, descendants, type XmlElement } from '../../xml/document';
import { schemaClassesIn } from '../config/configured-classes';
import type { Mention, Place, XmlPlace } from '../references/row';
import { type Role, ROLES } from './roles';

/** Magento builds the class that this place names, and uses it in this role. A mention's scope is its area. */
export type ClassPlace = Place & { role: Role };

type Refine = XmlPlace['refine'];

const LAYOUT = /^(view\/(?<scope>\w+)|\w+_\w+)\/(page_)?layout\/(override\/.+\/)?[^/]+\.xml$/;
const UI = /^view\/(?<scope>\w+)\/ui_component\/[^/]+\.xml$/;
const SYSTEM = /^etc\/adminhtml\/(system\.xml|.+\/[^/]+\.xml)$/;
const inAnyArea = (name: string): RegExp => new RegExp(`^etc/((?<scope>\\w+)/)?${name}\\.xml$`);

const UI_COMPONENTS =
  '//columns|column|actionsColumn|selectionsColumn|field|fieldset|container|dataSource|listingToolbar|massaction|filters|modal|dynamicRows|insertListing|insertForm|exportButton|action|filterSelect|filterRange|filterInput|filterSearch|paging|bookmark';

/** `path@attribute`, or a path alone for the element's text. */
function at(file: Place['file'], location: string, role: Role, refine?: Refine): ClassPlace {
  const [path = '', key] = location.split('@');
  return { file, path, attribute: key, role, refine };
}

const where =
  (test: (element: XmlElement, parents: readonly XmlElement[]) => boolean): Refine =>
  (mention, parents) =>
    test(mention.element, parents) ? mention : undefined;
const ofType = (type: string): Refine => where((element) => attribute(element, 'xsi:type') === type);
const inSection = (name: RegExp): Refine => where((_, [, section]) => name.test(attribute(section, 'name') ?? ''));
const isNamed = (element: XmlElement | undefined, name: string): boolean => attribute(element, 'name') === name;
const beforeMethod: Refine = (mention) => ({ ...mention, name: mention.name.replace(/::.*/, '') });

/** Any other `<argument>` is passed to a data provider's constructor. */
const hasUsualArguments = (element: XmlElement | undefined): boolean =>
  children(element, 'argument').every((argument) =>
    ['class', ...(ROLES.dataProvider.supplies ?? [])].includes(attribute(argument, 'name') ?? ''),
  );

/** Magento reads a column's options only for a select, so otherwise they are for the column's own class. */
const readsOwnOptions = (column: XmlElement | undefined): boolean =>
  column?.name === 'column' &&
  /^\\?(?!Magento\\)\w+\\/.test(attribute(column, 'class') ?? '') &&
  !descendants(column).some(({ text }) => /^(multi)?select$/.test(text));

function inSchema(directive: string, role: Role): ClassPlace {
  return {
    file: 'etc/schema.graphqls',
    role,
    read: (file) => schemaClassesIn(file).filter((named) => named.directive === directive),
  };
}

/** Magento finds these classes by the path of their file. */
function byPath(path: RegExp, role: Role): ClassPlace {
  return {
    file: path,
    role,
    read: (file): Mention[] =>
      (file.facts.php?.classes ?? [])
        .filter(({ name }) => file.path.endsWith(`/${name.slice(name.lastIndexOf('\\') + 1)}.php`))
        .map(({ name, nameAt }) => ({ name, at: nameAt })),
  };
}

export const CLASS_PLACES: readonly ClassPlace[] = [
  at(LAYOUT, '//block@class', ROLES.block),
  at(LAYOUT, '//argument|item', ROLES.viewModel, ofType('object')),
  at(LAYOUT, '//argument|item@model', ROLES.layoutOptions, ofType('options')),
  at(LAYOUT, '//argument|item@helper', ROLES.layoutHelper, beforeMethod),
  at(LAYOUT, '//argument/updater', ROLES.layoutUpdater),

  at(UI, `${UI_COMPONENTS}@class`, ROLES.uiComponent),
  at(UI, '//dataSource/dataProvider@class', ROLES.dataProvider, where(hasUsualArguments)),
  at(
    UI,
    '//dataSource/argument/argument',
    ROLES.dataProvider,
    where((element, parents) => isNamed(element, 'class') && hasUsualArguments(parents.at(-1))),
  ),
  at(UI, '//formElements/*/settings/options@class', ROLES.fieldOptions),
  at(
    UI,
    '//settings/options@class',
    ROLES.uiOptions,
    where((_, parents) => parents.at(-3)?.name !== 'formElements'),
  ),
  at(
    UI,
    '//argument/item',
    ROLES.uiOptions,
    where(
      (element, parents) =>
        isNamed(element, 'options') && attribute(element, 'xsi:type') === 'object' && !readsOwnOptions(parents.at(-2)),
    ),
  ),
  at(UI, '//buttons/button@class', ROLES.button),
  at(
    UI,
    'argument/item/item',
    ROLES.button,
    where((_, parents) => isNamed(parents.at(-1), 'buttons')),
  ),

  at(
    SYSTEM,
    '//field@type',
    ROLES.settingElement,
    where((field) => attribute(field, 'type')?.includes('\\') === true),
  ),
  at(SYSTEM, '//field/source_model', ROLES.settingSource),
  at(SYSTEM, '//field/backend_model', ROLES.settingBackend),
  at(SYSTEM, '//field|group/frontend_model', ROLES.settingRenderer),
  at(SYSTEM, '//field|group|section/frontend_model', ROLES.adminBlock),
  at(SYSTEM, '//field|group/comment@model', ROLES.settingComment),
  at('etc/config.xml', '//*@backend_model', ROLES.settingProcessor, (mention, parents) =>
    parents[1]?.name === 'default' && mention.element.text ? mention : undefined,
  ),
  at('etc/config.xml', 'default/payment/*/model', ROLES.paymentMethod),
  at('etc/config.xml', 'default/carriers/*/model', ROLES.carrier),

  at('etc/widget.xml', 'widget@class', ROLES.block),
  at('etc/widget.xml', 'widget@class', ROLES.widget),
  at('etc/widget.xml', '//parameter@source_model', ROLES.widgetSource),
  at('etc/widget.xml', '//parameter/block@class', ROLES.adminBlock),
  at('etc/sales.xml', 'section/group/item@instance', ROLES.quoteTotal, inSection(/^quote$/)),
  at('etc/sales.xml', 'section/group/item@instance', ROLES.documentTotal, inSection(/^order_(invoice|creditmemo)$/)),
  at('etc/pdf.xml', 'totals/total/model', ROLES.pdfTotal),
  at('etc/pdf.xml', 'renderers/page/renderer', ROLES.pdfRenderer),
  at('etc/product_types.xml', 'type@modelInstance', ROLES.productType),
  at('etc/product_types.xml', 'type/priceModel@instance', ROLES.priceModel),
  at('etc/product_types.xml', 'type/stockIndexerModel@instance', ROLES.stockIndexer),
  at('etc/product_options.xml', 'option@renderer', ROLES.adminBlock),
  at('etc/import.xml', 'entity@model', ROLES.importEntity),
  at('etc/import.xml', 'entity@behaviorModel', ROLES.importBehavior),
  at('etc/export.xml', 'entity@model', ROLES.exportEntity),
  at('etc/export.xml', 'fileFormat@model', ROLES.exportFormat),
  at('etc/cache.xml', 'type@instance', ROLES.cacheType),
  at('etc/indexer.xml', 'indexer@class', ROLES.indexer),
  at('etc/indexer.xml', 'indexer/structure@class', ROLES.indexStructure),
  at('etc/mview.xml', 'view@class', ROLES.viewAction),
  at('etc/queue_consumer.xml', 'consumer@consumerInstance', ROLES.consumer),
  at('etc/queue_consumer.xml', 'consumer@handler', ROLES.handler, beforeMethod),
  at('etc/communication.xml', 'topic/handler@type', ROLES.handler),
  at('etc/communication.xml', 'topic@request', ROLES.message, (mention) =>
    mention.name.includes('\\') ? { ...mention, name: mention.name.replace('[]', '') } : undefined,
  ),
  at('etc/webapi.xml', 'route/service@class', ROLES.service),
  at('etc/crontab.xml', 'group/job@instance', ROLES.cronJob),
  at(inAnyArea('events'), 'event/observer@instance', ROLES.observer),
  at(inAnyArea('di'), 'type/plugin@type', ROLES.plugin),

  inSchema('resolver', ROLES.resolver),
  inSchema('typeResolver', ROLES.typeResolver),
  inSchema('cache', ROLES.cacheIdentity),

  byPath(/^Setup\/Patch\/Data\/\w+\.php$/, ROLES.dataPatch),
  byPath(/^Setup\/Patch\/Schema\/\w+\.php$/, ROLES.schemaPatch),
  byPath(/^Setup\/(InstallSchema|Recurring)\.php$/, ROLES.installSchema),
  byPath(/^Setup\/(InstallData|RecurringData)\.php$/, ROLES.installData),
  byPath(/^Setup\/UpgradeSchema\.php$/, ROLES.upgradeSchema),
  byPath(/^Setup\/UpgradeData\.php$/, ROLES.upgradeData),
];

/** An argument in di.xml that names a class, or whose items do, where the code that takes it does not show their role. */
export interface Pool {
  /** The class or interface that takes the argument. */
  owner: string;
  /** The argument's name, then the names of nested items. `*` is any. */
  path: string;
  /** The `xsi:type` that an item must have. */
  holds: 'object' | 'string';
  role: Role;
  /** Where each item is an array around the class, the keys that it must have. */
  keys?: readonly string[];
}

const pool = (owner: string, path: string, holds: Pool['holds'], role: Role): Pool => ({ owner, path, holds, role });
const sorted = (owner: string, argument: string, role: Role): Pool => ({
  ...pool(owner, `${argument}/*/class`, 'string', role),
  keys: ['class', 'sortOrder'],
});
const gateway = (name: string): string => `Magento\\Payment\\Gateway\\${name}`;

export const COMMAND_LIST = 'Magento\\Framework\\Console\\CommandListInterface';
const SEARCH_RESULT = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\SearchResult';
export const GRID_COLLECTIONS = 'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\CollectionFactory';

export const POOLS: readonly Pool[] = [
  pool(COMMAND_LIST, 'commands/*', 'object', ROLES.command),
  pool(GRID_COLLECTIONS, 'collections/*', 'string', ROLES.gridCollection),
  sorted('Magento\\Framework\\App\\RouterListInterface', 'routerList', ROLES.router),
  pool('Magento\\Customer\\CustomerData\\SectionPoolInterface', 'sectionSourceMap/*', 'string', ROLES.sectionSource),
  sorted('Magento\\Ui\\DataProvider\\Modifier\\Pool', 'modifiers', ROLES.modifier),
  pool('Magento\\Payment\\Model\\Method\\Adapter', 'formBlockType', 'string', ROLES.paymentBlock),
  pool('Magento\\Payment\\Model\\Method\\Adapter', 'infoBlockType', 'string', ROLES.paymentBlock),
  pool(SEARCH_RESULT, 'resourceModel', 'string', ROLES.gridResource),
  pool('Magento\\Framework\\Pricing\\Price\\Pool', 'prices/*', 'string', ROLES.price),
  pool('Magento\\Framework\\Pricing\\Adjustment\\Pool', 'adjustments/*/className', 'string', ROLES.priceAdjustment),
  pool(
    'Magento\\Framework\\EntityManager\\Operation\\ExtensionPool',
    'extensionActions/*/*/*',
    'string',
    ROLES.entityExtension,
  ),
  pool('Magento\\Framework\\App\\Rss\\RssManagerInterface', 'dataProviders/*', 'string', ROLES.feed),
  pool(
    'Magento\\Framework\\App\\Router\\NoRouteHandlerList',
    'handlerClassesList/*/class',
    'string',
    ROLES.noRouteHandler,
  ),
  pool('Magento\\Directory\\Model\\Currency\\Import\\Config', 'servicesConfig/*/class', 'string', ROLES.currencyImport),
  pool('Magento\\Checkout\\CustomerData\\ItemPool', 'itemMap/*', 'string', ROLES.cartItem),
  pool('Magento\\Payment\\Model\\Checks\\SpecificationFactory', 'mapping/*', 'object', ROLES.paymentCheck),
  pool('Monolog\\Logger', 'handlers/*', 'object', ROLES.logHandler),
  pool(gateway('Command\\CommandPool'), 'commands/*', 'string', ROLES.gatewayCommand),
  pool(gateway('Request\\BuilderComposite'), 'builders/*', 'string', ROLES.gatewayBuilder),
  pool(gateway('Response\\HandlerChain'), 'handlers/*', 'string', ROLES.gatewayHandler),
  pool(gateway('Validator\\ValidatorPool'), 'validators/*', 'string', ROLES.gatewayValidator),
  pool(gateway('Validator\\ValidatorComposite'), 'validators/*', 'string', ROLES.gatewayValidator),
  pool(gateway('Config\\ValueHandlerPool'), 'handlers/*', 'string', ROLES.gatewayValueHandler),
];

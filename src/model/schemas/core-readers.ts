import type { Reader } from './reader';

const framework = (path: string): string => `urn:magento:framework:${path}.xsd`;
const queue = (name: string): string => `urn:magento:framework-message-queue:etc/${name}.xsd`;
const inModule = (module: string, name: string): string => `urn:magento:module:Magento_${module}:etc/${name}.xsd`;
const both = (schema: string): Pick<Reader, 'single' | 'merged'> => ({ single: schema, merged: schema });

const AREA = '(?<area>frontend|adminhtml|crontab|webapi_rest|webapi_soap|graphql)';
const EVERY_PAGE = 'every page fails';

/** The reader of `etc/<name>.xml`, or of that name in the folders that `areas` matches. */
function etc(name: string, classes: string, rest: Partial<Reader>, areas = ''): Reader {
  return { name, files: new RegExp(`^etc/${areas}${name}\\.xml$`), classes: classes.split(' '), ...rest };
}

/** From paths to the one attribute that they share, below a common start. */
function ids(start: string, byAttribute: Record<string, string[]>): Record<string, string | string[]> {
  const entries = Object.entries(byAttribute).flatMap(([names, paths]) =>
    paths.map((path): [string, string | string[]] => [start + path, names.includes(' ') ? names.split(' ') : names]),
  );
  return Object.fromEntries(entries);
}

const queryIds = (start: string): Reader['ids'] =>
  ids(start, {
    name: ['', '/source(/link-source)?/attribute'],
    'name alias': ['/source/link-source'],
    glue: ['/source(/link-source(/using)?)?(/filter)+', '/source/link-source/using'],
    'attribute operator': [
      '/source(/link-source(/using)?)?(/filter)+/condition',
      '/source/link-source/using/condition',
    ],
  });

export const DI = etc(
  'di',
  'Framework\\ObjectManager\\Config\\',
  {
    merged: framework('ObjectManager/etc/config'),
    ids: ids('/config/', {
      for: ['preference'],
      name: ['(type|virtualType)(/plugin|/arguments/argument(/item)*)?'],
    }),
    typed: true,
    mergesSafely: true,
    effect: 'Magento cannot start in the area of this file',
  },
  `(${AREA}/)?`,
);

export const SYSTEM = etc(
  'system',
  'Config\\Model\\Config\\SchemaLocator Config\\Model\\Config\\Structure\\Reader',
  {
    single: inModule('Config', 'system_file'),
    merged: inModule('Config', 'system'),
    ids: ids('/config/system/', {
      id: ['tab', 'section(/group)*', 'section(/group)+/field(/depends/field)?'],
      label: ['section(/group)+/field/options/option'],
    }),
    effect: 'Stores > Configuration fails',
  },
  'adminhtml/',
);

/** Magento pastes the children of the files' roots into one `<handle>`, and validates that. */
export const LAYOUT: Reader = {
  name: 'layout',
  files: /^view\/(base|frontend|adminhtml)\/(page_)?layout\/[^/]+\.xml$/,
  themeFiles: /^\w+_\w+\/(page_)?layout\/(override\/(base|theme\/[^/]+\/[^/]+)\/)?[^/]+\.xml$/,
  single: framework('View/Layout/etc/layout_merged'),
  classes: ['Framework\\View\\Model\\Layout\\'],
  effect: 'every page that uses this layout fails',
};

export const LANGUAGE: Reader = {
  name: 'language',
  files: /(^|\/)language\.xml$/,
  single: framework('App/Language/package'),
  classes: ['Framework\\App\\Language\\'],
};

/** The same from Magento 2.4.4 to 2.4.8. */
// prettier-ignore
export const CORE_READERS: readonly Reader[] = [
  DI,
  SYSTEM,
  LAYOUT,
  etc('module', '', { single: framework('Module/etc/module'), unenforced: true }),
  { name: 'theme', files: /(?!)/, themeFiles: /^theme\.xml$/, single: framework('Config/etc/theme'), unenforced: true, classes: [] },

  etc('acl', 'Framework\\Acl\\AclResource\\Config\\', {
    single: framework('Acl/etc/acl'), merged: framework('Acl/etc/acl_merged'),
    ids: { '/config/acl/resources(/resource)+': 'id' },
    effect: 'every admin page fails',
  }),
  etc('cache', 'Framework\\Cache\\Config\\', { ...both(framework('Cache/etc/cache')), ids: { '/config/type': 'name' } }),
  etc('communication', 'Framework\\Communication\\Config\\', {
    ...both(framework('Communication/etc/communication')),
    ids: { '/config/topic(/handler)?': 'name' },
  }),
  // Magento validates only the single files, but a valid one stays valid when it is merged.
  etc('config', 'Framework\\App\\Config\\Initial\\', { ...both(inModule('Store', 'config')), effect: EVERY_PAGE }),
  etc('db_schema', 'Framework\\Setup\\Declaration\\Schema\\', {
    ...both(framework('Setup/Declaration/Schema/etc/schema')),
    ids: ids('/schema/table', { name: ['', '(/index|/constraint)?/column'], referenceId: ['/(constraint|index)'] }),
    effect: '`setup:upgrade` stops',
  }),
  etc('events', 'Framework\\Event\\Config\\', {
    ...both(framework('Event/etc/events')),
    ids: { '/config/event(/observer)?': 'name' },
    effect: 'every request in the area of this file fails',
  }, `(${AREA}/)?`),
  etc('extension_attributes', 'Framework\\Api\\ExtensionAttribute\\Config\\', {
    ...both(framework('Api/etc/extension_attributes')),
    ids: ids('/config/extension_attributes', { for: [''], code: ['/attribute'] }),
  }),
  etc('fieldset', 'Framework\\DataObject\\Copy\\Config\\', {
    single: framework('DataObject/etc/fieldset_file'), merged: framework('DataObject/etc/fieldset'),
    ids: ids('/config/scope', { id: ['(/fieldset)?'], name: ['/fieldset/field(/aspect)?'] }),
  }),
  etc('indexer', 'Framework\\Indexer\\Config\\', {
    single: framework('Indexer/etc/indexer'), merged: framework('Indexer/etc/indexer_merged'),
    ids: ids('/config/indexer', { id: ['(/dependencies/indexer)?'], name: ['/(handler|source|fieldset(/field)?)'] }),
  }),
  etc('mview', 'Framework\\Mview\\Config\\', {
    ...both(framework('Mview/etc/mview')),
    ids: ids('/config/view', { id: [''], name: ['/subscriptions/table'] }),
  }),
  etc('page_types', 'Framework\\View\\Layout\\PageType\\Config\\', {
    ...both(framework('View/Layout/etc/page_types')),
    ids: { '/page_types/type': 'id' },
  }, 'frontend/'),
  etc('resources', 'Framework\\App\\ResourceConnection\\Config\\', {
    ...both(framework('App/etc/resources')),
    ids: { '/config/resource': 'name' },
  }),
  etc('routes', 'Framework\\App\\Route\\Config\\', {
    single: framework('App/etc/routes'), merged: framework('App/etc/routes_merged'),
    ids: ids('/config/router', { id: ['(/route)?'], name: ['/route/module'] }),
    effect: 'every page in the area of this file fails',
  }, '(?<area>frontend|adminhtml)/'),
  etc('search_engine', 'Framework\\Search\\SearchEngine\\Config\\', {
    ...both(framework('Search/etc/search_engine')),
    ids: { '/engines/engine': 'name' },
  }),
  etc('search_request', 'Framework\\Search\\Request\\Config\\', {
    single: framework('Search/etc/search_request'), merged: framework('Search/etc/search_request_merged'),
    ids: ids('/requests/request', {
      query: [''],
      name: ['/(queries/query|filters/filter|aggregations/bucket|dimensions/dimension)'],
      ref: ['/queries/query/(query|filter)Reference', '/filters/filter/filterReference'],
      field: ['/queries/query/match'],
    }),
  }),
  etc('validation', 'Framework\\Validator\\Config', {
    merged: framework('Validator/etc/validation'),
    ids: ids('/validation/entity', {
      name: ['', '/rules/rule(/property_constraints/property)?', '/groups/group'],
      class: ['/rules/rule/(entity_constraints|property_constraints/property)/constraint'],
      rule: ['/groups/group/uses/use'],
    }),
  }),
  etc('view', 'Framework\\Config\\View', {
    ...both(framework('Config/etc/view')),
    themeFiles: /^etc\/view\.xml$/, mergesThemes: true,
    ids: ids('/view/', {
      module: ['vars', 'media/(images|videos)'],
      name: ['vars/(var/)*var'],
      'type item': ['exclude/item'],
      'id type': ['media/(images/image|videos/video)'],
    }),
    effect: EVERY_PAGE,
  }),

  etc('queue', 'Framework\\MessageQueue\\Config\\', {
    single: queue('queue'), merged: queue('queue_merged'),
    ids: ids('/config/', { name: ['(publisher|consumer|topic|broker/consumer)'], 'queue exchange topic': ['bind'], topic: ['broker'] }),
  }),
  etc('queue_consumer', 'Framework\\MessageQueue\\Consumer\\Config\\', { ...both(queue('consumer')), ids: { '/config/consumer': 'name' } }),
  etc('queue_publisher', 'Framework\\MessageQueue\\Publisher\\Config\\', {
    ...both(queue('publisher')),
    ids: ids('/config/publisher', { topic: [''], name: ['/connection'] }),
  }),
  etc('queue_topology', 'Framework\\MessageQueue\\Topology\\Config\\', {
    single: queue('topology'), merged: queue('topology_merged'),
    ids: ids('/config/exchange', { 'name connection': [''], id: ['/binding'], name: ['(/binding)?/arguments/argument(/item)*'] }),
    effect: '`setup:upgrade` stops',
  }),

  etc('address_formats', 'Customer\\Model\\Address\\Config\\', { ...both(inModule('Customer', 'address_formats')), ids: { '/config/format': 'code' } }),
  etc('analytics', 'Analytics\\Model\\Config\\', { ...both(inModule('Analytics', 'analytics')), ids: { '/config/file': 'name' } }),
  etc('catalog_attributes', 'Catalog\\Model\\Attribute\\Config\\', {
    ...both(inModule('Catalog', 'catalog_attributes')),
    ids: { '/config/group(/attribute)?': 'name' },
  }),
  etc('cron_groups', 'Cron\\Model\\Groups\\Config\\', { ...both(inModule('Cron', 'cron_groups')), ids: { '/config/group': 'id' } }),
  etc('crontab', 'Cron\\Model\\Config\\', {
    merged: inModule('Cron', 'crontab'),
    ids: ids('/config/group', { id: [''], name: ['/job'] }),
    effect: '`cron:run` stops, and no job runs',
  }),
  etc('csp_whitelist', 'Csp\\Model\\Collector\\CspWhitelistXml\\', {
    ...both(inModule('Csp', 'csp_whitelist')),
    themeFiles: /^etc\/csp_whitelist\.xml$/, mergesThemes: true,
    ids: { '/csp_whitelist/policies/policy(/values/value)?': ['id'] },
    effect: EVERY_PAGE,
  }, '((?<area>frontend|adminhtml)/)?'),
  etc('directory', 'MediaGallery\\Model\\Directory\\Config\\', {
    ...both(inModule('MediaGalleryApi', 'directory')),
    ids: { '/config/exclude/patterns/pattern': 'name' },
  }),
  etc('eav_attributes', 'Eav\\Model\\Entity\\Attribute\\Config\\', {
    merged: inModule('Eav', 'eav_attributes'),
    ids: ids('/config/entity', { type: [''], code: ['/attribute(/field)?'] }),
  }),
  etc('email_templates', 'Email\\Model\\Template\\Config\\', {
    ...both(inModule('Email', 'email_templates')),
    ids: { '/config/template': 'id' },
    effect: 'no email can be sent',
  }),
  etc('error_mapping', 'Payment\\Gateway\\ErrorMapper\\Virtual', { files: /(?!)/, merged: inModule('Payment', 'error_mapping') }),
  etc('esconfig', 'Elasticsearch\\Model\\Adapter\\Index\\Config\\', both(inModule('Elasticsearch', 'esconfig'))),
  etc('et_schema', 'DataExporter\\Config\\', { ...both(inModule('DataExporter', 'et_schema')), ids: { '/config/record(/field)?': 'name' } }),
  etc('export', 'ImportExport\\Model\\Export\\Config\\', {
    single: inModule('ImportExport', 'export'), merged: inModule('ImportExport', 'export_merged'),
    ids: ids('/config/', { name: ['(entity|fileFormat)'], 'entity name': ['entityType'] }),
  }),
  etc('import', 'ImportExport\\Model\\Import\\Config\\', {
    single: inModule('ImportExport', 'import'), merged: inModule('ImportExport', 'import_merged'),
    ids: ids('/config/', { name: ['entity'], 'entity name': ['(entityType|relatedIndexer)'] }),
  }),
  etc('integration', 'Integration\\Model\\Config\\Consolidated\\', {
    single: inModule('Integration', 'integration/integration_file'), merged: inModule('Integration', 'integration/integration'),
    ids: { '/config/integration(/resources/resource)?': 'name' },
  }),
  etc('integration/api', 'Integration\\Model\\Config\\Integration\\', {
    merged: inModule('Integration', 'integration/api'),
    ids: { '/integrations/integration(/resources/resource)?': 'name' },
  }),
  etc('integration/config', 'Integration\\Model\\Config\\SchemaLocator Integration\\Model\\Config\\Reader', {
    merged: inModule('Integration', 'integration/config'),
    ids: { '/integrations/integration': 'name' },
  }),
  etc('media_content', 'MediaContent\\Model\\Content\\Config\\', {
    ...both(inModule('MediaContentApi', 'media_content')),
    ids: { '/config/search/patterns/pattern': 'name' },
  }),
  etc('menu', 'Backend\\Model\\Menu\\Config\\', { merged: inModule('Backend', 'menu'), depth: 2, effect: 'every admin page fails' }, 'adminhtml/'),
  etc('payment', 'Payment\\Model\\Config\\', {
    single: inModule('Payment', 'payment_file'), merged: inModule('Payment', 'payment'),
    ids: ids('/payment/', { id: ['(credit_cards/type|groups/group)'], name: ['methods/method'] }),
  }),
  etc('paypal_rules', 'Paypal\\Model\\Config\\Rules\\', {
    ...both(inModule('Paypal', 'rules')),
    files: /^etc\/adminhtml\/rules\/payment_(?<area>[a-z]{2}|other)\.xml$/,
    ids: ids('/rules/payment', { id: [''], target: ['(/relation)+'] }),
  }),
  etc('pdf', 'Sales\\Model\\Order\\Pdf\\Config\\', {
    single: inModule('Sales', 'pdf_file'), merged: inModule('Sales', 'pdf'),
    ids: ids('/config/', { type: ['renderers/page'], product_type: ['renderers/page/renderer'], name: ['totals/total'] }),
  }),
  etc('product_options', 'Catalog\\Model\\ProductOptions\\Config\\', {
    single: inModule('Catalog', 'product_options'), merged: inModule('Catalog', 'product_options_merged'),
    ids: { '/config/option(/inputType)?': 'name' },
  }),
  etc('product_types', 'Catalog\\Model\\ProductTypes\\Config\\', {
    single: inModule('Catalog', 'product_types'), merged: inModule('Catalog', 'product_types_merged'),
    ids: ids('/config/', {
      name: ['type', '(type/allowedSelectionTypes|composableTypes)/type'],
      instance: ['type/(price|indexer|stockIndexer)Model'],
    }),
  }),
  etc('query', 'QueryXml\\Model\\Config\\', { ...both(inModule('QueryXml', 'query')), ids: queryIds('/config/query') }),
  etc('reports', 'Analytics\\ReportXml\\Config\\', { ...both(inModule('Analytics', 'reports')), ids: queryIds('/config/report') }),
  etc('sales', 'Sales\\Model\\Config\\', {
    merged: inModule('Sales', 'sales'),
    ids: ids('/config/', { name: ['section(/group(/item(/renderer)?)?)?', 'order/available_product_type'] }),
  }),
  etc('sections', 'Customer\\CustomerData\\SchemaLocator SectionInvalidationConfigReader', {
    merged: inModule('Customer', 'sections'),
    ids: { '/config/action(/section)?': 'name' },
    effect: 'every storefront page fails',
  }, 'frontend/'),
  etc('webapi', 'Webapi\\Model\\Config\\', {
    single: inModule('Webapi', 'webapi'), merged: inModule('Webapi', 'webapi_merged'),
    ids: ids('/routes/route', { 'url method': [''], ref: ['/resources/resource'], name: ['/data/parameter'] }),
    effect: 'every REST and SOAP call fails',
  }),
  etc('webapi_async', 'WebapiAsync\\Model\\ServiceConfig\\', {
    merged: inModule('WebapiAsync', 'webapi_async'),
    ids: ids('/services/', { 'class method': ['service'], 'url method': ['route'] }),
  }),
  etc('widget', 'Widget\\Model\\Config\\', {
    single: inModule('Widget', 'widget_file'), merged: inModule('Widget', 'widget'),
    themeFiles: /^etc\/widget\.xml$/,
    ids: ids('/widgets/widget', { id: [''], name: ['/parameters/parameter(/options/option)?', '/containers/container(/template)?'] }),
  }),
  etc('zip_codes', 'Directory\\Model\\Country\\Postcode\\Config\\', {
    ...both(inModule('Directory', 'zip_codes')),
    ids: ids('/config/zip', { countryCode: [''], id: ['/codes/code'] }),
  }),

  {
    name: 'layouts', files: /^view\/(base|frontend)\/layouts\.xml$/, themeFiles: /^\w+_\w+\/layouts\.xml$/, mergesThemes: true,
    merged: framework('View/PageLayout/etc/layouts'), ids: { '/page_layouts/layout': 'id' },
    classes: ['Framework\\View\\PageLayout\\Config'],
  },
  {
    name: 'ui_component', files: /^view\/(base|frontend|adminhtml)\/ui_component\/[^/]+\.xml$/, themeFiles: /^\w+_\w+\/ui_component\/[^/]+\.xml$/,
    single: inModule('Ui', 'ui_configuration'), classes: ['Ui\\Config\\Reader'],
    effect: 'every page that shows this component fails',
  },
  {
    name: 'ui_definition', files: /^view\/base\/ui_component\/etc\/definition\.xml$/,
    merged: inModule('Ui', 'ui_definition'), ids: { '/components/(.*)/argument(/item)*': 'name' },
    classes: ['Ui\\Config\\Reader\\Definition'], effect: 'every grid and form fails',
  },
  {
    name: 'ui_definition_map', files: /^view\/base\/ui_component\/etc\/definition\.map\.xml$/,
    merged: inModule('Ui', 'ui_definition.map'), ids: { '/components/component': 'name' },
    classes: ['Ui\\Config\\Reader\\DefinitionMap'], effect: 'every grid and form fails',
  },
  {
    name: 'menu_section', files: /^view\/(base|adminhtml)\/pagebuilder\/menu_section\.xml$/,
    single: inModule('PageBuilder', 'menu_section'), merged: inModule('PageBuilder', 'menu_section_merged'),
    ids: { '/config/menu_section': 'name' }, classes: ['PageBuilder\\Model\\Config\\MenuSection\\'],
  },
  {
    name: 'content_type', files: /^view\/(base|adminhtml)\/pagebuilder\/content_type\/[^/]+\.xml$/,
    single: inModule('PageBuilder', 'content_type'), merged: inModule('PageBuilder', 'content_type_merged'),
    ids: ids('/config/type', {
      name: [
        '', '/(breakpoints/breakpoint|parents/parent|children/child|additional_data/item)',
        '/appearances/appearance(/breakpoints/breakpoint|/data|/elements/element(/style|/attribute)?|/converters/converter(/config/item)?)?',
      ],
      source: ['/appearances/appearance/elements/element/(static_style|static_attribute|css/filter/class)'],
    }),
    classes: ['PageBuilder\\Model\\Config\\ContentType\\'],
  },
];

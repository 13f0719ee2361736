import type { Reader } from '../reader';
import { both, etc, EVERY_PAGE, ids, inModule, NO_FILES } from './notation';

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

export const SYSTEM = etc('system', 'Config\\Model\\Config\\SchemaLocator Config\\Model\\Config\\Structure\\Reader', {
  single: inModule('Config', 'system_file'),
  merged: inModule('Config', 'system'),
  ids: ids('/config/system/', {
    id: ['tab', 'section(/group)*', 'section(/group)+/field(/depends/field)?'],
    label: ['section(/group)+/field/options/option'],
  }),
  effect: 'Stores > Configuration fails',
  folder: 'adminhtml/',
});

export const MODULE_READERS: readonly Reader[] = [
  SYSTEM,
  etc('address_formats', 'Customer\\Model\\Address\\Config\\', {
    ...both(inModule('Customer', 'address_formats')),
    ids: { '/config/format': 'code' },
  }),
  etc('analytics', 'Analytics\\Model\\Config\\', {
    ...both(inModule('Analytics', 'analytics')),
    ids: { '/config/file': 'name' },
  }),
  etc('catalog_attributes', 'Catalog\\Model\\Attribute\\Config\\', {
    ...both(inModule('Catalog', 'catalog_attributes')),
    ids: { '/config/group(/attribute)?': 'name' },
  }),
  etc('cron_groups', 'Cron\\Model\\Groups\\Config\\', {
    ...both(inModule('Cron', 'cron_groups')),
    ids: { '/config/group': 'id' },
  }),
  etc('crontab', 'Cron\\Model\\Config\\', {
    merged: inModule('Cron', 'crontab'),
    ids: ids('/config/group', { id: [''], name: ['/job'] }),
    effect: '`cron:run` stops, and no job runs',
  }),
  etc('csp_whitelist', 'Csp\\Model\\Collector\\CspWhitelistXml\\', {
    ...both(inModule('Csp', 'csp_whitelist')),
    themeFiles: /^etc\/csp_whitelist\.xml$/,
    mergesThemes: true,
    ids: { '/csp_whitelist/policies/policy(/values/value)?': ['id'] },
    effect: EVERY_PAGE,
    folder: '((?<area>frontend|adminhtml)/)?',
  }),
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
  etc('error_mapping', 'Payment\\Gateway\\ErrorMapper\\Virtual', {
    files: NO_FILES,
    merged: inModule('Payment', 'error_mapping'),
  }),
  etc('esconfig', 'Elasticsearch\\Model\\Adapter\\Index\\Config\\', both(inModule('Elasticsearch', 'esconfig'))),
  etc('et_schema', 'DataExporter\\Config\\', {
    ...both(inModule('DataExporter', 'et_schema')),
    ids: { '/config/record(/field)?': 'name' },
  }),
  etc('export', 'ImportExport\\Model\\Export\\Config\\', {
    single: inModule('ImportExport', 'export'),
    merged: inModule('ImportExport', 'export_merged'),
    ids: ids('/config/', { name: ['(entity|fileFormat)'], 'entity name': ['entityType'] }),
  }),
  etc('import', 'ImportExport\\Model\\Import\\Config\\', {
    single: inModule('ImportExport', 'import'),
    merged: inModule('ImportExport', 'import_merged'),
    ids: ids('/config/', { name: ['entity'], 'entity name': ['(entityType|relatedIndexer)'] }),
  }),
  etc('integration', 'Integration\\Model\\Config\\Consolidated\\', {
    single: inModule('Integration', 'integration/integration_file'),
    merged: inModule('Integration', 'integration/integration'),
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
  etc('menu', 'Backend\\Model\\Menu\\Config\\', {
    merged: inModule('Backend', 'menu'),
    depth: 2,
    effect: 'every admin page fails',
    folder: 'adminhtml/',
  }),
  etc('payment', 'Payment\\Model\\Config\\', {
    single: inModule('Payment', 'payment_file'),
    merged: inModule('Payment', 'payment'),
    ids: ids('/payment/', { id: ['(credit_cards/type|groups/group)'], name: ['methods/method'] }),
  }),
  etc('paypal_rules', 'Paypal\\Model\\Config\\Rules\\', {
    ...both(inModule('Paypal', 'rules')),
    files: /^etc\/adminhtml\/rules\/payment_(?<area>[a-z]{2}|other)\.xml$/,
    ids: ids('/rules/payment', { id: [''], target: ['(/relation)+'] }),
  }),
  etc('pdf', 'Sales\\Model\\Order\\Pdf\\Config\\', {
    single: inModule('Sales', 'pdf_file'),
    merged: inModule('Sales', 'pdf'),
    ids: ids('/config/', {
      type: ['renderers/page'],
      product_type: ['renderers/page/renderer'],
      name: ['totals/total'],
    }),
  }),
  etc('product_options', 'Catalog\\Model\\ProductOptions\\Config\\', {
    single: inModule('Catalog', 'product_options'),
    merged: inModule('Catalog', 'product_options_merged'),
    ids: { '/config/option(/inputType)?': 'name' },
  }),
  etc('product_types', 'Catalog\\Model\\ProductTypes\\Config\\', {
    single: inModule('Catalog', 'product_types'),
    merged: inModule('Catalog', 'product_types_merged'),
    ids: ids('/config/', {
      name: ['type', '(type/allowedSelectionTypes|composableTypes)/type'],
      instance: ['type/(price|indexer|stockIndexer)Model'],
    }),
  }),
  etc('query', 'QueryXml\\Model\\Config\\', { ...both(inModule('QueryXml', 'query')), ids: queryIds('/config/query') }),
  etc('reports', 'Analytics\\ReportXml\\Config\\', {
    ...both(inModule('Analytics', 'reports')),
    ids: queryIds('/config/report'),
  }),
  etc('sales', 'Sales\\Model\\Config\\', {
    merged: inModule('Sales', 'sales'),
    ids: ids('/config/', { name: ['section(/group(/item(/renderer)?)?)?', 'order/available_product_type'] }),
  }),
  etc('sections', 'Customer\\CustomerData\\SchemaLocator SectionInvalidationConfigReader', {
    merged: inModule('Customer', 'sections'),
    ids: { '/config/action(/section)?': 'name' },
    effect: 'every storefront page fails',
    folder: 'frontend/',
  }),
  etc('webapi', 'Webapi\\Model\\Config\\', {
    single: inModule('Webapi', 'webapi'),
    merged: inModule('Webapi', 'webapi_merged'),
    ids: ids('/routes/route', { 'url method': [''], ref: ['/resources/resource'], name: ['/data/parameter'] }),
    effect: 'every REST and SOAP call fails',
  }),
  etc('webapi_async', 'WebapiAsync\\Model\\ServiceConfig\\', {
    merged: inModule('WebapiAsync', 'webapi_async'),
    ids: ids('/services/', { 'class method': ['service'], 'url method': ['route'] }),
  }),
  etc('widget', 'Widget\\Model\\Config\\', {
    single: inModule('Widget', 'widget_file'),
    merged: inModule('Widget', 'widget'),
    themeFiles: /^etc\/widget\.xml$/,
    ids: ids('/widgets/widget', {
      id: [''],
      name: ['/parameters/parameter(/options/option)?', '/containers/container(/template)?'],
    }),
  }),
  etc('zip_codes', 'Directory\\Model\\Country\\Postcode\\Config\\', {
    ...both(inModule('Directory', 'zip_codes')),
    ids: ids('/config/zip', { countryCode: [''], id: ['/codes/code'] }),
  }),
];

import type { Reader } from '../reader';
import { AREA, both, etc, EVERY_PAGE, framework, ids, inModule, NO_FILES, queue } from './notation';

export const DI = etc('di', 'Framework\\ObjectManager\\Config\\', {
  merged: framework('ObjectManager/etc/config'),
  ids: ids('/config/', {
    for: ['preference'],
    name: ['(type|virtualType)(/plugin|/arguments/argument(/item)*)?'],
  }),
  typed: true,
  mergesSafely: true,
  effect: 'Magento cannot start in the area of this file',
  folder: `(${AREA}/)?`,
});

export const LANGUAGE: Reader = {
  name: 'language',
  files: /(^|\/)language\.xml$/,
  single: framework('App/Language/package'),
  classes: ['Framework\\App\\Language\\'],
};

export const FRAMEWORK_READERS: readonly Reader[] = [
  DI,
  etc('module', '', { single: framework('Module/etc/module'), unenforced: true }),
  {
    name: 'theme',
    files: NO_FILES,
    themeFiles: /^theme\.xml$/,
    single: framework('Config/etc/theme'),
    unenforced: true,
    classes: [],
  },

  etc('acl', 'Framework\\Acl\\AclResource\\Config\\', {
    single: framework('Acl/etc/acl'),
    merged: framework('Acl/etc/acl_merged'),
    ids: { '/config/acl/resources(/resource)+': 'id' },
    effect: 'every admin page fails',
  }),
  etc('cache', 'Framework\\Cache\\Config\\', {
    ...both(framework('Cache/etc/cache')),
    ids: { '/config/type': 'name' },
  }),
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
    folder: `(${AREA}/)?`,
  }),
  etc('extension_attributes', 'Framework\\Api\\ExtensionAttribute\\Config\\', {
    ...both(framework('Api/etc/extension_attributes')),
    ids: ids('/config/extension_attributes', { for: [''], code: ['/attribute'] }),
  }),
  etc('fieldset', 'Framework\\DataObject\\Copy\\Config\\', {
    single: framework('DataObject/etc/fieldset_file'),
    merged: framework('DataObject/etc/fieldset'),
    ids: ids('/config/scope', { id: ['(/fieldset)?'], name: ['/fieldset/field(/aspect)?'] }),
  }),
  etc('indexer', 'Framework\\Indexer\\Config\\', {
    single: framework('Indexer/etc/indexer'),
    merged: framework('Indexer/etc/indexer_merged'),
    ids: ids('/config/indexer', { id: ['(/dependencies/indexer)?'], name: ['/(handler|source|fieldset(/field)?)'] }),
  }),
  etc('mview', 'Framework\\Mview\\Config\\', {
    ...both(framework('Mview/etc/mview')),
    ids: ids('/config/view', { id: [''], name: ['/subscriptions/table'] }),
  }),
  etc('page_types', 'Framework\\View\\Layout\\PageType\\Config\\', {
    ...both(framework('View/Layout/etc/page_types')),
    ids: { '/page_types/type': 'id' },
    folder: 'frontend/',
  }),
  etc('resources', 'Framework\\App\\ResourceConnection\\Config\\', {
    ...both(framework('App/etc/resources')),
    ids: { '/config/resource': 'name' },
  }),
  etc('routes', 'Framework\\App\\Route\\Config\\', {
    single: framework('App/etc/routes'),
    merged: framework('App/etc/routes_merged'),
    ids: ids('/config/router', { id: ['(/route)?'], name: ['/route/module'] }),
    effect: 'every page in the area of this file fails',
    folder: '(?<area>frontend|adminhtml)/',
  }),
  etc('search_engine', 'Framework\\Search\\SearchEngine\\Config\\', {
    ...both(framework('Search/etc/search_engine')),
    ids: { '/engines/engine': 'name' },
  }),
  etc('search_request', 'Framework\\Search\\Request\\Config\\', {
    single: framework('Search/etc/search_request'),
    merged: framework('Search/etc/search_request_merged'),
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
    themeFiles: /^etc\/view\.xml$/,
    mergesThemes: true,
    ids: ids('/view/', {
      module: ['vars', 'media/(images|videos)'],
      name: ['vars/(var/)*var'],
      'type item': ['exclude/item'],
      'id type': ['media/(images/image|videos/video)'],
    }),
    effect: EVERY_PAGE,
  }),

  etc('queue', 'Framework\\MessageQueue\\Config\\', {
    single: queue('queue'),
    merged: queue('queue_merged'),
    ids: ids('/config/', {
      name: ['(publisher|consumer|topic|broker/consumer)'],
      'queue exchange topic': ['bind'],
      topic: ['broker'],
    }),
  }),
  etc('queue_consumer', 'Framework\\MessageQueue\\Consumer\\Config\\', {
    ...both(queue('consumer')),
    ids: { '/config/consumer': 'name' },
  }),
  etc('queue_publisher', 'Framework\\MessageQueue\\Publisher\\Config\\', {
    ...both(queue('publisher')),
    ids: ids('/config/publisher', { topic: [''], name: ['/connection'] }),
  }),
  etc('queue_topology', 'Framework\\MessageQueue\\Topology\\Config\\', {
    single: queue('topology'),
    merged: queue('topology_merged'),
    ids: ids('/config/exchange', {
      'name connection': [''],
      id: ['/binding'],
      name: ['(/binding)?/arguments/argument(/item)*'],
    }),
    effect: '`setup:upgrade` stops',
  }),
];

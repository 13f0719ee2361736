import type { Reader } from '../reader';
import { framework, ids, inModule } from './notation';

/** Magento pastes the children of the files' roots into one `<handle>`, and validates that. */
export const LAYOUT: Reader = {
  name: 'layout',
  files: /^view\/(base|frontend|adminhtml)\/(page_)?layout\/[^/]+\.xml$/,
  themeFiles: /^\w+_\w+\/(page_)?layout\/(override\/(base|theme\/[^/]+\/[^/]+)\/)?[^/]+\.xml$/,
  single: framework('View/Layout/etc/layout_merged'),
  classes: ['Framework\\View\\Model\\Layout\\'],
  effect: 'every page that uses this layout fails',
};

export const VIEW_READERS: readonly Reader[] = [
  LAYOUT,
  {
    name: 'layouts',
    files: /^view\/(base|frontend)\/layouts\.xml$/,
    themeFiles: /^\w+_\w+\/layouts\.xml$/,
    mergesThemes: true,
    merged: framework('View/PageLayout/etc/layouts'),
    ids: { '/page_layouts/layout': 'id' },
    classes: ['Framework\\View\\PageLayout\\Config'],
  },
  {
    name: 'ui_component',
    files: /^view\/(base|frontend|adminhtml)\/ui_component\/[^/]+\.xml$/,
    themeFiles: /^\w+_\w+\/ui_component\/[^/]+\.xml$/,
    single: inModule('Ui', 'ui_configuration'),
    classes: ['Ui\\Config\\Reader'],
    effect: 'every page that shows this component fails',
  },
  {
    name: 'ui_definition',
    files: /^view\/base\/ui_component\/etc\/definition\.xml$/,
    merged: inModule('Ui', 'ui_definition'),
    ids: { '/components/(.*)/argument(/item)*': 'name' },
    classes: ['Ui\\Config\\Reader\\Definition'],
    effect: 'every grid and form fails',
  },
  {
    name: 'ui_definition_map',
    files: /^view\/base\/ui_component\/etc\/definition\.map\.xml$/,
    merged: inModule('Ui', 'ui_definition.map'),
    ids: { '/components/component': 'name' },
    classes: ['Ui\\Config\\Reader\\DefinitionMap'],
    effect: 'every grid and form fails',
  },
  {
    name: 'menu_section',
    files: /^view\/(base|adminhtml)\/pagebuilder\/menu_section\.xml$/,
    single: inModule('PageBuilder', 'menu_section'),
    merged: inModule('PageBuilder', 'menu_section_merged'),
    ids: { '/config/menu_section': 'name' },
    classes: ['PageBuilder\\Model\\Config\\MenuSection\\'],
  },
  {
    name: 'content_type',
    files: /^view\/(base|adminhtml)\/pagebuilder\/content_type\/[^/]+\.xml$/,
    single: inModule('PageBuilder', 'content_type'),
    merged: inModule('PageBuilder', 'content_type_merged'),
    ids: ids('/config/type', {
      name: [
        '',
        '/(breakpoints/breakpoint|parents/parent|children/child|additional_data/item)',
        '/appearances/appearance(/breakpoints/breakpoint|/data|/elements/element(/style|/attribute)?|/converters/converter(/config/item)?)?',
      ],
      source: ['/appearances/appearance/elements/element/(static_style|static_attribute|css/filter/class)'],
    }),
    classes: ['PageBuilder\\Model\\Config\\ContentType\\'],
  },
];

import { attribute, child, children, type XmlElement } from '../../../xml/document';
import { only } from '../mentions';
import type { Kind, Mention, Row } from '../row';
import { diItems } from './di-items';

const INDEXER_XML = 'etc/indexer.xml';
const WIDGET_XML = 'etc/widget.xml';

function declaredIn(id: string, fileName: string, noun: string): Kind {
  return {
    id,
    absent: ({ name }) => `No ${fileName} declares the ${noun} \`${name}\``,
    advice: `Correct the name, or declare the ${noun}.`,
  };
}

export const CRON_JOB = declaredIn('cron-job', 'crontab.xml', 'job');
export const INDEXER = declaredIn('indexer', 'indexer.xml', 'indexer');
const VIEW = declaredIn('mview', 'mview.xml', 'view');
const PRODUCT_TYPE: Kind = {
  ...declaredIn('product-type', 'product_types.xml', 'product type'),
  builtIn: ['giftcard'],
};
/** These two are in the scope of their widget. */
const WIDGET_PARAMETER = declaredIn('widget-parameter', 'widget.xml', 'parameter');
const WIDGET_TEMPLATE = declaredIn('widget-template', 'widget.xml', 'template option');

const CUSTOMER_SECTION: Kind = {
  id: 'customer-section',
  absent: ({ name }) => `No di.xml registers the customer data section \`${name}\``,
  advice: 'Correct the name, or add it to the `sectionSourceMap` of `SectionPoolInterface`.',
  // The last two live in the browser alone.
  builtIn: ['*', 'checkout-data', 'cart-data'],
  lookUp: diItems('frontend', ['Magento\\Customer\\CustomerData\\SectionPool', 'sectionSourceMap']),
};

const ofWidget = (mention: Mention, [, widget]: readonly XmlElement[]): Mention => ({
  ...mention,
  scope: attribute(widget, 'id'),
});

export const REGISTRY_ROWS: Row[] = [
  { file: 'etc/crontab.xml', path: 'group/job', attribute: 'name', declares: CRON_JOB },

  { file: INDEXER_XML, path: 'indexer', attribute: 'id', declares: INDEXER },
  { file: 'etc/mview.xml', path: 'view', attribute: 'id', declares: VIEW },
  {
    file: INDEXER_XML,
    path: 'indexer/dependencies/indexer',
    attribute: 'id',
    names: INDEXER,
    level: 'error',
    effect: 'reading indexer.xml throws, which stops every reindex',
  },
  {
    file: INDEXER_XML,
    path: 'indexer',
    attribute: 'view_id',
    names: VIEW,
    level: 'error',
    effect: '`indexer:status` and the Index Management page throw',
  },

  { file: 'etc/product_types.xml', path: 'type', attribute: 'name', declares: PRODUCT_TYPE },
  {
    file: 'etc/product_types.xml',
    path: 'type/allowedSelectionTypes/type',
    attribute: 'name',
    names: PRODUCT_TYPE,
    level: 'warning',
    effect: 'the entry allows no product',
  },
  {
    file: 'etc/sales.xml',
    path: 'order/available_product_type',
    attribute: 'name',
    names: PRODUCT_TYPE,
    level: 'warning',
    effect: 'the entry offers no product for admin orders',
  },

  {
    file: WIDGET_XML,
    path: 'widget/parameters/parameter',
    attribute: 'name',
    refine: ofWidget,
    declares: WIDGET_PARAMETER,
  },
  {
    file: WIDGET_XML,
    path: 'widget/parameters/parameter/options/option',
    attribute: 'name',
    refine: (mention, parents) =>
      attribute(parents[3], 'name') === 'template' ? ofWidget(mention, parents) : undefined,
    declares: WIDGET_TEMPLATE,
  },
  {
    file: WIDGET_XML,
    path: 'widget/parameters/parameter/depends/parameter',
    attribute: 'name',
    refine: ofWidget,
    names: WIDGET_PARAMETER,
    level: 'warning',
    effect: 'nothing shows or hides the parameter that depends on it',
  },
  {
    file: WIDGET_XML,
    path: 'widget/containers/container/template',
    attribute: 'value',
    refine(mention, parents) {
      const template = children(child(parents[1], 'parameters'), 'parameter').find(
        (it) => attribute(it, 'name') === 'template',
      );
      return child(template, 'options') && ofWidget(mention, parents);
    },
    names: WIDGET_TEMPLATE,
    level: 'warning',
    effect: 'the container does not offer it',
  },

  {
    file: 'etc/frontend/sections.xml',
    path: 'action/section',
    attribute: 'name',
    // Magento puts the name in lower case, and then finds no source that has capitals.
    refine: only((name) => name === name.toLowerCase()),
    names: CUSTOMER_SECTION,
    level: 'warning',
    effect: 'the request that reloads customer data after this action fails',
  },
];

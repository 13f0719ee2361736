import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { LayoutBlock } from '../../model/view/layout-files';
import { attributeSpan } from '../../xml/document';

const BUSIEST_PAGES = /^(default$|catalog_(product|category)_view|cms_(index|page|noroute)_|cms_page$)/;
/** Pages that belong to one visitor, by a word of their handle. */
const PRIVATE_PAGES =
  /(^|_)(customer|account|login|[a-z]*checkout|pay|onepage|multishipping|cart|quote|sales|orders?|payments?|paypal|vault|wishlist|compare|newsletter|preview|redirect|return|callback|success|failure|cancel|ajax|email|print|tracking|sendfriend|adminhtml)(_|$)/i;

const processor: Processor = {
  identifier: 'useCacheable',
  subject: 'performance',
  perFile: true,
  fileType: 'xml',
  name: 'Block that turns off the page cache',
  level: 'warning',
  message: 'A block with cacheable="false" makes a public page uncacheable.',
  longDescription:
    '`cacheable="false"` does not apply to its block alone: it turns off the full page cache for every page that holds the block. Each visit then runs all of Magento. In the `default` handle that is every page of the store, so there, and on catalog and CMS pages, this is a warning. Another page may be private on purpose, and gets a note.',
  howToFix:
    'Remove the attribute, and load what differs between visitors through customer data sections or an Ajax call.',
  concepts: ['fpc', 'layout_handle'],
  example: 'view/frontend/layout/catalog_product_view.xml',

  *process(files, { model }) {
    for (const file of files) {
      const layout = model.layout.of(file);
      if (!layout || layout.area === 'adminhtml') continue;
      for (const block of layout.blocks?.filter(({ uncacheable }) => uncacheable) ?? []) {
        const pages = publicPagesOf(model, layout.handle, block);
        const page = pages.find((handle) => BUSIEST_PAGES.test(handle)) ?? pages[0];
        if (!page || !block.origin || /(^|\W)e?mail\//i.test(block.template ?? '')) continue;
        const reach = page === 'default' ? 'every page of the storefront' : `the page \`${page}\``;
        yield {
          file,
          at: attributeSpan(block.origin.element, 'cacheable'),
          level: BUSIEST_PAGES.test(page) ? undefined : 'note',
          message: `The block \`${block.name ?? block.class ?? 'without a name'}\` turns off the full page cache for ${reach}. Remove \`cacheable="false"\` and load private content by Ajax.`,
          metadata: { block: block.name, handles: pages },
          key: block.name,
        };
      }
    }
  },
};

export default processor;

function publicPagesOf(model: Model, handle: string, block: LayoutBlock): string[] {
  const { layout } = model;
  const includers = layout.handlesIncluding(handle, 'frontend');
  // A handle that others include is a part of their pages, unless it is one of the known pages itself.
  const pages = includers.length > 1 && !BUSIEST_PAGES.test(handle) ? includers.slice(1) : includers;
  return pages.filter((page) => {
    const handles = layout.handlesIncludedBy(page, 'frontend');
    const isRemoved = layout
      .blocksNamed(block.name ?? '', 'frontend')
      .some((other) => other.removed && [...handles, 'default'].includes(other.handle));
    return !isRemoved && (BUSIEST_PAGES.test(page) || !(PRIVATE_PAGES.test(handle) || isPrivate(model, page, handles)));
  });
}

function isPrivate(model: Model, page: string, handles: readonly string[]): boolean {
  const blocks = handles
    .flatMap((handle) => model.layout.filesOf(handle, 'frontend'))
    .flatMap((file) => file.blocks ?? []);
  const isUncachedByOthers = blocks.some(
    ({ uncacheable, origin }) => uncacheable && (origin?.file.role ?? 'vendor') === 'vendor',
  );
  return (
    PRIVATE_PAGES.test(page) ||
    handles.includes('customer_account') ||
    isUncachedByOthers ||
    hasPrivateController(model, page)
  );
}

/** Its controller needs a signed-in customer, reads a session, or does not answer GET. */
function hasPrivateController({ config, classes, members, kinds }: Model, handle: string): boolean {
  const route = config.routes().find(({ area, id }) => area === 'frontend' && handle.startsWith(`${id}_`));
  const path = handle.slice((route?.id.length ?? 0) + 1).replaceAll('_', '\\');
  return (route?.modules ?? []).some((module) => {
    const action = classes.get(`${module.replace('_', '\\')}\\Controller\\${path}`);
    if (!action) return false;
    const isPostOnly =
      classes.is(action, 'Magento\\Framework\\App\\Action\\HttpPostActionInterface') &&
      !classes.is(action, 'Magento\\Framework\\App\\Action\\HttpGetActionInterface');
    const usesCheckout = members
      .dependenciesOf(action)
      .some(({ className }) => className && kinds.isSession(className) && className.includes('Checkout'));
    return isPostOnly || usesCheckout || classes.is(action, 'Magento\\Customer\\Controller\\AccountInterface');
  });
}

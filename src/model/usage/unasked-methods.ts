// Methods of core's base classes that subclasses override by habit, but that core never calls on such an object.
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';

/** What a grid's collection has only to satisfy `SearchResultInterface`, or copies from other grids. */
const OF_GRID_COLLECTION = /^(getAllIds|[gs]etAggregations|[gs]etSearchCriteria|setItems)$/;
/** The page's title has taken the place of a container's header. */
const OF_HEADER = /^getHeader(Text|Html|CssClass|Width)$/;

export function isUnaskedByCore(heir: ClassInfo, name: string, model: Model): boolean {
  const { classes, kinds, members, words } = model;
  if (OF_GRID_COLLECTION.test(name))
    return kinds.isCollection(heir) && members.method(heir, 'getAggregations') !== undefined;
  return (
    OF_HEADER.test(name) &&
    classes.is(heir, 'Magento\\Backend\\Block\\Widget\\Container') &&
    // Core's `getHeaderHtml()` calls the others for a template that still prints it.
    !words.some(
      'getHeaderHtml',
      (file) => model.moduleOf(file) === heir.component && /\$(block|this)->getHeaderHtml\(/.test(file.source.text),
    )
  );
}

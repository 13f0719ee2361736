import { groupBy } from '../../core/collections';
import { GLOBAL } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { openingTag } from '../../xml/document';
import { injectedOf } from '../../model/di/injected';
import { perModel } from '../../model/per-model';
import { pluginElementsOf } from '../../model/plugins/hooks';
import { elementMetadata } from '../plugins/hook-findings';

/**
 * Core blocks that only storefront pages render. A block's namespace does not tell: many outside `Adminhtml` also
 * serve admin pages, emails and PDFs.
 */
const STOREFRONT_BLOCKS = new RegExp(
  `^Magento/(${[
    'Catalog/Block/(Product/(ListProduct|ProductList/.+|Compare/.+)|Category/View|Navigation|Breadcrumbs)',
    'Catalog/Block/Product/(View|View/(Attributes|Description|Details|Gallery))',
    'CatalogInventory/Block/Stockqty/.+',
    '(CatalogSearch|LayeredNavigation|Multishipping|Contact)/Block/(?!Adminhtml/).+',
    'Checkout/Block/(Onepage|Onepage/.+|Cart|Cart/(Sidebar|Crosssell|Coupon|Grid)|Checkout/LayoutProcessor)',
    'Customer/Block/(Account/.+|Form/.+|Address/(Book|Edit|Grid))',
    'Swatches/Block/LayeredNavigation/.+',
    'Theme/Block/Html/(Topmenu|Header|Footer|Breadcrumbs)',
  ].join('|')})$`.replaceAll('/', '\\\\'),
);

/** Widgets render in Page Builder's previews, and payment details in emails. */
const SHARED_BLOCKS = ['Magento\\Widget\\Block\\BlockInterface', 'Magento\\Payment\\Block\\Info'];

const processor: Processor = {
  identifier: 'magento.di.global-area-scope',
  subject: 'di',
  fileType: 'di',
  name: 'Global configuration for a class of one area',
  level: 'note',
  message: 'A plugin or preference is global although its class runs in one area.',
  longDescription:
    "The global di.xml is merged into the configuration of every area: storefront, admin, cron and the APIs. An entry for a controller or page block of one area is dead weight in all the others, and hides from readers where the module's change applies.",
  howToFix: 'Move the entry to `etc/frontend/di.xml` or `etc/adminhtml/di.xml`.',
  concepts: ['area_scope', 'plugin', 'di_preference'],
  example: 'etc/di.xml',

  *process(files, { model }) {
    for (const plugin of pluginElementsOf(model)) {
      const area = plugin.area === GLOBAL ? onlyAreaOf(plugin.target, model) : undefined;
      if (!area) continue;
      yield {
        file: plugin.file,
        at: plugin.at,
        key: `${plugin.target} ${plugin.name}`,
        message: `The plugin \`${plugin.name}\` is global, but ${advice(plugin.target, area)}`,
        metadata: { ...elementMetadata(plugin, model), suggestedArea: area },
      };
    }
    for (const file of files.filter((candidate) => model.di.areaOf(candidate) === GLOBAL)) {
      for (const { origin, for: target, type } of model.di.declarationsIn(file).preferences) {
        const area = model.moduleOf(file) && onlyAreaOf(target, model);
        if (!area || !origin) continue;
        yield {
          file,
          at: openingTag(origin.element),
          key: target,
          message: `This preference is global, but ${advice(target, area)}`,
          metadata: { target, class: type, suggestedArea: area },
        };
      }
    }
  },
};

export default processor;

const injectedByRequest = perModel((model) => groupBy(injectedOf(model), ({ requested }) => requested));

function advice(target: string, area: string): string {
  return `\`${target}\` runs only in the ${area} area. Move it to \`etc/${area}/di.xml\`.`;
}

function onlyAreaOf(name: string, model: Model): string | undefined {
  const className = model.di.realClass(name);
  const area = areaByRole(className, model);
  if (!area || model.classes.is(className, ...SHARED_BLOCKS)) return undefined;
  const isUsedElsewhere = injectedByRequest(model)
    .get(className)
    ?.some(({ owner }) => areaByRole(owner.name, model) !== area);
  return isUsedElsewhere ? undefined : area;
}

function areaByRole(className: string, model: Model): string | undefined {
  const { lineage } = model.classes.ancestry(className);
  if (lineage.length === 0) return undefined;
  if (/\\(Controller|Block)\\Adminhtml\\/.test(className)) return 'adminhtml';
  const isStorefrontBlock = lineage.some(({ name }) => STOREFRONT_BLOCKS.test(name));
  return model.di.areaOfClass(className) ?? (isStorefrontBlock ? 'frontend' : undefined);
}

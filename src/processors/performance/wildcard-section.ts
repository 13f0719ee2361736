import { configFiles } from '../../model/config/config-files';
import { isCore } from '../../model/packages/component';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, children } from '../../xml/document';

/** Magento itself reloads this one after every action. */
const ALWAYS_RELOADED = 'messages';

const processor: Processor = {
  identifier: 'magento.performance.wildcard-section',
  subject: 'performance',
  perFile: true,
  fileType: 'xml',
  name: 'Section reloaded after every action',
  level: 'note',
  message: 'sections.xml invalidates customer data after every POST or PUT request.',
  longDescription:
    'The browser reloads an invalidated section with a request that no cache can answer. With `*` as the action, that follows every form and AJAX post in the store, related or not.\n\n' +
    'It is a warning for the cart, whose reload collects totals, and for all sections at once.',
  howToFix: 'Name the actions that change the data of the section.',
  concepts: ['fpc'],
  example: 'etc/frontend/sections.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, /(^|\/)etc\/(frontend\/)?sections\.xml$/)) {
      if (isCore(model.moduleOf(file))) continue;
      for (const action of children(root, 'action').filter((each) => attribute(each, 'name') === '*')) {
        const named = children(action, 'section').flatMap((section) => attribute(section, 'name') ?? []);
        const sections = named.filter((name) => name !== ALWAYS_RELOADED);
        const isAll = named.length === 0 || named.includes('*');
        if (!isAll && sections.length === 0) continue;
        const what = isAll ? 'every section' : sections.map((name) => `\`${name}\``).join(', ');
        yield {
          file,
          at: attributeSpan(action, 'name'),
          level: isAll || sections.includes('cart') ? 'warning' : 'note',
          message: `Every POST or PUT request of the storefront makes the browser reload ${what}. Name the actions that change the data.`,
        };
      }
    }
  },
};

export default processor;

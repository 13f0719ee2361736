import type { Processor } from '../../model/processor';
import { scannedConfigs } from '../../model/references/scanned';
import { attribute, attributeSpan, children } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.performance.section-wildcard',
  subject: 'performance',
  fileType: 'xml',
  name: 'Customer data reloaded after every action',
  level: 'note',
  message: 'sections.xml invalidates a section after every action.',
  longDescription:
    'The action `*` matches every POST, PUT and DELETE of the storefront. Each is then followed by an uncached request that reloads the sections, and locks the session while it runs.',
  howToFix: 'List the actions that change the section.',
  example: 'etc/frontend/sections.xml',

  *process(_, { model }) {
    for (const { file, root } of scannedConfigs(model, 'etc/frontend/sections.xml')) {
      for (const action of children(root, 'action').filter((element) => attribute(element, 'name') === '*')) {
        const names = children(action, 'section').map((section) => attribute(section, 'name') ?? '');
        // Core already reloads the messages after every action.
        const sections = names.filter((name) => name !== 'messages').map((name) => `\`${name}\``);
        if (names.length > 0 && sections.length === 0) continue;
        const isAll = names.length === 0 || names.includes('*');
        yield {
          file,
          at: attributeSpan(action, 'name'),
          level: isAll ? 'warning' : 'note',
          message: `Every POST, PUT and DELETE of the storefront reloads ${isAll ? 'all customer data' : sections.join(', ')} with an uncached request. List the actions that change it.`,
        };
      }
    }
  },
};

export default processor;

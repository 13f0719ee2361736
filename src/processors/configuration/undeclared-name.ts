import type { Processor } from '../../model/processor';
import { danglingReferences, UNDECLARED_NAME } from '../../model/references/check';

const processor: Processor = {
  identifier: UNDECLARED_NAME,
  subject: 'configuration',
  fileType: ['xml', 'php'],
  name: 'Configuration names something undeclared',
  level: 'error',
  message: 'Configuration names something that no module declares.',
  longDescription:
    'Configuration files refer to each other by name: a menu item to its parent, a route to a method, a consumer to a queue, a section to its tab. No schema checks these names, so a wrong one passes installation and compilation.\n\nIt is an error where Magento throws on reading or using the entry, and a warning where it drops the entry in silence. A name that an absent package may declare is not reported.',
  howToFix: 'Correct the name, declare what it names, or depend on the module that does.',
  example: 'etc/adminhtml/menu.xml',

  process: (_, { model }) => danglingReferences(model, UNDECLARED_NAME),
};

export default processor;

import { undefinedMembers } from '../../model/frontend/script-members';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.js.undefined-member',
  subject: 'view',
  perFile: true,
  fileType: ['js'],
  name: 'Undefined member in JavaScript',
  level: 'warning',
  message: 'A script uses a member that its object does not have.',
  longDescription:
    'Calling a missing method throws, and the rest of the handler or component is skipped. A missing property is always undefined.\n\nA member is reported where all of the object is known: a module that returns a plain object or nothing, a plain helper of Magento, a widget without a parent, or a component that descends from `uiComponent` or a payment renderer of Magento. In other components, only the misspelling of an own method is. A member that a script assigns or tests for is left alone, and so are a method that nothing names and a module that has a mixin or that a theme replaces.',
  howToFix: 'Correct the name, define the member, or return the object from `define()`.',
  example: 'view/frontend/web/js/banner.js',

  *process(files, { model }) {
    for (const file of files) {
      const component = model.moduleOf(file);
      if (component) yield* undefinedMembers(model, { file, component }).map((fault) => ({ file, ...fault }));
    }
  },
};

export default processor;

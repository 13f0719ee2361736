import { incompleteEntriesOf } from '../../model/entries/config-entries';
import { layoutFaultsOf } from '../../model/entries/layout-entries';
import { uiComponentFaultsOf } from '../../model/entries/ui-entries';
import type { Processor } from '../../model/processor';
import { scannedComponents } from '../../model/references/scanned';

const processor: Processor = {
  identifier: 'magento.config.incomplete-entry',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Entry that its reader cannot use',
  level: 'error',
  message: 'An entry satisfies its schema, but lacks something that Magento needs to use it.',
  longDescription:
    'Schemas leave most attributes optional, since one module may add to the entry of another. Magento throws later, when it uses what was merged: a form field with no `formElement` or an unknown one, a data provider with no `primaryFieldName`, an observer with no class, a setting of an unknown type, a file upload with no folder, a layout action for a method that the block lacks.\n\nAn entry that another module or a data provider may complete is not reported.',
  howToFix: 'Complete the entry as the message says, or remove it.',
  example: 'view/adminhtml/ui_component/acme_shop_note_form.xml',

  process: (_, { model }) =>
    scannedComponents(model)
      .flatMap((component) =>
        [incompleteEntriesOf, layoutFaultsOf, uiComponentFaultsOf].flatMap((faultsOf) => faultsOf(component, model)),
      )
      .filter(({ file }) => file.role === 'project'),
};

export default processor;

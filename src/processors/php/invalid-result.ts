import { methodLabel } from '../../model/labels';
import { resultFaultOf } from '../../model/contracts/expected-results';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.invalid-result',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Result that Magento cannot use',
  level: 'warning',
  message: 'A method that Magento calls through an interface returns nothing, or a value of the wrong kind.',
  longDescription:
    "Many of Magento's interfaces declare no return types, so PHP accepts an implementation that returns anything. Magento then loops over the result or merges it: a patch's `getAliases()` that was left empty stops `setup:upgrade`, and a config provider or layout processor that forgets its `return` breaks the checkout.\n\nA controller must return a result or the response. Text, an array or `true` ends the request with an exception.",
  howToFix: 'Return an array, even an empty one. In a controller, put the content in a `Json` or `Raw` result.',
  example: 'Setup/Patch/Data/AddNotes.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const routine of model.code(file).routines) {
        const { owner, method } = routine;
        const fault = resultFaultOf(routine, model);
        if (!fault || !owner || !method) continue;
        const message = `${methodLabel(owner.name, method.name)} returns ${fault.given}, so ${fault.effect}. Return ${fault.wanted}.`;
        yield { file, at: fault.at, key: method.name, message, metadata: { class: owner.name, method: method.name } };
      }
    }
  },
};

export default processor;

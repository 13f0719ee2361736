import { invalidOperandsIn } from '../../model/logic/operands';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.invalid-operand',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Operation on the wrong type',
  level: 'warning',
  message: 'A value is used in a way that its type never allows.',
  longDescription:
    "An array is used as text or as an object, text as an array or a number, an object such as a search result as a list, a value as the name of a variable (`$$url`), a typed property is given another type, or a variable that starts as `''` or `false` is given an element. PHP throws, or raises a warning that Magento turns into an exception.\n\nTypes come from native declarations, from the code and from Magento's service contracts, never from the project's docblocks.",
  howToFix: 'Convert the value, or use the one that was meant.',
  example: 'Model/Summary.php',

  *process(files, { model }) {
    for (const file of files) yield* invalidOperandsIn(file, model).map(slipFinding);
  },
};

export default processor;

import { deadStoresIn } from '../../model/logic/dead-stores';
import { discardedValuesIn } from '../../model/logic/discarded-values';
import { lostChangesIn } from '../../model/logic/lost-changes';
import type { Processor } from '../../model/processor';
import { runningSlipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.discarded-value',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Value that is thrown away',
  level: 'warning',
  message: 'A statement works out a value and does nothing with it.',
  longDescription:
    '`trim($name);` leaves `$name` as it was, `new Exception()` without `throw` stops nothing, and an element that is written to a misspelt array is lost. So is a change to the copy that `foreach` or `use` makes, and text in a template whose tag does not print it. A value that the next line replaces with a literal is never used, and `$a = $a++` adds nothing. PHP reports none of these.\n\nIt is a note where the value may be a leftover, or a template calls a method on a line of its own.',
  howToFix: 'Assign, return or throw the value, or remove the statement.',
  example: 'Model/Shipping.php',

  *process(files, { model }) {
    for (const file of files)
      yield* [...discardedValuesIn(file, model), ...lostChangesIn(file, model), ...deadStoresIn(file, model)].map(
        runningSlipFinding,
      );
  },
};

export default processor;
